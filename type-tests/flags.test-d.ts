import { expectAssignable, expectError, expectType } from "tsd";
import type * as E from "../dist/index.js";
import {
  allFlags,
  complement,
  defineFlags,
  difference,
  flagNames,
  flagsSchema,
  formatFlags,
  hasAll,
  hasAny,
  intersection,
  isFlags,
  parseFlags,
  setFlag,
  toggle,
  union,
  unknownBits,
} from "../dist/index.js";
import { input, of, text, wide } from "./given.js";

const Perm = defineFlags(["Read", "Write", "Exec"]);
const Role = defineFlags(["User", "Admin"], { brand: "Role", bigint: true });

const defineFlagsResults = [
  defineFlags(["A", "B", "Both = A | B"]),
  of<E.Flags<["A", "B", "Both = A | B"]>>(),
  defineFlags([text], { bigint: true }),
  of<E.Flags<[string], { bigint: true }>>(),
] as const;
expectType<
  readonly [
    { readonly A: 1; readonly B: 2; readonly Both: 3 },
    { readonly A: 1; readonly B: 2; readonly Both: 3 },
    { readonly [name: string]: bigint },
    { readonly [name: string]: bigint },
  ]
>(defineFlagsResults);
expectError(defineFlags(["A = -1"]));
expectError(of<E.Flags<[1]>>());

expectAssignable<E.FlagsOptions>({ brand: text, bigint: true });
expectError<E.FlagsOptions>({ start: 1 });

const masks = [of<E.Mask<typeof Perm>>(), union(Role.User, Role.Admin)] as const;
expectType<readonly [number, 3n & E.Brand<"Role">]>(masks);
expectAssignable<E.Mask<typeof Role>>(0n as const);
expectError<E.Mask<typeof Role>>(3n);

const unionResults = [union(6, 3), of<E.Union<[6, 3]>>(), union(wide, 3), of<E.Union<[number, 3]>>()] as const;
expectType<readonly [7, 7, number, number]>(unionResults);
expectError(union(Role.User, 1));
expectError(of<E.Union<["1"]>>());

const intersectionResults = [
  intersection(6, 3),
  of<E.Intersection<[6, 3]>>(),
  intersection(wide, 3),
  of<E.Intersection<[number, 3]>>(),
] as const;
expectType<readonly [2, 2, number, number]>(intersectionResults);
expectError(intersection(Role.User, 1));
expectError(of<E.Intersection<["1"]>>());

const differenceResults = [
  difference(6, 3),
  of<E.Difference<6, 3>>(),
  difference(wide, 3),
  of<E.Difference<number, 3>>(),
] as const;
expectType<readonly [4, 4, number, number]>(differenceResults);
expectError(difference(Role.User, 1));
expectError(of<E.Difference<"6", 3>>());

const toggleResults = [toggle(6, 3), of<E.Toggle<6, 3>>(), toggle(wide, 3), of<E.Toggle<number, 3>>()] as const;
expectType<readonly [5, 5, number, number]>(toggleResults);
expectError(toggle(Role.User, 1));
expectError(of<E.Toggle<"6", 3>>());

const hasAllResults = [hasAll(6, 3), of<E.HasAll<6, 3>>(), hasAll(wide, 3), of<E.HasAll<number, 3>>()] as const;
expectType<readonly [false, false, boolean, boolean]>(hasAllResults);
expectError(hasAll(Role.User, 1));
expectError(of<E.HasAll<"6", 3>>());

const hasAnyResults = [hasAny(6, 3), of<E.HasAny<6, 3>>(), hasAny(wide, 3), of<E.HasAny<number, 3>>()] as const;
expectType<readonly [true, true, boolean, boolean]>(hasAnyResults);
expectError(hasAny(Role.User, 1));
expectError(of<E.HasAny<"6", 3>>());

const allFlagsResults = [
  allFlags(Perm),
  of<E.AllFlags<typeof Perm>>(),
  allFlags({ A: wide }),
  of<E.AllFlags<{ A: number }>>(),
] as const;
expectType<readonly [7, 7, number, number]>(allFlagsResults);
expectError(allFlags({ A: "a" }));

const complementResults = [
  complement(Perm, 1),
  of<E.Complement<typeof Perm, 1>>(),
  complement(Perm, wide),
  of<E.Complement<typeof Perm, number>>(),
] as const;
expectType<readonly [6, 6, number, number]>(complementResults);
expectError(complement(Role, 1));
expectError(of<E.Complement<typeof Perm, "1">>());

const unknownBitsResults = [
  unknownBits(Perm, 9),
  of<E.UnknownBits<typeof Perm, 9>>(),
  unknownBits(Perm, wide),
  of<E.UnknownBits<typeof Perm, number>>(),
] as const;
expectType<readonly [8, 8, number, number]>(unknownBitsResults);
expectError(unknownBits(Role, 1));
expectError(of<E.UnknownBits<typeof Perm, "1">>());

const formatFlagsResults = [
  formatFlags(Perm, 2),
  of<E.FormatFlags<typeof Perm, 2>>(),
  formatFlags(Perm, wide),
  of<E.FormatFlags<typeof Perm, number>>(),
] as const;
expectType<readonly ["Write", "Write", string, string]>(formatFlagsResults);
expectError(formatFlags(Role, 1));
expectError(of<E.FormatFlags<typeof Perm, "1">>());

const flagNamesResults = [
  flagNames(Perm, 1),
  of<E.FlagNames<typeof Perm>>(),
  flagNames(of<Record<string, number>>(), 1),
  of<E.FlagNames<Record<string, number>>>(),
] as const;
expectType<readonly [("Read" | "Write" | "Exec")[], ("Read" | "Write" | "Exec")[], string[], string[]]>(
  flagNamesResults,
);
expectError(flagNames(Role, 1));

const parseFlagsResults = [
  parseFlags(Perm, "Read | Exec"),
  of<E.ParseFlags<typeof Perm, "Read | Exec">>(),
  parseFlags(Perm, text),
  of<E.ParseFlags<typeof Perm, string>>(),
] as const;
expectType<readonly [5, 5, number, number]>(parseFlagsResults);
expectError(parseFlags(Perm, 8));
expectError(of<E.ParseFlags<typeof Perm, 8, { unknownBits: "skip" }>>());

expectAssignable<E.ParseFlagsOptions>({ unknownBits: "drop" });
expectError<E.ParseFlagsOptions>({ unknownBits: "skip" });

if (isFlags(Role, input)) expectType<E.Mask<typeof Role>>(input);
if (isFlags(Perm, input)) expectType<number>(input);
expectError(isFlags({ A: "a" }, input));

const schemas = [flagsSchema(Role), flagsSchema(Perm)] as const;
expectType<readonly [E.Schema<E.Mask<typeof Role>>, E.Schema<number>]>(schemas);
expectError(flagsSchema(Perm, { unknownBits: "skip" }));

const setResults = [setFlag(1, 4, true), of<E.SetFlag<7, 4, false>>(), setFlag(wide, 4, true)] as const;
expectType<readonly [5, 3, number]>(setResults);
expectError(setFlag(1, 4, "yes"));

expectAssignable<E.AnyFlags>(defineFlags(["A"]));
expectError<E.AnyFlags>({ A: "a" });

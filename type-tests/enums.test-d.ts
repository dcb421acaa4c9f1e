import { expectAssignable, expectError, expectType } from "tsd";
import type * as E from "../dist/index.js";
import {
  defineEnum,
  defineStringEnum,
  enumCount,
  enumEntries,
  enumNames,
  enumSchema,
  enumValues,
  isName,
  isValue,
  match,
  nameOf,
  nameTuple,
  nextValue,
  parseEnum,
  previousValue,
  sortedNames,
  sortedValues,
  valueTuple,
  withReverseKeys,
} from "../dist/index.js";
import { input, of, text, wide } from "./given.js";

const Step = defineEnum(["a = 1", "b", "c"], { rule: "<<= 1" });
const Open = defineEnum([text]);

const defineEnumResults = [
  defineEnum({ Ok: 200, Next: "Ok + 1" }),
  of<E.Enum<{ Ok: 200; Next: "Ok + 1" }>>(),
  defineEnum([text]),
  of<E.Enum<[string]>>(),
] as const;
expectType<
  readonly [
    { readonly Ok: 200; readonly Next: 201 },
    { readonly Ok: 200; readonly Next: 201 },
    { readonly [name: string]: number | bigint },
    { readonly [name: string]: number | bigint },
  ]
>(defineEnumResults);
expectError(defineEnum(["a", "a"]));
expectError(of<E.Enum<[1]>>());

expectAssignable<E.EnumOptions>({ rule: "+= 2", start: 1 });
expectError<E.EnumOptions>({ rule: 2 });

const defineStringEnumResults = [
  defineStringEnum(["OnHold"], { case: "kebab-case" }),
  of<E.StringEnum<["OnHold"], { case: "kebab-case" }>>(),
  defineStringEnum([text]),
  of<E.StringEnum<[string]>>(),
] as const;
expectType<
  readonly [
    { readonly OnHold: "on-hold" },
    { readonly OnHold: "on-hold" },
    { readonly [name: string]: string },
    { readonly [name: string]: string },
  ]
>(defineStringEnumResults);
expectError(defineStringEnum({ A: 1 }));
expectError(of<E.StringEnum<{ A: 1 }>>());

expectAssignable<E.StringEnumOptions>({ case: "lowercase", prefix: text });
expectError<E.StringEnumOptions>({ case: "lower" });

const values = [of<E.ValueOf<typeof Step>>(), of<E.ValueOf<typeof Open>>()] as const;
expectType<readonly [1 | 2 | 4, number | bigint]>(values);
expectError<E.ValueOf<typeof Step>>(3);

const enumNamesResults = [
  enumNames(Step),
  of<E.EnumNames<typeof Step>>(),
  enumNames(Open),
  of<E.EnumNames<typeof Open>>(),
] as const;
expectType<readonly [readonly ("a" | "b" | "c")[], readonly ("a" | "b" | "c")[], readonly string[], readonly string[]]>(
  enumNamesResults,
);
expectError(enumNames([1, 2]));

const enumValuesResults = [
  enumValues(Step),
  of<E.EnumValues<typeof Step>>(),
  enumValues(Open),
  of<E.EnumValues<typeof Open>>(),
] as const;
expectType<
  readonly [readonly (1 | 2 | 4)[], readonly (1 | 2 | 4)[], readonly (number | bigint)[], readonly (number | bigint)[]]
>(enumValuesResults);
expectError(enumValues([1, 2]));

const enumEntriesResults = [
  enumEntries({ a: 1 } as const),
  of<E.EnumEntries<{ a: 1 }>>(),
  enumEntries({ a: wide }),
  of<E.EnumEntries<{ a: number }>>(),
] as const;
expectType<
  readonly [
    readonly (readonly ["a", 1])[],
    readonly (readonly ["a", 1])[],
    readonly (readonly ["a", number])[],
    readonly (readonly ["a", number])[],
  ]
>(enumEntriesResults);
expectError(enumEntries([1, 2]));

const enumCountResults = [
  enumCount(Step),
  of<E.EnumCount<typeof Step>>(),
  enumCount(Open),
  of<E.EnumCount<typeof Open>>(),
] as const;
expectType<readonly [3, 3, number, number]>(enumCountResults);
expectError(enumCount([1, 2]));

const nameTupleResults = [
  nameTuple({ a: 1 }),
  of<E.NameTuple<{ a: 1 }>>(),
  nameTuple(Open),
  of<E.NameTuple<typeof Open>>(),
] as const;
expectType<readonly [readonly ["a"], readonly ["a"], readonly string[], readonly string[]]>(nameTupleResults);
expectError(nameTuple([1, 2]));

const valueTupleResults = [
  valueTuple({ a: 1 } as const),
  of<E.ValueTuple<{ a: 1 }>>(),
  valueTuple(Open),
  of<E.ValueTuple<typeof Open>>(),
] as const;
expectType<readonly [readonly [1], readonly [1], readonly (number | bigint)[], readonly (number | bigint)[]]>(
  valueTupleResults,
);
expectError(valueTuple([1, 2]));

const nameOfResults = [
  nameOf(Step, 4),
  of<E.NameOf<typeof Step, 4>>(),
  nameOf(Step, wide),
  of<E.NameOf<typeof Step, number>>(),
] as const;
expectType<readonly ["c", "c", "a" | "b" | "c" | undefined, "a" | "b" | "c" | undefined]>(nameOfResults);
expectError(nameOf(Step, null));

const nextValueResults = [
  nextValue(Step, 4, { wrap: true }),
  of<E.NextValue<typeof Step, 4, { wrap: true }>>(),
  nextValue(Step, wide),
  of<E.NextValue<typeof Step, number>>(),
] as const;
expectType<readonly [1 | 2 | 4, 1 | 2 | 4, 1 | 2 | 4 | undefined, 1 | 2 | 4 | undefined]>(nextValueResults);
expectError(nextValue(Step, 4, { wrap: 1 }));
expectError(of<E.NextValue<typeof Step, 4, { wrap: 1 }>>());

const previousValueResults = [
  previousValue(Step, 4, { wrap: true }),
  of<E.PreviousValue<typeof Step, 4, { wrap: true }>>(),
  previousValue(Step, wide),
  of<E.PreviousValue<typeof Step, number>>(),
] as const;
expectType<readonly [1 | 2 | 4, 1 | 2 | 4, 1 | 2 | 4 | undefined, 1 | 2 | 4 | undefined]>(previousValueResults);
expectError(previousValue(Step, 4, { wrap: 1 }));
expectError(of<E.PreviousValue<typeof Step, 4, { wrap: 1 }>>());

expectAssignable<E.NeighbourOptions>({ wrap: true });
expectError<E.NeighbourOptions>({ wrap: 1 });

const parseEnumResults = [
  parseEnum(Step, " b "),
  of<E.ParseEnum<typeof Step, " b ">>(),
  parseEnum(Step, text),
  of<E.ParseEnum<typeof Step, string>>(),
] as const;
expectType<readonly [2, 2, 1 | 2 | 4, 1 | 2 | 4]>(parseEnumResults);
expectError(parseEnum(Step, "d"));
expectError(of<E.ParseEnum<typeof Step, "b", { ignoreCase: 1 }>>());

expectAssignable<E.ParseEnumOptions>({ ignoreCase: true });
expectError<E.ParseEnumOptions>({ ignoreCase: 1 });

if (isName(Step, input)) expectType<"a" | "b" | "c">(input);
if (isName(Open, input)) expectType<string>(input);
expectError(isName([1, 2], input));

if (isValue(Step, input)) expectType<1 | 2 | 4>(input);
if (isValue(Open, input)) expectType<number | bigint>(input);
expectError(isValue([1, 2], input));

const matched = [match(Step, Step.a, { a: () => true as const }), match(Step, wide, { _: () => text })] as const;
expectType<readonly [true, string]>(matched);
expectError(match(Step, wide, { a: () => 1 }));

const schemas = [enumSchema(Step), enumSchema(Open)] as const;
expectType<readonly [E.Schema<1 | 2 | 4>, E.Schema<number | bigint>]>(schemas);
expectError(enumSchema(Step, { ignoreCase: 1 }));
expectError<E.Schema<1>>(enumSchema(Step));

expectAssignable<E.AnyEnum>(defineStringEnum(["A"]));
expectError<E.AnyEnum>({ A: true });

const Reversed = withReverseKeys(Step);
expectType<E.WithReverseKeys<typeof Step>>(withReverseKeys(Step));
expectType<readonly [2, string]>([Reversed.b, Reversed[wide]] as const);
expectError(withReverseKeys({ a: "text" }));

const ascending = [sortedValues(Step), of<E.SortedValues<{ b: 2; a: 1 }>>(), sortedValues(Open)] as const;
expectType<readonly [readonly [1, 2, 4], readonly [1, 2], readonly (number | bigint)[]]>(ascending);
expectError(sortedValues({ a: "text" }));

const byValue = [sortedNames(Step), of<E.SortedNames<{ b: 2; a: 1 }>>(), sortedNames(Open)] as const;
expectType<readonly [readonly ["a", "b", "c"], readonly ["a", "b"], readonly string[]]>(byValue);
expectError(sortedNames({ a: 0.5 }));

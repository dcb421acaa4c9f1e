// Consumers of the installed tarball, on every supported compiler.
import { rmSync } from "node:fs";
import { describe, expect, inject, test } from "vitest";
import { sourceOf } from "../toolkit/source.js";
import { COMPILERS, runCompiler } from "../toolkit/compilers.js";
import { memberNames, times } from "../toolkit/random.js";
import { consumer } from "./shell.js";

const everyday = consumer("everyday.ts");
const names = (count) => sourceOf(memberNames(count, "m"));

const SETTINGS = {
  "node16, as ESM and CJS, with skipLibCheck off": [{ "a.mts": everyday, "b.cts": everyday }, { skipLibCheck: false }],
  bundler: [{ "a.ts": everyday }, { module: "esnext", moduleResolution: "bundler", verbatimModuleSyntax: true }],
  "the strictest options": [
    { "a.ts": everyday },
    { skipLibCheck: false, exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
  ],
  "strict off": [{ "a.ts": everyday }, { strict: false, skipLibCheck: false }],
  "a checked .js file": [{ "a.js": consumer("checked.js") }, { allowJs: true, checkJs: true }],
};

const ROWS = '[[10, null, "many"], [0, 9, "few"]]';

const INFERRED_LIBRARY = `
  import { add, bounded, defineEnum, defineFlags, defineRanges, enumSchema, union, type Mask } from "enumetic";
  export const Code = defineEnum(${names(500)}, { rule: "+= 2" });
  export const Perm = defineFlags(["Read", "Write"], { brand: "Perm" });
  export const Size = defineRanges(${ROWS});
  export const port = bounded(0, 65535);
  export const schema = enumSchema(Perm);
  export const grant = (mask: Mask<typeof Perm>) => union(mask, Perm.Read);
  export const increment = <Value extends number>(value: Value) => add(value, 1);`;

const ANNOTATED_LIBRARY = `
  import { defineEnum, defineFlags, defineRanges, type Enum, type Flags, type Ranges } from "enumetic";
  const codes = ${names(500)} as const;
  export const Code: Enum<typeof codes, { rule: "+= 2" }> = defineEnum(codes, { rule: "+= 2" });
  const names = ["Read", "Write"] as const;
  export const Perm: Flags<typeof names, { brand: "Perm" }> = defineFlags(names, { brand: "Perm" });
  const rows = ${ROWS} as const;
  export const Size: Ranges<typeof rows> = defineRanges(rows);`;

const LIBRARY_USER = `
  import { lookup, union } from "enumetic";
  import { Code, Perm, Size } from "./built/library.js";
  export const last: 998 = Code.m499;
  export const both: 3 = union(Perm.Read, Perm.Write);
  export const size: "many" = lookup(Size, 10);
  // @ts-expect-error the brand came through
  union(Perm.Read, 2);
  // @ts-expect-error the literal came through
  export const wrong: 0 = Code.m1;`;

const AT_THE_LIMITS = `
  import type { Between, Calc, Enum, Flags, IsPrime, Lookup, Pow, Primes, Ranges, Sequence } from "enumetic";
  type Exactly<Type, Wanted> = unknown extends Type ? false : [Type, Wanted] extends [Wanted, Type] ? true : false;
  true satisfies Exactly<Enum<${names(2000)}, { rule: "+= 3" }>["m1999"], 5997>;
  true satisfies Exactly<Flags<${names(512)}, { bigint: true }>["m511"], ${2n ** 511n}n>;
  true satisfies Exactly<Pow<3n, 335>, ${3n ** 335n}n>;
  true satisfies Exactly<Calc<"${"(".repeat(32)}${"1+".repeat(2000)}1${")".repeat(32)}">, 2001>;
  true satisfies Exactly<Sequence<1000, "i * i">[999], 998001>;
  true satisfies Exactly<Primes<200>[199], 1223>;
  true satisfies Exactly<IsPrime<999983>, true>;
  true satisfies Exactly<Extract<Between<0, 9999>, 9999 | 10000>, 9999>;
  true satisfies Exactly<Lookup<Ranges<${sourceOf(times(2000, (index) => [-index, -index, index]))}>, -1234>, 1234>;`;

describe.each(Object.keys(COMPILERS))("TypeScript %s", (version) => {
  const folder = `${inject("app")}/typescript-${version}`;
  const errorsIn = (files, options) => runCompiler(version, folder, files, options).errors;
  // The option came with 5.8, and `isolatedDeclarations` with 5.5.
  const isRecent = version !== "5.4";

  test.each(Object.entries(SETTINGS))("compiles a consumer under %s", (_, [files, options]) => {
    expect(errorsIn(files, { ...options, ...(isRecent && { erasableSyntaxOnly: true }) })).toEqual([]);
  });

  test.each([
    ["inferred types", INFERRED_LIBRARY, {}],
    ["annotations", ANNOTATED_LIBRARY, isRecent ? { isolatedDeclarations: true } : {}],
  ])("emits usable declarations for a library with %s", (_, library, options) => {
    rmSync(`${folder}/built`, { recursive: true, force: true });
    const emit = { ...options, noEmit: false, declaration: true, outDir: "built", rootDir: "." };
    expect(errorsIn({ "library.ts": library }, emit)).toEqual([]);
    expect(errorsIn({ "user.ts": LIBRARY_USER }, { skipLibCheck: false })).toEqual([]);
  });

  test("is exact at the limits", () => {
    expect(errorsIn({ "limits.ts": AT_THE_LIMITS })).toEqual([]);
  });
});

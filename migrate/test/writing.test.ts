// What the command writes, line by line. One project holds every case, each in a file of its own.
import { beforeAll, expect, test } from "vitest";
import { projects } from "./project.js";

const project = projects();

/** Each is the text before, and what the text after must hold. */
const CASES = {
  "automatic members": [
    "export enum E { A, B = 5, C }",
    'E = defineEnum(["A", "B = 5", "C"]);\nexport type E = (typeof E)[keyof typeof E];',
  ],
  "explicit members": [
    "export const enum E { Ok = 200, Low = -0x1 }",
    "export const E = defineEnum({ Ok: 200, Low: -0x1 });",
  ],
  flags: [
    "export enum E { A = 1 << 0, B = 1 << 1, All = E.A | B }",
    'defineFlags({ A: "1 << 0", B: "1 << 1", All: "A | B" });\nexport type E = number;',
  ],
  "bit 31, which is negative": [
    "export enum E { A = 1 << 0, Top = 1 << 31 }",
    'defineEnum({ A: "1 << 0", Top: -2147483648 /* 1 << 31 */ })',
  ],
  "an automatic member after flags": [
    "export enum E { A = 1 << 0, B = 1 << 1, C }",
    'defineEnum(["A = 1 << 0", "B = 1 << 1", "C"])',
  ],
  "an automatic value that repeats": ["export enum E { A = 1, B = 0, C }", "{ A: 1, B: 0, C: 1 }"],
  "a member named _": ["export enum E { _, A }", "defineEnum({ _: 0, A: 1 })"],
  "a quoted name": ['export enum E { "a-b" = 1, C = E["a-b"] + 1 }', `{ "a-b": 1, C: "'a-b' + 1" }`],
  "another enum's member": [
    "enum F { A = 3 }\nexport enum E { A = F.A, B = F.A + 1 }",
    '{ A: F.A, B: "F.A + 1" }, { scope: { F } })',
  ],
  "names as values": ['export enum E { A = "A", B = "B" }', 'defineStringEnum({ A: "A", B: "B" });'],
  "strings in a letter case": ['export enum E { OnHold = "on_hold" }', 'defineStringEnum({ OnHold: "on_hold" });'],
  "1, 2 and 4 as levels": [
    "export enum E { A = 1, B = 2, C = 4 }",
    "defineEnum({ A: 1, B: 2, C: 4 });\nexport type E = (typeof E)[",
  ],
  "1, 2 and 4 that are combined": [
    "export enum E { A = 1, B = 2, C = 4 }\nexport const both = E.A | E.C;",
    "defineFlags({ A: 1, B: 2, C: 4 });\nexport type E = number",
  ],
  "a type that nothing needs": [
    "enum E { A }\nexport const first: number = E.A;",
    'import { defineEnum } from "enumetic/mini";\n\nconst E = defineEnum(["A"]);\nexport const',
  ],
  "an expression that mini doesn't take": ["export enum E { A = 2, B = A * 3 }", 'from "enumetic";'],
  "imports in their order": [
    'import "./case0";\nimport { E as F } from "./case1";\nexport enum E { A }\nexport const ok = F.Ok;',
    'import "./case0";\nimport { defineEnum } from "enumetic/mini";\nimport { E as F }',
  ],
  "other strings": ['export enum E { Png = "image/png" }', 'defineStringEnum({ Png: "image/png" });'],
  "a first member that is 0": ["export enum E { A = 0, B }", 'defineEnum(["A", "B"])'],
  "names that a minifier may change": ["export enum E { idle_, _busy }", "defineEnum({ idle_: 0, _busy: 1 })"],
  "a file's opening comment": [
    '/**\n * Runs in a browser.\n */\nimport { E as F } from "./case1";\nexport enum E { A = F.Ok }',
    /^\/\*\*\n \* Runs in a browser.\n \*\/\nimport { defineEnum/,
  ],
  "a file's pragma right above an enum": [
    "/** @vitest-environment node */\nexport enum E { A }",
    /^\/\*\* @vitest-environment node \*\/\nimport [^@]*$/,
  ],
  "a mark for stripInternal": [
    "// @internal\nexport enum E { A }",
    /^import .*\n\n\/\/ @internal\nexport const E = .*\n\/\/ @internal\nexport type E/,
  ],
  "an enum that a helper returns": [
    'import { assertUnique } from "enumetic";\nenum E { A }\nexport const name = assertUnique(E)[0];',
    "E = withReverseKeys(",
  ],
  "1, 2 and 4 that a helper combines": [
    'import { union as both } from "enumetic";\nenum E { A = 1, B = 2 }\nexport const all: number = both(E.A, E.B);',
    "E = defineFlags(",
  ],
  comments: [
    "/** @deprecated */\nexport enum E {\n  // First.\n  A, // One.\n  /**\n   * Second.\n   */\n  B,\n} // Done.\n",
    "/** @deprecated */\nexport const E = defineEnum({\n  // First.\n  A: 0, // One.\n  /**\n   * Second.\n   */\n  B: 1,\n}); // Done.\n/** @deprecated */\nexport type E",
  ],
  "a file's style": [
    "\ufeff// Header.\r\n\r\nexport enum E {\r\n\tA,\r\n}\r\nexport const text = 'a'\r\n",
    "\ufeff// Header.\r\n\r\nimport { defineEnum } from 'enumetic/mini'\r\n\r\nexport const E = defineEnum([\r\n\t'A',\r\n])\r\nexport type E = (typeof E)[keyof typeof E]\r\n",
  ],
  "an import that is there": [
    'import { union } from "enumetic";\nexport enum E { A }\nexport const defineEnum = union;',
    'import { union, defineEnum as defineEnum2 } from "enumetic";',
  ],
  "an enum that a helper takes": [
    'import { isValue } from "enumetic";\nenum E { A }\nexport const has = isValue(E, 0);',
    "E = defineEnum([",
  ],
  "a member as a type": [
    "enum E { A, B }\nexport type T = E.A[] | Record<E.B, 1>;",
    "typeof E.A[] | Record<typeof E.B, 1>",
  ],
  "a variable, a field and a default": [
    "enum E { A, B }\nexport let a = E.A;\nexport class C { b = a ? E.B : null; readonly c = E.A; m(d = E.A) { return d; } }",
    "let a: E = E.A;\nexport class C { b: E | null = a ? E.B : null; readonly c = E.A; m(d: E = E.A)",
  ],
  "an untyped literal": [
    "enum E { A, B }\nexport const state = { at: E.A, other: 1 };\nstate.at = E.B;",
    "{ at: E.A as E, other: 1 }",
  ],
  "a default beside a member that needs a cast": [
    "export enum E { A, B }\nexport const make = () => ({ at: E.A, pick: (it = E.A) => it });",
    "{ at: E.A as E, pick: (it: E = E.A) => it }",
  ],
  "a list": [
    "enum E { A, B }\nconst all = [E.A];\nexport const has = (it: E) => all.includes(it);",
    "const all: E[] = [E.A];",
  ],
  "a generic call": [
    "enum E { A, B }\nconst cell = <T,>(first: T) => [first, (next: T) => next] as const;\nconst [, set] = cell(E.A);\nset(E.B);\nexport {};",
    "cell(E.A as E)",
  ],
  "a number that flows in": [
    "enum E { A, B }\nexport const read = (word: number): E => word >> 4;",
    "type E = number;",
  ],
  "a number that flows into a type which a switch exhausts": [
    "enum E { A, B }\nexport const read = (word: number): E => word >> 4;\nexport function f(it: E): string { switch (it) { case E.A: return 'a'; case E.B: return 'b'; } }",
    "(word >> 4) as E;",
  ],
  "as const": ["enum E { A }\nexport const it = { kind: E.A as const };", "{ kind: E.A };"],
  "a field that is set by a member": [
    'enum E { A = "a" }\nexport class C { a: number; constructor() { this[E.A] = 1; } }',
    /a!?: number;/,
  ],
  "a reverse look-up": [
    "enum E { A }\nexport const f = (n: number) => [`${E[n]}`, E[n].length];",
    'withReverseKeys(defineEnum(["A"]));\nexport const f = (n: number) => [`${E[n]}`, E[n].length];',
  ],
  "an enum in a function and in a namespace": [
    "export function f() { enum E { A } return E.A; }\nexport namespace N { export enum E { A } }\nexport type T = N.E.A;",
    "export type T = typeof N.E.A;",
  ],
};

let made, printed;
beforeAll(() => {
  made = project(Object.fromEntries(Object.values(CASES).map(([text], index) => [`case${index}.ts`, text])), {
    noUnusedLocals: true,
  });
  printed = made.migrate("--force");
}, 600_000);

test.each(Object.keys(CASES).map((name, index) => [name, index]))("%s", (name, index) => {
  expect(made.read(`case${index}.ts`)).toMatch(CASES[name][1]);
});

test("all of them move, compile, and are left alone by a second run", () => {
  expect(printed.stdout + printed.stderr).toMatch(/^Moved (\d+) of \1 enums/);
  expect(printed.stdout).toMatch(/types are now number.*\n( {2}case\d+\.ts:1 {2}E\n)+\n/);
  expect(made.behaviour().errors).toEqual([]);
  expect(made.migrate().stdout).toBe("Moved 0 of 0 enums, with changes in 0 files.\n");
});

test("isolatedDeclarations gets each member once, and CommonJS under verbatimModuleSyntax a require", () => {
  const files = {
    "main.mts": `export enum E { A = 1 }\nexport enum Named { A }\nenum Own { A }\nenum Shown { A }
      export const text = (it: Shown): string => Named[Own.A] + it;`,
    "old.cts": "enum E { A }\nconst a: number = E.A;\nexport = a;",
  };
  const strict = project(files, { isolatedDeclarations: true, declaration: true, verbatimModuleSyntax: true });
  expect(strict.migrate("--force").stdout).toMatch(/^Moved 5 of 5/);
  expect(strict.read("main.mts").match(/^(export )?const [A-Z].*/gm)).toEqual([
    "export const E = { A: 1 } as const;",
    "const NamedMembers = { A: 0 } as const;",
    "export const Named: WithReverseKeys<typeof NamedMembers> = withReverseKeys(NamedMembers);",
    'const Own = defineEnum(["A"]);',
    "const Shown = { A: 0 } as const;",
  ]);
  expect(strict.read("old.cts")).toContain('import enumetic = require("enumetic/mini");');
  expect(strict.behaviour().errors).toEqual([]);
});

test("--as-const imports nothing, serves an old compiler, and leaves an enum that needs its reverse keys", () => {
  const old = project({
    "package.json": '{ "devDependencies": { "typescript": "~4.9.5" } }',
    "main.ts": "export enum E { A = 1 << 0, B = A | 2 }\nexport enum Named { A }\nexport const name = Named[0];",
    "odd.ts":
      'enum Odd { Half = 1 / 2, Most = Infinity, Text = "a" }\nexport const all: unknown[] = [Odd.Half, Odd.Most];',
  });
  expect(old.migrate("--force")).toMatchObject({ status: 1, stderr: expect.stringMatching(/has 4\.9; .*--as-const/) });
  expect(old.migrate("--force", "--as-const").stdout).toMatch(
    /^Moved 2 of 3[^]*Named: it needs its reverse keys.*main\.ts:3\)\n\n.*now number.*\n.* E\n\n.*reverse keys.*\n.* E\n$/,
  );
  expect(old.read("odd.ts")).toContain('{ Half: 0.5 /* 1 / 2 */, Most: Infinity, Text: "a" } as const');
  expect(old.read("main.ts")).toMatch(
    /^export const E = { A: 1 \/\* 1 << 0 \*\/, B: 3 \/\* A \| 2 \*\/ } as const;\nexport type E = number;/,
  );
});

test("the import gets a group of its own, in a project that separates packages from its own files", () => {
  const grouped = project({
    "one.ts": 'import { add } from "enumetic";\n\nimport "./main";\nexport const one = add(0, 1);',
    "main.ts": 'import { one } from "./one";\nexport enum E { A }\nexport const get = () => one;',
  });
  grouped.migrate("--force");
  expect(grouped.read("main.ts")).toContain('"enumetic/mini";\n\nimport { one }');
});

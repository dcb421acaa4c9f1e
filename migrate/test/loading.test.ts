// Where an enum is defined, and what its importers load. The same cases run as CommonJS and as ES modules, each in a folder.
import { readdirSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { projects } from "./project.js";

const project = projects();

const GLOBALS = `declare function log(...values: unknown[]): void;
  declare const window: { name: string };
  declare module "host" { export function show(): void }`;
const READER = 'import { E } from "./e.js"; log(E.B);';

/** A module with a const enum and other code, which only an import of that enum would load. */
const beside = (code, others) => ({ "e.ts": `export const enum E { A, B }\n${code}`, "use.ts": READER, ...others });

const EFFECTS = [
  'log("loaded");',
  'function connect() { log("connecting"); } export const pool = connect();',
  'class Pool { at = log("new"); } export const pool = new Pool();',
  'const box = { get size() { return log("read"); } }; export const size = box.size;',
  'const box = { get size() { return log("read"); } }; export const { size } = box;',
  'const box = { get size() { return log("read"); } }; export const copy = { ...box };',
  'const list = { *[Symbol.iterator]() { log("iterated"); } }; export const copy = [...list];',
  'const word = { toString() { log("converted"); return ""; } }; export const text = `${word}`;',
  'const tag = (_: unknown) => log("tagged"); tag``;',
  'export class Pool { static size = log("static"); }',
  'export class Pool { static { log("block"); } }',
  'export namespace Inner { log("inner"); }',
  "export const host = window;",
  'import { show } from "host"; export const warn = () => show();',
];

const NO_EFFECTS = [
  "export const size = (1 << 4) | 2, name = `a${size}`, list = [{ size, [name]: -1 }], pattern = /a/;",
  "export const usual = E.B, labels = { [E.A]: null };",
  "export class Box { static size = 1; made = new Date(); get first() { return log(); } }",
  "export function twice(size: number) { return log(size); } export default twice;",
];

/**
 * `use.ts` is run. `added` lists the new files, `writes` has parts of files, and `left` is why `E` stays. Without
 * `--new-files`, the enum of a case that adds a file or `redirects` an import stays.
 */
const CASES = {
  ...Object.fromEntries(EFFECTS.map((code) => [`an effect: ${code}`, { files: beside(code), added: ["e-enums.ts"] }])),
  ...Object.fromEntries(NO_EFFECTS.map((code) => [`no effect: ${code}`, { files: beside(code) }])),
  "an effect two modules away": {
    files: beside('export * from "./far.js";', { "far.ts": 'log("far"); export {};' }),
    added: ["e-enums.ts"],
    writes: { "e.ts": 'export { E } from "./e-enums.js";', "use.ts": 'import { E } from "./e-enums.js"; log' },
  },
  "a module that would copy a setting before it is set": {
    files: beside('import { limit } from "./limit.js"; export const copy = limit;', {
      "limit.ts": "export let limit = 1; export const raise = () => { limit = 9; };",
      "start.ts": 'import { raise } from "./limit.js"; raise();',
      "late.ts": 'import { copy } from "./e.js"; log(copy);',
      "use.ts": `${READER} import "./start.js"; import "./late.js";`,
    }),
    added: ["e-enums.ts"],
  },
  "an effect through another module's closure": {
    files: beside('import { note } from "./notes.js"; note("e");', {
      "notes.ts":
        "export const { note, all } = ((all: string[]) => ({ all, note: (it: string) => all.push(it) }))([]);",
      "use.ts": `import { all } from "./notes.js"; ${READER} log(all);`,
    }),
    added: ["e-enums.ts"],
  },
  "an import that keeps its types, under other names": {
    files: beside('log("e"); export interface Row { at: E } export default E;', {
      "use.ts": 'import Usual, { E as Other, Row } from "./e.js"; const row: Row = { at: Other.B }; log(row, Usual.A);',
    }),
    added: ["e-enums.ts"],
    writes: { "use.ts": 'import { Row } from "./e.js";\nimport { E as Usual, E as Other } from "./e-enums.js";' },
  },
  "a re-export that is dropped today": {
    files: beside('log("e");', {
      "all.ts": 'export { E as Kind } from "./e.js"; export const one = 1;',
      "use.ts": 'import { Kind, one } from "./all.js"; log(Kind.B, one);',
    }),
    added: ["e-enums.ts"],
    writes: { "all.ts": 'export { E as Kind } from "./e-enums.js";' },
  },
  "a module of enums behind a barrel with an effect": {
    files: beside("", {
      "all.ts": 'export * from "./e.js"; log("all");',
      "use.ts": 'import { E } from "./all.js"; log(E.B);',
    }),
    redirects: true,
    writes: { "use.ts": READER },
  },
  "enums of one file, of which one is built on another": {
    files: beside('const enum Base { First = 4 }\nexport const enum F { A = Base.First + 1 }\nlog("e");', {
      "e-enums.ts": "export {};",
      "use.ts": 'import { E, F } from "./e.js"; log(E.B, F.A);',
    }),
    added: ["e-enums2.ts"],
    writes: { "e-enums2.ts": "{ scope: { Base } }" },
  },
  "a namespace import": {
    files: beside('log("e");', { "use.ts": 'import * as all from "./e.js"; log(all.E.B);' }),
    left: "import the enum by its own name",
  },
  "a read above the declaration": {
    files: { "use.ts": "log(first()); export const enum E { A = 4 } function first() { return E.A; }" },
    writes: { "use.ts": "keyof typeof E];\n\nlog(first()); function first" },
  },
  "a cycle that calls a function of the enum's own file": {
    files: {
      "e.ts": `import { usual } from "./usual.js"; const enum E { A, B }
        export function make() { return E.B; } export const get = () => usual;`,
      "usual.ts": 'import { make } from "./e.js"; export const usual = make();',
      "use.ts": 'import { get } from "./e.js"; log(get());',
    },
    added: ["e-enums.ts"],
  },
  "a cycle that calls a function of an importer": {
    files: beside("export const one = 1;", {
      "make.ts": `import { usual } from "./usual.js";\nimport { E } from "./e.js";
        export function make() { return E.B; } export const get = () => usual;`,
      "usual.ts": 'import { make } from "./make.js"; export const usual = make();',
      "use.ts": 'import { get } from "./make.js"; log(get());',
    }),
    redirects: true,
    writes: { "make.ts": 'import { E } from "./e.js";\nimport { usual } from "./usual.js";\n  ' },
  },
  "a cycle behind a barrel": {
    files: beside('import { table } from "./all.js"; export const get = () => table;', {
      "all.ts": 'export * from "./table.js"; export * from "./e.js";',
      "table.ts": 'import { E, get } from "./all.js"; export const table = { [E.B]: () => get };',
      "use.ts": 'import { get } from "./all.js"; log(Object.keys(get()));',
    }),
    added: ["e-enums.ts"],
  },
  "a cycle in which the importer names the enum's file": {
    files: beside('import { table } from "./table.js"; export const get = () => table;', {
      "table.ts": 'import { E, get } from "./e.js"; export const table = { [E.B]: () => get };',
      "use.ts": 'import { get } from "./e.js"; log(Object.keys(get()));',
    }),
    added: ["e-enums.ts"],
    writes: { "table.ts": 'import { E, get } from "./e.js";' },
  },
  "two modules that read each other's const enum": {
    files: beside('import { F } from "./f.js"; export const other = F.A;', {
      "f.ts": 'import { E } from "./e.js"; export const enum F { A = 3 } export const other = E.B;',
      "use.ts": 'import { other } from "./f.js"; log(other);',
    }),
    added: ["e-enums.ts", "f-enums.ts"],
  },
  "a function declaration that reads an enum below an effect": {
    files: {
      "use.ts":
        'enum F { A = 2 }\nlog("start");\nconst enum E { B = F.A * 2 }\nexport function get() { return E.B; } log(get());',
    },
    writes: { "use.ts": '{ scope: { F } });\n\nlog("start");' },
  },
  "an enum in a function that is run from its text": {
    files: {
      "use.ts": "export const job = () => { enum E { A = 4 } return E.A; }; log(Function(`return (${job})()`)());",
    },
    writes: { "use.ts": "() => { const E = { A: 4 } as const; return" },
  },
  "an enum in a mock's factory": {
    files: {
      "use.ts":
        'export const mock = (make: () => unknown) => log(make()); mock(() => { enum E { A = "a" } return { E }; });',
    },
    writes: { "use.ts": 'mock(() => { const E = { A: "a" } as const;' },
  },
  "an enum that its function reads too early": {
    files: {
      "use.ts": "export function scan() { log(get()); const enum E { A } function get() { return E.A; } } scan();",
    },
    left: "move it to the top of its block",
  },
  "an enum in a function that needs its reverse keys": {
    files: { "use.ts": "export function scan() { enum E { A } return E[0]; } log(scan());" },
    left: "reverse keys",
  },
  "a file with a twin for another platform": {
    files: beside('log("e");', { "e.web.ts": "export const E = { A: 5, B: 6 };" }),
    left: "a build may swap",
  },
  "a barrel over a file with a twin": {
    files: beside('log("e");', {
      "e.ios.ts": "export const E = { A: 5, B: 6 };",
      "all.ts": 'export * from "./e.js";',
      "use.ts": 'import { E } from "./all.js"; log(E.B);',
    }),
    left: "a build may swap",
  },
};

const cases = Object.entries(CASES).map(([name, each], index) => ({ name, folder: `case-${index}`, ...each }));

describe.each([
  ["commonjs", ["--new-files"]],
  ["module", ["--new-files"]],
  ["commonjs", []],
  ["module", []],
])("as %s with %j", (type, flags) => {
  let made, before, said;
  beforeAll(() => {
    made = project({
      "package.json": JSON.stringify({ type }),
      "globals.d.ts": GLOBALS,
      "set-up.ts": "(globalThis as any).log = (globalThis as any).console.log;",
      "main.ts": ["set-up", ...cases.map(({ folder }) => `${folder}/use`)]
        .map((path) => `import "./${path}.js";`)
        .join("\n"),
      ...Object.fromEntries(
        cases.flatMap(({ folder, files }) => Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text])),
      ),
    });
    before = made.behaviour();
    const { stdout, stderr } = made.migrate("--force", ...flags);
    said = stdout + stderr;
  }, 600_000);

  test.each(cases)("$name", ({ folder, files, added = [], writes = {}, left, redirects }) => {
    const reason = new RegExp(`^  ${folder}/\\S+  \\w+: (.*)`, "m").exec(said)?.[1];
    if (!flags.length && (added.length || redirects)) [added, writes, left] = [[], {}, "--new-files"];
    expect([said.slice(0, 5), reason]).toEqual(["Moved", left && expect.stringContaining(left)]);
    expect(readdirSync(`${made.folder}/${folder}`).filter((name) => !(name in files))).toEqual(added);
    for (const name of added) expect(said).toContain(`\n  ${folder}/${name}\n`);
    for (const [name, text] of Object.entries(writes)) expect(made.read(`${folder}/${name}`)).toContain(text);
  });

  test("the project compiles and prints as before", () => {
    expect([before.errors, before.stderr]).toEqual([[], ""]);
    expect(made.behaviour()).toEqual(before);
  });
});

const LOUD = "export const enum E { A } Date.now();";

test("a new file is named in the style of its old one, and --dry-run shows it", () => {
  const names = [
    "UserRole.tsx",
    "userKind.mts",
    "user_list.ts",
    "user.service.ts",
    "user.test.ts",
    "+page.ts",
    "index.ts",
  ];
  const all = ["a-b.ts", "c-d.ts", ...names];
  const importing = (name, index) => `import { E as E${index} } from "./${name.replace(/tsx?$/, "js")}"; E${index}.A;`;
  const files = { ...Object.fromEntries(all.map((name) => [name, LOUD])), "main.ts": all.map(importing).join("\n") };
  const made = project(files, { jsx: "preserve" });
  const before = readdirSync(made.folder);
  const shown = made.migrate("--dry-run", "--new-files").stdout.matchAll(/^--- \/dev\/null\n\+\+\+ b\/(.*)/gm);
  expect(
    Array.from(shown, ([, name]) => name)
      .sort()
      .join(" "),
  ).toBe(
    "UserRoleEnums.ts a-b-enums.ts c-d-enums.ts enums.ts page-enums.ts user-enums.ts user.enums.ts userKindEnums.mts user_list_enums.ts",
  );
  expect(readdirSync(made.folder)).toEqual(before);
});

test("a new file repeats the licence and takes the enum's comments, and an import keeps its alias", () => {
  const made = project(
    {
      "lib/kind.ts":
        "// Copyright: the authors.\n\n/** @internal */\nexport const enum Kind { A } // Done.\nDate.now();\n",
      "main.ts": 'import { Kind } from "@/kind";\nexport const first: number = Kind.A;\n',
    },
    { module: "preserve", paths: { "@/*": ["./lib/*"] } },
  );
  made.migrate("--force", "--new-files");
  expect(["lib/kind-enums.ts", "lib/kind.ts", "main.ts"].map(made.read)).toEqual([
    `// Copyright: the authors.

import { defineEnum } from "enumetic/mini";

/** @internal */
export const Kind = defineEnum(["A"]); // Done.
/** @internal */
export type Kind = (typeof Kind)[keyof typeof Kind];
`,
    '// Copyright: the authors.\n\n/** @internal */\nexport { Kind } from "./kind-enums";\nDate.now();\n',
    'import { Kind } from "@/kind-enums";\nexport const first: number = Kind.A;\n',
  ]);
});

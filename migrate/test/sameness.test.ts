// What stays the same: the object, the rest of the JavaScript, and the types that others see. One project holds the
// cases, each in a folder of its own.
import { buildSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { link } from "../../toolkit/bundling.js";
import { ROOT } from "../../toolkit/compiler.js";
import { writeFiles } from "../../toolkit/compilers.js";
import { configWith, projects } from "./project.js";

const project = projects();

const GLOBALS = `declare function log(...values: unknown[]): void;
  declare const window: { name: string };
  declare module "host" { export function show(): void }`;
const SETUP = `(globalThis as any).log = (globalThis as any).console.log;
  (Reflect as any).metadata = (key: string, type: any) => (_: object, name: string) => log(key, name, type?.name);
  export const Field = (): PropertyDecorator => () => {};`;
const FIELD = 'import { Field } from "../setup";\n';
const DROPPED = 'import { E } from "./e"; log(E.B);';
const dropped = (code, others) => ({
  files: { "e.ts": `export const enum E { A, B }\n${code}`, "use.ts": DROPPED, ...others },
});

/** `use.ts` is run, and `outside.ts` is written only after the move. `left` is the reason why `E` stays. */
const CASES = {
  "a key that is really text": {
    files: {
      "use.ts": "export enum E { A, B } for (const key of Object.keys({ 1: 0 }) as unknown as E[]) log(E[key]);",
    },
  },
  "an object that is aliased and iterated": {
    files: {
      "use.ts":
        "export enum E { A, B, C = A } class View { readonly E = E; } log(new View().E.B, Object.keys(E), 1 in E, E[0]);",
    },
  },
  "a module that is passed on": {
    files: {
      "e.ts": "export enum E { A }",
      "all.ts": 'export * as inner from "./e";',
      "use.ts": 'import * as all from "./all"; log(JSON.stringify(all));',
    },
  },
  "a module that import() gives": {
    files: { "e.ts": "export enum E { A }", "use.ts": 'import("./e.js").then((all) => log((all as any).E));' },
  },
  "a decorated field with no annotation": {
    files: { "use.ts": `${FIELD}export enum E { A, B } class Query { @Field() at = E.A; } new Query().at = E.B;` },
    writes: "@Field() at = E.A as E;",
  },
  "metadata of an imported enum": {
    files: {
      "e.ts": 'export enum E { A = "a", B = "b" }',
      "use.ts": `${FIELD}import { E } from "./e"; class Query { @Field() at!: E; }`,
    },
  },
  "metadata of a member": {
    files: {
      "e.ts": "export enum E { A, B }",
      "use.ts": `${FIELD}import { E } from "./e"; class Query { @Field() at!: E.A; }`,
    },
    left: "decorator metadata would record another type",
  },
  "metadata in the enum's own file": {
    files: { "use.ts": `${FIELD}enum E { A } class Query { @Field() at!: E; }` },
    left: "swc",
  },
  "an effect in an initialiser": {
    ...dropped('function connect() { log("connecting"); } export const pool = connect();'),
    left: "side effect",
  },
  "an effect in a constructor": {
    ...dropped('class Base { at = log("new"); } class Pool extends Base {} export const pool = new Pool();'),
    left: "side effect",
  },
  "an effect in a callback": { ...dropped("export const all = [1].map((each) => log(each));"), left: "side effect" },
  "an effect two modules away": {
    ...dropped('export * from "./far";', { "far.ts": 'log("far"); export {};' }),
    left: "side effect",
  },
  "a change to another module's list": {
    ...dropped('import { list } from "./list"; list.push(1);', { "list.ts": "export const list: number[] = [];" }),
    left: "side effect",
  },
  "a package's import": {
    ...dropped('import { show } from "host"; export const warn = () => show();'),
    left: "side effect",
  },
  "a global of the host": { ...dropped("export const { name } = window;"), left: "side effect" },
  "an effect that would run sooner": {
    ...dropped('log("e");', {
      "use.ts": 'import "./first"; import "./second"; import "./e";',
      "first.ts": DROPPED,
      "second.ts": 'log("second"); export {};',
    }),
    left: "side effect",
  },
  "an effect that runs earlier anyway": dropped('log("e");', {
    "use.ts": 'import "./e"; import "./first";',
    "first.ts": DROPPED,
  }),
  "calls that have no effect": dropped(
    "const twice = (n: number) => n * 2; export const all = Object.freeze([new Map([[1, twice(Math.PI)]])]);",
  ),
  "a plain enum in a cycle": {
    files: {
      "labels.ts": 'import { E } from "./e"; export const labels = () => table; const table = { [E.A]: "a" };',
      "e.ts": 'import { labels } from "./labels"; export enum E { A } export const label = () => labels()[E.A];',
      "start.ts": 'import "./e";',
      "use.ts": "export {};",
    },
    left: "cycle of imports",
  },
  "a cycle that is always entered from the reader's side": {
    files: {
      "labels.ts": 'import { E } from "./e"; export const table = { [E.A]: "a" };',
      "e.ts": 'import { table } from "./labels"; export enum E { A } export const label = () => table[E.A];',
      "use.ts": 'import { table } from "./labels"; log(table);',
    },
  },
  "a write through a parameter": {
    files: {
      "use.ts":
        'export enum E { A = "a" } function extend(to: Record<string, string>) { to.B = "b"; } extend(E); log(E);',
    },
    left: "written to",
  },
  "exports and members that would turn narrow": {
    files: {
      "use.ts": `export enum E { A = "a", B = "b" }
        export const settings = { at: E.A }, usual = () => E.A, list = [{ at: E.A }], again = usual();
        export class Box<T> { constructor(public value: T) {} state = { at: E.A }; get first() { return E.A; } }
        export const box = new Box(E.A);
        export default { at: E.A };`,
    },
    outside: `import other, { again, box, E, list, settings, usual } from "./use";
      settings.at = box.value = box.state.at = list[0].at = other.at = E.B;
      export const same = [usual() === E.B, box.first === E.B, again === E.B];`,
  },
  "a fix beside a type that is not imported": {
    files: {
      "e.ts":
        "export enum E { A, B } interface Leaf { at: E } export type Item = Leaf | { at: E; size: 1 }; export const items: Item[] = [{ at: E.A }];",
      "use.ts":
        'import { E, items } from "./e"; const first = items[0]; const state = { at: E.A }; if (first.at === E.A) state.at = E.B; log(state);',
    },
    writes: "const first = items[0]; const state = { at: E.A as E };",
  },
  "a default in a destructured parameter": {
    files: { "use.ts": "enum E { A, B } const place = ({ at = E.A }) => at; log(place({ at: E.B })); export {};" },
  },
  "a hoisted function that is only named": {
    files: { "use.ts": "export const all = { move }; enum E { A } function move() { return E.A; } log(all.move());" },
  },
  "a generated file": {
    files: { "use.ts": "// Code generated by a tool. DO NOT EDIT.\nexport enum E { A }" },
    left: "generated",
  },
  "a doc comment that speaks of generating": {
    files: { "use.ts": "/** How a key was generated. */\nexport enum E { A }" },
  },
};

const cases = Object.entries(CASES).map(([name, each], index) => ({ name, folder: `case${index}`, ...each }));
const inFolders = (filesOf) =>
  Object.fromEntries(
    cases.flatMap((each) => Object.entries(filesOf(each)).map(([name, text]) => [`${each.folder}/${name}`, text])),
  );

let made, before, said;
beforeAll(() => {
  const main = ["setup", ...cases.map(({ folder }) => `${folder}/use`)].map((path) => `import "./${path}";`).join("\n");
  const files = { "globals.d.ts": GLOBALS, "setup.ts": SETUP, "main.ts": main, ...inFolders(({ files }) => files) };
  made = project(files, { experimentalDecorators: true, emitDecoratorMetadata: true });
  before = made.behaviour();
  const { stdout, stderr } = made.migrate("--force");
  said = stdout + stderr;
}, 600_000);

test.each(cases)("$name", ({ folder, left, writes }) => {
  const reason = new RegExp(`^  ${folder}/\\S+  E: (.*)`, "m").exec(said)?.[1];
  expect([said.slice(0, 5), reason]).toEqual(["Moved", left && expect.stringContaining(left)]);
  if (writes) expect(made.read(`${folder}/use.ts`)).toContain(writes);
});

test("the project, and code that the command never saw, compile and print as before", () => {
  expect([before.errors, before.stderr]).toEqual([[], ""]);
  writeFiles(
    made.folder,
    inFolders(({ outside }) => (outside ? { "outside.ts": outside } : {})),
  );
  expect(made.behaviour()).toEqual(before);
});

test("tests under a tsconfig of their own are fixed, and a script under none gets its reverse keys", () => {
  const beside = project({
    "tsconfig.json": configWith({}, { include: ["src"] }),
    "tsconfig.test.json": JSON.stringify({ extends: "./tsconfig.json", include: ["."] }),
    "src/e.ts": "export enum E { A, B }\nexport enum Named { A }",
    "main.ts": 'import { E } from "./src/e";\nexport const only: E.B = E.B;',
    "script.js": 'import { Named } from "./src/e";\nconsole.log(Named[0]);',
  });
  expect(beside.migrate("--force").stdout).toMatch(/^Moved 2 of 2/);
  expect(beside.read("main.ts")).toContain("only: typeof E.B");
  link(beside.folder, ["enumetic"], `${ROOT}node_modules`);
  buildSync({ entryPoints: [`${beside.folder}/script.js`], bundle: true, outfile: `${beside.folder}/bundle.js` });
  expect(beside.run(process.execPath, "bundle.js").stdout).toBe("A\n");
});

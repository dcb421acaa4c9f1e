// The command and a project's other tools: its formatter, its bundler and its mocks.
import { expect, test } from "vitest";
import { link } from "../../toolkit/bundling.js";
import { ROOT } from "../../toolkit/compiler.js";
import { configWith, projects } from "./project.js";

const project = projects();
const TIDY = "export enum Size {\n    Small,\n    Large,\n}\n";

test("a file that passed Prettier still does, under the project's settings, and any other is not reformatted", () => {
  const made = project({
    "package.json": '{ "dependencies": { "other": "1" } }',
    ".prettierrc": '{ "singleQuote": true, "tabWidth": 4 }',
    ".prettierignore": "ignored.ts",
    "pnpm-lock.yaml": "",
    "tidy.ts": TIDY,
    "ignored.ts": TIDY,
    "early.ts": `first();\n${TIDY}function first() {\n    return Size.Small;\n}\n`,
    "untidy.ts": `${TIDY}export   const one = 1;\n`,
  });
  link(made.folder, ["prettier"], `${ROOT}node_modules`);
  expect(made.migrate("--force").stdout).toMatch(/^(?![^]*can't check)[^]*pnpm add enumetic/);
  for (const name of ["tidy.ts", "early.ts"])
    expect(made.read(name)).toContain("export const Size = defineEnum(['Small', 'Large']);\n");
  for (const name of ["ignored.ts", "untidy.ts"]) expect(made.read(name)).toContain('defineEnum([\n    "Small",');
});

test("the summary says what the command can't check", () => {
  const made = project(
    {
      "package.json":
        '{ "devDependencies": { "jest": "30", "tsup": "8", "@microsoft/api-extractor": "7", "tsoa": "6" } }',
      "rollup.config.mjs": 'export default { input: "size.ts", output: { format: "umd" } };',
      "size.ts": "export const enum Size { Small }",
      "mode.ts": "export enum Mode { On }\nexport const name = Mode[0];",
      "size.test.js": 'jest.mock("./size", () => ({}));',
      ".eslintrc.json": "{}",
      "scripts/inline.js": 'grep("export enum");',
    },
    { target: "es2019", declaration: true },
  );
  expect(made.migrate("--force").stdout.split("can't check these:\n")[1].split("\n\n")[0].split("\n")).toEqual(
    [
      /package\.json .*had no dependency/,
      /tsconfig\.json .*below ES2020/,
      /mode\.ts .*declarations that you publish now import enumetic/,
      /package\.json .*api-extractor/,
      /ambiguous/,
      /package\.json .*schemas that use Mode/,
      /inline\.js .*looks for enum/,
      /size\.test\.js .*const enum Size/,
    ].map((line) => expect.stringMatching(line)),
  );
});

test("words in a project's files bring no advice about a tool that it doesn't have", () => {
  const made = project({
    "package.json": '{ "dependencies": { "other": "1" } }',
    "size.ts": 'export enum Size { Small }\nexport const sample = "jest.enableAutomock(); rollup({}); no-redeclare";',
  });
  expect(made.migrate("--force").stdout).toMatch(/^Moved 1 of 1(?![^]*can't check)/);
});

test.each([
  ["named", "{}", { module: "commonjs", moduleResolution: "classic", ignoreDeprecations: "6.0" }],
  ["the default of TypeScript 5", '{ "devDependencies": { "typescript": "5.9.2" } }', { module: "es2015" }],
])("an enum stays if classic resolution is %s, and --as-const moves it", (_, manifest, options) => {
  const made = project({ "package.json": manifest, "size.ts": TIDY }, options);
  expect(made.migrate("--force").stdout).toMatch(/^Moved 0 of 1[^]*can't resolve a package.*--as-const/);
  expect(made.migrate("--force", "--as-const").stdout).toMatch(/^Moved 1 of 1/);
});

const LOUD = "export const enum Size { Small }\nDate.now();";
const readerOf = (specifier) => `import { Size } from "${specifier}";\nexport const first: number = Size.Small;`;

test.each([
  ["the browser field", { browser: { "./size.js": "./other.js" } }, {}, "./size", "size.ts"],
  ["conditions", { imports: { "#size": { worker: "./other.ts", default: "./size.ts" } } }, {}, "#size", "size.ts"],
  ["moduleSuffixes", {}, { moduleSuffixes: ["_tv", ""] }, "./size", "size_tv.ts"],
])("no import is redirected past a file that %s may swap", (_, manifest, options, specifier, name) => {
  const files = { "package.json": JSON.stringify(manifest), [name]: LOUD, "main.ts": readerOf(specifier) };
  const made = project(files, { module: "preserve", ...options });
  expect(made.migrate("--force", "--new-files").stdout).toMatch(/^Moved 0 of 1[^]*a build may swap/);
});

test.each([
  ["parts/*.part.ts", /^Moved 0 of 1/],
  ["parts/*.ts", /^Moved 1 of 1/],
])("a composite project that includes %s only gets a file that it lists", (pattern, summary) => {
  const config = configWith({ composite: true }, { include: ["main.ts", pattern] });
  const made = project({
    "tsconfig.json": config,
    "parts/size.part.ts": LOUD,
    "main.ts": readerOf("./parts/size.part"),
  });
  expect(made.migrate("--force", "--new-files").stdout).toMatch(summary);
  expect(made.behaviour().errors).toEqual([]);
});

test("an alias that names one file is not copied for the new file", () => {
  const options = { module: "preserve", paths: { "@app/size": ["./size.ts"] } };
  const made = project({ "size.ts": LOUD, "main.ts": readerOf("@app/size") }, options);
  made.migrate("--force", "--new-files");
  expect(made.read("main.ts")).toBe(readerOf("./size-enums"));
});

test("a generated file stays, built declarations are not counted, and an accessor's key stops nothing", () => {
  const made = project({
    "bun.lockb": "",
    "graphql.ts": '/* eslint-disable */\nexport type Scalars = { ID: string };\nexport enum Order { Up = "UP" }',
    "built.js": "",
    "built.d.ts": "export declare const enum Key { First }",
    "main.ts": `import { Key } from "./built"; ${TIDY} export class Box { @(() => {}) accessor [Key.First] = 1; }`,
  });
  expect(made.migrate("--force").stdout).toMatch(/^Moved 1 of 2[^]*Order: the file is generated[^]*bun add/);
});

test("an exported enum that takes a number keeps its members as its type, and the number is cast", () => {
  const made = project({
    "main.ts": `${TIDY}export const has = (all: Size[], id: string) => all.includes(Number(id));`,
  });
  made.migrate("--force");
  expect(made.read("main.ts")).toMatch(/type Size = \(typeof Size\)\[keyof typeof Size\][^]*Number\(id\) as Size/);
});

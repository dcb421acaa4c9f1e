// The command and a project's other tools: its formatter, its bundler and its mocks.
import { expect, test } from "vitest";
import { link } from "../../toolkit/bundling.js";
import { ROOT } from "../../toolkit/compiler.js";
import { projects } from "./project.js";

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
  for (const name of ["tidy.ts", "early-enums.ts"])
    expect(made.read(name)).toContain("export const Size = defineEnum(['Small', 'Large']);\n");
  for (const name of ["ignored.ts", "untidy.ts"]) expect(made.read(name)).toContain('defineEnum([\n    "Small",');
});

test("the summary says what the command can't check", () => {
  const made = project(
    {
      "package.json": '{ "devDependencies": { "jest": "30", "tsup": "8", "@microsoft/api-extractor": "7" } }',
      "rollup.config.mjs": 'export default { input: "size.ts", output: { format: "umd" } };',
      "size.ts": "export const enum Size { Small }",
      "size.test.js": 'jest.mock("./size", () => ({}));',
      ".eslintrc.json": "{}",
      "scripts/inline.js": 'grep("export enum");',
    },
    { target: "es2019" },
  );
  expect(made.migrate("--force").stdout.split("can't check these:\n")[1].split("\n\n")[0].split("\n")).toEqual(
    [
      /package\.json .*had no dependency/,
      /tsconfig\.json .*below ES2020/,
      /package\.json .*tsup may leave enumetic external/,
      /target of ES2020/,
      /package\.json .*with tsup/,
      /noExternal/,
      /rollup\.config\.mjs .*Unless nodeResolve/,
      /import { fileURLToPath }/,
      /resolveId/,
      /package\.json .*automock/,
      /unmockedModulePathPatterns/,
      /\.eslintrc\.json .*no-redeclare/,
      /repeated values/,
      /package\.json .*api-extractor/,
      /ambiguous/,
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

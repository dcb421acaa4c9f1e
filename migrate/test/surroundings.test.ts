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
    "untidy.ts": `${TIDY}export   const one = 1;\n`,
  });
  link(made.folder, ["prettier"], `${ROOT}node_modules`);
  expect(made.migrate("--force").stdout).toMatch(/^(?![^]*can't check)[^]*pnpm add enumetic/);
  expect(made.read("tidy.ts")).toContain("export const Size = defineEnum(['Small', 'Large']);\n");
  for (const name of ["ignored.ts", "untidy.ts"]) expect(made.read(name)).toContain('defineEnum([\n    "Small",');
});

test("the summary says what the command can't check", () => {
  const made = project(
    {
      "package.json": '{ "jest": { "automock": true } }',
      "rollup.config.mjs": 'export default { input: "size.ts", output: { format: "umd" } };',
      "size.ts": "export const enum Size { Small }",
      "size.test.js": 'jest.mock("./size", () => ({}));',
      ".eslintrc.json": '{ "rules": { "no-redeclare": "error" } }',
      "scripts/inline.js": 'grep("export enum");',
    },
    { target: "es2019" },
  );
  expect(made.migrate("--force").stdout.split("can't check these:\n")[1].split("\n\n")[0].split("\n")).toEqual(
    [
      /package\.json .*had no dependency/,
      /tsconfig\.json .*below ES2020/,
      /rollup\.config\.mjs .*external/,
      /Unless nodeResolve/,
      /import { fileURLToPath }/,
      /resolveId/,
      /package\.json .*automock/,
      /unmockedModulePathPatterns/,
      /inline\.js .*looks for enum/,
      /\.eslintrc\.json .*no-redeclare/,
      /size\.test\.js .*const enum Size/,
    ].map((line) => expect.stringMatching(line)),
  );
});

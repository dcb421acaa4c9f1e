// By default the plugin follows no import, and warns if a package then needs a dependency that its users won't have.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { build } from "esbuild";
import { afterAll, expect, test, vi } from "vitest";
import { writeFiles } from "../../toolkit/compilers.js";
import enumetic from "../dist/esbuild.js";

const parent = mkdtempSync(`${tmpdir()}/defaults-`);
afterAll(() => rmSync(parent, { recursive: true }));

const IMPORTS = 'import { defineEnum } from "enumetic"; import { first } from "./first.js";';
const NEEDS_AN_IMPORT = "export const A = defineEnum({ X: first }), B = defineEnum({ Y: first });";
const FOR_DEVELOPMENT = { devDependencies: { enumetic: "*" } };

test.each([
  [NEEDS_AN_IMPORT, FOR_DEVELOPMENT, {}, 1, true],
  [NEEDS_AN_IMPORT, FOR_DEVELOPMENT, { acrossFiles: true }, 0, false],
  [NEEDS_AN_IMPORT, { dependencies: { enumetic: "*" } }, {}, 0, true],
  [NEEDS_AN_IMPORT, { ...FOR_DEVELOPMENT, peerDependencies: { enumetic: "*" } }, {}, 0, true],
  ["export const make = () => defineEnum({ X: first });", FOR_DEVELOPMENT, {}, 0, true],
  ["export const A = defineEnum({ X: 1 });", FOR_DEVELOPMENT, {}, 0, false],
])("%s in %j with %j warns %i times", async (code, manifest, options, count, keepsEnumetic) => {
  const folder = mkdtempSync(`${parent}/`);
  writeFiles(folder, {
    "package.json": JSON.stringify(manifest),
    "first.js": "export const first = 3;",
    "main.js": IMPORTS + code,
  });
  const warnings: string[] = [];
  const spy = vi.spyOn(console, "warn").mockImplementation((text) => void warnings.push(text));
  const { outputFiles } = await build({
    entryPoints: [`${folder}/main.js`],
    bundle: true,
    format: "esm",
    external: ["enumetic"],
    write: false,
    plugins: [enumetic(options)],
  }).finally(() => spy.mockRestore());
  expect(warnings).toEqual(Array(count).fill(expect.stringMatching(/main\.js:1.*set acrossFiles: true/)));
  expect(outputFiles[0].text.includes('from "enumetic"')).toBe(keepsEnumetic);
});

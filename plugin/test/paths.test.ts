// Paths as Windows writes them, as far as they can be tried on any system.
import { expect, test } from "vitest";
import { settingsOf } from "../dist/bundlers/options.js";
import { folded } from "./run.js";

test.each([
  [{}, String.raw`C:\app\src\a.ts`, true],
  [{}, String.raw`C:\app\node_modules\other\a.ts`, false],
  [{}, "C:/app/node_modules/other/a.ts", false],
  [{ include: "**/src/*.ts" }, String.raw`C:\app\src\a.ts`, true],
  [{ include: String.raw`C:\app\src\**` }, "C:/app/src/deep/a.ts", true],
  [{ include: String.raw`C:\app\src\**` }, "D:/app/src/a.ts", false],
  [{ exclude: /src\/generated/ }, String.raw`C:\app\src\generated\a.ts`, false],
])("with %o, %s is taken: %s", (options, id, isTaken) => {
  expect(settingsOf(options).takes(id)).toBe(isTaken);
});

test("a file with a drive letter and Windows' line ends folds, and its fault has its line", async () => {
  const start = 'import { defineEnum } from "enumetic";\r\n';
  const id = String.raw`C:\my app\main.ts`;
  expect(await folded(`${start}log(defineEnum(["A"] as const).A);`, id)).toContain("log(0)");
  await expect(folded(`${start}defineEnum(["A", "A"]);`, id)).rejects.toThrow(`${id}:2:1: duplicate`);
});

import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "../toolkit/compiler.js";

test.each([
  ["docs/api.md is what the doc comments give", "generate-api.js"],
  ["docs/editor.svg is what the editor shows", "generate-picture.js"],
])("%s", (_, script) => {
  expect(spawnSync(process.execPath, [`${ROOT}scripts/${script}`, "--check"], { encoding: "utf8" })).toMatchObject({
    status: 0,
    stderr: "",
  });
});

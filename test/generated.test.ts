import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "../toolkit/compiler.js";

test("docs/api.md is what the doc comments give", () => {
  expect(
    spawnSync(process.execPath, [`${ROOT}scripts/generate-api.js`, "--check"], { encoding: "utf8" }),
  ).toMatchObject({ status: 0, stderr: "" });
});

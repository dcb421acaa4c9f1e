import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { compareMembers, inferredTypes } from "../examples/compare.js";
import { ROOT } from "../toolkit/compiler.js";

test("the real tables agree with their sources", () => {
  const printed = execFileSync(process.execPath, ["examples/real-tables.js"], { cwd: ROOT, encoding: "utf8" });
  expect(printed).toMatch(/UseApplicationCommands( +2147483648n){3}\n/);
  expect(printed).toMatch(/^(\d{3}) of \1 constants agree/m);
});

test("the comparison notices a wide type, a wrong value, the wrong kind and a missing member", () => {
  const { Table } = inferredTypes("const Table = { right: 1, wide: 2 as number, wrong: 3, kind: 4 } as const;");
  const values = { right: 1, wide: 2, wrong: 0, kind: 4 };
  const rows = compareMembers(Table, values, { right: 1, wide: 2, wrong: 3, kind: 4n, missing: 5 });
  expect(rows.filter((row) => !row.agrees).map((row) => row.name)).toEqual(["wide", "wrong", "kind", "missing"]);
});

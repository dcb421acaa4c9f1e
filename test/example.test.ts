// `tsc -p tsconfig.tools.json` checks the examples' types, and this runs them.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { compareMembers, inferredTypes } from "../toolkit/compare.js";
import { ROOT } from "../toolkit/compiler.js";
import { runnableExample } from "../toolkit/examples.js";

const run = (path) => execFileSync(process.execPath, [path], { cwd: ROOT, encoding: "utf8", env: { NO_COLOR: "1" } });

const PRINTED = {
  "build.ts": /^\d{5} characters without the plugin\n\d{4} with it\n$/,
  "form.ts":
    /^role=editor&notify=Mail&notify=Push\n[^]*"editor" selected[^]*"Text">[^]*"Push" checked.*\n{ role: 'viewer', notify: 0 }\nPick a role\n$/,
  "gzip.ts": /^made on .+, with no extras\nthe stated size is right\n$/,
  "header.ts": /^NameError\n[^]*\n3-0 +rcode +0011 +3 \(NameError\)\n$/,
  "permissions.ts":
    /^200 Read \| Write\n403\n400 .*did you mean 'Write'\?\n-2147483641 Read \| Write \| Delete \| Admin\n$/,
  "real-tables.ts": /^$/,
  "tables.ts": /^100 200 400 800 1600 3200 5000 5000\n5000 12200160415121876738n 127 kB\n$/,
};

test.each(readdirSync(`${ROOT}examples`))("%s runs", (name) => {
  expect(run(runnableExample(name))).toMatch(PRINTED[name]);
});

test("npm start shows that the real tables agree with their sources, in two screens", () => {
  const printed = run("scripts/start.js");
  expect(printed).toMatch(/CreateInstantInvite( +1n){3}\n/);
  expect(printed).toMatch(/node:zlib\n.*\n +3( +651767980){3}\n/);
  expect(printed).toMatch(/type +1000 +8 \(IFREG\)\n/);
  expect(printed).toMatch(/^(\d{3}) of \1 constants agree/m);
  expect(printed.split("\n").length).toBeLessThan(50);
});

test("the comparison notices a wide type, a wrong value, the wrong kind and a missing member", () => {
  const { Table } = inferredTypes("const Table = { right: 1, wide: 2 as number, wrong: 3, kind: 4 } as const;");
  const values = { right: 1, wide: 2, wrong: 0, kind: 4 };
  const rows = compareMembers(Table, values, { right: 1, wide: 2, wrong: 3, kind: 4n, missing: 5 });
  expect(rows.filter((row) => !row.agrees).map((row) => row.name)).toEqual(["wide", "wrong", "kind", "missing"]);
});

import { chmodSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writeFiles } from "../../toolkit/compilers.js";
import { configWith, projects } from "./project.js";

const project = projects();
const ENUM = "export enum Color { Red }\n";
const refusal = (pattern) => ({ status: 1, stdout: "", stderr: expect.stringMatching(pattern) });

test("it writes only what git can restore, and nothing if one file can't be written", () => {
  const made = project({ "a.ts": ENUM, "b.ts": ENUM });
  const git = (...args) => made.run("git", "-c", "user.name=test", "-c", "user.email=test@example.org", ...args);
  expect(made.migrate()).toMatchObject(refusal(/not in a git repository/));
  git("init");
  git("add", ".");
  git("commit", "-m", "Start");
  const index = readFileSync(`${made.folder}/.git/index`);
  writeFiles(made.folder, { ".git/index": "broken" });
  expect(made.migrate()).toMatchObject(refusal(/git diff failed/));
  writeFiles(made.folder, { ".git/index": index });
  writeFiles(made.folder, { "b.ts": `${ENUM}// Changed.\n` });
  expect(made.migrate()).toMatchObject(refusal(/uncommitted changes.*\n {2}b\.ts\n$/));
  chmodSync(`${made.folder}/b.ts`, 0o444);
  expect(made.migrate("--force")).toMatchObject(refusal(/can't be written.*\n {2}b\.ts\n$/));
  expect(made.migrate("--dry-run").stdout).toMatch(/^--- a\/a\.ts\n[^]*\n-export enum Color[^]*\nWould move 2 of 2/);
  expect(made.read("a.ts")).toBe(ENUM);
  expect(made.migrate("a.ts").stdout).toMatch(
    /^Moved 1 of 1 enum,[^]*reverse keys.*\n {2}a\.ts:1 +Color\n[^]*npm install enumetic/,
  );
});

test.each([
  [{}, ["--project", "none.json"], /none\.json was not found/],
  [{ "tsconfig.json": "{ broken" }, [], /tsconfig\.json can't be read/],
  [{ "tsconfig.json": '{ "extends": "./gone.json" }' }, [], /can't be read: .*gone\.json/],
  [{}, ["--forse"], /--forse[^]*Usage/],
  [{}, ["nowhere"], /nowhere was not found/],
])("%j with %j is refused", (files, args, message) => {
  expect(project({ "a.ts": ENUM, ...files }).migrate(...args)).toMatchObject(refusal(message));
});

test("it follows references and extends, and leaves what a component names", () => {
  const config = (references) => JSON.stringify({ extends: "../base.json", references });
  const made = project({
    "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "./app" }] }),
    "base.json": configWith({ composite: true, jsx: "preserve" }),
    "lib/tsconfig.json": config([]),
    "lib/index.mts": `${ENUM}export enum Shown { A }`,
    "app/tsconfig.json": config([{ path: "../lib" }]),
    "app/view.tsx": 'import { Color } from "../lib/index.mjs";\nexport const red: Color.Red = Color.Red;',
    "app/Page.vue": '<template><th title="Color">Color</th><!-- {{ Color }} -->\n{{ Shown[0] }}</template>',
  });
  expect(made.migrate("--force").stdout).toMatch(/^Moved 1 of 2[^]*Shown: a component may use it.*app\/Page\.vue:2/);
  expect(made.read("app/view.tsx")).toContain("red: typeof Color.Red =");
});

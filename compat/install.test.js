import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject, test, vi } from "vitest";
import { ROOT } from "../toolkit/compiler.js";
import { TOOLS, writeFiles } from "../toolkit/compilers.js";
import { install, output } from "./shell.js";

const USE = 'console.log(JSON.stringify(defineFlags(["Read", "Write", "Edit = Read | Write"])));';

// npm prepares a package from git in a clone of its own, where it runs more scripts side by side the more cores it sees.
vi.stubEnv("NODE_OPTIONS", `--require ${JSON.stringify(`${ROOT}scripts/eight-cores.cjs`)}`);

test.each([
  ["the tarball", inject("tarball")],
  ["a git URL", `git+${pathToFileURL(ROOT.slice(0, -1))}`],
])("installed from %s, it defines flags through import and require", (name, source) => {
  const folder = install(`${inject("outside")}/${name}`, source);
  writeFiles(folder, {
    "main.mjs": `import { defineFlags } from "enumetic"; ${USE}`,
    "main.cjs": `const { defineFlags } = require("enumetic"); ${USE}`,
  });
  for (const file of ["main.mjs", "main.cjs"]) {
    expect(output(folder, process.execPath, file)).toBe('{"Read":1,"Write":2,"Edit":3}');
  }
  expect(readdirSync(`${folder}/node_modules`).filter((entry) => !entry.startsWith("."))).toEqual(["enumetic"]);
});

test("the packed package has no script that npm warns of on install", () => {
  const { scripts } = JSON.parse(readFileSync(`${inject("app")}/node_modules/enumetic/package.json`, "utf8"));
  expect(Object.keys(scripts).filter((name) => /^((pre|post)?install|prepare)$/.test(name))).toEqual([]);
});

test("enumetic/mini loads under Jest, and shares the main entry's code", () => {
  writeFiles(`${inject("app")}/jest`, {
    "package.json": "{}",
    "mini.test.js": `const [main, mini] = [require("enumetic"), require("enumetic/mini")];
      test("it loads", () => expect([mini.defineEnum(["A"]).A, mini.FaultError]).toEqual([0, main.FaultError]));`,
  });
  expect(JSON.parse(output(`${inject("app")}/jest`, `${TOOLS}/.bin/jest`, "--json")).numPassedTests).toBe(1);
});

test("the ESM build reads what the CJS build defined", () => {
  writeFiles(inject("app"), {
    "both.mjs": `
      import { createRequire } from "node:module";
      import { formatFlags, lookup } from "enumetic";
      const { defineFlags, defineRanges } = createRequire(import.meta.url)("enumetic");
      console.log(formatFlags(defineFlags(["A", "B"]), 3), lookup(defineRanges([[0, 9, "digit"]]), 7));`,
  });
  expect(output(inject("app"), process.execPath, "both.mjs")).toBe("A | B digit");
});

test("the manual is installed, with every page that it links to, and so are source maps", () => {
  const installed = `${inject("app")}/node_modules/enumetic/`;
  const pages = ["README.md", ...readdirSync(`${installed}docs`).map((name) => `docs/${name}`)];
  const linked = pages.flatMap((page) =>
    [...readFileSync(installed + page, "utf8").matchAll(/\]\(([^)#]+)/g)].map((link) => join(dirname(page), link[1])),
  );
  expect(linked).toContain("docs/enums.md");
  expect([...linked, "dist/core.js.map", "dist/core.cjs.map"].filter((path) => !existsSync(installed + path))).toEqual(
    [],
  );
});

test("publint is clean", () => {
  expect(output(ROOT, `${TOOLS}/.bin/publint`, "run", inject("tarball"), "--strict")).toContain("All good");
});

test("attw is clean", () => {
  const report = output(ROOT, `${TOOLS}/.bin/attw`, inject("tarball"), "--no-definitely-typed");
  expect(report).toMatch(/No problems found[^]*"enumetic\/mini"/);
});

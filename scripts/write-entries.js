// Writes `enumetic` and `enumetic/mini` as lists of re-exports from the built core. So the two share all their code and
// declarations, and no internal type is exported from any file, where a user's emitted declarations would try to name it.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const DIST = new URL("../dist/", import.meta.url);

/** What `mini` has in place of the main entry's functions. @type {Record<string, string>} */
const MINI = { defineEnum: "miniEnum", defineFlags: "miniFlags", defineStringEnum: "miniStringEnum" };

/** @type {(file: string, expected: string) => never} */
function unexpectedOutput(file, expected) {
  throw new Error(`dist/${file} has no ${expected}. If tsup's output has changed, adapt scripts/write-entries.js.`);
}

const list =
  /^export { (.*) };$/m.exec(readFileSync(new URL("core.d.ts", DIST), "utf8"))?.[1] ??
  unexpectedOutput("core.d.ts", "line of the form `export { … };`");
for (const name of Object.values(MINI)) {
  if (!list.split(", ").includes(name)) unexpectedOutput("core.d.ts", `export named ${name}`);
}
const names = list.split(", ").filter((name) => !Object.values(MINI).includes(name));
const values = names.filter((name) => !name.startsWith("type "));

/** @type {(entry: string, replaced: Record<string, string>) => void} */
function writeEntry(entry, replaced) {
  /** @type {(exported: string[], from: string) => string} */
  const reexports = (exported, from) =>
    `export { ${exported.map((name) => (replaced[name] ? `${replaced[name]} as ${name}` : name)).join(", ")} } from "${from}";\n`;
  const files = {
    js: reexports(values, "./core.js"),
    "d.ts": reexports(names, "./core.js"),
    "d.cts": reexports(names, "./core.cjs"),
    cjs: [
      '"use strict";',
      'const core = require("./core.cjs");',
      'Object.defineProperty(exports, "__esModule", { value: true });',
      ...values.map((name) => `exports.${name} = core.${replaced[name] ?? name};`),
      "",
    ].join("\n"),
  };
  for (const [extension, text] of Object.entries(files)) writeFileSync(new URL(`${entry}.${extension}`, DIST), text);
}

/**
 * Exports each name of the ES core through a `const`. webpack 5.114's minifier drops parts of the arguments when it
 * inlines a short function, and it doesn't look through an alias. The list is the file's end, so the source map holds.
 */
function exportThroughAliases() {
  const file = new URL("core.js", DIST);
  const [code, exported] = readFileSync(file, "utf8").split(/^(?=export {$)/m);
  if (!exported) unexpectedOutput("core.js", "final `export {` with one name on each line");
  let aliases = "";
  const renamed = exported.replace(/(?<=^ {2})(\w+)(?: as (\w+))?/gm, (item, local, name = local) => {
    if (!values.includes(name)) return item;
    aliases += `const ${name}$ = ${local};\n`;
    return `${name}$ as ${name}`;
  });
  const missing = values.find((name) => !aliases.includes(`const ${name}$ =`));
  if (missing) unexpectedOutput("core.js", `export named ${missing} in its final list`);
  writeFileSync(file, code + aliases + renamed);
}

/**
 * Without `skipLibCheck`, the compiler would check all our declarations again in every project, which takes seconds.
 * `compat/declarations.test.js` checks a copy that lacks this mark, on each supported compiler.
 */
function markDeclarationsAsChecked() {
  for (const name of ["core.d.ts", "core.d.cts"]) {
    const file = new URL(name, DIST);
    writeFileSync(file, `// @ts-nocheck\n${readFileSync(file, "utf8")}`);
  }
}

/** Tools that don't read `exports`, such as TypeScript's `node10` resolution, find `enumetic/mini` as a folder. */
function writeMiniFolder() {
  const folder = new URL("../mini/", DIST);
  const manifest = { main: "../dist/mini.cjs", module: "../dist/mini.js", types: "../dist/mini.d.cts" };
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL("package.json", folder), `${JSON.stringify(manifest, null, 2)}\n`);
}

exportThroughAliases();
writeEntry("index", {});
writeEntry("mini", MINI);
markDeclarationsAsChecked();
writeMiniFolder();

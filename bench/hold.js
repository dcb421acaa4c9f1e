// Fails if a count of instantiations or comparisons, or a bundle, is over 10% above its committed figure, or past its budget.
// --write commits today's.
import { readFileSync, writeFileSync } from "node:fs";
import { compile } from "../toolkit/compiler.js";
import { bundleSizes } from "./bundle.js";
import { countFor } from "./counts.js";
import { enumCosts, miniCosts } from "./enums.js";
import { layoutCosts } from "./layouts.js";
import { foldedSizes } from "./plugin.js";
import { projectText } from "./project.js";
import { tableCosts } from "./tables.js";
import { WORK } from "./work.js";

/** These may not rise at all past their budget, whatever is committed. @type {Record<string, number>} */
const BUDGETS = {
  "bytes: mini: defineEnum": 1250,
  "bytes: mini: defineStringEnum": 900,
  "bytes: mini: defineFlags, union and hasAll": 1850,
  "bytes: defineFlags, union and hasAll": 7650,
  "bytes: defineLayout, getField and setField": 5700,
};

const file = new URL("figures.json", import.meta.url);
const project = compile(projectText("enumetic"));
const figures = Object.fromEntries([
  ...Object.entries(WORK).map(([name, jobs]) => [`instantiations: ${name}`, countFor("enumetic", jobs)]),
  ...enumCosts().flatMap(([name, , , instantiations, comparisons]) => [
    [`instantiations for each member: ${name}`, instantiations],
    [`comparisons for each member: ${name}`, comparisons],
  ]),
  ...miniCosts().map(([name, , count]) => [`instantiations for each member: mini: ${name}`, count]),
  ...[...layoutCosts(), ...tableCosts()].map(([name, count]) => [`instantiations: ${name}`, count]),
  ["instantiations: the project", project.instantiations],
  ["comparisons: the project", project.comparisons],
  ...bundleSizes().map(([name, bytes]) => [`bytes: ${name}`, bytes]),
  ...(await foldedSizes()).map(([name, , bytes]) => [`bytes with the plugin: ${name}`, bytes]),
]);

if (process.argv.includes("--write")) writeFileSync(file, `${JSON.stringify(figures, null, 2)}\n`);
const committed = JSON.parse(readFileSync(file, "utf8"));
for (const [name, figure] of Object.entries(figures)) {
  const holds = figure <= Math.min(committed[name] * 1.1, BUDGETS[name] ?? Infinity);
  console.log(`${holds ? "ok  " : "ROSE"} ${name}: ${figure}, committed ${committed[name]}`);
  if (!holds) process.exitCode = 1;
}

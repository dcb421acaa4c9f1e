// Instantiations for each operation. They are repeatable, so CI holds them.
import { compile } from "../toolkit/compiler.js";
import { printTable, ratio } from "./report.js";
import { baselineFor, PRELUDES, programFor, WORK } from "./work.js";

export function countFor(library, jobs) {
  if (!jobs[0][library]) return undefined;
  const { errors, instantiations } = compile(programFor(library, jobs));
  if (errors.length) throw new Error(`${library} gives a wrong answer: ${errors[0].message}`);
  return Math.round((instantiations - compile(baselineFor(library, jobs)).instantiations) / jobs.length);
}

export function report() {
  const libraries = Object.keys(PRELUDES);
  const rows = Object.entries(WORK).map(([name, jobs]) => {
    const counts = libraries.map((library) => countFor(library, jobs));
    return [name, ...counts, counts[1] && ratio(counts[0], counts[1])];
  });
  printTable("Instantiations for each operation", ["Work", ...libraries, "Ours to hotscript's"], rows);
}

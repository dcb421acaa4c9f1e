// Check time, as each compiler reports it from a cold start.
import { ROOT } from "../toolkit/compiler.js";
import { sourceOf } from "../toolkit/source.js";
import { installTools, runCompiler } from "../toolkit/compilers.js";
import { seeded, times } from "../toolkit/random.js";
import { median, printTable, ratio } from "./report.js";
import { names, programFor, WORK } from "./work.js";

export const VERSIONS = ["6.0", "7.1"];

/** The medians of five runs. */
export function timeCompiler(version, text) {
  installTools();
  const runs = times(5, () => runCompiler(version, `${ROOT}.work/bench`, { "main.mts": text }));
  if (runs[0].errors.length) throw new Error(runs[0].errors[0]);
  return { checkMs: median(runs.map((run) => run.checkMs)), wallMs: median(runs.map((run) => run.wallMs)) };
}

const rows = (count) => times(count, (index) => [index * 1000, index * 1000 + 500, index]);
const lastOfRanges = (list) => ({
  answer: list.length - 1,
  enumetic: `E.Lookup<E.Ranges<${sourceOf(list)}>, ${list.length * 1000 - 900}>`,
});

const GROWING = {
  "enum under a rule": (count) => ({
    answer: 3 * (count - 1),
    enumetic: `E.Enum<${names(count)}, { rule: "+= 3" }>["member${count - 1}"]`,
  }),
  "sorted ranges": (count) => lastOfRanges(rows(count)),
  "shuffled ranges": (count) => lastOfRanges(seeded(6).shuffle(rows(count))),
};

export function report() {
  const shared = Object.entries(WORK).filter(([, jobs]) => jobs[0].hotscript);
  printTable(
    "Check time in ms, for all jobs of a row",
    ["Work", ...VERSIONS.flatMap((version) => [`enumetic, TS ${version}`, `hotscript, TS ${version}`])],
    shared.map(([name, jobs]) => [
      name,
      ...VERSIONS.flatMap((version) =>
        ["enumetic", "hotscript"].map((library) => timeCompiler(version, programFor(library, jobs)).checkMs),
      ),
    ]),
  );
  printTable(
    "Growth of check time",
    ["Work", "TypeScript", "200, in ms", "2,000, in ms", "Growth"],
    Object.entries(GROWING).flatMap(([name, jobOf]) =>
      VERSIONS.map((version) => {
        const [small, large] = [200, 2000].map(
          (count) => timeCompiler(version, programFor("enumetic", [jobOf(count)])).checkMs,
        );
        return [name, version, small, large, ratio(large, small)];
      }),
    ),
  );
}

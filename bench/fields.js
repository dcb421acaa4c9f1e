// Layouts in a real program: eight are in use, and every function has met each. The program imports its layouts,
// and is bundled without the plugin and with it. Only binary-parser may make code from text.
import { execFileSync } from "node:child_process";
import { build } from "esbuild";
import plugin from "unplugin-enumetic/esbuild";
import { ROOT } from "../toolkit/compiler.js";
import { writeFiles } from "../toolkit/compilers.js";
import { times } from "../toolkit/random.js";
import { JOBS, PRELUDE } from "./program/jobs.js";
import { COUNT } from "./race.js";
import { median, printTable, ratio } from "./report.js";

const FOLDER = `${ROOT}.work/fields`;
const LAYOUTS = `${ROOT}bench/program/layouts.js`;
const FUNCTIONS = "getField, setField, pack, unpack, readField, writeField, packBytes, unpackBytes";

function program() {
  const loop = (term) =>
    `() => { let sum = 0; for (let i = 0; i < ${COUNT}; i++) sum = (sum + (${term})) | 0; return sum; }`;
  return `
    import { ${FUNCTIONS} } from "enumetic";
    import { BitView, bulkParserOf, classes, parserOf, samples } from "${ROOT}bench/program/data.js";
    import { race } from "${ROOT}bench/race.js";
    import { Token, Cell, Long, Id, Clock, Branch, Stream, Ip } from "${LAYOUTS}";
    ${PRELUDE}
    const loops = [${JOBS.map(([, ours, rival]) => `[${loop(ours)}, ${loop(rival)}]`).join(",\n")}];
    for (const job of process.argv.slice(2)) console.log(JSON.stringify(race("job " + job, "", ...loops[job])));`;
}

/** The variable `JOBS` picks some jobs by a pattern of their names, and `NODE` names another Node to run them with. */
const CHOSEN = [...JOBS.keys()].filter((job) => RegExp(process.env.JOBS ?? "").test(JOBS[job][0]));

/**
 * Each chosen job's race in one process, by its index.
 * @type {(file: string) => Map<number, import("./race.js").Row>}
 */
function racesIn(file) {
  const races = new Map();
  for (const needsCode of [false, true]) {
    const jobs = CHOSEN.filter((job) => /binary-parser/.test(JOBS[job][3] ?? "") === needsCode);
    const flags = needsCode ? [] : ["--disallow-code-generation-from-strings"];
    const lines = jobs.length
      ? execFileSync(process.env.NODE ?? process.execPath, [...flags, file, ...jobs.map(String)])
      : "";
    for (const [place, job] of jobs.entries()) races.set(job, JSON.parse(String(lines).split("\n")[place]));
  }
  return races;
}

/**
 * A function that gives a job's cell: the median of five processes.
 * @type {(file: string) => (job: number) => string}
 */
function timed(file) {
  const runs = times(5, () => racesIn(file));
  return (job) => {
    const races = runs.map((run) => /** @type {import("./race.js").Row} */ (run.get(job)));
    const time = median(races.map((race) => race[1]));
    return `${ratio(median(races.map((race) => race[1] / race[3])), 1)} (${time.toFixed(time < 10 ? 1 : 0)})`;
  };
}

/**
 * Bundles the program with the library.
 * @type {(name: string, plugins: import("esbuild").Plugin[]) => Promise<string>}
 */
async function built(name, plugins) {
  const outfile = `${FOLDER}/${name}.js`;
  const external = ["binary-parser", "bit-buffer", "structurae", "tinybench"];
  await build({
    entryPoints: [`${FOLDER}/main.js`],
    bundle: true,
    format: "esm",
    platform: "node",
    external,
    plugins,
    outfile,
  });
  return outfile;
}

export async function report() {
  writeFiles(FOLDER, { "main.js": program() });
  const files = [await built("plain", []), await built("folded", [plugin({ acrossFiles: true })])];
  const columns = files.map(timed);
  printTable(
    "Layouts: time against a rival, and in ns",
    ["Work", "Rival", "Without the plugin", "With the plugin"],
    CHOSEN.map((job) => [JOBS[job][0], JOBS[job][3] ?? "by hand", ...columns.map((cellOf) => cellOf(job))]),
  );
}

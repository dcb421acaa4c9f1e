// What the plugin saves in bytes and start-up time.
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import * as enumetic from "enumetic";
import { build } from "esbuild";
import plugin from "unplugin-enumetic/esbuild";
import { ROOT } from "../toolkit/compiler.js";
import { writeFiles } from "../toolkit/compilers.js";
import { memberNames, times } from "../toolkit/random.js";
import { sourceOf } from "../toolkit/source.js";
import { median, printTable, ratio } from "./report.js";

const FOLDER = `${ROOT}.work/plugin`;
const IMPORT = `import { ${Object.keys(enumetic)} } from "enumetic";\n`;

const CONSTANTS = [
  'defineFlags(["Read", "Write", "Exec", "Edit = Read | Write"])',
  'defineEnum(["Ok = 200", "Created", "Accepted", "NotFound = 404"])',
  'defineStringEnum(["InProgress", "Done", "Failed"], { case: "kebab-case" })',
  "fibonacciNumbers(30)",
];
const exported = (sources) => sources.map((source, index) => `export const constant${index} = ${source};`).join("\n");
const valueOf = (source) => new Function(...Object.keys(enumetic), `return ${source}`)(...Object.values(enumetic));

const THREE_FLAGS = `${IMPORT}
  export const Perm = defineFlags(["Read", "Write", "Exec"]);
  export const grant = (mask) => union(mask, Perm.Write), canRead = (mask) => hasAll(mask, Perm.Read);`;

/** @type {(text: string, ...plugins: import("esbuild").Plugin[]) => Promise<string>} */
async function bundle(text, ...plugins) {
  writeFiles(FOLDER, { "main.js": text });
  const entryPoints = [`${FOLDER}/main.js`];
  return (await build({ entryPoints, bundle: true, minify: true, format: "esm", write: false, plugins })).outputFiles[0]
    .text;
}

const bytes = async (text, ...plugins) => gzipSync(await bundle(text, ...plugins), { level: 9 }).length;

/** Each row has the bytes without the plugin, then with it. */
export async function foldedSizes() {
  const byHand = await bytes(exported(CONSTANTS.map((source) => `Object.freeze(${sourceOf(valueOf(source))})`)));
  const both = async (text) => [await bytes(text), await bytes(text, plugin({ acrossFiles: true }))];
  return [
    ["four constants", ...(await both(IMPORT + exported(CONSTANTS)))],
    ["the same as frozen objects", byHand, byHand],
    ["three flags, union and hasAll", ...(await both(THREE_FLAGS))],
  ];
}

/**
 * The median of fresh processes, each of which prints the milliseconds that `work` takes. The sides take turns.
 * @type {(works: string[], runs: number) => number[]}
 */
function timeEach(works, runs) {
  const script = (work) => `const started = performance.now(); ${work}; console.log(performance.now() - started);`;
  const time = (work) =>
    Number(execFileSync(process.execPath, ["--input-type=module", "-e", script(work)], { cwd: FOLDER }));
  const rounds = times(runs, () => works.map(time));
  return works.map((_, side) => median(rounds.map((round) => round[side])));
}

async function startUp() {
  const sources = times(
    100,
    (index) => `defineFlags(${sourceOf([...memberNames(10, `set${index}_`), `Both = set${index}_0 | set${index}_1`])})`,
  );
  const text = IMPORT + exported(sources);
  writeFiles(FOLDER, {
    "plain.mjs": await bundle(text),
    "folded.mjs": await bundle(text, plugin({ acrossFiles: true })),
  });
  return timeEach(['await import("./plain.mjs")', 'await import("./folded.mjs")'], 15);
}

export async function report() {
  const header = ["Without the plugin", "With it"];
  printTable("Bytes, minified and gzipped", ["Program", ...header], await foldedSizes());
  /** @type {(name: string, times: number[]) => unknown[]} */
  const row = (name, [without, folded]) => [name, without, folded, ratio(folded, without)];
  printTable(
    "Time in ms",
    ["Work", ...header, "Ratio"],
    [row("starting a bundle of 100 sets of flags", await startUp())],
  );
}

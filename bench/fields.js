// Layouts in a real program: eight are in use, and every function has met each. The program runs three times: with the
// layouts in the timed module, imported, and imported with the plugin. Only binary-parser may make code from text.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { transformSync } from "esbuild";
import plugin from "unplugin-enumetic/vite";
import { build } from "vite";
import { ROOT } from "../toolkit/compiler.js";
import { writeFiles } from "../toolkit/compilers.js";
import { JOBS, PRELUDE } from "./program/jobs.js";
import { COUNT } from "./race.js";
import { printTable } from "./report.js";

const FOLDER = `${ROOT}.work/fields`;
const LAYOUTS = `${ROOT}bench/program/layouts.js`;
const FUNCTIONS = "getField, setField, pack, unpack, readField, writeField, packBytes, unpackBytes";

/** @type {(layouts: string) => string} */
function programWith(layouts) {
  const loop = (term) =>
    `() => { let sum = 0; for (let i = 0; i < ${COUNT}; i++) sum = (sum + (${term})) | 0; return sum; }`;
  return `
    import { ${FUNCTIONS} } from "enumetic";
    import { BitView, bulkParserOf, classes, parserOf, samples } from "${ROOT}bench/program/data.js";
    import { race } from "${ROOT}bench/race.js";
    ${layouts}${PRELUDE}
    const loops = [${JOBS.map(([, ours, rival]) => `[${loop(ours)}, ${loop(rival)}]`).join(",\n")}];
    for (const job of process.argv.slice(2)) console.log(JSON.stringify(race("job " + job, "", ...loops[job])));`;
}

/**
 * Each job's cell, by its index.
 * @type {(file: string) => Map<number, string>}
 */
function timed(file) {
  const cells = new Map();
  for (const needsCode of [false, true]) {
    const jobs = [...JOBS.keys()].filter((job) => /binary-parser/.test(JOBS[job][3] ?? "") === needsCode);
    const flags = needsCode ? [] : ["--disallow-code-generation-from-strings"];
    const lines = execFileSync(process.execPath, [...flags, file, ...jobs.map(String)], {
      cwd: FOLDER,
      encoding: "utf8",
    });
    for (const [place, line] of lines.trim().split("\n").entries()) {
      const [, time, , , ratio] = JSON.parse(line);
      cells.set(jobs[place], `${ratio} (${time.toFixed(time < 10 ? 1 : 0)})`);
    }
  }
  return cells;
}

/** @type {(plugins: import("vite").PluginOption[]) => Promise<string>} */
async function built(plugins) {
  const external = (id) => !/imported\.js$|layouts\.js$/.test(id);
  const rollupOptions = {
    external,
    makeAbsoluteExternalsRelative: false,
    output: { preserveModules: true, preserveModulesRoot: ROOT },
  };
  const lib = { entry: `${FOLDER}/imported.js`, formats: /** @type {["es"]} */ (["es"]), fileName: "[name]" };
  await build({
    configFile: false,
    logLevel: "error",
    plugins,
    build: { lib, rollupOptions, minify: false, outDir: `${FOLDER}/built` },
  });
  return `${FOLDER}/built/.work/fields/imported.js`;
}

/** @type {(file: string) => number} */
const bytesOf = (file) =>
  gzipSync(transformSync(readFileSync(file, "utf8"), { minify: true, format: "esm" }).code).length;

export async function report() {
  writeFiles(FOLDER, {
    "local.js": programWith(readFileSync(LAYOUTS, "utf8").replaceAll("export ", "")),
    "imported.js": programWith(`import { Token, Cell, Long, Id, Clock, Branch, Stream, Ip } from "${LAYOUTS}";`),
  });
  const plainBytes = bytesOf(await built([]));
  const folded = await built([plugin()]);
  const columns = ["local.js", "imported.js", folded].map(timed);
  printTable(
    "Layouts: time against a rival, and in ns",
    ["Work", "Rival", "Local", "Imported", "With the plugin"],
    JOBS.map(([name, , , rival = "by hand"], job) => [name, rival, ...columns.map((cells) => cells.get(job))]),
  );
  console.log(`\nThe plugin's functions add ${bytesOf(folded) - plainBytes} bytes to this program, gzipped.`);
}

// Real projects, before and after the migration command: its time, the checker's work, bytes, build time and speed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildAll, BUNDLERS, workshop } from "../toolkit/bundling.js";
import { ROOT } from "../toolkit/compiler.js";
import { COMPILERS, installTools } from "../toolkit/compilers.js";
import { times } from "../toolkit/random.js";
import { copyProject } from "../toolkit/real-projects.js";
import { timed, timedMigration, withPackages } from "./program/commands.js";
import { race } from "./race.js";
import { median, printTable, ratio } from "./report.js";

const FOLDER = `${ROOT}.work/real`;
const NAMES = ["@xterm/xterm", "hls.js"];
/** It is built on Rollup, while the `vite` of `BUNDLERS` is built on Rolldown. */
const OLDER_VITE = "vite-7";

/** @type {(job: { folder: string }) => [ms: number, instantiations: number]} */
function check({ folder }) {
  const command = [...COMPILERS["5.9"], "-p", ".", "--extendedDiagnostics"];
  const [ms, { stdout, status }] = timed(() => spawnSync(process.execPath, command, { cwd: folder, encoding: "utf8" }));
  if (status) throw new Error(stdout);
  return [ms, Number(/Instantiations:\s*(\d+)/.exec(stdout)?.[1])];
}

/** Each build has a process of its own, and the sides take turns. */
function buildRow(name, bundler, { before, usual, after }) {
  const build = (job, side) => {
    const built = buildAll(FOLDER, bundler, [{ ...job, sides: [side] }])[0][side];
    if (built.error) throw new Error(built.error);
    return built;
  };
  const byDefault = { ...usual, options: { acrossFiles: false } };
  const rounds = times(3, () => [build(before, "plain"), build(byDefault, "folded"), build(after, "folded")]);
  const [nativeMs, ...movedMs] = [0, 1, 2].map((side) => median(rounds.map((round) => round[side].ms)));
  const [native, ...moved] = rounds[0].map(({ out }) => gzipSync(readFileSync(out)).length);
  const changes = moved.map((bytes) => `${((bytes / native - 1) * 100).toFixed(2)}%`);
  return [name, bundler, native, ...changes, nativeMs, ...movedMs.map((ms) => ratio(ms, nativeMs))];
}

async function parserRow({ before, after }) {
  const jobs = [before, after].map((job) => ({ ...job, entry: "parser.ts" }));
  const [original, moved] = buildAll(FOLDER, "esbuild", jobs);
  const [ours, theirs] = await Promise.all([moved.folded, original.plain].map(({ out }) => import(out)));
  const [, ourTime, , theirTime, share] = race("the parser", "", ours.parse, theirs.parse, 1e6);
  return [theirTime, ourTime, share];
}

export async function report() {
  installTools();
  const older = `${withPackages(workshop(FOLDER, true))}/node_modules/${OLDER_VITE}`;
  if (!existsSync(older)) symlinkSync(`${ROOT}node_modules/vite`, older);
  const projects = NAMES.map((name) => {
    const [before, usual, after] = ["before", "usual", "after"].map((side) =>
      copyProject(name, `${FOLDER}/${name.replace(/\W/g, "")}-${side}`),
    );
    const [[ms, summary], [, fullSummary]] = [
      timedMigration(usual.folder),
      timedMigration(after.folder, "--new-files"),
    ];
    return {
      name,
      before,
      usual,
      after,
      ms,
      moved: [summary, fullSummary].map((text) => /\d+ of \d+/.exec(text)?.[0]),
    };
  });
  printTable(
    "The command, and the checker, in ms",
    ["Project", "Moved", "With --new-files", "tsc", "The command", "tsc afterwards", "Instantiations added"],
    projects.map(({ name, before, after, ms, moved }) => {
      const [[tsc, count], [tscAfter, countAfter]] = [before, after].map(check);
      return [name, ...moved, tsc, ms, tscAfter, countAfter - count];
    }),
  );
  printTable(
    "Bytes, gzipped, and the time of a build",
    ["Project", "Bundler", "Native bytes", "Default", "Across files", "Native ms", "Default", "Across files"],
    projects.flatMap((project) => [OLDER_VITE, ...BUNDLERS].map((bundler) => buildRow(project.name, bundler, project))),
  );
  printTable("xterm's parser, in ms", ["Native enums", "Moved", "Ratio"], [await parserRow(projects[0])]);
}

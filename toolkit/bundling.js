// Builds programs with real bundlers, with and without the plugin, and runs what they ship.
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { ROOT } from "./compiler.js";
import { TOOLS, writeFiles } from "./compilers.js";

export const BUNDLERS = ["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack"];

const TOOL_PACKAGES =
  "vite rollup rolldown esbuild webpack @rspack/core swc-loader @rollup/plugin-node-resolve @rollup/plugin-commonjs";

/** @type {(folder: string, names: string[], from?: string) => void} */
export function link(folder, names, from = TOOLS) {
  for (const name of names.filter((each) => !existsSync(`${folder}/node_modules/${each}`))) {
    mkdirSync(dirname(`${folder}/node_modules/${name}`), { recursive: true });
    symlinkSync(`${from}/${name}`, `${folder}/node_modules/${name}`, "junction"); // the kind that Windows allows anyone
  }
}

/**
 * Gives a folder the script that builds, and with `hasAll` each bundler of `compat/tools`.
 * @type {(folder: string, hasAll: boolean) => string}
 */
export function workshop(folder, hasAll) {
  writeFiles(folder, {});
  for (const name of ["bundlers.js", "recorder.js"]) copyFileSync(`${ROOT}plugin/test/${name}`, `${folder}/${name}`);
  if (hasAll) link(folder, TOOL_PACKAGES.split(" "));
  return folder;
}

/**
 * Builds the jobs in one process. `bundlers.js` says what a job is.
 * @type {(folder: string, bundler: string, jobs: object[]) => Record<string, { out: string, error?: string, ms: number, modules: string[] }>[]}
 */
export function buildAll(folder, bundler, jobs) {
  const list = `${folder}/jobs-${process.pid}.json`;
  writeFileSync(list, JSON.stringify(jobs));
  execFileSync(process.execPath, ["bundlers.js", bundler, list], {
    cwd: folder,
    env: { ...process.env, NODE_ENV: "production" },
  });
  return JSON.parse(readFileSync(list, "utf8"));
}

/**
 * The modules that a job ships only with the plugin. There must never be one.
 * @type {(built: Record<string, { modules: string[] }>) => string[]}
 */
export const addedModules = ({ plain, folded }) => folded.modules.filter((name) => !plain.modules.includes(name));

/**
 * What a bundle prints, or why there is none.
 * @type {(built: { out: string, error?: string }) => string}
 */
export function printedBy({ out, error }) {
  if (error) return `the build failed: ${error}`;
  const env = { NODE_ENV: "as it runs", NO_COLOR: "1" };
  const { stdout, stderr, status } = spawnSync(process.execPath, [out], { encoding: "utf8", env, maxBuffer: 2 ** 28 });
  return status ? `${stdout}it threw: ${stderr.slice(-400)}` : stdout.trim();
}

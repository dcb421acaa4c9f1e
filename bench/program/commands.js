// Running this clone's command and plugin on a project in a folder.
import { execFileSync } from "node:child_process";
import { cpSync, rmSync } from "node:fs";
import { ROOT } from "../../toolkit/compiler.js";

/** @type {<Result>(work: () => Result) => [ms: number, result: Result]} */
export function timed(work) {
  const started = performance.now();
  const result = work();
  return [performance.now() - started, result];
}

/**
 * Installs the built library as a copy. A link would lead out of `node_modules`, and pass for the project's own code.
 * @type {(folder: string) => string}
 */
export function withPackages(folder) {
  const installed = `${folder}/node_modules/enumetic`;
  rmSync(installed, { recursive: true, force: true });
  for (const name of ["package.json", "dist"]) cpSync(ROOT + name, `${installed}/${name}`, { recursive: true });
  return folder;
}

/** @type {(folder: string, ...flags: string[]) => [ms: number, summary: string]} */
export function timedMigration(folder, ...flags) {
  const command = `${ROOT}node_modules/.bin/enumetic-migrate`;
  return timed(() => execFileSync(command, ["--force", ...flags], { cwd: folder, encoding: "utf8" }));
}

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { writeFiles } from "../toolkit/compilers.js";

/** What a command prints. Throws, with all of its output, if it fails. */
export function output(folder, command, ...args) {
  const env = {
    ...process.env,
    NO_COLOR: "1",
    DENO_NO_UPDATE_CHECK: "1",
    DO_NOT_TRACK: "1",
    ASTRO_TELEMETRY_DISABLED: "1",
    NEXT_TELEMETRY_DISABLED: "1",
    NODE_ENV: undefined,
  };
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd: folder, encoding: "utf8", env });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed: ${error ?? stdout + stderr}`);
  return stdout.trim();
}

/** Makes `folder` a project that depends on the packages at `sources`. */
export function install(folder, ...sources) {
  writeFiles(folder, { "package.json": JSON.stringify({ private: true, type: "module" }) });
  output(folder, "npm", "install", "--no-audit", "--no-fund", ...sources);
  return folder;
}

export function consumer(name) {
  return readFileSync(new URL(`consumers/${name}`, import.meta.url), "utf8");
}

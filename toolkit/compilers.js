// Runs each supported TypeScript from its command line. All but the project's own live in compat/tools.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { ROOT } from "./compiler.js";

export const TOOLS = `${ROOT}compat/tools/node_modules`;

/** @type {Record<string, string[]>} */
export const COMPILERS = {
  5.4: [`${TOOLS}/typescript-5.4/bin/tsc`],
  5.9: [`${TOOLS}/typescript-5.9/bin/tsc`],
  "6.0": [`${ROOT}node_modules/typescript/bin/tsc`],
  // One thread makes counts and times comparable with the others'.
  7.1: [`${TOOLS}/typescript-7/bin/tsc`, "--singleThreaded"],
};

export function installTools() {
  if (!existsSync(`${TOOLS}/typescript-7`))
    execFileSync("npm", ["ci"], { cwd: `${ROOT}compat/tools`, stdio: "ignore" });
}

/** @type {(folder: string, files: Record<string, string>) => void} */
export function writeFiles(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
    writeFileSync(`${folder}/${name}`, text);
  }
}

/**
 * Writes `files` into `folder` and compiles them.
 * @param {string} version
 * @param {string} folder
 * @param {Record<string, string>} files
 * @param {object} [options]
 */
export function runCompiler(version, folder, files, options = {}) {
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
    lib: ["es2022"],
    target: "es2022",
    module: "node16",
    ...options,
  };
  writeFiles(folder, { ...files, "tsconfig.json": JSON.stringify({ compilerOptions, files: Object.keys(files) }) });
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...COMPILERS[version], "-p", ".", "--extendedDiagnostics"],
    {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    },
  );
  const errors = stdout.split("\n").filter((line) => line.includes("error TS"));
  return {
    errors: status && !errors.length ? [`exit ${status}: ${stderr}`] : errors,
    checkMs: 1000 * Number(/Check time:\s*([\d.]+)/.exec(stdout)?.[1]),
    instantiations: Number(/Instantiations:\s*(\d+)/.exec(stdout)?.[1]),
    wallMs: performance.now() - started,
  };
}

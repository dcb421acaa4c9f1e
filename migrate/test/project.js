// Runs the command on a project in a temporary folder.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import ts from "typescript";
import { afterAll } from "vitest";
import { link } from "../../toolkit/bundling.js";
import { ROOT } from "../../toolkit/compiler.js";
import { writeFiles } from "../../toolkit/compilers.js";

const OPTIONS = { strict: true, target: "es2022", lib: ["es2022"], module: "nodenext", types: [], skipLibCheck: true };

export const configWith = (options, others) =>
  JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, ...others });

/** Returns a function that makes projects. They go when the file's tests end. */
export function projects(command = `${ROOT}migrate/bin.js`) {
  const parent = mkdtempSync(`${tmpdir()}/migrate-`);
  afterAll(() => rmSync(parent, { recursive: true }));
  let count = 0;
  return (files, options) => {
    const folder = `${parent}/${count++}`;
    writeFiles(folder, { "package.json": "{}", "tsconfig.json": configWith(options), ...files });
    const run = (...args) => spawnSync(args[0], args.slice(1), { cwd: folder, encoding: "utf8" });
    return {
      folder,
      run,
      read: (name) => readFileSync(`${folder}/${name}`, "utf8"),
      migrate: (...args) => run(process.execPath, command, ...args),
      /** The compiler's errors, and what its output of `main.ts` prints. */
      behaviour() {
        link(folder, ["enumetic"], `${ROOT}node_modules`);
        const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
        const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
          `${folder}/tsconfig.json`,
          { outDir: `${folder}/.out` },
          host,
        );
        const program = ts.createProgram(fileNames, options);
        const errors = ts
          .getPreEmitDiagnostics(program)
          .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
        program.emit();
        const { stdout, stderr } = run(process.execPath, ".out/main.js");
        return { errors, stdout, stderr };
      },
    };
  };
}

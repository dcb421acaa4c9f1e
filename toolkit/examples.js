// Runs the TypeScript programs of `examples`, on a Node that can't strip types by itself.
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { ROOT } from "./compiler.js";
import { writeFiles } from "./compilers.js";

/** @param {string} name */
export const exampleText = (name) => readFileSync(`${ROOT}examples/${name}`, "utf8");

/**
 * Writes an example as JavaScript, and returns its path.
 * @param {string} name
 */
export function runnableExample(name) {
  writeFiles(`${ROOT}.work/examples`, { [`${name}.mjs`]: transformSync(exampleText(name), { loader: "ts" }).code });
  return `${ROOT}.work/examples/${name}.mjs`;
}

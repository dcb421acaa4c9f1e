import { createEsbuildPlugin } from "unplugin";
import { makePlugin } from "./plugin.js";

export type { Options } from "./plugin.js";

/**
 * Makes the plugin for esbuild and tsup.
 * @example
 * import enumetic from "unplugin-enumetic/esbuild";
 * await build({ entryPoints: ["main.ts"], bundle: true, plugins: [enumetic()] });
 */
export default createEsbuildPlugin(makePlugin);

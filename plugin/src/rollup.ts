import { createRollupPlugin } from "unplugin";
import { makePlugin } from "./bundlers/rollup-like.js";

export type { Options } from "./bundlers/options.js";

/**
 * Makes the plugin for Rollup.
 * @example
 * import enumetic from "unplugin-enumetic/rollup";
 * export default { input: "main.js", plugins: [enumetic()] };
 */
export default createRollupPlugin(makePlugin);

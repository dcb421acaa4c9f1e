import { createRollupPlugin } from "unplugin";
import { makePlugin } from "./plugin.js";

export type { Options } from "./plugin.js";

/**
 * Makes the plugin for Rollup.
 * @example
 * import enumetic from "unplugin-enumetic/rollup";
 * export default { input: "main.js", plugins: [enumetic()] };
 */
export default createRollupPlugin(makePlugin);

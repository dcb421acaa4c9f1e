import { createRolldownPlugin } from "unplugin";
import { makePlugin } from "./bundlers/rollup-like.js";

export type { Options } from "./bundlers/options.js";

/**
 * Makes the plugin for Rolldown.
 * @example
 * import enumetic from "unplugin-enumetic/rolldown";
 * export default { input: "main.ts", plugins: [enumetic()] };
 */
export default createRolldownPlugin(makePlugin);

import { createVitePlugin } from "unplugin";
import { makePlugin } from "./bundlers/rollup-like.js";

export type { Options } from "./bundlers/options.js";

/**
 * Makes the plugin for Vite.
 * @example
 * import enumetic from "unplugin-enumetic/vite";
 * export default { plugins: [enumetic()] };
 */
export default createVitePlugin(makePlugin);

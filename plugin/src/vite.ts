import { createVitePlugin } from "unplugin";
import { makePlugin } from "./plugin.js";

export type { Options } from "./plugin.js";

/**
 * Makes the plugin for Vite.
 * @example
 * import enumetic from "unplugin-enumetic/vite";
 * export default { plugins: [enumetic()] };
 */
export default createVitePlugin(makePlugin);

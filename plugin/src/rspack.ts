import { createRspackPlugin } from "unplugin";
import { makePlugin } from "./plugin.js";

export type { Options } from "./plugin.js";

/**
 * Makes the plugin for Rspack.
 * @example
 * import enumetic from "unplugin-enumetic/rspack";
 * export default { plugins: [enumetic()] };
 */
export default createRspackPlugin(makePlugin);

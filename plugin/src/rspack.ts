import { createRspackPlugin } from "unplugin";
import { makePlugin } from "./bundlers/webpack-like.js";

export type { Options } from "./bundlers/options.js";

/**
 * Makes the plugin for Rspack.
 * @example
 * import enumetic from "unplugin-enumetic/rspack";
 * export default { plugins: [enumetic()] };
 */
export default createRspackPlugin(makePlugin);

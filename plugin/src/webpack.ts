import { createWebpackPlugin } from "unplugin";
import { makePlugin } from "./plugin.js";

export type { Options } from "./plugin.js";

/**
 * Makes the plugin for webpack.
 * @example
 * import enumetic from "unplugin-enumetic/webpack";
 * export default { plugins: [enumetic()] };
 */
export default createWebpackPlugin(makePlugin);

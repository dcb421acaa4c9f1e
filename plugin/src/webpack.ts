import { createWebpackPlugin } from "unplugin";
import { makePlugin } from "./bundlers/webpack-like.js";

export type { Options } from "./bundlers/options.js";

/**
 * Makes the plugin for webpack.
 * @example
 * import enumetic from "unplugin-enumetic/webpack";
 * export default { plugins: [enumetic()] };
 */
export default createWebpackPlugin(makePlugin);

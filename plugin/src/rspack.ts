import type { Options } from "./bundlers/options.js";
import { makePlugin, type WebpackPlugin } from "./bundlers/webpack-like.js";

export type { Options };

/**
 * Makes the plugin for Rspack.
 * @example
 * import enumetic from "unplugin-enumetic/rspack";
 * export default { plugins: [enumetic()] };
 */
export default function enumetic(options?: Options): WebpackPlugin {
  return makePlugin(options);
}

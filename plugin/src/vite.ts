import type { Plugin } from "vite";
import type { Options } from "./bundlers/options.js";
import { makePlugin } from "./bundlers/rollup-like.js";

export type { Options };

/**
 * Makes the plugin for Vite.
 * @example
 * import enumetic from "unplugin-enumetic/vite";
 * export default { plugins: [enumetic()] };
 */
export default function enumetic(options?: Options): Plugin | Plugin[] {
  return makePlugin(options) as Plugin;
}

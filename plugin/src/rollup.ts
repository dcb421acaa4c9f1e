import type { Plugin } from "rollup";
import type { Options } from "./bundlers/options.js";
import { makePlugin } from "./bundlers/rollup-like.js";

export type { Options };

/**
 * Makes the plugin for Rollup.
 * @example
 * import enumetic from "unplugin-enumetic/rollup";
 * export default { input: "main.js", plugins: [enumetic()] };
 */
export default function enumetic(options?: Options): Plugin | Plugin[] {
  return makePlugin(options);
}

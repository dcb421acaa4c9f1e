import type { Options } from "./bundlers/options.js";
import { makePlugin } from "./bundlers/rollup-like.js";

export type { Options };

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- released so, and it suits every version of Rolldown
type RolldownPlugin = any;

/**
 * Makes the plugin for Rolldown.
 * @example
 * import enumetic from "unplugin-enumetic/rolldown";
 * export default { input: "main.ts", plugins: [enumetic()] };
 */
export default function enumetic(options?: Options): RolldownPlugin {
  return makePlugin(options);
}

import { createRolldownPlugin } from "unplugin";
import { makePlugin } from "./plugin.js";

export type { Options } from "./plugin.js";

/**
 * Makes the plugin for Rolldown.
 * @example
 * import enumetic from "unplugin-enumetic/rolldown";
 * export default { input: "main.ts", plugins: [enumetic()] };
 */
export default createRolldownPlugin(makePlugin);

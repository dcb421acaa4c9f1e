import type { Plugin, PluginBuild } from "esbuild";
import { setUp } from "./bundlers/esbuild-like.js";
import { NAME, settingsOf, type Options } from "./bundlers/options.js";

export type { Options };

/**
 * Makes the plugin for esbuild, tsup and Bun.
 * @example
 * import enumetic from "unplugin-enumetic/esbuild";
 * await build({ entryPoints: ["main.ts"], bundle: true, plugins: [enumetic()] });
 */
export default function enumetic(options?: Options): Plugin {
  const settings = settingsOf(options);
  return { name: NAME, setup: (build: PluginBuild): void => setUp(build, settings) };
}

import type { PluginBuild } from "esbuild";
import type { EsbuildPlugin } from "unplugin";
import { setUp } from "./bundlers/esbuild-like.js";
import { NAME, settingsOf, type Options } from "./bundlers/options.js";

export type { Options };

/**
 * Makes the plugin for esbuild, tsup and Bun.
 * @example
 * import enumetic from "unplugin-enumetic/esbuild";
 * await build({ entryPoints: ["main.ts"], bundle: true, plugins: [enumetic()] });
 */
export default function enumetic(options?: Options): EsbuildPlugin {
  const settings = settingsOf(options);
  return { name: NAME, setup: (build: PluginBuild): void => setUp(build, settings) };
}

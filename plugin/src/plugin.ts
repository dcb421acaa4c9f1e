// What every bundler is given.
import type { FilterPattern, UnpluginOptions } from "unplugin";
import { fold, type Folded } from "./fold.js";
import { libraryFor } from "./library.js";
import { languageOf } from "./module.js";

/**
 * The plugin's options.
 * @example
 * enumetic({ include: /src\/constants/, debug: true });
 */
export interface Options {
  /** The files to read, as globs or regular expressions. The default is every JavaScript and TypeScript file. */
  readonly include?: FilterPattern | undefined;
  /** The files to leave. The default is those in `node_modules`. */
  readonly exclude?: FilterPattern | undefined;
  /** Prints each call that is left for run time, and why. */
  readonly debug?: boolean | undefined;
}

export function makePlugin(options: Options | undefined): UnpluginOptions {
  const { include = /\.[cm]?[jt]sx?(\?.*)?$/, exclude = /[\\/]node_modules[\\/]/, debug, ...others } = options ?? {};
  for (const name of Object.keys(others)) {
    throw new TypeError(`unplugin-enumetic: '${name}' is not an option; use include, exclude or debug`);
  }
  return {
    name: "unplugin-enumetic",
    // Ahead of any compiler, so that a fault's line is the one that the user wrote.
    enforce: "pre",
    transform: {
      filter: { id: { include, exclude }, code: /["']enumetic["']/ },
      handler(code: string, id: string): Folded["output"] {
        const { output, notes } = fold(code, id, libraryFor(id));
        if (debug) for (const note of notes) console.warn(`unplugin-enumetic: ${note}`);
        return output;
      },
    },
    esbuild: { loader: (_: string, id: string): ReturnType<typeof languageOf> => languageOf(id) },
  };
}

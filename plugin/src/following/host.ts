// What the plugin asks of a bundler while it folds. `confirm.ts` checks the answers once the modules are linked.
import type { Unknown } from "../unknown.js";

export interface Target {
  readonly id: string;
  /** It is `false` if the bundler skips this module when none of its exports is used. */
  readonly moduleSideEffects?: boolean | "no-treeshake" | null;
  /** Whether the bundler warns about `import "…"` of this module, as esbuild does if it has no side effects. */
  readonly warnsOfBareImport?: boolean;
}

export interface Host {
  /** The module that the bundler is likely to load, or why that is not a file to read. */
  resolve(specifier: string, importer: string): Promise<Target | Unknown>;
  /**
   * The file's text after every plugin, `undefined` if that is the text on disk, or why it can't be known. A bundler that
   * can't build a module a second time has to tell this early.
   */
  finalText?(target: Target): Promise<string | Unknown | undefined>;
}

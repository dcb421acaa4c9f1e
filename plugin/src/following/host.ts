// What the plugin asks of a bundler. A resolver of our own would inline a wrong value under an alias.
import type { Unknown } from "../values/unknown.js";

export interface Target {
  readonly id: string;
  /** False where the module's package says that it has no side effects, if the bundler minds being told otherwise. */
  readonly hasEffects?: boolean;
}

export interface Host {
  /** The module that the bundler will load, or why that is not a file to read. */
  resolve(specifier: string, importer: string): Promise<Target | Unknown>;
  /** The file's text after every plugin and loader, `undefined` if that is the text on disk, or why it can't be known. */
  finalText(target: Target): Promise<string | Unknown | undefined>;
}

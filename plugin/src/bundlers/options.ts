// The plugin's options, and which modules they let it touch.
import { resolve, win32 } from "node:path";
import picomatch from "picomatch";
import { NAMES_AN_ENTRY } from "../entries.js";
import type { Host } from "../following/host.js";
import type { Reach } from "../following/project.js";
import { COMMONJS_MARK } from "../reading/commonjs.js";
import { NOT_FOLLOWING, Unknown } from "../unknown.js";

export const NAME = "unplugin-enumetic";

type FilterPattern = string | RegExp | (string | RegExp)[];

/**
 * The plugin's options.
 * @example
 * enumetic({ include: /src\/constants/, debug: true });
 */
export interface Options {
  /** The files to read, as globs or regular expressions. The default is every script, and Vue and Svelte components. */
  readonly include?: FilterPattern | undefined;
  /** The files to leave. The default is those in `node_modules`. */
  readonly exclude?: FilterPattern | undefined;
  /** Whether members and constants of imported definitions fold too, as `const enum` does. The default is `false`. */
  readonly acrossFiles?: boolean | undefined;
  /** Prints each call that is left for run time, and why. */
  readonly debug?: boolean | undefined;
}

export interface Settings extends Reach {
  readonly acrossFiles: boolean;
  readonly debug: boolean;
  /** Whether a module is worth a look, going by its id. */
  readonly takes: (id: string) => boolean;
  /** The bundler's host, or why imports are not followed. Under `debug` it says each reason once. */
  readonly following: (host: Host | Unknown) => Host | Unknown;
  readonly report: (notes: () => readonly string[]) => void;
}

const withSlashes = (path: string): string => path.replaceAll("\\", "/");

function matcherFor(patterns: FilterPattern): (id: string) => boolean {
  const matchers = [patterns].flat().map((pattern) => {
    if (typeof pattern !== "string") return (id: string): boolean => id.search(pattern) >= 0;
    const folder = withSlashes(resolve()).replace(/[$()*+.?[\]^{|}]/g, "\\$&");
    const isWhole = pattern.startsWith("**") || win32.isAbsolute(pattern);
    return picomatch(isWhole ? withSlashes(pattern) : `${folder}/${withSlashes(pattern).replace(/^\.\//, "")}`, {
      dot: true,
      // Tools disagree on the case of a drive letter.
      nocase: process.platform === "win32",
    });
  });
  return (id: string): boolean => matchers.some((matches) => matches(withSlashes(id)));
}

/** A query that asks for a file as data, or for a part of a component that is no script. */
const NOT_CODE = /[?&](raw|url|inline|text|bytes|source|(shared)?worker|type=(style|template|custom))(&|=|$)/;

export function settingsOf(options: Options | undefined): Settings {
  const {
    include = /\.([cm]?[jt]sx?|vue|svelte)(\?.*)?$/,
    exclude = /[\\/]node_modules[\\/]/,
    acrossFiles = false,
    debug = false,
    ...others
  } = options ?? {};
  for (const name of Object.keys(others)) {
    throw new TypeError(`${NAME}: '${name}' is not an option; use include, exclude, acrossFiles or debug`);
  }
  const [isIncluded, isExcluded] = [matcherFor(include), matcherFor(exclude)];
  const includes = (id: string): boolean => isIncluded(id) && !isExcluded(id);
  let hasWarned = false;
  const reasonsGiven = new Set<string>();
  function report(notes: () => readonly string[]): void {
    for (const note of debug ? notes() : []) console.warn(`${NAME}: ${note}`);
  }
  return {
    acrossFiles,
    debug,
    includes,
    takes: (id: string): boolean => includes(id) && !NOT_CODE.test(id),
    following(host: Host | Unknown): Host | Unknown {
      if (!acrossFiles) return host instanceof Unknown ? host : NOT_FOLLOWING;
      if (host instanceof Unknown && !reasonsGiven.has(host.reason)) {
        reasonsGiven.add(host.reason);
        report(() => [`imports are not followed, because ${host.reason}`]);
      }
      return host;
    },
    report,
    warnOfImport(place: string): void {
      if (hasWarned) return;
      hasWarned = true;
      console.warn(
        `${NAME}: ${place}: this call needs an imported value, so it is left for run time, but enumetic is only a dev dependency; set acrossFiles: true, or move enumetic to dependencies`,
      );
    },
  };
}

/** Matches the text of a module that may read another's definitions, or that `debug` has to explain. */
export const IMPORTS: RegExp = new RegExp(`\\bimport\\b|${NAMES_AN_ENTRY.source}|${COMMONJS_MARK.source}`);

/** Whether a module is worth parsing, going by its text. */
export function mayFold(code: string, host: Host | Unknown): boolean {
  return (host instanceof Unknown ? NAMES_AN_ENTRY : IMPORTS).test(code);
}

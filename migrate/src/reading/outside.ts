// The files of the project's folder that no tsconfig has: components, scripts, and often tests.
import { readFileSync } from "node:fs";
import ts from "typescript";
import { resolveLoosely } from "./project.js";

export const COMPONENTS: readonly string[] = [".vue", ".svelte", ".astro"];
const SCRIPTS: readonly string[] = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];
const NOT_SOURCE: readonly string[] = ["node_modules", ".*", "dist", "out", "coverage"].map((name) => `**/${name}`);

export interface OutsideFile {
  readonly text: string;
  /** The paths of the user's own files that it imports or requires, each with the position of that import. */
  readonly targets: ReadonlyMap<string, number>;
}

function readFile(path: string, options: ts.CompilerOptions): OutsideFile {
  const text = readFileSync(path, "utf8");
  const targets = ts.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName, pos }): [string, number][] => {
    const target = resolveLoosely(fileName, path, options);
    return target ? [[target, pos]] : [];
  });
  return { text, targets: new Map(targets) };
}

export function readOutside(
  folder: string,
  options: ts.CompilerOptions,
  isInside: (path: string) => boolean,
): Map<string, OutsideFile> {
  const paths = ts.sys
    .readDirectory(folder, [...COMPONENTS, ...SCRIPTS], NOT_SOURCE, ["**/*"])
    .filter((path) => !isInside(path) && !/\.d\.[cm]?ts$/.test(path));
  return new Map(paths.map((path) => [path, readFile(path, options)]));
}

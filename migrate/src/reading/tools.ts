// The tools that a project may use, going by its dependencies and by the names of its settings files.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { manifestsAbove, readManifest } from "./packages.js";

/** Each name that may be a tool's, with the file that shows it. */
export type Tools = ReadonlyMap<string, string>;

/** A preset or a monorepo may bring a tool that only shows in a file such as `.eslintrc.js` or `config/api-extractor.json`. */
function settingsIn(folder: string): [name: string, file: string][] {
  const files = existsSync(folder)
    ? readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile())
    : [];
  return files.flatMap(({ name }): [string, string][] => {
    const tool = /^\.(\w+)rc\b|^([\w-]+)\.(?:config\.|json$)/.exec(name);
    return tool ? [[tool[1] ?? tool[2], join(folder, name)]] : [];
  });
}

/** `@scope/name` counts as both `scope` and `name`, as in `@rspack/cli` and `@microsoft/api-extractor`. */
function dependenciesIn(manifest: string): [name: string, file: string][] {
  const { dependencies, devDependencies } = readManifest(manifest);
  return Object.keys({ ...dependencies, ...devDependencies })
    .filter((name) => !name.startsWith("@types/"))
    .flatMap((name) => name.replace("@", "").split("/"))
    .map((name) => [name, manifest]);
}

/** The tools of these packages, and of the monorepos that they are in. */
export function toolsOf(packages: readonly string[]): Tools {
  const manifests = [...new Set(packages.flatMap(manifestsAbove))];
  const folders = manifests.flatMap((manifest) => [dirname(manifest), join(dirname(manifest), "config")]);
  // A later entry wins, and a settings file is the better place to point at.
  return new Map([...manifests.toReversed().flatMap(dependenciesIn), ...folders.toReversed().flatMap(settingsIn)]);
}

// What a project's package.json files say, and what it has installed.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export interface Manifest {
  readonly version?: string;
  readonly private?: boolean;
  readonly browser?: unknown;
  readonly "react-native"?: unknown;
  readonly imports?: Readonly<Record<string, unknown>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

/** The folder of a path, and each one above it. */
function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

/** The nearest file of this name, from the folder of `path` upwards. */
export function nearest(path: string, name: string): string | undefined {
  return foldersAbove(path)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

export function readManifest(path: string | undefined): Manifest {
  try {
    return path ? JSON.parse(readFileSync(path, "utf8").replace(/^\ufeff/, "")) : {};
  } catch (error) {
    if (error instanceof SyntaxError) return {};
    throw error;
  }
}

/** The package.json of a package that a file could import. */
export const installed = (file: string, name: string): string | undefined =>
  nearest(file, `node_modules/${name}/package.json`);

/** The package.json of a file's package, and each one above it, as that of a monorepo's root. */
export function manifestsAbove(path: string): string[] {
  return foldersAbove(path)
    .map((folder) => join(folder, "package.json"))
    .filter(existsSync);
}

const INSTALLERS = {
  "pnpm-lock.yaml": "pnpm add",
  "yarn.lock": "yarn add",
  "bun.lock": "bun add",
  "bun.lockb": "bun add",
};

/** The command that adds a dependency to a package, going by its lockfile. */
export function installerFor(manifest: string): string {
  return Object.entries(INSTALLERS).find(([lockfile]) => nearest(manifest, lockfile))?.[1] ?? "npm install";
}

/** The project's version of TypeScript: the one that is installed, or else the latest that its package.json allows. */
export function typeScriptOf(config: string): [major: number, minor: number] | undefined {
  const { dependencies, devDependencies } = readManifest(nearest(config, "package.json"));
  const text =
    readManifest(installed(config, "typescript")).version ?? devDependencies?.typescript ?? dependencies?.typescript;
  const [, caret, major, minor] = /^(\^?)~?(\d+)\.(\d+)[^|]*$/.exec(text ?? "") ?? [];
  return major ? [Number(major), caret ? 9 : Number(minor)] : undefined;
}

// What the nearest package.json says about a file.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import picomatch from "picomatch";

interface Manifest {
  readonly sideEffects?: unknown;
  readonly [dependencies: `${string}ependencies`]: { readonly enumetic?: string } | undefined;
}

function nearestManifest(path: string): [folder: string, manifest: Manifest] {
  const folder = dirname(path);
  const file = join(folder, "package.json");
  if (!existsSync(file)) return folder === path ? [folder, {}] : nearestManifest(folder);
  try {
    return [folder, Object(JSON.parse(readFileSync(file, "utf8").replace(/^\ufeff/, "")))];
  } catch {
    // The bundler reports a package.json that can't be read.
    return [folder, {}];
  }
}

/** Whether the file's package says that it has no side effects. A pattern with no slash matches in any folder. */
export function isListedAsPure(path: string): boolean {
  const [folder, { sideEffects }] = nearestManifest(path);
  if (!Array.isArray(sideEffects)) return sideEffects === false;
  const patterns = sideEffects.map((each) => (`${each}`.includes("/") ? `${each}` : `**/${each}`));
  return !picomatch.isMatch(relative(folder, path).replaceAll("\\", "/"), patterns, { dot: true });
}

export function hasEnumeticForDevelopmentOnly(path: string): boolean {
  const [, { dependencies, peerDependencies, devDependencies }] = nearestManifest(path);
  return !!devDependencies?.enumetic && !dependencies?.enumetic && !peerDependencies?.enumetic;
}

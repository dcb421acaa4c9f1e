// The user's own enumetic, and which of its functions may run at build time.
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { unknown } from "../unknown.js";

export type Library = Readonly<Record<string, unknown>>;

const require = createRequire(import.meta.url);

const byFolder = new Map<string, string>();

/** The file of the copy that this file would import, or else of the plugin's peer. */
export function libraryPathFor(id: string): string {
  const folder = dirname(resolve(id));
  if (!byFolder.has(folder)) {
    try {
      byFolder.set(folder, createRequire(`${folder}/`).resolve("enumetic"));
    } catch {
      // A virtual module, or a package that only the bundler can find.
      byFolder.set(folder, require.resolve("enumetic"));
    }
  }
  return byFolder.get(folder)!;
}

const byPathAndEntry = new Map<string, Library>();

export function libraryFor(id: string, entry: string): Library {
  const path = libraryPathFor(id);
  const key = `${path}\0${entry}`;
  try {
    if (!byPathAndEntry.has(key)) byPathAndEntry.set(key, createRequire(path)(entry));
  } catch (error) {
    if ((error as { code?: string }).code === "ERR_PACKAGE_PATH_NOT_EXPORTED") unknown(`${entry} is not installed`);
    throw error;
  }
  return byPathAndEntry.get(key)!;
}

const names = (text: string): string[] => text.split(/\s+/);

/**
 * The functions that can't run at build time. They give shared or changeable data, or a function, or they call the
 * user's code or a random source.
 */
const UNFOLDABLE: ReadonlySet<string> = new Set(
  names(`enumEntries enumNames enumValues nameTuple valueTuple readField writeField writeFields packBytes unpackBytes
    FaultError bounded enumRecord enumSchema flagsSchema lookup match pick`),
);

/** The functions that run only to see whether they throw. A table has a hidden index, so it can't be written as data. */
export const TABLES: ReadonlySet<string> = new Set(names("defineRanges defineThresholds defineWeights"));

/** Whether a function gives a primitive, or plain data that no other call shares. A test runs each one to see. */
export function isFoldable(name: string): boolean {
  return !UNFOLDABLE.has(name) && !TABLES.has(name);
}

/** Whether a fault in this function, at the top level, fails the build. */
export function isDeclaration(name: string): boolean {
  return name.startsWith("define") || name === "staticAssert" || returnsItsArgument(name);
}

/** Whether a function gives back the very object that it takes, so that a copy can't stand for its result. */
export const returnsItsArgument = (name: string | undefined): boolean => name === "assertUnique";

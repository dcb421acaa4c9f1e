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

/** The functions that give a primitive, or plain data that no other call shares. A test runs each one to see. */
const FOLDABLE: ReadonlySet<string> = new Set(
  names(`abs add allFlags assertUnique binomial bitAnd bitLength bitNot bitOr bitXor byteLength calc charCode
    charCodes compare complement defineEnum defineFlags defineLayout defineStringEnum difference divide
    enumCount factorial fibonacci fibonacciNumbers flagNames formatFlags formatLayout gcd getField hasAll hasAny
    intersection intRange isBetween isFlags isName isPrime isValue lcm max median min multinomial multiply
    nameOf negate nextPowerOfTwo nextValue omitMembers pack parseEnum parseFlags pascalRow pickMembers popCount
    pow powers previousValue primes pyramid remainder sequence setField setFields setFlag shiftLeft shiftRight
    singleFlags sortedNames sortedValues staticAssert subtract sum toggle toSigned toUnsigned tryParseEnum
    tryParseFlags union unknownBits unpack withReverseKeys`),
);

/** The functions that run only to see whether they throw. A table has a hidden index, so it can't be written as data. */
export const TABLES: ReadonlySet<string> = new Set(names("defineRanges defineThresholds defineWeights"));

export const isFoldable = (name: string): boolean => FOLDABLE.has(name);

/** Whether a fault in this function, at the top level, fails the build. */
export function isDeclaration(name: string): boolean {
  return name.startsWith("define") || name === "staticAssert" || returnsItsArgument(name);
}

/** Whether a function gives back the very object that it takes, so that a copy can't stand for its result. */
export const returnsItsArgument = (name: string | undefined): boolean => name === "assertUnique";

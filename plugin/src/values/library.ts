// The user's own enumetic, and which of its functions may run at build time.
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";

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

export function libraryFor(id: string): Library {
  return require(libraryPathFor(id));
}

const names = (text: string): string[] => text.split(/\s+/);

/** Each gives a primitive, or plain data that no other call shares. A function that is not listed is never folded. */
export const FOLDABLE: ReadonlySet<string> = new Set(
  names(`defineEnum defineFlags defineStringEnum defineLayout staticAssert calc
    sequence intRange powers fibonacciNumbers pascalRow primes
    add subtract multiply divide remainder negate abs pow compare gcd factorial binomial fibonacci isPrime
    sum min max median multinomial pyramid
    bitAnd bitOr bitXor bitNot shiftLeft shiftRight popCount bitLength nextPowerOfTwo toSigned toUnsigned isBetween
    union intersection difference toggle setFlag hasAll hasAny allFlags complement unknownBits isFlags
    flagNames formatFlags parseFlags
    enumCount nameOf isName isValue parseEnum nextValue previousValue
    getField setField setFields pack unpack formatLayout byteLength`),
);

/** These run only to see whether they throw: a table has a hidden index, so it can't be written as data. */
export const TABLES: ReadonlySet<string> = new Set(names("defineRanges defineThresholds defineWeights"));

/** Whether a fault in this function, at the top level, fails the build. */
export function isDeclaration(name: string): boolean {
  return name.startsWith("define") || name === "staticAssert";
}

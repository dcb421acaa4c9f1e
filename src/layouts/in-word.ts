// Where a field's pattern lies in a word. A word is read as a mask is. `word.ts` is the type-level twin.
//
// The usual case comes first, and the rest is in a function of its own: an engine inlines only short functions.
import { perDefinition } from "../base/cache.js";
import { isBigMask, isSafeMask, isWord } from "../flags/quick.js";
import { checkMask, negativeMask, unsignedMasks } from "../flags/unsigned.js";
import type { Integer } from "../integers/operand.js";
import { bitsAt, lowBits, twoToThe } from "../integers/quick.js";
import { asPattern, partsOf, type Field, type Part } from "./field.js";

/** The twin of `PatternIn` and `ReadWord`. */
export function patternIn(field: Field, word: unknown): Integer {
  const { shift, width, coding } = field;
  const isUsual = shift + width <= 32 && !coding?.parts && isWord(word);
  return isUsual ? lowBits(word >> shift, width) : anyPatternIn(field, word);
}

/** The pattern of any field. If the field reaches past 32 bits, the word must have no sign. */
function anyPatternIn(field: Field, word: unknown): Integer {
  const { mask } = field;
  const isQuick = typeof mask === "number" && (isSafeMask(word) || (isWord(word) && mask < 2 ** 32));
  return isQuick ? gathered(field, word) : patternInBig(field, word);
}

function patternInBig(field: Field, word: unknown): Integer {
  return asPattern(field, gatheredBig(field, isBigMask(word) ? word : unsignedMasks([word, field.mask])[0]));
}

/** The twin of `WrittenWord`: the word with no sign. In a layout of over 32 bits, it must have none. */
export function writtenWord(word: unknown, wordWidth: number = 0): Integer {
  if (isSafeMask(word)) return word;
  if (isWord(word) && wordWidth <= 32) return word >>> 0;
  const mask = checkMask(word);
  return mask < 0 ? negativeMask() : mask;
}

/** The twin of `WithPattern`. The word has no sign. */
export function withPattern(field: Field, word: Integer, pattern: Integer): Integer {
  const { mask } = field;
  if (typeof word !== "number" || typeof mask !== "number") return withPatternBig(field, word, pattern);
  if (mask < 2 ** 32 && word < 2 ** 32 && !field.coding)
    return ((word & ~mask) | ((pattern as number) << field.shift)) >>> 0;
  return word - scattered(field, gathered(field, word)) + scattered(field, pattern as number);
}

function withPatternBig(field: Field, word: Integer, pattern: Integer): bigint {
  return (BigInt(word) & ~BigInt(field.mask)) | scatteredBig(partsOf(field), BigInt(pattern));
}

/** Each part's shift and width in one list. A field's own lists are frozen, and V8 reads those slowly. */
const runsOf: (parts: object) => number[] = /* @__PURE__ */ perDefinition((parts) => (parts as Part[]).flat());

function gathered(field: Field, word: number): number {
  const parts = field.coding?.parts;
  return parts ? gatheredRuns(runsOf(parts), word) : bitsAt(word, field.shift, field.width);
}

function gatheredRuns(runs: readonly number[], word: number): number {
  let pattern = 0;
  for (let at = 0; at < runs.length; at += 2)
    pattern = pattern * twoToThe(runs[at + 1]) + bitsAt(word, runs[at], runs[at + 1]);
  return pattern;
}

/** The twin of `InPlace`: a pattern with each of its bits where the field has it. */
export function scattered(field: Field, pattern: number): number {
  const parts = field.coding?.parts;
  return parts ? scatteredRuns(runsOf(parts), pattern, field.width) : pattern * twoToThe(field.shift);
}

function scatteredRuns(runs: readonly number[], pattern: number, width: number): number {
  let word = 0;
  let below = width;
  for (let at = 0; at < runs.length; at += 2) {
    below -= runs[at + 1];
    word += bitsAt(pattern, below, runs[at + 1]) * twoToThe(runs[at]);
  }
  return word;
}

function gatheredBig({ shift, mask, coding }: Field, word: bigint): bigint {
  if (!coding?.parts) return (word & BigInt(mask)) >> BigInt(shift);
  return coding.parts.reduce(
    (pattern, [shift, width]) => (pattern << BigInt(width)) | BigInt.asUintN(width, word >> BigInt(shift)),
    0n,
  );
}

export function scatteredBig(parts: readonly Part[], pattern: bigint): bigint {
  if (parts.length < 2) return pattern << BigInt(parts[0][0]);
  let rest = pattern;
  return parts.reduceRight((word, [shift, width]) => {
    const bits = BigInt.asUintN(width, rest);
    rest >>= BigInt(width);
    return word | (bits << BigInt(shift));
  }, 0n);
}

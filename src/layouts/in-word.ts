// Where a field's pattern lies in a word. A word is read as a mask is. `word.ts` is the type-level twin.
import { isBigMask, isSafeMask, isWord } from "../flags/quick.js";
import { checkMask, negativeMask, unsignedMasks } from "../flags/unsigned.js";
import type { Integer } from "../integers/operand.js";
import { bitsAt, twoToThe } from "../integers/quick.js";
import { asPattern, partsOf, type Field, type Part } from "./field.js";

/** The twin of `PatternIn` and `ReadWord`. Beside a field that reaches past 32 bits, the word must have no sign. */
export function patternIn(field: Field, word: unknown): Integer {
  const { mask } = field;
  if (typeof mask === "number" && (isWord(word) ? word >= 0 || mask < 2 ** 32 : isSafeMask(word))) {
    return gathered(field, word as number);
  }
  return asPattern(field, gatheredBig(field, isBigMask(word) ? word : unsignedMasks([word, mask])[0]));
}

/** The twin of `WrittenWord`: the word with no sign. In a layout of over 32 bits, it must have none. */
export function writtenWord(word: unknown, wordWidth: number = 0): Integer {
  if (isWord(word) && (word >= 0 || wordWidth <= 32)) return word >>> 0;
  const mask = checkMask(word);
  return mask < 0 ? negativeMask() : mask;
}

/** The twin of `WithPattern`. The word has no sign. */
export function withPattern(field: Field, word: Integer, pattern: Integer): Integer {
  const { mask } = field;
  if (typeof word !== "number" || typeof mask !== "number") {
    return (BigInt(word) & ~BigInt(mask)) | scatteredBig(partsOf(field), BigInt(pattern));
  }
  const held = mask < 2 ** 32 ? (word & mask) >>> 0 : scattered(field, gathered(field, word));
  return word - held + scattered(field, pattern as number);
}

function gathered({ shift, width, coding }: Field, word: number): number {
  if (!coding?.parts) return bitsAt(word, shift, width);
  let pattern = 0;
  for (const part of coding.parts) pattern = pattern * twoToThe(part[1]) + bitsAt(word, part[0], part[1]);
  return pattern;
}

function gatheredBig({ shift, mask, coding }: Field, word: bigint): bigint {
  if (!coding?.parts) return (word & BigInt(mask)) >> BigInt(shift);
  return coding.parts.reduce(
    (pattern: bigint, [shift, width]: Part): bigint =>
      (pattern << BigInt(width)) | BigInt.asUintN(width, word >> BigInt(shift)),
    0n,
  );
}

/** The twin of `InPlace`: a pattern with each of its bits where the field has it. */
export function scattered({ shift, width, coding }: Field, pattern: number): number {
  if (!coding?.parts) return pattern * twoToThe(shift);
  let word = 0;
  for (const part of coding.parts) word += bitsAt(pattern, (width -= part[1]), part[1]) * twoToThe(part[0]);
  return word;
}

export function scatteredBig(parts: readonly Part[], pattern: bigint): bigint {
  if (parts.length < 2) return pattern << BigInt(parts[0][0]);
  return parts.reduceRight((word: bigint, [shift, width]: Part): bigint => {
    const bits = BigInt.asUintN(width, pattern);
    pattern >>= BigInt(width);
    return word | (bits << BigInt(shift));
  }, 0n);
}

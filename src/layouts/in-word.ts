// Where a field's pattern lies in a word. A word is read as a mask is. `word.ts` is the type-level twin.
//
// A field in the low 32 bits takes the bare operators, and any other goes through `patternIn` and `withPattern`.
import { outOfLine } from "../base/out-of-line.js";
import { isBigMask, isSafeMask, isWord } from "../flags/quick.js";
import { checkMask, negativeMask, unsignedMasks } from "../flags/unsigned.js";
import type { Integer } from "../integers/operand.js";
import { bitsAt, twoToThe } from "../integers/quick.js";
import { toValue } from "./codec/convert.js";
import { shortValue } from "./codec/short.js";
import { asPattern, partsOf, type DecodedValue, type Field, type Part } from "./field.js";
import type { Prepared } from "./prepared.js";

/** A field's value in any word. */
export function valueIn(prepared: Prepared, word: unknown): DecodedValue {
  if (!prepared.isUsual || !isWord(word)) return otherValueIn(prepared, word);
  return shortValue(prepared, word << prepared.above) ?? anyValueIn(prepared, word);
}

/** This is a function of its own so that V8 inlines the usual case first, in a loop that reads several fields. */
function otherValueIn(prepared: Prepared, word: unknown): DecodedValue {
  const short = prepared.runs && isWord(word) ? shortValue(prepared, gathered(prepared.runs, word | 0)) : undefined;
  return short ?? anyValueIn(prepared, word);
}

const anyValueIn: (prepared: Prepared, word: unknown) => DecodedValue = /* @__PURE__ */ outOfLine((prepared, word) =>
  toValue(prepared, patternIn(prepared.field, word)),
);

/** Puts each part on top of the lower ones. A shift's count wraps at 32, so `-1 << -width` is the top `width` bits. */
function gathered(runs: readonly number[], word: number): number {
  let raised = 0;
  for (let at = runs.length - 2; at >= 0; at -= 2) {
    raised = (raised >>> runs[at + 1]) | ((word << runs[at]) & (-1 << -runs[at + 1]));
  }
  return raised;
}

/** The twin of `InPlace`, for the raised pattern of a field in the low 32 bits. */
export function inPlace({ runs, above }: Prepared, raised: number): number {
  return runs ? scattered(runs, raised) : (raised >>> above) | 0;
}

function scattered(runs: readonly number[], raised: number): number {
  let word = 0;
  for (let at = 0, rest = raised; at < runs.length; rest <<= runs[at + 1], at += 2) {
    word |= (rest & (-1 << -runs[at + 1])) >>> runs[at];
  }
  return word;
}

/** The twin of `PatternIn` and `ReadWord`. If the field reaches past 32 bits, the word must have no sign. */
export function patternIn(field: Field, word: unknown): Integer {
  const { shift, width, mask, coding } = field;
  if (typeof mask === "number" && isSafeMask(word) && !coding?.parts) return bitsAt(word, shift, width);
  return asPattern(field, gatheredBig(field, isBigMask(word) ? word : unsignedMasks([word, mask])[0]));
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
  const { shift, width, mask, coding } = field;
  const isNumber = typeof word === "number" && typeof mask === "number";
  if (isNumber && !coding?.parts) return word + ((pattern as number) - bitsAt(word, shift, width)) * twoToThe(shift);
  const changed = (BigInt(word) & ~BigInt(mask)) | scatteredBig(partsOf(field), BigInt(pattern));
  return isNumber ? Number(changed) : changed;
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

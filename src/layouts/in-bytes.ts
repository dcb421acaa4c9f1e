// Where a field's pattern lies in bytes. `at` is the index at which the field's layout starts.
import { outOfLine } from "../base/out-of-line.js";
import type { Integer } from "../integers/operand.js";
import { bitsAt, lowBits, twoToThe } from "../integers/quick.js";
import { toValue } from "./codec/convert.js";
import { shortValue } from "./codec/short.js";
import { partsOf, type DecodedValue } from "./field.js";
import { byteOfBit, type Prepared } from "./prepared.js";

/**
 * Reads up to 32 bits as a raised pattern. They start `skipped` bits into the byte at `low`, and lie in at most five
 * bytes. A loop would take up to twice as long.
 */
function loadRun(bytes: Uint8Array, low: number, step: number, skipped: number, below: number): number {
  const end = skipped + 32 - below;
  let bits = bytes[low];
  if (end > 8) bits |= bytes[low + step] << 8;
  if (end > 16) bits |= bytes[low + 2 * step] << 16;
  if (end > 24) bits |= bytes[low + 3 * step] << 24;
  // A shift's count wraps at 32, so `-skipped` stands for `32 - skipped`.
  return (end > 32 ? (bits >>> skipped) | (bytes[low + 4 * step] << -skipped) : bits >> skipped) << below;
}

/** Writes the low `width` bits of `bits`, up to 32, and keeps the others. */
function storeRun(bytes: Uint8Array, low: number, step: number, skipped: number, width: number, bits: number): void {
  const mask = lowBits(-1, width) | 0;
  bytes[low] ^= (bytes[low] ^ (bits << skipped)) & (mask << skipped);
  for (let done = 8 - skipped, index = low + step; done < width; done += 8, index += step) {
    bytes[index] ^= (bytes[index] ^ (bits >>> done)) & (mask >>> done);
  }
}

/** A field's value in bytes that hold its layout. */
export function valueInBytes(prepared: Prepared, bytes: Uint8Array, at: number): DecodedValue {
  const { lowByte, step, skipped, below } = prepared;
  const short = lowByte < 0 ? undefined : shortValue(prepared, loadRun(bytes, at + lowByte, step, skipped, below));
  return short ?? anyValueInBytes(prepared, bytes, at);
}

/** Reads a field of any size from the top down, 32 bits at a time. */
const anyValueInBytes: typeof valueInBytes = /* @__PURE__ */ outOfLine((prepared, bytes, at) => {
  const { field, step } = prepared;
  const isBig = field.width > 53;
  let [small, big] = [0, 0n];
  for (const [shift, width] of partsOf(field)) {
    for (let left = width; left > 0; left -= 32) {
      const count = Math.min(left, 32);
      const low = shift + left - count;
      const bits = loadRun(bytes, at + byteOfBit(field, low), step, low & 7, 32 - count) >>> (32 - count);
      if (isBig) big = (big << BigInt(count)) | BigInt(bits);
      else small = small * twoToThe(count) + bits;
    }
  }
  return toValue(prepared, isBig ? big : small);
});

export function storePattern(prepared: Prepared, bytes: Uint8Array, at: number, pattern: Integer): void {
  const { lowByte, step, skipped, below } = prepared;
  if (lowByte < 0) storeRuns(prepared, bytes, at, pattern);
  else storeRun(bytes, at + lowByte, step, skipped, 32 - below, pattern as number);
}

function storeRuns({ field, step }: Prepared, bytes: Uint8Array, at: number, pattern: Integer): void {
  let below = field.width;
  for (const [shift, width] of partsOf(field)) {
    for (let left = width; left > 0; left -= 32) {
      const count = Math.min(left, 32);
      const low = shift + left - count;
      below -= count;
      const bits =
        typeof pattern === "number"
          ? bitsAt(pattern, below, count)
          : Number(BigInt.asUintN(32, pattern >> BigInt(below)));
      storeRun(bytes, at + byteOfBit(field, low), step, low & 7, count, bits);
    }
  }
}

// A run of bits in bytes. Bit 0 of the word lies in the byte at `origin`, and `step` leads to the next higher byte.
import type { Integer } from "../integers/operand.js";
import { twoToThe } from "../integers/quick.js";
import { partsOf, type Field } from "./field.js";
import { bitsAt } from "./quick.js";

/** Up to 32 bits, which lie in at most five bytes. A loop would take up to twice as long. */
export function loadRun(bytes: Uint8Array, origin: number, step: number, shift: number, width: number): number {
  const first = origin + step * (shift >> 3);
  const skipped = shift & 7;
  const end = skipped + width;
  let bits = bytes[first];
  if (end > 8) bits |= bytes[first + step] << 8;
  if (end > 16) bits |= bytes[first + 2 * step] << 16;
  if (end > 24) bits |= bytes[first + 3 * step] << 24;
  bits = end > 32 ? (bits >>> skipped) | (bytes[first + 4 * step] << -skipped) : bits >> skipped;
  return (bits << -width) >>> -width;
}

/** Writes the low `width` bits of `bits`, up to 32, and keeps the others. */
export function storeRun(
  bytes: Uint8Array,
  origin: number,
  step: number,
  shift: number,
  width: number,
  bits: number,
): void {
  let index = origin + step * (shift >> 3);
  const skipped = shift & 7;
  const mask = (-1 >>> -width) | 0;
  bytes[index] ^= (bytes[index] ^ (bits << skipped)) & (mask << skipped);
  for (let done = 8 - skipped; done < width; done += 8) {
    index += step;
    bytes[index] ^= (bytes[index] ^ (bits >>> done)) & (mask >>> done);
  }
}

/** A field's pattern: a number up to 53 bits, and a bigint above. It goes from the top down, 32 bits at a time. */
export function loadPattern(field: Field, bytes: Uint8Array, origin: number, step: number): Integer {
  const isBig = field.width > 53;
  let [small, big] = [0, 0n];
  for (const [shift, width] of partsOf(field)) {
    for (let left = width; left > 0; left -= 32) {
      const count = Math.min(left, 32);
      const bits = loadRun(bytes, origin, step, shift + left - count, count);
      if (isBig) big = (big << BigInt(count)) | BigInt(bits);
      else small = small * twoToThe(count) + bits;
    }
  }
  return isBig ? big : small;
}

export function storePattern(field: Field, bytes: Uint8Array, origin: number, step: number, pattern: Integer): void {
  let below = field.width;
  for (const [shift, width] of partsOf(field)) {
    for (let left = width; left > 0; left -= 32) {
      const count = Math.min(left, 32);
      below -= count;
      const bits =
        typeof pattern === "number"
          ? bitsAt(pattern, below, count)
          : Number(BigInt.asUintN(32, pattern >> BigInt(below)));
      storeRun(bytes, origin, step, shift + left - count, count, bits);
    }
  }
}

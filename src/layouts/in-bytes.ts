// Where a field's pattern lies in bytes. `at` is the index at which the field's layout starts.
import type { Integer } from "../integers/operand.js";
import { bitsAt, twoToThe, lowBits } from "../integers/quick.js";
import { partsOf, type Field } from "./field.js";

/** The index of the byte that holds one bit of the layout. */
export function indexOfBit({ endian, wordWidth }: Field, at: number, bit: number): number {
  return at + ((endian === "big" ? wordWidth! - 1 - bit : bit) >> 3);
}

/** Reads up to 32 bits, which lie in at most five bytes. A loop would take up to twice as long. */
function loadRun(field: Field, bytes: Uint8Array, at: number, shift: number, width: number): number {
  const first = indexOfBit(field, at, shift);
  const step = field.endian === "big" ? -1 : 1;
  const skipped = shift & 7;
  const end = skipped + width;
  let bits = bytes[first];
  if (end > 8) bits |= bytes[first + step] << 8;
  if (end > 16) bits |= bytes[first + 2 * step] << 16;
  if (end > 24) bits |= bytes[first + 3 * step] << 24;
  // A shift's count wraps at 32, so `-skipped` stands for `32 - skipped`.
  bits = end > 32 ? (bits >>> skipped) | (bytes[first + 4 * step] << -skipped) : bits >> skipped;
  return lowBits(bits, width);
}

/** Writes the low `width` bits of `bits`, up to 32, and keeps the others. */
function storeRun(field: Field, bytes: Uint8Array, at: number, shift: number, width: number, bits: number): void {
  let index = indexOfBit(field, at, shift);
  const step = field.endian === "big" ? -1 : 1;
  const skipped = shift & 7;
  const mask = lowBits(-1, width) | 0;
  bytes[index] ^= (bytes[index] ^ (bits << skipped)) & (mask << skipped);
  for (let done = 8 - skipped; done < width; done += 8) {
    index += step;
    bytes[index] ^= (bytes[index] ^ (bits >>> done)) & (mask >>> done);
  }
}

function liesInOneRun({ width, coding }: Field): boolean {
  return width <= 32 && !coding?.parts;
}

export function loadPattern(field: Field, bytes: Uint8Array, at: number): Integer {
  return liesInOneRun(field) ? loadRun(field, bytes, at, field.shift, field.width) : loadRuns(field, bytes, at);
}

export function storePattern(field: Field, bytes: Uint8Array, at: number, pattern: Integer): void {
  if (liesInOneRun(field)) storeRun(field, bytes, at, field.shift, field.width, pattern as number);
  else storeRuns(field, bytes, at, pattern);
}

/** Reads a field of any size from the top down, 32 bits at a time. */
function loadRuns(field: Field, bytes: Uint8Array, at: number): Integer {
  const isBig = field.width > 53;
  let [small, big] = [0, 0n];
  for (const [shift, width] of partsOf(field)) {
    for (let left = width; left > 0; left -= 32) {
      const count = Math.min(left, 32);
      const bits = loadRun(field, bytes, at, shift + left - count, count);
      if (isBig) big = (big << BigInt(count)) | BigInt(bits);
      else small = small * twoToThe(count) + bits;
    }
  }
  return isBig ? big : small;
}

function storeRuns(field: Field, bytes: Uint8Array, at: number, pattern: Integer): void {
  let below = field.width;
  for (const [shift, width] of partsOf(field)) {
    for (let left = width; left > 0; left -= 32) {
      const count = Math.min(left, 32);
      below -= count;
      const bits =
        typeof pattern === "number"
          ? bitsAt(pattern, below, count)
          : Number(BigInt.asUintN(32, pattern >> BigInt(below)));
      storeRun(field, bytes, at, shift + left - count, count, bits);
    }
  }
}

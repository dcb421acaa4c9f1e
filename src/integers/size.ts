// The runtime's limit on the size of an integer.
import { checkCount } from "../base/limits.js";
import { fail } from "../fault.js";

import { overflow } from "./result.js";

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function bitLengthOf(value: bigint): number {
  const hex = value.toString(16);
  return hex.length * 4 + 28 - Math.clz32(parseInt(hex[0], 16));
}

/** The logarithm of a value above zero. Where a float can't hold the value, it is too low by less than 1. */
export function log2(value: bigint): number {
  return value >> 1000n ? bitLengthOf(value) - 1 : Math.log2(Number(value));
}

function tooLarge(): never {
  return fail("limit", "an integer would have more than 2^20 bits", "use smaller operands");
}

export function checkSize(value: bigint): bigint {
  return magnitude(value) >> 1_048_576n ? tooLarge() : value;
}

/** Refuses a result by an estimate of its bits, before any work. No estimate is more than 16 too high. */
export function expectBits(bits: number, asNumber?: boolean): void {
  if (asNumber && bits > 53 + 16) overflow();
  if (bits > 2 ** 20 + 16) tooLarge();
}

/** Returns a function that passes values through, until together they hold more than 2^28 bits. */
export function sizeBudget(): (value: bigint) => bigint {
  let bits = 0;
  return (value: bigint): bigint => {
    if (BigInt.asIntN(64, value) !== value) bits += bitLengthOf(magnitude(value));
    checkCount(bits, "bits in all", 2 ** 28);
    return value;
  };
}

// The tests for the masks that a fast path takes. The bare operators are only right on 32 bits, so up to 53 go in two
// halves.

/**
 * Whether a value is a number of 32 bits, signed or not. The unsigned test comes first, since that is what the helpers
 * return.
 */
export function isWord(mask: unknown): mask is number {
  return typeof mask === "number" && (mask >>> 0 === mask || (mask | 0) === mask);
}

/** Whether a value is a safe integer with no sign, which means the same whatever mask it is combined with. */
export function isSafeMask(mask: unknown): mask is number {
  return Number.isSafeInteger(mask) && (mask as number) >= 0;
}

export function isBigMask(mask: unknown): mask is bigint {
  return typeof mask === "bigint" && mask >= 0n;
}

/** Whether `mask` is of the same kind as `other`, and the two can be combined with no fault. */
export function isMaskLike(other: number | bigint, mask: unknown): mask is number | bigint {
  return typeof other === "bigint" ? isBigMask(mask) : isSafeMask(mask) || (isWord(mask) && isWord(other));
}

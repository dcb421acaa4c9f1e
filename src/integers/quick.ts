// Arithmetic on safe numbers with no bigint. A float is exact while the true result is safe, and it can't round from
// beyond the safe range into it. So an unsafe or fractional result just sends the work to the general path.

export function isSafe(value: unknown): value is number {
  return Number.isSafeInteger(value);
}

/** Both operands are safe numbers. */
export type QuickOperation = (left: number, right: number) => number;

/** A power of two, for exponents from 0 to 53. It takes a fraction of the time of `**`. */
export function twoToThe(exponent: number): number {
  return exponent < 30 ? 1 << exponent : (1 << (exponent - 30)) * 2 ** 30;
}

/** What a shift multiplies or divides by, or NaN. */
export function shiftFactor(count: number): number {
  return count >= 0 && count <= 53 ? twoToThe(count) : NaN;
}

/** The high half of a safe integer in two's complement. The bare operators read the low half by themselves. */
export function highHalf(value: number): number {
  return Math.floor(value / 2 ** 32);
}

export function fromHalves(high: number, low: number): number {
  return high * 2 ** 32 + (low >>> 0);
}

/**
 * The low `width` bits of a value, with no sign, for a width from 1 to 32. A shift's count wraps at 32, so `-width`
 * stands for `32 - width`.
 */
export function lowBits(value: number, width: number): number {
  return (value << -width) >>> -width;
}

/** `width` bits of a safe integer in two's complement, from `shift` up. */
export function bitsAt(value: number, shift: number, width: number): number {
  return shift + width <= 32 ? lowBits(value >> shift, width) : highBitsAt(value, shift, width);
}

function highBitsAt(value: number, shift: number, width: number): number {
  const above = Math.floor(value / twoToThe(shift));
  return width > 32 ? above - Math.floor(above / twoToThe(width)) * twoToThe(width) : lowBits(above, width);
}

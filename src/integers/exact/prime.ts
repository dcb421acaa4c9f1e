// Tests for a prime: by trial division in the checker, and by the Miller-Rabin test at run time.
import type { Plus } from "../../digits/add.js";
import type { Order } from "../../digits/compare.js";
import type { Modulo, Quotient } from "../../digits/divide.js";
import { fail } from "../../fault.js";
import type { Negative } from "./arithmetic.js";

/** It is `boolean` past 1,000,000. */
// prettier-ignore
export type ExactIsPrime<Text extends string> =
  Text extends "2" | "3" | "5" | "7" ? true
  : Text extends Negative | "1" | `${string}${0 | 2 | 4 | 5 | 6 | 8}` ? false
  : Order<Text, "1000000"> extends 1 ? boolean
  : "0" extends Modulo<Text, "3"> ? false
  : HasNoFactorFrom<Text, "7", DivisorGaps>;

/** The gaps between the divisors to try. Starting from 7, they skip every multiple of 2, 3 and 5. */
type DivisorGaps = "42424626";

/** Trial division, until the quotient falls below the divisor. */
type HasNoFactorFrom<Text extends string, Divisor extends string, Wheel extends string> =
  Order<Quotient<Text, Divisor>, Divisor> extends -1
    ? true
    : Modulo<Text, Divisor> extends "0"
      ? false
      : Wheel extends `${infer Gap}${infer Rest}`
        ? HasNoFactorFrom<Text, Plus<Divisor, Gap>, `${Rest}${Gap}`>
        : never;

/** With the first twelve primes as bases, the Miller-Rabin test is exact below 2^64. */
const BASES: readonly bigint[] = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

function passesBase(candidate: bigint, base: bigint): boolean {
  const exponent = candidate - 1n;
  let power = 1n;
  // Square and multiply. Modulo a prime, only 1 and -1 have the square 1.
  for (const bit of exponent.toString(2)) {
    const square = (power * power) % candidate;
    if (square === 1n && power !== 1n && power !== exponent) return false;
    power = bit === "1" ? (square * base) % candidate : square;
  }
  return power === 1n;
}

export function exactIsPrime(candidate: bigint): boolean {
  if (candidate > 2n ** 64n) fail("limit", "the operand is above 2^64", "test a smaller one");
  return candidate > 1n && BASES.every((base) => base === candidate || passesBase(candidate, base));
}

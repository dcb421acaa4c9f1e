// One pattern of bits, read with a sign and without.
import type { Failure, FailureOf, Huge, Stop, Unknown } from "../../base/outcome.js";
import { shorten, type Shorten } from "../../base/quote.js";
import type { AsText } from "../../base/text.js";
import type { Minus, MinusOne } from "../../digits/add.js";
import type { Order } from "../../digits/compare.js";
import { fail } from "../../fault.js";
import { expectBits } from "../size.js";
import type { ExactRemainder, Negative, TwoToThe } from "./arithmetic.js";
import { exactShiftRight, type ExactShiftRight } from "./bits.js";

type DoesNotFitBits<Text extends string, Bits extends string> = Failure<
  "out-of-range",
  `${AsText<Shorten<Text>>} doesn't fit ${Bits} bits`,
  "check the value"
>;

const NO_BITS = ["out-of-range", "the count of bits is below 1", "pass 1 or more"] as const;

/** The failure for a value that doesn't fit so many bits, with a sign or without, or `never`. */
// prettier-ignore
type Misfit<Text extends string, Bits extends string> =
  Bits extends Negative | "0" ? FailureOf<typeof NO_BITS>
  : TwoToThe<Bits> extends Huge ? Unknown
  : Text extends `-${infer Digits}` ? (Order<Digits, TwoToThe<MinusOne<Bits>>> extends 1 ? DoesNotFitBits<Text, Bits> : never)
  : Order<Text, TwoToThe<Bits>> extends -1 ? never
  : DoesNotFitBits<Text, Bits>;

function checkFit(value: bigint, bits: bigint): void {
  if (bits < 1n) fail(...NO_BITS);
  if (value >> bits > 0n || value >> (bits - 1n) < -1n)
    fail("out-of-range", `${shorten(`${value}`)} doesn't fit ${bits} bits`, "check the value");
}

// prettier-ignore
export type ExactUnsigned<Text extends string, Bits extends string> =
  [Misfit<Text, Bits>] extends [never]
    ? Text extends `-${infer Digits}` ? Minus<TwoToThe<Bits>, Digits> : Text
  : Misfit<Text, Bits>;

export function exactUnsigned(value: bigint, bits: bigint, asNumber?: boolean): bigint {
  checkFit(value, bits);
  if (value >= 0n) return value;
  expectBits(Number(bits), asNumber);
  return value + (1n << bits);
}

// prettier-ignore
export type ExactSigned<Text extends string, Bits extends string> =
  [Misfit<Text, Bits>] extends [never]
    ? Text extends Negative ? Text
    : Order<Text, TwoToThe<MinusOne<Bits>>> extends -1 ? Text
    : Minus<Text, TwoToThe<Bits>>
  : Misfit<Text, Bits>;

export function exactSigned(value: bigint, bits: bigint): bigint {
  checkFit(value, bits);
  return value >> (bits - 1n) > 0n ? value - (1n << bits) : value;
}

/** `>>>`, which reads its left side as 32 unsigned bits. A count of 0 keeps the low 32 bits of any value. */
// prettier-ignore
export type ExactShiftUnsigned<Text extends string, Count extends string> =
  Count extends "0" ? LowWord<ExactRemainder<Text, TwoToThe<"32">>>
  : ExactUnsigned<Text, "32"> extends infer Pattern extends string
    ? Pattern extends Stop ? Pattern : ExactShiftRight<Pattern, Count>
  : never;

type LowWord<Remainder> = Remainder extends `-${infer Digits}` ? Minus<TwoToThe<"32">, Digits> : Remainder;

export function exactShiftUnsigned(value: bigint, count: bigint): bigint {
  if (count) checkFit(value, 32n);
  return exactShiftRight(BigInt.asUintN(32, value), count);
}

// Signed arithmetic on exact integers: decimal text in types, bigint at run time.
import type { Failure, FailureOf, Huge } from "../../base/outcome.js";
import type { AtLeast, Char, Chars16, Chars160, LongerThan } from "../../base/text.js";
import type { Minus, Plus } from "../../digits/add.js";
import type { Order } from "../../digits/compare.js";
import type { Modulo, Quotient } from "../../digits/divide.js";
import type { Product } from "../../digits/multiply.js";
import type { PowersOfTwo } from "../../digits/powers.generated.js";
import { fail } from "../../fault.js";
import type { Magnitude } from "../operand.js";
import { expectBits, log2, magnitude } from "../size.js";

export type Negative = `-${string}`;
type Odd = `${string}${1 | 3 | 5 | 7 | 9}`;

export type BelowZero<What extends string> = Failure<"negative", `${What} is below 0`, "pass 0 or more">;

export function notBelowZero(value: bigint, what: string): bigint {
  return value < 0n ? fail("negative", `${what} is below 0`, "pass 0 or more") : value;
}

export type Capped<Text extends string> =
  Text extends AtLeast<Chars16> ? (Magnitude<Text> extends LongerThan<Chars160> ? Huge : Text) : Text;

export type ExactNegate<Text extends string> = Text extends "0" | Huge
  ? Text
  : Text extends `-${infer Digits}`
    ? Digits
    : `-${Text}`;

export type ExactAdd<Left extends string, Right extends string> = Left extends `-${infer LeftDigits}`
  ? Right extends `-${infer RightDigits}`
    ? Capped<`-${Plus<LeftDigits, RightDigits>}`>
    : Minus<Right, LeftDigits>
  : Right extends `-${infer RightDigits}`
    ? Minus<Left, RightDigits>
    : Capped<Plus<Left, Right>>;

export type ExactSubtract<Left extends string, Right extends string> = `${Left}${Right}` extends `${string}-${string}`
  ? ExactAdd<Left, ExactNegate<Right>>
  : Minus<Left, Right>;

export type ExactCompare<Left extends string, Right extends string> = Left extends `-${infer LeftDigits}`
  ? Right extends `-${infer RightDigits}`
    ? Order<RightDigits, LeftDigits>
    : -1
  : Right extends Negative
    ? 1
    : Order<Left, Right>;

/** Gives a product or a quotient of magnitudes its sign. */
type WithSignOf<Left extends string, Right extends string, Digits extends string> = Left extends Negative
  ? Right extends Negative
    ? Digits
    : ExactNegate<Digits>
  : Right extends Negative
    ? ExactNegate<Digits>
    : Digits;

/** The product, or `Huge` if the operands' lengths already show that it would be. */
export type CappedProduct<Left extends string, Right extends string> = Huge extends Left | Right
  ? Huge
  : `${Left}${Right}` extends LongerThan<`${Chars160}${Char}`>
    ? Huge
    : Capped<Product<Left, Right>>;

export type ExactMultiply<Left extends string, Right extends string> = WithSignOf<
  Left,
  Right,
  CappedProduct<Magnitude<Left>, Magnitude<Right>>
>;

const ZERO_DIVISOR = ["division-by-zero", "the divisor is 0", "test for 0 before dividing"] as const;

type DivisionByZero = FailureOf<typeof ZERO_DIVISOR>;

export function notZero(divisor: bigint): bigint {
  return divisor || fail(...ZERO_DIVISOR);
}

export type ExactDivide<Left extends string, Right extends string> = Right extends "0"
  ? DivisionByZero
  : WithSignOf<Left, Right, Quotient<Magnitude<Left>, Magnitude<Right>>>;

export type ExactRemainder<Left extends string, Right extends string> = Right extends "0"
  ? DivisionByZero
  : WithSignOf<Left, "1", Modulo<Magnitude<Left>, Magnitude<Right>>>;

export type TwoToThe<Exponent extends string> = Exponent extends keyof PowersOfTwo ? PowersOfTwo[Exponent] : Huge;

export type ExactPow<Base extends string, Exponent extends string> = Exponent extends Negative
  ? BelowZero<"the exponent">
  : Exponent extends "0"
    ? "1"
    : WithSignOf<Exponent extends Odd ? Base : "1", "1", UnsignedPow<Magnitude<Base>, Exponent>>;

type UnsignedPow<Base extends string, Exponent extends string> = Base extends "0" | "1"
  ? Base
  : Base extends "2"
    ? TwoToThe<Exponent>
    : Exponent extends keyof PowersOfTwo // what is huge for base 2 is huge for any larger base
      ? BySquaring<Base, Exponent, "1">
      : Huge;

type BySquaring<Base extends string, Exponent extends string, Out extends string> = Exponent extends "1"
  ? CappedProduct<Base, Out>
  : BySquaring<
      CappedProduct<Base, Base>,
      Quotient<Exponent, "2">,
      Exponent extends Odd ? CappedProduct<Base, Out> : Out
    >;

export function exactPow(base: bigint, exponent: bigint, asNumber?: boolean): bigint {
  notBelowZero(exponent, "the exponent");
  // Engines refuse a huge exponent even for 0, 1 and -1, where only its parity counts.
  if (magnitude(base) < 2n) return base ** (exponent && 2n - (exponent & 1n));
  expectBits(log2(magnitude(base)) * Number(exponent), asNumber);
  return base ** exponent;
}

export function exactMin(left: bigint, right: bigint): bigint {
  return left < right ? left : right;
}

export function exactMax(left: bigint, right: bigint): bigint {
  return left > right ? left : right;
}

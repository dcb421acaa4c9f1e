// Number theory and combinatorics on exact integers.
import type { Huge } from "../../base/outcome.js";
import type { AtLeast, Chars16 } from "../../base/text.js";
import type { Minus, MinusOne, PlusOne, ReversedSum } from "../../digits/add.js";
import type { Order } from "../../digits/compare.js";
import type { Modulo, Quotient } from "../../digits/divide.js";
import type { Product, ReversedProduct } from "../../digits/multiply.js";
import type { Repeat } from "../../digits/repeat.js";
import type { Reverse } from "../../digits/reverse.js";
import type { Magnitude } from "../operand.js";
import { expectBits, log2, magnitude } from "../size.js";
import { notBelowZero, type BelowZero, type Capped, type CappedProduct, type Negative } from "./arithmetic.js";

export type ExactGcd<Left extends string, Right extends string> = Euclid<Magnitude<Left>, Magnitude<Right>>;

type Euclid<Left extends string, Right extends string> = Right extends "0" ? Left : Euclid<Right, Reduce<Left, Right>>;

/** The smaller of the remainder and the divisor minus the remainder, which at least halves the operand each turn. */
type Reduce<Left extends string, Right extends string> =
  Modulo<Left, Right> extends infer Rest extends string ? Lesser<Rest, Minus<Right, Rest>> : never;

type Lesser<Left extends string, Right extends string> = Order<Left, Right> extends 1 ? Right : Left;

export function exactGcd(left: bigint, right: bigint): bigint {
  while (right) [left, right] = [right, left % right];
  return magnitude(left);
}

export type ExactLcm<Left extends string, Right extends string> = "0" extends Left | Right
  ? "0"
  : CappedProduct<Quotient<Magnitude<Left>, ExactGcd<Left, Right>>, Magnitude<Right>>;

export function exactLcm(left: bigint, right: bigint): bigint {
  return left && magnitude((left / exactGcd(left, right)) * right);
}

/** The factorial, or `Huge` past 101!, which is the last one of 160 digits. */
export type ExactFactorial<Count extends string> = Count extends Negative
  ? BelowZero<"the operand">
  : Order<Count, "101"> extends 1
    ? Huge
    : FactorialLoop<Count, "1">;

type FactorialLoop<Count extends string, Out extends string> = Count extends "0"
  ? Reverse<Out>
  : FactorialLoop<MinusOne<Count>, ReversedProduct<Out, Reverse<Count>>>;

/** The product of the `count` integers above `base`, by halves, which keeps the operands of like size. */
function productAbove(base: bigint, count: bigint): bigint {
  const half = count / 2n;
  if (half) return productAbove(base, half) * productAbove(base + half, count - half);
  return count ? base + 1n : 1n;
}

export function exactFactorial(count: bigint, asNumber?: boolean): bigint {
  notBelowZero(count, "the operand");
  expectBits(Number(count) * (log2(count + 1n) - Math.LOG2E), asNumber);
  return productAbove(0n, count);
}

export type ExactBinomial<Total extends string, Chosen extends string> = Total extends Negative
  ? BelowZero<"an operand">
  : Chosen extends Negative
    ? BelowZero<"an operand">
    : Order<Chosen, Total> extends 1
      ? "0"
      : BinomialLoop<Total, Lesser<Chosen, Minus<Total, Chosen>>>;

/**
 * Multiplies by `Factor / (Done + 1)` for each step. Long division is dear, so small factors gather in `Above` and
 * `Below` and are applied together. Every partial result is a smaller binomial, so each division is exact.
 */
type BinomialLoop<
  Factor extends string,
  Steps extends string,
  Done extends string = "0",
  Out extends string = "1",
  Above extends string = "1",
  Below extends string = "1",
> = Out extends Huge
  ? Huge
  : Done extends Steps
    ? TimesRatio<Out, Above, Below>
    : Above extends AtLeast<Chars16>
      ? BinomialLoop<Factor, Steps, Done, TimesRatio<Out, Above, Below>>
      : BinomialLoop<
          MinusOne<Factor>,
          Steps,
          PlusOne<Done>,
          Out,
          Product<Above, Factor>,
          Product<Below, PlusOne<Done>>
        >;

type TimesRatio<Value extends string, Above extends string, Below extends string> = Capped<
  Quotient<Product<Value, Above>, Below>
>;

export function exactBinomial(total: bigint, chosen: bigint, asNumber?: boolean): bigint {
  const others = notBelowZero(total, "an operand") - notBelowZero(chosen, "an operand");
  if (others < 0n) return 0n;
  const steps = others < chosen ? others : chosen;
  if (steps) expectBits(Number(steps) * (log2(total) - log2(steps) + 1), asNumber);
  return productAbove(total - steps, steps) / productAbove(0n, steps);
}

/** A Fibonacci number, or `Huge` past term 767, which is the last one of 160 digits. */
export type ExactFibonacci<Index extends string> = Index extends Negative
  ? BelowZero<"the operand">
  : Order<Index, "767"> extends 1
    ? Huge
    : FibonacciLoop<Repeat<".", Index>, "0", "1">;

/** The loop over Fibonacci numbers. It counts down in dots, which is cheaper than a decimal count. */
type FibonacciLoop<Dots extends string, Current extends string, Next extends string> = Dots extends `.${infer Rest}`
  ? FibonacciLoop<Rest, Next, ReversedSum<Current, Next>>
  : Reverse<Current>;

/** A Fibonacci number by fast doubling, which takes one step for each bit of the index. */
export function exactFibonacci(index: bigint, asNumber?: boolean): bigint {
  expectBits(Number(notBelowZero(index, "the operand")) * 0.69424, asNumber);
  let [current, next] = [0n, 1n];
  for (const bit of index.toString(2)) {
    [current, next] = [current * (2n * next - current), current * current + next * next];
    if (bit === "1") [current, next] = [next, current + next];
  }
  return current;
}

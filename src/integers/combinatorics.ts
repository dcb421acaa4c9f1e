import type { ResultOf } from "../base/twin.js";
import { binary, unary, type Binary, type Unary } from "./apply.js";
import { exactBinomial, exactFactorial, exactFibonacci, exactGcd, exactLcm } from "./exact/combinatorics.js";
import type { Operand, Single } from "./operand.js";

/**
 * The type of {@link gcd}: exact to 160 digits.
 * @example
 * type Example = Gcd<-12, 18>; // is 6
 */
export type Gcd<Left extends Operand, Right extends Operand> = Left | Right | 0 extends unknown
  ? Binary<"gcd", Left, Right>
  : never;

/**
 * The greatest common divisor, never below 0.
 * @param left The first integer.
 * @param right The second integer.
 * @example
 * gcd(-12, 18); // is 6
 */
export function gcd<Left extends Operand, Right extends Operand>(
  left: Left,
  right: Right,
): ResultOf<Left | Right, Gcd<Single<Left>, Single<Right>>, { twin: Gcd<Left, Right> }> {
  return binary(left, right, exactGcd);
}

/**
 * The type of {@link lcm}: exact to 160 digits.
 * @example
 * type Example = Lcm<-4, 6>; // is 12
 */
export type Lcm<Left extends Operand, Right extends Operand> = Left | Right | 0 extends unknown
  ? Binary<"lcm", Left, Right>
  : never;

/**
 * The least common multiple, never below 0. It is 0 if an operand is.
 * @param left The first integer.
 * @param right The second integer.
 * @example
 * lcm(-4, 6); // is 12
 * calc("lcm(4, 6) + lcm(0, 0)"); // is 12
 */
export function lcm<Left extends Operand, Right extends Operand>(
  left: Left,
  right: Right,
): ResultOf<Left | Right, Lcm<Single<Left>, Single<Right>>, { twin: Lcm<Left, Right> }> {
  return binary(left, right, exactLcm);
}

/**
 * The type of {@link factorial}: exact to 160 digits.
 * @example
 * type Example = Factorial<10>; // is 3628800
 */
export type Factorial<Count extends Operand> =
  // Without the outer test, generic code would make the compiler run the loop on a type parameter.
  Count | 0 extends unknown ? (Count extends unknown ? Unary<"factorial", Count> : never) : never;

/**
 * The product of 1 to `count`. Past 18 it needs a bigint.
 * @param count The last factor.
 * @example
 * factorial(10); // is 3628800
 */
export function factorial<Count extends Operand>(
  count: Count,
): ResultOf<Count, Factorial<Single<Count>>, { twin: Factorial<Count> }> {
  return unary(count, exactFactorial);
}

/**
 * The type of {@link binomial}: exact to 160 digits.
 * @example
 * type Example = Binomial<5, 2>; // is 10
 */
export type Binomial<Total extends Operand, Chosen extends Operand> = Total | Chosen | 0 extends unknown
  ? Binary<"binomial", Total, Chosen>
  : never;

/**
 * The ways to choose `chosen` of `total` things; 0 if there are too few.
 * @param total How many things there are.
 * @param chosen How many are chosen.
 * @example
 * binomial(5, 2); // is 10
 */
export function binomial<Total extends Operand, Chosen extends Operand>(
  total: Total,
  chosen: Chosen,
): ResultOf<Total | Chosen, Binomial<Single<Total>, Single<Chosen>>, { twin: Binomial<Total, Chosen> }> {
  return binary(total, chosen, exactBinomial);
}

/**
 * The type of {@link fibonacci}: exact to 160 digits.
 * @example
 * type Example = Fibonacci<90n>; // is 2880067194370816120n
 */
export type Fibonacci<Index extends Operand> =
  // The outer test keeps generic code out of the loop, as in `Factorial`.
  Index | 0 extends unknown ? (Index extends unknown ? Unary<"fibonacci", Index> : never) : never;

/**
 * A Fibonacci number, counting from `fibonacci(0)` = 0. Past 78 it needs a bigint.
 * @param index Its place in the sequence, from 0.
 * @example
 * fibonacci(90n); // is 2880067194370816120n
 */
export function fibonacci<Index extends Operand>(
  index: Index,
): ResultOf<Index, Fibonacci<Single<Index>>, { twin: Fibonacci<Index> }> {
  return unary(index, exactFibonacci);
}

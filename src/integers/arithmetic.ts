import type { ResultOf } from "../base/twin.js";
import { binary, quickly, unary, type Binary, type Unary } from "./apply.js";
import { exactPow, notZero } from "./exact/arithmetic.js";
import type { Operate } from "./exact/operate.js";
import { ascending, type Operand, type Read, type Single } from "./operand.js";
import { read } from "./read.js";
import type { Literal } from "./result.js";
import type { Basic } from "./short.js";
import { magnitude } from "./size.js";

/**
 * The type of {@link add}: exact to 160 digits.
 * @example
 * type Example = Add<40, 2>; // is 42
 */
export type Add<Left extends Operand, Right extends Operand> = Left | Right | 0 extends unknown
  ? Basic<"+", Left, Right>
  : never;

/**
 * The exact sum: a bigint if an operand is one, else a number.
 * @param left The first integer.
 * @param right The second integer.
 * @example
 * add(40, 2); // is 42
 * add(1n, 2); // is 3n
 * add(9007199254740991, 1); // throws overflow
 */
export function add<Left extends Operand, Right extends Operand>(
  left: Left,
  right: Right,
): ResultOf<Left | Right, Add<Single<Left>, Single<Right>>, { twin: Add<Left, Right> }> {
  return (quickly(left, right, (a, b) => a + b) ?? binary(left, right, (a, b) => a + b)) as never;
}

/**
 * The type of {@link subtract}: exact to 160 digits.
 * @example
 * type Example = Subtract<3, 10>; // is -7
 */
export type Subtract<Left extends Operand, Right extends Operand> = Left | Right | 0 extends unknown
  ? Basic<"-", Left, Right>
  : never;

/**
 * The exact difference.
 * @param left The first integer.
 * @param right The second integer.
 * @example
 * subtract(3, 10); // is -7
 */
export function subtract<Left extends Operand, Right extends Operand>(
  left: Left,
  right: Right,
): ResultOf<Left | Right, Subtract<Single<Left>, Single<Right>>, { twin: Subtract<Left, Right> }> {
  return (quickly(left, right, (a, b) => a - b) ?? binary(left, right, (a, b) => a - b)) as never;
}

/**
 * The type of {@link multiply}: exact to 160 digits.
 * @example
 * type Example = Multiply<-6, 7>; // is -42
 */
export type Multiply<Left extends Operand, Right extends Operand> = Left | Right | 0 extends unknown
  ? Basic<"*", Left, Right>
  : never;

/**
 * The exact product.
 * @param left The first integer.
 * @param right The second integer.
 * @example
 * multiply(-6, 7); // is -42
 */
export function multiply<Left extends Operand, Right extends Operand>(
  left: Left,
  right: Right,
): ResultOf<Left | Right, Multiply<Single<Left>, Single<Right>>, { twin: Multiply<Left, Right> }> {
  return (quickly(left, right, (a, b) => a * b) ?? binary(left, right, (a, b) => a * b)) as never;
}

/**
 * The type of {@link divide}: exact to 160 digits.
 * @example
 * type Example = Divide<-7, 2>; // is -3
 */
export type Divide<Dividend extends Operand, Divisor extends Operand> = Dividend | Divisor | 0 extends unknown
  ? Basic<"/", Dividend, Divisor>
  : never;

/**
 * The quotient, truncated toward zero.
 * @param dividend The integer to divide.
 * @param divisor What to divide it by. It must not be 0.
 * @example
 * divide(-7, 2); // is -3
 * divide(1, 0); // throws division-by-zero
 */
export function divide<Dividend extends Operand, Divisor extends Operand>(
  dividend: Dividend,
  divisor: Divisor,
): ResultOf<Dividend | Divisor, Divide<Single<Dividend>, Single<Divisor>>, { twin: Divide<Dividend, Divisor> }> {
  return (quickly(dividend, divisor, (a, b) => Math.trunc(a / b)) ??
    binary(dividend, divisor, (a, b) => a / notZero(b))) as never;
}

/**
 * The type of {@link remainder}: exact to 160 digits.
 * @example
 * type Example = Remainder<-7, 2>; // is -1
 */
export type Remainder<Dividend extends Operand, Divisor extends Operand> = Dividend | Divisor | 0 extends unknown
  ? Binary<"%", Dividend, Divisor>
  : never;

/**
 * What division leaves over, with the dividend's sign.
 * @param dividend The integer to divide.
 * @param divisor What to divide it by. It must not be 0.
 * @example
 * remainder(-7, 2); // is -1
 */
export function remainder<Dividend extends Operand, Divisor extends Operand>(
  dividend: Dividend,
  divisor: Divisor,
): ResultOf<Dividend | Divisor, Remainder<Single<Dividend>, Single<Divisor>>, { twin: Remainder<Dividend, Divisor> }> {
  return (quickly(dividend, divisor, (a, b) => a % b) ?? binary(dividend, divisor, (a, b) => a % notZero(b))) as never;
}

/**
 * The type of {@link negate}: exact to 160 digits.
 * @example
 * type Example = Negate<5>; // is -5
 */
export type Negate<Value extends Operand> = Value extends unknown ? Unary<"negate", Value> : never;

/**
 * The value with the opposite sign, and never `-0`.
 * @param value An integer.
 * @example
 * negate(5); // is -5
 */
export function negate<Value extends Operand>(
  value: Value,
): ResultOf<Value, Negate<Single<Value>>, { twin: Negate<Value> }> {
  return unary(value, (a) => -a);
}

/**
 * The type of {@link abs}: exact to 160 digits.
 * @example
 * type Example = Abs<-5>; // is 5
 */
export type Abs<Value extends Operand> = Value extends unknown ? Unary<"abs", Value> : never;

/**
 * The value without its sign.
 * @param value An integer.
 * @example
 * abs(-5); // is 5
 */
export function abs<Value extends Operand>(value: Value): ResultOf<Value, Abs<Single<Value>>, { twin: Abs<Value> }> {
  return unary(value, magnitude);
}

/**
 * The type of {@link pow}: exact to 160 digits.
 * @example
 * type Example = Pow<3, 7>; // is 2187
 */
export type Pow<Base extends Operand, Exponent extends Operand> = Base | Exponent | 0 extends unknown
  ? Binary<"**", Base, Exponent>
  : never;

/**
 * The exact power. `pow(0, 0)` is 1, and an exponent below 0 is a `negative` fault.
 * @param base The integer to multiply by itself.
 * @param exponent How many times, from 0.
 * @example
 * pow(3, 7); // is 2187
 * pow(2n, 64); // is 18446744073709551616n
 */
export function pow<Base extends Operand, Exponent extends Operand>(
  base: Base,
  exponent: Exponent,
): ResultOf<Base | Exponent, Pow<Single<Base>, Single<Exponent>>, { twin: Pow<Base, Exponent> }> {
  return binary(base, exponent, exactPow);
}

/**
 * The type of {@link compare}.
 * @example
 * type Example = Compare<19, 10n>; // is 1
 */
export type Compare<Left extends Operand, Right extends Operand> = Left | Right | 0 extends unknown
  ? SignOfOrder<Literal<Operate<"compare", Read<Left>, Read<Right>>, "number">>
  : never;

/**
 * -1, 0 or 1, as `left` is below, equal to or above `right`.
 * @param left The first integer.
 * @param right The second integer.
 * @example
 * compare(19, 10n); // is 1
 */
export function compare<Left extends Operand, Right extends Operand>(
  left: Left,
  right: Right,
): ResultOf<Left | Right, Compare<Single<Left>, Single<Right>>, { twin: Compare<Left, Right> }> {
  return ascending(read(left), read(right)) as never;
}

type SignOfOrder<Order> = number extends Order ? -1 | 0 | 1 : Order;

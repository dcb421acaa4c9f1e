import type { ResultOf } from "../base/twin.js";
import { binary, quickly, unary, type Binary, type Unary } from "./apply.js";
import { exactBitLength, exactNextPowerOfTwo, exactPopCount, exactShiftLeft, exactShiftRight } from "./exact/bits.js";
import type { OperateOnOne } from "./exact/operate.js";
import type { AsExpected } from "./expected.js";
import type { Operand, Read, Single } from "./operand.js";
import { fromHalves, highHalf, shiftFactor } from "./quick.js";
import { read } from "./read.js";
import type { Literal } from "./result.js";

/**
 * The type of {@link bitAnd}: exact to 160 digits.
 * @example
 * type Example = BitAnd<-1, 5>; // is 5
 */
export type BitAnd<Left extends Operand, Right extends Operand> = Left | Right | 0 extends unknown
  ? Binary<"&", Left, Right>
  : never;

/**
 * `&` at any width, negative operands included.
 * @param left The first integer.
 * @param right The second integer.
 * @example
 * bitAnd(-1, 5); // is 5
 */
export function bitAnd<Left extends Operand, Right extends Operand, Want = unknown>(
  left: Left,
  right: Right,
): AsExpected<
  ResultOf<Left | Right, BitAnd<Single<Left>, Single<Right>>, { twin: BitAnd<Left, Right> }>,
  Left | Right,
  Want
> {
  return (quickly(left, right, (a, b) => fromHalves(highHalf(a) & highHalf(b), a & b)) ??
    binary(left, right, (a, b) => a & b)) as never;
}

/**
 * The type of {@link bitOr}: exact to 160 digits.
 * @example
 * type Example = BitOr<2147483648, 1>; // is 2147483649
 */
export type BitOr<Left extends Operand, Right extends Operand> = Left | Right | 0 extends unknown
  ? Binary<"|", Left, Right>
  : never;

/**
 * `|` at any width: bit 31 stays positive.
 * @param left The first integer.
 * @param right The second integer.
 * @example
 * bitOr(2147483648, 1); // is 2147483649
 */
export function bitOr<Left extends Operand, Right extends Operand, Want = unknown>(
  left: Left,
  right: Right,
): AsExpected<
  ResultOf<Left | Right, BitOr<Single<Left>, Single<Right>>, { twin: BitOr<Left, Right> }>,
  Left | Right,
  Want
> {
  return (quickly(left, right, (a, b) => fromHalves(highHalf(a) | highHalf(b), a | b)) ??
    binary(left, right, (a, b) => a | b)) as never;
}

/**
 * The type of {@link bitXor}: exact to 160 digits.
 * @example
 * type Example = BitXor<12, 10>; // is 6
 */
export type BitXor<Left extends Operand, Right extends Operand> = Left | Right | 0 extends unknown
  ? Binary<"^", Left, Right>
  : never;

/**
 * `^` at any width.
 * @param left The first integer.
 * @param right The second integer.
 * @example
 * bitXor(12, 10); // is 6
 */
export function bitXor<Left extends Operand, Right extends Operand, Want = unknown>(
  left: Left,
  right: Right,
): AsExpected<
  ResultOf<Left | Right, BitXor<Single<Left>, Single<Right>>, { twin: BitXor<Left, Right> }>,
  Left | Right,
  Want
> {
  return (quickly(left, right, (a, b) => fromHalves(highHalf(a) ^ highHalf(b), a ^ b)) ??
    binary(left, right, (a, b) => a ^ b)) as never;
}

/**
 * The type of {@link bitNot}: exact to 160 digits.
 * @example
 * type Example = BitNot<5>; // is -6
 */
export type BitNot<Value extends Operand> = Value extends unknown ? Unary<"~", Value> : never;

/**
 * `~` at any width, which is `-value - 1`.
 * @param value An integer.
 * @example
 * bitNot(5); // is -6
 */
export function bitNot<Value extends Operand>(
  value: Value,
): ResultOf<Value, BitNot<Single<Value>>, { twin: BitNot<Value> }> {
  return unary(value, (a) => ~a);
}

/**
 * The type of {@link shiftLeft}: exact to 160 digits.
 * @example
 * type Example = ShiftLeft<1, 31>; // is 2147483648
 */
export type ShiftLeft<Value extends Operand, Count extends Operand> = Value | Count | 0 extends unknown
  ? Binary<"<<", Value, Count>
  : never;

/**
 * `<<` without wrapping. A count below 0 is a `negative` fault.
 * @param value An integer.
 * @param count How many bits to shift by.
 * @example
 * shiftLeft(1, 31); // is 2147483648
 */
export function shiftLeft<Value extends Operand, Count extends Operand>(
  value: Value,
  count: Count,
): ResultOf<Value | Count, ShiftLeft<Single<Value>, Single<Count>>, { twin: ShiftLeft<Value, Count> }> {
  return (quickly(value, count, (a, b) => a * shiftFactor(b)) ?? binary(value, count, exactShiftLeft)) as never;
}

/**
 * The type of {@link shiftRight}: exact to 160 digits.
 * @example
 * type Example = ShiftRight<-5, 1>; // is -3
 */
export type ShiftRight<Value extends Operand, Count extends Operand> = Value | Count | 0 extends unknown
  ? Binary<">>", Value, Count>
  : never;

/**
 * `>>` at any width, rounding down. A count below 0 is a `negative` fault.
 * @param value An integer.
 * @param count How many bits to shift by.
 * @example
 * shiftRight(-5, 1); // is -3
 */
export function shiftRight<Value extends Operand, Count extends Operand>(
  value: Value,
  count: Count,
): ResultOf<Value | Count, ShiftRight<Single<Value>, Single<Count>>, { twin: ShiftRight<Value, Count> }> {
  return (quickly(value, count, (a, b) => Math.floor(a / shiftFactor(b))) ??
    binary(value, count, exactShiftRight)) as never;
}

/**
 * The type of {@link popCount}.
 * @example
 * type Example = PopCount<0b1011n>; // is 3
 */
export type PopCount<Value extends Operand> = Value extends unknown
  ? Literal<OperateOnOne<"popCount", Read<Value>>, "number">
  : never;

/**
 * How many bits are set, always as a number.
 * @param value An integer.
 * @example
 * popCount(0b1011n); // is 3
 */
export function popCount<Value extends Operand>(
  value: Value,
): ResultOf<Value, PopCount<Single<Value>>, { twin: PopCount<Value> }> {
  return Number(exactPopCount(read(value))) as never;
}

/**
 * The type of {@link bitLength}.
 * @example
 * type Example = BitLength<256>; // is 9
 */
export type BitLength<Value extends Operand> = Value extends unknown
  ? Literal<OperateOnOne<"bitLength", Read<Value>>, "number">
  : never;

/**
 * How many bits the value takes, always as a number. 0 takes none.
 * @param value An integer.
 * @example
 * bitLength(256); // is 9
 */
export function bitLength<Value extends Operand>(
  value: Value,
): ResultOf<Value, BitLength<Single<Value>>, { twin: BitLength<Value> }> {
  return Number(exactBitLength(read(value))) as never;
}

/**
 * The type of {@link nextPowerOfTwo}: exact to 160 digits.
 * @example
 * type Example = NextPowerOfTwo<10>; // is 16
 */
export type NextPowerOfTwo<Value extends Operand> =
  // Without the outer test, generic code would make the compiler run the loop on a type parameter.
  Value | 0 extends unknown ? (Value extends unknown ? Unary<"nextPowerOfTwo", Value> : never) : never;

/**
 * The least power of two that is not below the value.
 * @param value An integer.
 * @example
 * nextPowerOfTwo(10); // is 16
 */
export function nextPowerOfTwo<Value extends Operand>(
  value: Value,
): ResultOf<Value, NextPowerOfTwo<Single<Value>>, { twin: NextPowerOfTwo<Value> }> {
  return unary(value, exactNextPowerOfTwo);
}

// Two's complement at a chosen width, for signed columns and for JavaScript's own 32-bit operators.
import type { ResultOf } from "../base/twin.js";
import { binary, type Binary } from "./apply.js";
import { exactSigned, exactUnsigned } from "./exact/signed.js";
import type { Operand, Single } from "./operand.js";

/**
 * The type of {@link toSigned}: exact to 160 digits.
 * @example
 * type Example = ToSigned<255, 8>; // is -1
 */
export type ToSigned<Value extends Operand, Bits extends Operand> = Value | Bits | 0 extends unknown
  ? Binary<"toSigned", Value, Bits>
  : never;

/**
 * The same pattern of `bits` bits, with the top one as the sign: what an `int4` or `int8` column can store.
 * @param value An integer.
 * @param bits The width of the pattern.
 * @example
 * toSigned(0x80000001, 32); // is -2147483647
 * toSigned(256, 8); // throws out-of-range
 */
export function toSigned<Value extends Operand, Bits extends Operand>(
  value: Value,
  bits: Bits,
): ResultOf<Value | Bits, ToSigned<Single<Value>, Single<Bits>>, { twin: ToSigned<Value, Bits> }> {
  return binary(value, bits, exactSigned);
}

/**
 * The type of {@link toUnsigned}: exact to 160 digits.
 * @example
 * type Example = ToUnsigned<-1, 8>; // is 255
 */
export type ToUnsigned<Value extends Operand, Bits extends Operand> = Value | Bits | 0 extends unknown
  ? Binary<"toUnsigned", Value, Bits>
  : never;

/**
 * The same pattern of `bits` bits with no sign: the mask that a signed column held.
 * @param value An integer.
 * @param bits The width of the pattern.
 * @example
 * toUnsigned(-2147483647, 32); // is 0x80000001
 * toUnsigned(-1n, 64); // is 0xffffffffffffffffn
 */
export function toUnsigned<Value extends Operand, Bits extends Operand>(
  value: Value,
  bits: Bits,
): ResultOf<Value | Bits, ToUnsigned<Single<Value>, Single<Bits>>, { twin: ToUnsigned<Value, Bits> }> {
  return binary(value, bits, exactUnsigned);
}

// Reads masks as unsigned integers. JavaScript's own `|` and `1 << 31` give negative numbers, so a negative 32-bit
// number stands for its unsigned pattern. Combined with a wider mask it could also mean "all higher bits set", so there
// it is refused.
import type { Failure, Stop, Unknown } from "../base/outcome.js";
import type { AsText } from "../base/text.js";
import type { Minus } from "../digits/add.js";
import type { Order } from "../digits/compare.js";
import { fail } from "../fault.js";
import type { Negative } from "../integers/exact/arithmetic.js";
import { checkInteger, type Integer, type Read } from "../integers/operand.js";

export type NegativeMask = Failure<"negative", "a mask is below 0", "read it with toUnsigned(mask, bits)">;

export function negativeMask(): never {
  return fail("negative", "a mask is below 0", "read it with toUnsigned(mask, bits)");
}

/** One mask as an outcome; a 32-bit negative is still signed. */
export type ReadMask<Value> = AsText<
  Read<Value> extends Negative ? (Value extends bigint ? NegativeMask : Within32Bits<Read<Value>>) : Read<Value>
>;

export type Within32Bits<Text extends string> = Text extends `-${infer Digits}`
  ? Order<Digits, "2147483648"> extends 1
    ? NegativeMask
    : Text
  : Text;

/** The stop that keeps these outcomes from being used together, or `never`. None of them is a failure. */
// prettier-ignore
export type Obstacle<Outcomes extends string> =
  [Extract<Outcomes, Stop>] extends [never]
    ? [Extract<Outcomes, Negative>] extends [never] ? never
    : true extends IsOver32Bits<Outcomes> ? NegativeMask
    : never
  : Unknown;

type IsOver32Bits<Text extends string> = Text extends Negative
  ? false
  : Order<Text, "4294967295"> extends 1
    ? true
    : false;

export type Unsigned<Text extends string> = AsText<
  Text extends `-${infer Digits}` ? Minus<"4294967296", Digits> : Text
>;

export function checkMask(mask: unknown): Integer {
  const value = checkInteger(mask);
  return value < (typeof value === "bigint" ? 0 : -(2 ** 31)) ? negativeMask() : value;
}

export function unsignedMasks(masks: readonly unknown[]): bigint[] {
  const values = masks.map(checkMask);
  const isOver32Bits = values.some((value) => value >= 2 ** 32);
  return values.map((value) => BigInt(value >= 0 ? value : isOver32Bits ? negativeMask() : (value as number) >>> 0));
}

import type { Huge } from "../base/outcome.js";
import type { MinusOne } from "../digits/add.js";
import type { Order } from "../digits/compare.js";
import type { TwoToThe } from "../integers/exact/arithmetic.js";
import type { Integer } from "../integers/operand.js";

/** Whether an integer fits so many bits. It is `boolean` if `Signed` is, and the sign makes a difference. */
// prettier-ignore
export type Fits<Text extends string, Width extends string, Signed> =
  Text extends `-${infer Digits}`
    ? Signed extends true ? (Against<Digits, TwoToThe<MinusOne<Width>>> extends 1 ? false : true) : false
  : Signed extends true ? (Against<Text, TwoToThe<MinusOne<Width>>> extends -1 ? true : false)
  : Against<Text, TwoToThe<Width>> extends -1 ? true
  : false;

type Against<Digits extends string, Power extends string> = Power extends Huge ? -1 : Order<Digits, Power>;

export function fits(value: Integer, width: number, signed: boolean): boolean {
  const above = BigInt(value) >> BigInt(width - +signed);
  return !above || (signed && above === -1n);
}

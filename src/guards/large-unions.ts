// Very large unions of integers, such as `Between<0, 9999>`. Work for each member would exhaust the checker.
import type { Digit } from "../base/text.js";
import type { Reverse } from "../digits/reverse.js";
import type { Integer, Widened } from "../integers/operand.js";

/**
 * Whether a union of integers is very large. A union can't be counted, but one that has every ending of three digits
 * has at least 1,000 members.
 */
export type IsLargeUnion<Value> = `${Digit}${Digit}${Digit}` extends Ending<Value> ? true : false;

type Ending<Value> = Value extends Integer
  ? Reverse<`${Value}`> extends `${infer Units}${infer Tens}${infer Hundreds}${string}`
    ? `${Hundreds}${Tens}${Units}`
    : never
  : never;

/** The value's type, or its wide type if it is a very large union. */
export type WideIfLarge<Value> = IsLargeUnion<Value> extends true ? Widened<Value> : Value;

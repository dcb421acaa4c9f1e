import type { AnyFailure, Stop, ToFault } from "../base/outcome.js";
import type { ResultOf } from "../base/twin.js";
import { exactIsPrime, type ExactIsPrime } from "./exact/prime.js";
import type { Operand, Read, Single } from "./operand.js";
import { read } from "./read.js";

/**
 * The type of {@link isPrime}: exact to 1,000,000, then `boolean`.
 * @example
 * type Example = IsPrime<97>; // is true
 */
export type IsPrime<Value extends Operand> = Value extends unknown ? Primality<Read<Value>> : never;

// prettier-ignore
type Primality<Text extends string> =
  Text extends AnyFailure ? ToFault<Text> : Text extends Stop ? boolean : ExactIsPrime<Text>;

/**
 * Whether the value is a prime. A value past 2^64 is a `limit` fault.
 * @param value An integer.
 * @example
 * isPrime(97); // is true
 * isPrime(25); // is false
 */
export function isPrime<Value extends Operand>(
  value: Value,
): ResultOf<Value, IsPrime<Single<Value>>, { twin: IsPrime<Value> }> {
  return exactIsPrime(read(value)) as never;
}

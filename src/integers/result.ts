// Converts an exact integer to the number or the bigint that a caller gets.
import type { AnyFailure, FailureOf, Huge, Stop, ToFault } from "../base/outcome.js";
import { fail } from "../fault.js";
import type { Integer, IsSafe, Kind } from "./operand.js";

/** The wide type of a kind. It spells out `number | bigint`, so that a hover shows no name of ours. */
export type Wide<Kinds extends Kind> = "bigint" extends Kinds
  ? bigint
  : "either" extends Kinds
    ? number | bigint
    : number;

const OVERFLOW = ["overflow", "the result is beyond 2^53 - 1", "use bigint"] as const;

export type Overflow = FailureOf<typeof OVERFLOW>;

/** The outcome, or `Overflow` if it has to be a number and is too large for one. */
export type Fit<Outcome extends string, Kinds extends Kind> = [Kinds] extends ["number"]
  ? Outcome extends Stop
    ? Outcome extends Huge
      ? Overflow
      : Outcome
    : IsSafe<Outcome> extends true
      ? Outcome
      : Overflow
  : Outcome;

/** An outcome that fits, as a literal, a wide type or a `Fault`. */
export type Literal<Outcome, Kinds extends Kind> = Outcome extends Stop
  ? Outcome extends AnyFailure
    ? ToFault<Outcome>
    : Wide<Kinds>
  : "bigint" extends Kinds
    ? Outcome extends `${infer Value extends bigint}`
      ? Value
      : never
    : "either" extends Kinds
      ? number | bigint
      : Outcome extends `${infer Value extends number}`
        ? Value
        : never;

export type Result<Outcome extends string, Kinds extends Kind> = Literal<Fit<Outcome, Kinds>, Kinds>;

export function overflow(): never {
  return fail(...OVERFLOW);
}

export function toResult(value: bigint, asBigint: boolean): Integer {
  if (asBigint) return value;
  const result = Number(value);
  return Number.isSafeInteger(result) ? result : overflow();
}

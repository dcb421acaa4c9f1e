// Reading a list of operands.
import type { AnyFailure, FailureOf } from "../base/outcome.js";
import type { Get } from "../base/table.js";
import type { AsText } from "../base/text.js";
import type { Indices } from "../base/unions.js";
import type { LeastIndex } from "../digits/length.js";
import { fail } from "../fault.js";
import type { KindOf, Read } from "./operand.js";

export type ReadEach<Values> = { [Index in keyof Values]: Read<Values[Index]> };

/** The first failure in a tuple of outcomes, or `never`. */
export type FirstFailure<Outcomes> = AtLeastIndex<Outcomes, FailingIndices<Outcomes, Indices<Outcomes>>>;

type FailingIndices<Outcomes, Index> = Index extends unknown
  ? [Get<Outcomes, Index>] extends [AnyFailure]
    ? Index
    : never
  : never;

type AtLeastIndex<Outcomes, Failing> = [Failing] extends [never]
  ? never
  : AsText<Get<Outcomes, LeastIndex<AsText<Failing>>>>;

/** Whether a list may have several lengths: an array, or a tuple with a rest or an optional element. */
export type IsOpen<Values extends readonly unknown[]> = number extends Values["length"]
  ? true
  : `${Values["length"]}` extends infer Length
    ? [Extract<Length, keyof Values>] extends [never] // no element stands at the length of a fixed tuple
      ? false
      : true
    : never;

/** Whether the checker walks this list: a tuple of at most 600 elements. */
export type IsWalkable<Values extends readonly unknown[]> = "600" extends keyof Values
  ? false
  : IsOpen<Values> extends true
    ? false
    : true;

/** One operand that is surely a bigint makes the result one. A spread may be empty, so it can't be that operand. */
export type ListKinds<Values extends readonly unknown[]> =
  KindOf<Values[number]> extends "either"
    ? Values extends readonly [...unknown[], infer Last]
      ? "either" | KindOf<Last> | FixedKinds<Values, Indices<Values>>
      : "either" | FixedKinds<Values, Indices<Values>>
    : KindOf<Values[number]>;

type FixedKinds<Values, Index> = Index extends unknown ? KindOf<Get<Values, Index>> : never;

/** `Value` where a spread may bring no operand at all. */
export type IfEmptySpread<Values extends readonly unknown[], Value> = [] extends Values ? Value : never;

const NO_OPERANDS = ["out-of-range", "there are no operands", "pass at least one"] as const;

export type NoOperands = FailureOf<typeof NO_OPERANDS>;

export function notEmpty<Value>(values: readonly Value[]): readonly Value[] {
  return values.length ? values : fail(...NO_OPERANDS);
}

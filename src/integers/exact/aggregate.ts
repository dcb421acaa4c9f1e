// Operations on a list of exact integers.
import { checkCount } from "../../base/limits.js";
import type { Huge, Unknown } from "../../base/outcome.js";
import type { Get } from "../../base/table.js";
import type { AsText } from "../../base/text.js";
import type { MinusOne, Plus } from "../../digits/add.js";
import type { Quotient } from "../../digits/divide.js";
import type { SortedOrder } from "../../digits/sort.js";
import { notEmpty, type NoOperands } from "../list.js";
import { ascending } from "../operand.js";
import { toResult } from "../result.js";
import { checkSize } from "../size.js";
import { notBelowZero, type BelowZero, type CappedProduct, type Negative } from "./arithmetic.js";
import { exactBinomial } from "./combinatorics.js";
import type { BinaryName, Operate } from "./operate.js";

export type VariadicName = "sum" | "multinomial" | "median" | "pyramid" | "min" | "max";

// prettier-ignore
export type OperateOnAll<Name extends VariadicName, Texts extends readonly string[]> = AsText<
  Name extends "sum" ? Fold<"+", Texts, "0">
  : Name extends "multinomial" ? ExactMultinomial<Texts>
  : Texts extends readonly [] ? NoOperands
  : Name extends "median" ? ExactMedian<Texts>
  : Name extends "pyramid" ? ("64" extends keyof Texts ? Unknown : ExactPyramid<Texts>)
  : Name extends "min" | "max" ? Fold<Name, Texts, Texts[0]>
  : never>;

type Fold<Name extends BinaryName, Texts, Out extends string> = Texts extends readonly [
  infer First extends string,
  ...infer Rest,
]
  ? Fold<Name, Rest, Operate<Name, Out, First>>
  : Out;

export function exactSum(values: readonly bigint[]): bigint {
  return values.reduce((total, value) => total + value, 0n);
}

/**
 * The multinomial coefficient, as a product of binomials: each group chooses its places among those of all groups so
 * far.
 */
type ExactMultinomial<Texts extends readonly string[]> = [Extract<Texts[number], Negative>] extends [never]
  ? ChooseEach<Texts, "0", "1">
  : BelowZero<"an operand">;

type ChooseEach<Texts, Total extends string, Out extends string> = Texts extends readonly [
  infer First extends string,
  ...infer Rest,
]
  ? Out extends Huge
    ? Huge
    : ChooseEach<Rest, Plus<Total, First>, AsText<CappedProduct<Out, Operate<"binomial", Plus<Total, First>, First>>>>
  : Out;

export function exactMultinomial(counts: readonly bigint[], asNumber: boolean): bigint {
  for (const count of counts) notBelowZero(count, "an operand");
  let total = 0n;
  let result = 1n;
  for (const count of counts) {
    result = checkSize(result * exactBinomial((total += count), count, asNumber));
    // The product only grows, so a number that overflows here is lost.
    if (asNumber) toResult(result, false);
  }
  return result;
}

type ExactMedian<Texts extends readonly string[]> =
  SortedOrder<Texts> extends infer Sorted extends string[]
    ? "deep" extends Sorted[number]
      ? Unknown
      : MeanOf<At<Texts, Sorted, MinusOne<`${Texts["length"]}`>>, At<Texts, Sorted, `${Texts["length"]}`>>
    : never;

/** The value at the sorted index that is half of `Doubled`. For an odd count, both middle values are the same one. */
type At<Texts, Sorted, Doubled extends string> = AsText<Get<Texts, Get<Sorted, Quotient<Doubled, "2">>>>;

type MeanOf<Low extends string, High extends string> = Low extends High
  ? Low
  : Operate<"/", Operate<"+", Low, High>, "2">;

export function exactMedian(values: readonly bigint[]): bigint {
  const sorted = [...notEmpty(values)].sort(ascending);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2n;
}

type ExactPyramid<Row> = Row extends readonly [unknown, ...infer Rest]
  ? Rest extends []
    ? Row[0]
    : ExactPyramid<{ [Index in keyof Rest]: Operate<"+", AsText<Get<Row, Index>>, AsText<Rest[Index]>> }>
  : never;

/** The top of the pyramid, in one pass: each value reaches the top along a binomial number of paths. */
export function exactPyramid(values: readonly bigint[]): bigint {
  checkCount(values.length, "operands", 16_384);
  const count = BigInt(notEmpty(values).length);
  let [total, paths, place] = [0n, 1n, 0n];
  for (const value of values) {
    total += value * paths;
    place++;
    paths = (paths * (count - place)) / place;
  }
  return total;
}

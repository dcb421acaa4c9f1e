import type { Unbranded } from "../base/brand.js";
import type { OnceKnown } from "../base/checked.js";
import type { OrElse, Stop, Unknown } from "../base/outcome.js";
import type { AsText } from "../base/text.js";
import type { ResultOf } from "../base/twin.js";
import {
  exactMedian,
  exactMultinomial,
  exactPyramid,
  exactSum,
  type OperateOnAll,
  type VariadicName,
} from "./exact/aggregate.js";
import { exactMax, exactMin } from "./exact/arithmetic.js";
import {
  notEmpty,
  type FirstFailure,
  type IfEmptySpread,
  type IsWalkable,
  type ListKinds,
  type ReadEach,
} from "./list.js";
import { isBigint, type Operand, type Singles, type Widened } from "./operand.js";
import { read } from "./read.js";
import { toResult, type Result, type Wide } from "./result.js";
import { checkSize } from "./size.js";

type Variadic<Name extends VariadicName, Values extends readonly Operand[], WhenEmpty = never> = OnceKnown<
  Values[number],
  Values extends unknown
    ? IsWalkable<Values> extends true
      ? Result<ReadAndOperate<Name, Values>, ListKinds<Values>>
      : Wide<ListKinds<Values>> | IfEmptySpread<Values, WhenEmpty>
    : never,
  Unbranded<Widened<Values[number]>>
>;

/**
 * Applies an operation to a list of operands. A fold distributes over unions. Any other operation would mix up one
 * union's members, so it widens the union.
 */
type ReadAndOperate<Name extends VariadicName, Values extends readonly Operand[]> = AsText<
  (Name extends "sum" | "min" | "max" ? ReadEach<Values> : ReadEach<Singles<Values>>) extends infer Texts extends
    readonly string[]
    ? [Extract<Texts[number], Stop>] extends [never]
      ? OperateOnAll<Name, Texts>
      : OrElse<FirstFailure<Texts>, Unknown>
    : never
>;

function variadic(
  values: readonly unknown[],
  operation: (values: readonly bigint[], asNumber: boolean) => bigint,
): never {
  const asBigint = values.some(isBigint);
  return toResult(checkSize(operation(values.map(read), !asBigint)), asBigint) as never;
}

/**
 * The type of {@link sum}: exact to 600 operands and 160 digits.
 * @example
 * type Example = Sum<[10, 20, -5]>; // is 25
 */
export type Sum<Values extends readonly Operand[]> = Variadic<"sum", Values, 0>;

/**
 * The exact total; 0 for no operands.
 * @param values The integers.
 * @example
 * sum(10, 20, -5); // is 25
 */
export function sum<Values extends readonly Operand[]>(
  ...values: Values
): ResultOf<Values[number], Sum<Singles<Values>>, { twin: Sum<Values> }> {
  return variadic(values, exactSum);
}

/**
 * The type of {@link min}: exact to 600 operands and 160 digits.
 * @example
 * type Example = Min<[10, 5]>; // is 5
 */
export type Min<Values extends readonly Operand[]> = Variadic<"min", Values>;

/**
 * The least operand.
 * @param values The integers.
 * @example
 * min(10, 5); // is 5
 */
export function min<Values extends readonly Operand[]>(
  ...values: Values
): ResultOf<Values[number], Min<Singles<Values>>, { twin: Min<Values> }> {
  return variadic(values, (all) => notEmpty(all).reduce(exactMin));
}

/**
 * The type of {@link max}: exact to 600 operands and 160 digits.
 * @example
 * type Example = Max<[10, 5]>; // is 10
 */
export type Max<Values extends readonly Operand[]> = Variadic<"max", Values>;

/**
 * The greatest operand.
 * @param values The integers.
 * @example
 * max(10, 5); // is 10
 */
export function max<Values extends readonly Operand[]>(
  ...values: Values
): ResultOf<Values[number], Max<Singles<Values>>, { twin: Max<Values> }> {
  return variadic(values, (all) => notEmpty(all).reduce(exactMax));
}

/**
 * The type of {@link median}: exact to 600 operands and 160 digits.
 * @example
 * type Example = Median<[2, 8, 7, 4, 9]>; // is 7
 */
export type Median<Values extends readonly Operand[]> = Variadic<"median", Values>;

/**
 * The middle operand by size. Of an even count, the middle pair's sum divided by 2.
 * @param values The integers.
 * @example
 * median(2, 8, 7, 4, 9); // is 7
 */
export function median<Values extends readonly Operand[]>(
  ...values: Values
): ResultOf<Values[number], Median<Singles<Values>>, { twin: Median<Values> }> {
  return variadic(values, exactMedian);
}

/**
 * The type of {@link multinomial}: exact to 600 operands and 160 digits.
 * @example
 * type Example = Multinomial<[2, 2, 2]>; // is 90
 */
export type Multinomial<Values extends readonly Operand[]> = Variadic<"multinomial", Values, 1>;

/**
 * The ways to deal things into groups of these sizes.
 * @param values The size of each group.
 * @example
 * multinomial(2, 2, 2); // is 90
 */
export function multinomial<Values extends readonly Operand[]>(
  ...values: Values
): ResultOf<Values[number], Multinomial<Singles<Values>>, { twin: Multinomial<Values> }> {
  return variadic(values, exactMultinomial);
}

/**
 * The type of {@link pyramid}: exact to 64 operands.
 * @example
 * type Example = Pyramid<[1, 2, 3]>; // is 8
 */
export type Pyramid<Values extends readonly Operand[]> = Variadic<"pyramid", Values>;

/**
 * Adds neighbours, row after row, until one value is left.
 * @param values The integers.
 * @example
 * pyramid(1, 2, 3); // is 8
 */
export function pyramid<Values extends readonly Operand[]>(
  ...values: Values
): ResultOf<Values[number], Pyramid<Singles<Values>>, { twin: Pyramid<Values> }> {
  return variadic(values, exactPyramid);
}

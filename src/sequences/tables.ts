// Well-known sequences. In types each is a rule that is already parsed.
import type { FailureOf, OrElse, Stop, Unknown } from "../base/outcome.js";
import type { AsText } from "../base/text.js";
import type { ResultOf } from "../base/twin.js";
import type { PlusOne } from "../digits/add.js";
import type { Order } from "../digits/compare.js";
import { fail } from "../fault.js";
import {
  exactMax,
  notBelowZero,
  type BelowZero,
  type ExactCompare,
  type Negative,
} from "../integers/exact/arithmetic.js";
import type { Operate, OperateOnOne } from "../integers/exact/operate.js";
import type { FirstFailure } from "../integers/list.js";
import { isBigint, type KindOf, type Magnitude, type Operand, type Read, type Single } from "../integers/operand.js";
import { read } from "../integers/read.js";
import type { Rule } from "./rule.js";
import { tabulate, type Tabulate } from "./tabulate.js";

/**
 * The type of {@link intRange}: exact to 1,000 terms.
 * @example
 * type Example = IntRange<-2, 3>; // is [-2, -1, 0, 1, 2]
 */
export type IntRange<From extends Operand, To extends Operand, Stride extends Operand = 1> =
  From | To | Stride | 0 extends unknown
  ? From extends unknown
    ? To extends unknown
      ? Stride extends unknown
        ? Tabulate<
            CountSteps<Read<From>, Read<To>, Read<Stride>>,
            Rule<` $prev #${Read<Stride>} + `, [Read<From>]>,
            KindOf<From> | KindOf<To> | KindOf<Stride>
          >
        : never
      : never
    : never
  : never;

const ZERO_STEP = ["out-of-range", "the step is 0", "pass a step above or below 0"] as const;

/**
 * The count of terms in a range: the distance divided by the step and rounded away from zero, or 0 if the step leads
 * away.
 */
// prettier-ignore
type CountSteps<From extends string, To extends string, Stride extends string> = AsText<
  [Extract<From | To | Stride, Stop>] extends [never]
    ? Stride extends "0" ? FailureOf<typeof ZERO_STEP>
    : ExactCompare<To, From> extends ExactCompare<Stride, "0">
      ? Operate<
          "+", Operate<"/", Operate<"-", OperateOnOne<"abs", Operate<"-", To, From>>, "1">, Magnitude<Stride>>, "1"
        >
      : "0"
    : OrElse<FirstFailure<[From, To, Stride]>, Unknown>>;

/**
 * The integers from `from` up to, but not including, `to`. A step below 0 counts down.
 * @param from The first integer.
 * @param to The end, which is left out.
 * @param step What is added each time. The default is 1.
 * @example
 * intRange(-2, 3); // is [-2, -1, 0, 1, 2]
 * intRange(10, 0, -3); // is [10, 7, 4, 1]
 */
export function intRange<From extends Operand, To extends Operand, Stride extends Operand | undefined = 1>(
  from: From,
  to: To,
  step: Stride | void,
): ResultOf<
  From | To | Stride,
  IntRange<Single<From>, Single<To>, Single<Stride extends Operand ? Stride : 1>>,
  { twin: IntRange<From, To, (Stride & Operand) | ([Stride & undefined] extends [never] ? never : 1)> }
>;
export function intRange(from: Operand, to: Operand, step: unknown = 1): unknown {
  const [first, end, stride] = [from, to, step].map(read);
  if (!stride) fail(...ZERO_STEP);
  const count = exactMax((end - first + stride - (stride > 0n ? 1n : -1n)) / stride, 0n);
  return tabulate(count, [from, to, step].some(isBigint), (index, prev) => (index ? prev + stride : first));
}

/**
 * The type of {@link powers}: exact to 1,000 terms and 160 digits.
 * @example
 * type Example = Powers<3, 4>; // is [1, 3, 9, 27]
 */
export type Powers<Base extends Operand, Count extends Operand> = Base | Count | 0 extends unknown
  ? Base extends unknown
    ? Count extends unknown
      ? Tabulate<
          Read<Count>,
          Rule<Read<Base> extends Stop ? Read<Base> : ` $prev #${Read<Base>} * `, ["1"]>,
          KindOf<Base> | KindOf<Count>
        >
      : never
    : never
  : never;

/**
 * The first `count` powers of `base`, from 1.
 * @param base The integer whose powers are listed, from the power 0.
 * @param count How many terms.
 * @example
 * powers(3, 4); // is [1, 3, 9, 27]
 */
export function powers<Base extends Operand, Count extends Operand>(
  base: Base,
  count: Count,
): ResultOf<Base | Count, Powers<Single<Base>, Single<Count>>, { twin: Powers<Base, Count> }> {
  const factor = read(base);
  return tabulate(count, isBigint(base) || isBigint(count), (index, prev) => (index ? prev * factor : 1n));
}

/**
 * The type of {@link fibonacciNumbers}: exact to 1,000 terms and 160 digits.
 * @example
 * type Example = FibonacciNumbers<6>; // is [0, 1, 1, 2, 3, 5]
 */
export type FibonacciNumbers<Count extends Operand> = Count extends unknown
  ? Tabulate<Read<Count>, Rule<" $prev $prev2 + ", ["0", "1"]>, KindOf<Count>>
  : never;

/**
 * The first `count` Fibonacci numbers, from 0. More than 79 need a bigint count.
 * @param count How many terms.
 * @example
 * fibonacciNumbers(6); // is [0, 1, 1, 2, 3, 5]
 */
export function fibonacciNumbers<Count extends Operand>(
  count: Count,
): ResultOf<Count, FibonacciNumbers<Single<Count>>, { twin: FibonacciNumbers<Count> }> {
  return tabulate(count, isBigint(count), (index, prev, prev2) => (index === 1 ? 1n : prev + prev2));
}

/**
 * The type of {@link pascalRow}: exact to row 100.
 * @example
 * type Example = PascalRow<4>; // is [1, 4, 6, 4, 1]
 */
export type PascalRow<Row extends Operand> = Row extends unknown
  ? Tabulate<RowLength<Read<Row>>, Rule<` $prev #${RowLength<Read<Row>>} $i - * $i / `, ["1"]>, KindOf<Row>>
  : never;

type RowLength<Row extends string> = AsText<
  Row extends Stop
    ? Row
    : Row extends Negative
      ? BelowZero<"the row">
      : Order<Row, "100"> extends 1
        ? Unknown
        : PlusOne<Row>
>;

/**
 * A row of Pascal's triangle, counting from row 0. Past row 56 it needs a bigint.
 * @param row Which row, from 0.
 * @example
 * pascalRow(4); // is [1, 4, 6, 4, 1]
 */
export function pascalRow<Row extends Operand>(
  row: Row,
): ResultOf<Row, PascalRow<Single<Row>>, { twin: PascalRow<Row> }> {
  const length = notBelowZero(read(row), "the row") + 1n;
  return tabulate(length, isBigint(row), (index, prev) =>
    index ? (prev * (length - BigInt(index))) / BigInt(index) : 1n,
  );
}

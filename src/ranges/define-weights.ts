import type { AnyFailure, OrElse, ToFault } from "../base/outcome.js";
import type { Get, KeysOf } from "../base/table.js";
import type { Pause } from "../base/text.js";
import type { MinusOne, Plus, PlusOne } from "../digits/add.js";
import { fail } from "../fault.js";
import { notBelowZero, type BelowZero, type Negative } from "../integers/exact/arithmetic.js";
import type { IfEmptySpread, ListKinds } from "../integers/list.js";
import { checkInteger, isBigint, type Integer, type Kind, type Read, type Single } from "../integers/operand.js";
import { read } from "../integers/read.js";
import { toResult, type Fit, type Literal, type Overflow, type Wide } from "../integers/result.js";
import { sizeBudget } from "../integers/size.js";
import type { CheckedRows } from "./blame.js";
import { lookup } from "./lookup.js";
import { makeTable } from "./search.js";
import {
  readRows,
  type AreRowsKnown,
  type RangeTable,
  type Row,
  type RowStop,
  type TableWithoutFollowUpErrors,
} from "./table.js";

type Weighted = readonly [weight: Integer, value: unknown];

/**
 * A range table whose ranges run from 0 to `total - 1`, for {@link pick}.
 * @example
 * const coin: WeightTable = defineWeights([[1, "heads"], [1, "tails"]]);
 * coin.total; // gives 2
 */
export interface WeightTable<
  Rows extends readonly Row[] = readonly Row[],
  Total extends Integer = Integer,
> extends RangeTable<Rows> {
  /** The sum of the weights. */
  readonly total: Total;
}

/**
 * The type of {@link defineWeights}: exact to 2,000 rows.
 * @example
 * type Example = Weights<[[3, "a"], [1, "b"]]>; // is { total: 4, ranges: [[0, 2, "a"], [3, 3, "b"]] }
 */
export type Weights<Rows extends readonly Weighted[]> = Rows extends unknown ? ToFault<WeightsOutcome<Rows>> : never;

type WeightsOutcome<Rows extends readonly Weighted[]> = Rows extends unknown
  ? AreRowsKnown<Rows> extends true
    ? FromWeights<Rows, RowStop<{ [Index in keyof Rows]: ReadWeight<Read<Single<Rows[Index][0]>>> }>, WeightKinds<Rows>>
    : WideWeights<Rows, WeightKinds<Rows>>
  : never;

type WeightKinds<Rows extends readonly Weighted[]> = ListKinds<{ [Index in keyof Rows]: Rows[Index][0] }>;

type ReadWeight<Text extends string> = Text extends Negative ? BelowZero<"the weight"> : Text;

/** A table whose weights are not known. The always-true conditional makes the editor show the result, not this alias. */
type WideWeights<Rows extends readonly Weighted[], Kinds extends Kind> = Rows extends unknown
  ? WeightTable<readonly (readonly [Wide<Kinds>, Wide<Kinds>, Rows[number][1]])[], Wide<Kinds> | IfEmptySpread<Rows, 0>>
  : never;

type FromWeights<Rows extends readonly Weighted[], Stopped, Kinds extends Kind> = [Stopped] extends [never]
  ? ResumeWeights<["0", "0", []], [], Rows, Kinds>
  : OrElse<Extract<Stopped, AnyFailure>, WideWeights<Rows, Kinds>>;

// prettier-ignore
type ResumeWeights<Paused, Out extends Row[], Rows extends readonly Weighted[], Kinds extends Kind> =
  Paused extends [infer Index extends string, infer Total extends string, infer Batch extends Row[]]
    ? Index extends KeysOf<Rows>
      ? ResumeWeights<NextWeights<Index, Total, [], "", Rows, Kinds>, [...Out, ...Batch], Rows, Kinds>
    : Fit<Total, Kinds> extends AnyFailure ? Overflow
    : WeightTable<readonly [...Out, ...Batch], Extract<Literal<Total, Kinds>, Integer>>
  : never;

/**
 * Each weight's range starts at the total so far. For the weights 3, 0 and 2:
 *
 *     Index "0", Total "0"    adds the range 0 to 2
 *     Index "1", Total "3"    adds none
 *     Index "2", Total "3"    adds the range 3 to 4
 */
// prettier-ignore
type NextWeights<
  Index extends string, Total extends string, Batch extends unknown[], Steps extends string, Rows, Kinds extends Kind,
> =
  Steps extends Pause ? [Index, Total, Batch]
  : Index extends KeysOf<Rows>
    ? Get<Rows, Index> extends readonly [infer Weight, infer Value]
      ? Plus<Total, Read<Weight>> extends infer Next extends string
        ? NextWeights<
            PlusOne<Index>, Next,
            Next extends Total ? Batch
              : [...Batch, readonly [Literal<Total, Kinds>, Literal<MinusOne<Next>, Kinds>, Value]],
            `${Steps}.`, Rows, Kinds>
        : never
      : never
  : [Index, Total, Batch];

/**
 * A table from `[weight, value]` rows, in which each value holds as many keys as its weight. A weight of 0 gets none.
 * @param rows Each is `[weight, value]`.
 * @example
 * const Loot = defineWeights([[9, "copper"], [1, "gold"]]);
 * Loot.total; // is 10
 * lookup(Loot, 9); // is "gold"
 */
export function defineWeights<const Rows extends readonly Weighted[]>(
  rows: CheckedRows<Rows, undefined, WeightsOutcome<Rows>>,
): TableWithoutFollowUpErrors<Weights<Rows>>;
export function defineWeights(rows: unknown): unknown {
  let asBigint = false;
  const weighted = readRows(rows, 2, (row): [bigint, unknown] => {
    asBigint ||= isBigint(row[0]);
    return [notBelowZero(read(row[0]), "the weight"), row[1]];
  });
  const ranges: Row[] = [];
  const spend = sizeBudget();
  let total = 0n;
  for (const [weight, value] of weighted) {
    if (weight) ranges.push([toResult(total, asBigint), toResult(spend(total + weight - 1n), asBigint), value]);
    total += weight;
  }
  return makeTable(ranges, { total: toResult(total, asBigint) });
}

/**
 * Draws a value, each as often as its weight. `random` gives a number from 0 up to, but not including, 1.
 * @param table The result of `defineWeights`.
 * @param random Gives a fraction from 0 up to 1. The default is `Math.random`.
 * @example
 * const Loot = defineWeights([[9, "copper"], [1, "gold"]]);
 * pick(Loot, () => 0.95); // gives "gold"
 */
export function pick<Table extends WeightTable>(
  table: Table,
  random: () => number = Math.random,
): Table["ranges"][number][2] {
  const total = checkInteger(table.total);
  if (!total) fail("out-of-range", "the weights add up to 0", "give a row a weight above 0");
  const draw = random();
  if (!(typeof draw === "number" && draw >= 0 && draw < 1))
    fail("out-of-range", "random() is outside [0, 1)", "return a fraction below 1");
  const key = isBigint(total) ? (BigInt(Math.floor(draw * 2 ** 53)) * total) >> 53n : Math.floor(draw * total);
  return lookup(table as RangeTable, key);
}

import type { CheckedOptions } from "../base/blame.js";
import { checkOptions, type NoOptions, type Omittable, type Option, type StrayOption } from "../base/options.js";
import type { AnyFailure, Failure, Located, OrElse, Stop, ToFault } from "../base/outcome.js";
import type { Empty, Get } from "../base/table.js";
import { fail, located } from "../fault.js";
import { subtract, type Subtract } from "../integers/arithmetic.js";
import type { FirstFailure } from "../integers/list.js";
import type { Integer } from "../integers/operand.js";
import type { CheckedRows } from "./blame.js";
import { makeTable } from "./search.js";
import {
  checkBound,
  readRows,
  showBound,
  sortRows,
  type AreRowsKnown,
  type Bound,
  type BoundsOf,
  type EndIsAbove,
  type RangeTable,
  type ReadBound,
  type RowStop,
  type ShowBound,
  type SortRows,
  type TableOf,
  type TableWithoutFollowUpErrors,
  type WideBound,
} from "./table.js";

type Threshold = readonly [from: Bound, value: unknown];

/**
 * The options of {@link defineThresholds}.
 * @example
 * const options: ThresholdsOptions = { last: 100 };
 * lookup(defineThresholds([[0, "low"]], options), 101); // gives undefined
 */
export interface ThresholdsOptions {
  /** The last key of the last range. Without it that range has no end. */
  readonly last?: Bound | undefined;
}

/**
 * The type of {@link defineThresholds}: exact to 2,000 rows.
 * @example
 * type Example = Thresholds<[[0, "a"], [5, "b"]]>["ranges"]; // is [[0, 4, "a"], [5, null, "b"]]
 */
export type Thresholds<
  Rows extends readonly Threshold[],
  Options extends ThresholdsOptions | undefined = Empty,
> = Rows extends unknown ? ToFault<ThresholdsOutcome<Rows, Options>> : never;

type ThresholdsOutcome<Rows extends readonly Threshold[], Options> = Rows extends unknown
  ? [StrayOption<Options, ThresholdsOptions>] extends [never]
    ? UpTo<Rows, Option<Options, "last", null>>
    : StrayOption<Options, ThresholdsOptions>
  : never;

/**
 * A table whose thresholds are not known. The always-true conditional makes the editor show the result, not this alias.
 */
type WideThresholds<Rows extends readonly Threshold[], Last> = Rows extends unknown
  ? RangeTable<
      readonly (readonly [
        WideBound<Rows[number][0]>,
        Extract<WideBound<NonNullable<Rows[number][0]> | Last>, Bound>,
        Rows[number][1],
      ])[]
    >
  : never;

// prettier-ignore
type UpTo<Rows extends readonly Threshold[], Last, End extends string = ReadBound<Last, "+">> =
  End extends AnyFailure ? Located<End, "last", "option last">
  : AreRowsKnown<Rows> extends false ? WideThresholds<Rows, Last>
  : RowStop<{ [Index in keyof Rows]: ReadBound<Rows[Index][0], "-"> }> extends infer Stopped
    ? [Stopped, End] extends [never, Exclude<End, Stop>]
      ? OrElse<
          RangesBetweenThresholds<[Extract<Clashes<Rows, "+">[number], Stop>] extends [never] ? Rows : SortRows<Rows>, Last, End>,
          WideThresholds<Rows, Last>
        >
      : OrElse<Extract<Stopped, AnyFailure>, WideThresholds<Rows, Last>>
    : never;

/** The rows moved down by one, so that an index gives the next row. The last index gives `false`. */
type Following<Rows> = Rows extends readonly [unknown, ...infer Rest] ? [...Rest, false] : [];

/** For each row, its failure to start before the next, or by `End`. */
type Clashes<Rows extends readonly Threshold[], End extends string, Later = Following<Rows>> = {
  [Index in keyof Rows]: Clash<ReadBound<Rows[Index][0], "-">, Get<Later, Index>, End>;
};

type Clash<From extends string, Next, End extends string> = Next extends Threshold
  ? EndIsAbove<ReadBound<Next[0], "-">, From> extends true
    ? ""
    : Failure<"duplicate", `two thresholds start at ${ShowBound<From>}`, "remove one", `rows ${BoundsOf<Next>}`>
  : EndIsAbove<From, End> extends true
    ? Failure<"out-of-range", `last is below the threshold ${ShowBound<From>}`, "raise it", "option last">
    : "";

type RangesBetweenThresholds<
  Sorted,
  Last,
  End extends string,
  Later = Following<Sorted>,
> = Sorted extends readonly Threshold[]
  ? [FirstFailure<Clashes<Sorted, End>>] extends [never]
    ? TableOf<{
        [Index in keyof Sorted]: RowUpTo<Sorted[Index], Get<Later, Index>, Last>;
      }>
    : FirstFailure<Clashes<Sorted, End>>
  : never;

type RowUpTo<This, Next, Last> = This extends Threshold
  ? readonly [This[0], Next extends readonly [infer From extends Integer, unknown] ? Subtract<From, 1> : Last, This[1]]
  : never;

/**
 * A table from `[from, value]` rows in any order. Each range runs up to the next `from`.
 * @param rows Each is `[from, value]`.
 * @param options `last`, the highest key.
 * @example
 * const Grade = defineThresholds([[0, "F"], [60, "C"], [90, "A"]], { last: 100 });
 * lookup(Grade, 89); // is "C"
 */
export function defineThresholds<
  const Rows extends readonly Threshold[],
  const Options extends ThresholdsOptions | undefined = NoOptions,
>(
  rows: CheckedRows<Rows, Options, ThresholdsOutcome<Rows, Options>>,
  options: CheckedOptions<Options, ThresholdsOptions, ThresholdsOutcome<Rows, Options>> | void,
): TableWithoutFollowUpErrors<Thresholds<Rows, Options>>;
export function defineThresholds(rows: unknown, given: Omittable<ThresholdsOptions>): unknown {
  const options = checkOptions(given, ["last"]);
  const last = located(
    () => checkBound(options.last ?? null),
    () => "last",
  );
  const sorted = sortRows(readRows(rows, 2, (row) => [checkBound(row[0]), row[1]]));
  return makeTable(
    sorted.map(([from, value], place) => {
      if (place + 1 === sorted.length) {
        if ((from ?? -Infinity) > (last ?? Infinity))
          fail("out-of-range", `last is below the threshold ${showBound(from)}`, "raise it");
        return [from, last, value];
      }
      const next = sorted[place + 1][0];
      if (next === null || next == from) fail("duplicate", `two thresholds start at ${showBound(from)}`, "remove one");
      return [from, subtract(next, 1), value];
    }),
  );
}

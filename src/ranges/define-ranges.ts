import type { AnyFailure, Failure, FirstStop, Stop, ToFault } from "../base/outcome.js";
import type { Get } from "../base/table.js";
import { fail } from "../fault.js";
import type { FirstFailure } from "../integers/list.js";
import type { CheckedRows } from "./blame.js";
import { makeTable } from "./search.js";
import {
  checkBound,
  checkOrder,
  readRows,
  showRange,
  sortRows,
  type AreRowsKnown,
  type BoundsOf,
  type EndIsAbove,
  type RangeTable,
  type ReadBound,
  type Reversed,
  type Row,
  type RowStop,
  type ShowRange,
  type SortRows,
  type TableOf,
  type TableWithoutFollowUpErrors,
  type WideBound,
} from "./table.js";

/**
 * The type of {@link defineRanges}: exact to 2,000 rows.
 * @example
 * type Example = Ranges<[[5, 9, "b"], [0, 4, "a"]]>["ranges"]; // is [[0, 4, "a"], [5, 9, "b"]]
 */
export type Ranges<Rows extends readonly Row[]> = Rows extends unknown ? ToFault<RangesOutcome<Rows>> : never;

type RangesOutcome<Rows extends readonly Row[]> = Rows extends unknown
  ? AreRowsKnown<Rows> extends true
    ? FromRows<
        Rows,
        RowStop<{ [Index in keyof Rows]: CheckRow<ReadBound<Rows[Index][0], "-">, ReadBound<Rows[Index][1], "+">> }>
      >
    : WideRanges<Rows>
  : never;

/** A table whose rows are not known. The always-true conditional makes the editor show the result, not this alias. */
type WideRanges<Rows extends readonly Row[]> = Rows extends unknown
  ? RangeTable<readonly (readonly [WideBound<Rows[number][0]>, WideBound<Rows[number][1]>, Rows[number][2]])[]>
  : never;

// prettier-ignore
type CheckRow<Low extends string, High extends string> =
  Low extends Stop ? FirstStop<Low, High>
  : High extends Stop ? High
  : EndIsAbove<Low, High> extends true ? Reversed<Low, High>
  : "";

type TableOfReadonlyRows<Rows> = TableOf<{ [Index in keyof Rows]: Readonly<Rows[Index]> }>;

/** The table for a tuple of rows. If each row starts after the one before it ends, they need no sorting. */
// prettier-ignore
type FromRows<Rows extends readonly Row[], Stopped> =
  [Stopped] extends [never]
    ? [Extract<Overlaps<Rows>[number], Stop>] extends [never] ? TableOfReadonlyRows<Rows> : FromSorted<SortRows<Rows>, Rows>
  : Stopped extends AnyFailure ? Stopped
  : WideRanges<Rows>;

type FromSorted<Sorted, Rows extends readonly Row[]> = Sorted extends readonly Row[]
  ? [FirstFailure<Overlaps<Sorted>>] extends [never]
    ? TableOfReadonlyRows<Sorted>
    : FirstFailure<Overlaps<Sorted>>
  : WideRanges<Rows>;

/** For each row, its failure to start after the one before. `Earlier` is the rows moved up by one. */
type Overlaps<Rows extends readonly Row[], Earlier = [undefined, ...Rows]> = {
  [Index in keyof Rows]: Index extends "0" ? "" : Overlap<Extract<Get<Earlier, Index>, Row>, Rows[Index]>;
};

const MOVE_AN_END = "both ends count, so move one";

type Overlap<First extends Row, Second extends Row> =
  EndIsAbove<ReadBound<Second[0], "-">, ReadBound<First[1], "+">> extends true
    ? ""
    : Failure<
        "overlap",
        `${ShowRow<First>} and ${ShowRow<Second>} share a key`,
        typeof MOVE_AN_END,
        `rows ${BoundsOf<First>}${BoundsOf<Second>}`
      >;

type ShowRow<Shown extends Row> = ShowRange<ReadBound<Shown[0], "-">, ReadBound<Shown[1], "+">>;

/**
 * A table from `[low, high, value]` rows in any order. Both ends count, `null` is an open end, and gaps are allowed.
 * @param rows Each is `[low, high, value]`, with `null` for an open end.
 * @example
 * const Sign = defineRanges([[1, null, "above"], [null, -1, "below"]]);
 * lookup(Sign, -7); // is "below"
 * defineRanges([[0, 10, "a"], [10, 20, "b"]]); // compile error: overlap
 */
export function defineRanges<const Rows extends readonly Row[]>(
  rows: CheckedRows<Rows, undefined, RangesOutcome<Rows>>,
): TableWithoutFollowUpErrors<Ranges<Rows>>;
export function defineRanges(rows: unknown): unknown {
  const sorted = sortRows(
    readRows(rows, 3, (row) => {
      const [low, high] = [checkBound(row[0]), checkBound(row[1])];
      checkOrder(low, high);
      return [low, high, row[2]];
    }),
  );
  for (let place = 1; place < sorted.length; place++) {
    const [first, second] = [sorted[place - 1], sorted[place]];
    if ((second[0] ?? -Infinity) <= (first[1] ?? Infinity)) {
      fail("overlap", `${showRange(first)} and ${showRange(second)} share a key`, MOVE_AN_END);
    }
  }
  return makeTable(sorted);
}

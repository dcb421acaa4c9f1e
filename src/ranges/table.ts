// The type of a range table, and the checks of its rows.
import type { Unbranded } from "../base/brand.js";
import { checkCount } from "../base/limits.js";
import type { AnyFailure, Failure, Located, OrElse, Stop, Unknown, WithAdvice } from "../base/outcome.js";
import { shorten, type Shorten } from "../base/quote.js";
import type { Get } from "../base/table.js";
import type { AsText, Chars16 } from "../base/text.js";
import type { SortedOrder } from "../digits/sort.js";
import { fail, located, type Fault } from "../fault.js";
import type { ExactCompare } from "../integers/exact/arithmetic.js";
import type { FirstFailure, IsOpen } from "../integers/list.js";
import {
  ascending,
  checkInteger,
  isBigint,
  type Integer,
  type Read,
  type Single,
  type Widened,
} from "../integers/operand.js";
import { checkSize } from "../integers/size.js";

/** An end of a range; `null` is open. */
export type Bound = Integer | null;

export type Row = readonly [low: Bound, high: Bound, value: unknown];

/**
 * A frozen table of ranges, for {@link lookup}.
 * @example
 * const table: RangeTable<readonly (readonly [number, number, string])[]> = defineRanges([[0, 9, "digit"]]);
 * lookup(table, 7); // gives "digit"
 */
export interface RangeTable<Rows extends readonly Row[] = readonly Row[]> {
  /** Each `[low, high, value]`, in ascending order. */
  readonly ranges: Rows;
}

/** Whether the checker reads these rows: a tuple of at most 2,000. */
export type AreRowsKnown<Rows extends readonly unknown[]> = "2000" extends keyof Rows
  ? false
  : IsOpen<Rows> extends true
    ? false
    : true;

/** A bound as an outcome. An open end reads as `Open`: `-` below all integers, or `+` above them. */
export type ReadBound<Value, Open extends string> = AsText<
  unknown extends Value
    ? Unknown
    : [Value] extends [null]
      ? Open
      : Read<Single<Value>> extends AnyFailure
        ? BadBound<Value>
        : Read<Single<Value>>
>;

const USE_NULL = "write an open end as null";

type BadBound<Value, Failed = Read<Single<Value>>> = `${Value & number}` extends "Infinity" | "-Infinity"
  ? WithAdvice<Failed, "not-integer", typeof USE_NULL>
  : Failed;

/** A row's bounds in full, which identify it in a failure's place. */
export type BoundsOf<Listed> = Listed extends readonly [infer Low, ...infer Rest]
  ? `[${ReadBound<Low, "-">} ${Rest extends [infer High, unknown] ? ReadBound<High, "+"> : ""}]`
  : never;

/** Whether `Left` is above `Right`, where either may be open. */
// prettier-ignore
export type EndIsAbove<Left extends string, Right extends string> =
  Left extends Right | "-" ? false
  : Right extends "+" ? false
  : Left extends "+" ? true
  : Right extends "-" ? true
  : ExactCompare<Left, Right> extends 1 ? true
  : false;

export type ShowBound<Text extends string> = Text extends "-" | "+" ? "null" : AsText<Shorten<Text, Chars16>>;

export type ShowRange<Low extends string, High extends string> = `[${ShowBound<Low>}, ${ShowBound<High>}]`;

export function showBound(bound: Bound): string {
  return shorten(`${bound}`, 16);
}

export function showRange([low, high]: readonly [Bound, Bound, unknown?]): string {
  return `[${showBound(low)}, ${showBound(high)}]`;
}

export type Reversed<Low extends string, High extends string> = Failure<
  "out-of-range",
  `the range ${ShowRange<Low, High>} is reversed`,
  "put the low end first"
>;

export function checkOrder(low: Bound, high: Bound): void {
  if (low !== null && high !== null && low > high) {
    fail("out-of-range", `the range ${showRange([low, high])} is reversed`, "put the low end first");
  }
}

/** The first failure among the rows' outcomes with its row named; else `Unknown` if a row is wide; else `never`. */
export type RowStop<Outcomes extends readonly unknown[]> = [Extract<Outcomes[number], Stop>] extends [never]
  ? never
  : OrElse<
      FirstFailure<{ [Index in keyof Outcomes]: Located<Outcomes[Index], `row ${Index}`, `entry ${Index}`> }>,
      Unknown
    >;

export function checkBound(bound: unknown): Bound {
  if (isBigint(bound)) checkSize(bound);
  if (bound === Infinity || bound === -Infinity) fail("not-integer", `${bound} is not an integer`, USE_NULL);
  // Adding 0 turns -0 into 0.
  return bound === null || isBigint(bound) ? bound : (checkInteger(bound) as number) + 0;
}

/** Copies each row through `copy`, and names the row in any fault. */
export function readRows<Copy>(rows: unknown, width: number, copy: (row: readonly unknown[]) => Copy): Copy[] {
  if (!Array.isArray(rows)) fail("syntax", "the rows are not a list", "pass an array of rows");
  checkCount(rows.length, "rows");
  const copies: Copy[] = [];
  const copyAll = (): void => {
    for (const row of rows) {
      if (!Array.isArray(row) || row.length !== width)
        fail("syntax", `expected a list of ${width} items`, "check the row");
      copies.push(copy(row));
    }
  };
  located(copyAll, () => `row ${copies.length}`);
  return copies;
}

/** Sorts rows by their low ends, in place, unless they are in order already. */
export function sortRows<Sortable extends readonly [Bound, ...unknown[]]>(rows: Sortable[]): Sortable[] {
  const byLow = (left: Sortable, right: Sortable): number => ascending(left[0] ?? -Infinity, right[0] ?? -Infinity);
  return rows.some((row, index) => index > 0 && byLow(rows[index - 1], row) > 0) ? rows.sort(byLow) : rows;
}

/** `Rows` by their low ends, or `Unknown` for keys too tangled to sort. */
export type SortRows<Rows extends readonly (readonly unknown[])[]> =
  SortedOrder<{ [Index in keyof Rows]: ReadBound<Rows[Index][0], "-"> }> extends infer Sorted extends string[]
    ? "deep" extends Sorted[number]
      ? Unknown
      : { [Place in keyof Sorted]: Get<Rows, Sorted[Place]> }
    : never;

export type WideBound<Value> = Unbranded<Widened<Value>>;

/** The table of a tuple of rows. The always-true conditional makes the editor show the result, not this alias. */
export type TableOf<Rows> = Rows extends readonly Row[] ? RangeTable<readonly [...Rows]> : never;

/**
 * The result of a call that defines a table. If the call is refused, it is still a table, so that later lines add no
 * more errors.
 */
export type TableWithoutFollowUpErrors<Table> = Table extends Fault
  ? // eslint-disable-next-line @typescript-eslint/no-explicit-any
    Table & { readonly ranges: any; readonly total: any }
  : Table;

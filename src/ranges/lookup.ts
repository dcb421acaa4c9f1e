import type { AnyFailure, Stop, ToFault, Unknown, WithAdvice } from "../base/outcome.js";
import type { Get } from "../base/table.js";
import type { ResultOf } from "../base/twin.js";
import type { Plus } from "../digits/add.js";
import { fail, type Fault } from "../fault.js";
import { checkInteger, type Operand, type Read, type Single } from "../integers/operand.js";
import { INDEX, searchExact, searchSafe, type Indexed } from "./search.js";
import type { AreRowsKnown, EndIsAbove, RangeTable, ReadBound, Row } from "./table.js";

/**
 * The type of {@link lookup}.
 * @example
 * type Example = Lookup<Ranges<[[0, 9, "low"], [10, 19, "high"]]>, 12>; // is "high"
 */
export type Lookup<Table extends RangeTable | Fault, Key extends Operand> = Table | Key | 0 extends unknown
  ? Table extends RangeTable<infer Rows>
    ? Key extends unknown
      ? FindRow<Rows, Read<Key>>
      : never
    : Table
  : never;

const ROUND_KEY = "round it, as with Math.floor";

// prettier-ignore
type FindRow<Rows extends readonly Row[], Key extends string> =
  Key extends AnyFailure ? ToFault<WithAdvice<Key, "not-integer", typeof ROUND_KEY>>
  : Key extends Stop ? Rows[number][2] | undefined
  : HasExactBounds<Rows> extends true
    ? Bisect<Rows, Key, "0", ["1024", "512", "256", "128", "64", "32", "16", "8", "4", "2", "1"]>
  : Rows[number][2] | undefined;

type HasExactBounds<Rows extends readonly Row[]> =
  AreRowsKnown<Rows> extends true
    ? Unknown extends { [Index in keyof Rows]: ReadBound<Rows[Index][0], "-"> | ReadBound<Rows[Index][1], "+"> }[number]
      ? false
      : true
    : false;

/**
 * Finds the last row whose low end is not above the key, by taking each stride that doesn't pass it. To reach row 5 it
 * skips the strides from 1024 down to 8, takes 4, skips 2 and takes 1.
 */
type Bisect<Rows, Key extends string, Place extends string, Strides> = Strides extends [
  infer Stride extends string,
  ...infer Rest,
]
  ? Bisect<Rows, Key, StartsBy<Get<Rows, Plus<Place, Stride>>, Key> extends true ? Plus<Place, Stride> : Place, Rest>
  : ValueIfWithin<Get<Rows, Place>, Key>;

type StartsBy<Candidate, Key extends string> = Candidate extends undefined
  ? false
  : EndIsAbove<ReadBound<Get<Candidate, "0">, "-">, Key> extends true
    ? false
    : true;

type ValueIfWithin<Candidate, Key extends string> = Candidate extends undefined
  ? undefined
  : true extends
        EndIsAbove<ReadBound<Get<Candidate, "0">, "-">, Key> | EndIsAbove<Key, ReadBound<Get<Candidate, "1">, "+">>
    ? undefined
    : Get<Candidate, "2">;

/**
 * The value of the range that holds `key`, or `undefined`. It takes logarithmic time at worst.
 * @param table The result of `defineRanges`, `defineThresholds` or `defineWeights`.
 * @param key The integer to look up.
 * @example
 * const Grade = defineRanges([[0, 59, "fail"], [60, 100, "pass"]]);
 * lookup(Grade, 75); // is "pass"
 * lookup(Grade, 101); // is undefined
 */
export function lookup<Table extends RangeTable, Key extends Operand>(
  table: Table,
  key: Key,
): ResultOf<Key, Lookup<Table, Single<Key>>, { twin: Lookup<Table, Key> }>;
export function lookup(table: Indexed, key: unknown): unknown {
  const index =
    table?.[INDEX] ??
    fail("syntax", "the first argument is not a range table", "pass the result of defineRanges, and not a copy of it");
  if (Number.isSafeInteger(key)) return searchSafe(index, key as number);
  if (typeof key === "number" && !Number.isInteger(key)) {
    fail("not-integer", `${key} is not an integer`, ROUND_KEY);
  }
  return searchExact(table.ranges, checkInteger(key) as bigint);
}

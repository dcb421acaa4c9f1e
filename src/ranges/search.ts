// The index behind `lookup`. The span of the low ends is cut into equal buckets, four for each range, and each bucket
// records the range that it starts in. A crowded bucket is cut up in the same way, so a search ends among a few ranges.
import type { RangeTable, Row } from "./table.js";

interface Buckets {
  readonly origin: number;
  readonly bucketsPerKey: number;
  readonly lastBucket: number;
  /** For each bucket, the last range whose low end is in an earlier one, or else finer buckets. */
  readonly starts: (number | Buckets)[];
}

interface SearchIndex {
  /** The ranges' low ends as numbers. A bound past 2^53 is rounded, which changes no comparison with a safe key. */
  readonly lows: Float64Array;
  readonly highs: Float64Array;
  readonly values: readonly unknown[];
  readonly buckets: Buckets;
}

/**
 * The most ranges that one bucket may have before it is cut up. Each cut narrows the span at least 16-fold, so 54 bits
 * of keys allow 14 cuts at most.
 */
const CROWD = 3;

/**
 * The key of a table's hidden index. It is the same in the ESM and the CJS build, so that either reads the other's
 * tables.
 */
export const INDEX = "~index";

export interface Indexed extends RangeTable {
  readonly [INDEX]?: SearchIndex;
}

/** The bucket of a key. It never falls as the key rises, which is all that the search relies on. */
function bucketOf(buckets: Buckets, key: number): number {
  return Math.max(Math.min((key - buckets.origin) * buckets.bucketsPerKey, buckets.lastBucket), 0) | 0;
}

/** The buckets for the ranges from `first` to `last`. */
function cut(lows: Float64Array, first: number, last: number): Buckets {
  // The first low end is open or lies in an earlier bucket, and would stretch all of these.
  const origin = lows[first < last ? first + 1 : first];
  const lastBucket = 4 * (last - first);
  const buckets: Buckets = { origin, bucketsPerKey: lastBucket / (lows[last] - origin + 1), lastBucket, starts: [] };
  for (let bucket = 0, place = first; bucket <= lastBucket; bucket++) {
    const start = place;
    while (place < last && bucketOf(buckets, lows[place + 1]) <= bucket) place++;
    buckets.starts.push(place - start > CROWD ? cut(lows, start, place) : start);
  }
  return buckets;
}

/** Indexes the ranges that hold a safe integer. */
function buildIndex(rows: readonly Row[]): SearchIndex {
  const safe = rows.filter(([low, high]) => (low ?? 0) < 2 ** 53 && (high ?? 0) > -(2 ** 53));
  // Two low ends above every key follow, so that a scan stops, even in an empty table.
  const lows = new Float64Array(safe.length + 2).fill(2 ** 53);
  const highs = new Float64Array(safe.length);
  const values = safe.map(([low, high, value], place) => {
    lows[place] = Math.max(Number(low ?? -Infinity), -(2 ** 53));
    highs[place] = Number(high ?? Infinity);
    return value;
  });
  return { lows, highs, values, buckets: cut(lows, 0, Math.max(safe.length - 1, 0)) };
}

/** Freezes sorted, disjoint rows into a table. It is typed `never`, so that a caller can return it as its twin type. */
export function makeTable(rows: Row[], extra?: object): never {
  const index = buildIndex(rows);
  for (const row of rows) Object.freeze(row);
  return Object.freeze(
    Object.defineProperty({ ranges: Object.freeze(rows), ...extra }, INDEX, { value: index }),
  ) as never;
}

export function searchSafe(index: SearchIndex, key: number): unknown {
  const { lows } = index;
  let place: number | Buckets = index.buckets;
  while (typeof place !== "number") place = place.starts[bucketOf(place, key)];
  while (lows[place + 1] <= key) place++;
  return lows[place] <= key && key <= index.highs[place] ? index.values[place] : undefined;
}

/** Finds the range of a key past 2^53, by a search on the exact bounds. */
export function searchExact(rows: readonly Row[], key: bigint): unknown {
  let start = 0;
  let end = rows.length;
  while (start < end) {
    const middle = (start + end) >> 1;
    const row = rows[middle];
    if (row[0] !== null && key < row[0]) end = middle;
    else if (row[1] !== null && key > row[1]) start = middle + 1;
    else return row[2];
  }
  return undefined;
}

// The index behind `lookup`. The span of the low ends is cut into equal buckets, a few for each range, and each
// bucket records the range that it starts in. Evenly spread keys then take a step or two; a crowded bucket takes a
// binary search.
import type { RangeTable, Row } from "./table.js";

export interface SearchIndex {
  /** A bound past 2^53 is rounded, which changes no comparison with a safe key. */
  readonly lows: Float64Array;
  readonly highs: Float64Array;
  readonly values: readonly unknown[];
  /** For each bucket, the last range whose low end is in an earlier bucket, or 0. */
  readonly firstInBucket: Uint32Array;
  readonly origin: number;
  readonly bucketsPerKey: number;
  readonly lastBucket: number;
}

/** The same for the ESM and the CJS build, so that either reads the other's tables. */
export const INDEX = "~index";

export interface Indexed extends RangeTable {
  readonly [INDEX]?: SearchIndex;
}

function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

/** Never falls as the key rises, which is all that the search relies on. */
function bucketOf(index: SearchIndex, key: number): number {
  return clamp((key - index.origin) * index.bucketsPerKey, 0, index.lastBucket) | 0;
}

function buildIndex(rows: readonly Row[]): SearchIndex {
  const count = rows.length;
  // An empty table gets one range that holds nothing.
  const lows = new Float64Array(count || 1).fill(1);
  const highs = new Float64Array(count || 1);
  const values = rows.map(([low, high, value]: Row, place: number): unknown => {
    lows[place] = clamp(Number(low ?? -Infinity), -(2 ** 53), 2 ** 53);
    highs[place] = Number(high ?? Infinity);
    return value;
  });
  // The first low end is often open, and would stretch every bucket.
  const origin = lows[count > 1 ? 1 : 0];
  const lastBucket = 2 * count;
  const bucketsPerKey = lastBucket / (lows.at(-1)! - origin + 1);
  const firstInBucket = new Uint32Array(lastBucket + 2);
  const index = { lows, highs, values, firstInBucket, origin, bucketsPerKey, lastBucket };
  for (let bucket = 0, place = 0; bucket < firstInBucket.length; bucket++) {
    while (place + 1 < count && bucketOf(index, lows[place + 1]) < bucket) place++;
    firstInBucket[bucket] = place;
  }
  return index;
}

/** Freezes sorted, disjoint rows into a table. Returns `never`, so that a caller's signature can claim its twin type. */
export function makeTable(rows: Row[], extra?: object): never {
  const index = buildIndex(rows);
  for (const row of rows) Object.freeze(row);
  return Object.freeze(
    Object.defineProperty({ ranges: Object.freeze(rows), ...extra }, INDEX, { value: index }),
  ) as never;
}

export function searchSafe(index: SearchIndex, key: number): unknown {
  const { lows, firstInBucket } = index;
  const bucket = bucketOf(index, key);
  let place = firstInBucket[bucket];
  for (let size = firstInBucket[bucket + 1] - place + 1; size > 1;) {
    const half = size >> 1;
    // Arithmetic in place of a branch, which the processor would guess wrongly half the time.
    place += half & -+(lows[place + half] <= key);
    size -= half;
  }
  return lows[place] <= key && key <= index.highs[place] ? index.values[place] : undefined;
}

/** For a key past 2^53, on the exact bounds. */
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

import { defineRanges, defineWeights, lookup, pick } from "enumetic";
import { expect, test } from "vitest";
import { seeded, times } from "../../toolkit/random.js";
import { holds } from "../holds.js";

holds(
  "a table finds the row of each key, and refuses bad rows",
  `
  const Blocks = defineRanges([[0x20010db8000000000000000000000000n, 0x20010db8ffffffffffffffffffffffffn, "docs"], [1, 1, "loopback"]]);
  lookup(Blocks, 0x20010db8ffffffffffffffffffffffffn); // is "docs"
  lookup(Blocks, 0x20010db9000000000000000000000000n); // is undefined
  lookup(Blocks, 1n); // is "loopback"
  lookup(defineRanges([]), 0); // is undefined
  lookup(defineRanges([[null, null, { a: 1 }]]), -5); // is { a: 1 }
  lookup(defineRanges([[0, 5 as number, "a"], [9, 9, "b"]]), 9); // typed "a" | "b" | undefined
  lookup(defineRanges([[0, 5, "a"]] as [number, number, string][]), 1); // typed string | undefined
  type Both = Lookup<typeof Blocks, 1 | 2>; // typed "loopback" | undefined
  lookup(Blocks, 0.5); // faults not-integer
  lookup(Blocks, "1" as any); // throws not-integer
  lookup({ ...Blocks }, 1); // throws syntax
  defineRanges([[null, 0, "a"], [null, 9, "b"]]); // barred overlap
  defineRanges([[20, 30, "a"], [0, null, "b"]]); // barred overlap
  defineRanges([[0, 1, "a"], [2.5, 3, "b"]]); // barred not-integer
  defineRanges([[0, 1]] as any); // throws syntax
  defineRanges([[undefined, 1, "a"]] as any); // throws not-integer
  const find = <Table extends RangeTable<readonly (readonly [number, number, string])[]>>(table: Table): string | undefined => lookup(table, 1);
  find(defineRanges([[0, 5, "a"]])); // gives "a"
  `,
);

holds(
  "thresholds and weights",
  `
  defineThresholds([[5n, "b"], [null, "a"]]).ranges; // is [[null, 4n, "a"], [5n, null, "b"]]
  lookup(defineThresholds([[0, "a"], [5, "b"]] as [number, string][]), 9); // typed string | undefined
  lookup(defineThresholds([[0, "a"]], { last: 9 as number }), 9); // typed "a" | undefined
  defineThresholds([[1, "a"], [1n, "b"]]); // barred duplicate
  defineThresholds([[1, "a"], [5, "b"]], { last: 4 }); // barred out-of-range
  defineThresholds([[1, "a"]], { last: 4.5 }); // barred not-integer
  defineWeights([[0, "never"], [2n, "a"]]); // is { total: 2n, ranges: [[0n, 1n, "a"]] }
  defineWeights([[2 as number, "a"]]).total; // typed number
  defineWeights([[1, "a"], [-1, "b"]]); // barred negative
  defineWeights([[9007199254740991, "a"], [1, "b"]]); // barred overflow
  const Coin = defineWeights([[1, "heads"], [1, "tails"]]);
  pick(Coin); // typed "heads" | "tails"
  pick(Coin, () => 1 - 2 ** -53); // gives "tails"
  pick(defineWeights([[1n << 80n, "a"], [1n << 80n, "b"]]), () => 0.5); // gives "b"
  pick(Coin, () => 1); // throws out-of-range
  pick(Coin, () => NaN); // throws out-of-range
  pick(defineWeights([])); // throws out-of-range
  `,
);

holds(
  "a bounded integer lies within its bounds",
  `
  const [input, count] = [2 as unknown, 70000 as number];
  type Across = Between<98, 101>; // typed 98 | 99 | 100 | 101
  type Below = Between<-11, -9>; // typed -11 | -10 | -9
  type Long = Between<99999999999999999999n, 100000000000000000000n>; // typed 99999999999999999999n | 100000000000000000000n
  type Wide = Between<0, number>; // typed number
  type Backwards = Between<2, 1>; // faults out-of-range
  isBetween(input, 1, 3) ? input : null; // typed 1 | 2 | 3 | null
  isBetween(count, 0, 65535) ? null : count; // typed number | null
  isBetween(2n, 1, 3); // gives false
  isBetween("2", 1, 3); // gives false
  isBetween(2n, 1n, 3); // gives true
  isBetween(2, 3, 1); // throws out-of-range
  const byte = bounded(-128, 127);
  byte(-128); // is -128
  byte(5n); // is 5n
  byte(-129); // barred out-of-range
  byte(0.5); // barred not-integer
  byte(count); // throws out-of-range
  bounded(0, count)(5); // is 5
  bounded(2, 1); // barred out-of-range
  const wrap = <N extends number>(n: N): N => byte(n);
  wrap(3); // is 3
  `,
);

test("a table copies its input", () => {
  const rows = [
    [5, 9, "b"],
    [0, 4, "a"],
  ];
  const table = defineRanges(rows);
  rows[0][2] = "changed";
  expect([lookup(table, 7), rows[0][0]]).toEqual(["b", 5]);
  expect([table, table.ranges, table.ranges[0]].every(Object.isFrozen)).toBe(true);
});

test("lookup equals a linear scan, however the ranges are spread", () => {
  const random = seeded(11);
  for (let round = 0; round < 200; round++) {
    const ends = times(
      2 * random.between(1, 40),
      () => random.digits(random.between(1, 1 + (round % 18))) * random.choose([1n, -1n]),
    );
    const sorted = [...new Set(ends)].sort((left, right) => Number(left - right));
    const rows = times(sorted.length >> 1, (index) => [sorted[2 * index], sorted[2 * index + 1], index]);
    const table = defineRanges(random.shuffle(rows));
    for (const key of sorted.flatMap((end) => [end - 1n, end, end + 1n])) {
      const expected = rows.find(([low, high]) => low <= key && key <= high)?.[2];
      expect(lookup(table, key)).toBe(expected);
      if (Number.isSafeInteger(Number(key))) expect(lookup(table, Number(key))).toBe(expected);
    }
  }
});

test("lookup finds ranges in clusters within clusters, up to and past both safe ends", () => {
  const near = (centre) => times(30, (index) => centre + 3n * BigInt(index - 15));
  const centres = [...times(50, (bits) => 256n << BigInt(bits)), 0n, -(2n ** 53n), -(2n ** 60n)];
  const lows = centres.flatMap(near);
  const table = defineRanges(lows.map((low) => [low, low + 1n, low]));
  for (const key of lows.flatMap((low) => [low, low + 1n, low + 2n])) {
    const expected = lows.find((low) => low === key || low + 1n === key);
    expect(lookup(table, Number.isSafeInteger(Number(key)) ? Number(key) : key)).toBe(expected);
  }
});

test("evenly spaced draws hit each value as often as its weight", () => {
  const table = defineWeights([
    [3, "a"],
    [0, "b"],
    [5, "c"],
  ]);
  expect(times(8, (index) => pick(table, () => index / 8)).join("")).toBe("aaaccccc");
});

holds(
  "nested guards over thousands of integers finish, and an open end is named",
  `
  const port = 6000 as number;
  isBetween(port, 0, 9999) && isBetween(port, 5000, 14999) ? port.toString() : null; // gives "6000"
  defineRanges([[0, 1e999, "all"]]); // barred not-integer
  lookup(defineThresholds([[0, "F"]]), 89.5); // faults not-integer
  `,
);

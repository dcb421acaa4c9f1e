import { sourceOf } from "../../toolkit/source.js";
import { times } from "../../toolkit/random.js";
import { anyKind, call, caseOf, isBigint, refuse, toKind } from "./cases.js";
import { awkward } from "./integers.js";

const lowOf = ([low]) => low ?? -Infinity;
const byLow = (rows) => [...rows].sort((left, right) => (lowOf(left) < lowOf(right) ? -1 : 1));
const scan = (rows, key) => rows.find(([low, high]) => (low ?? key) <= key && key <= (high ?? key))?.[2];

function someRanges(random) {
  const digits = random.choose([2, 3, 40]);
  const ends = byLow(
    times(2 * random.between(0, 8), () => [anyKind(random, awkward(random, digits) + BigInt(random.between(0, 50)))]),
  ).flat();
  if (ends.length && random.chance(0.3)) ends[0] = null;
  if (ends.length && random.chance(0.3)) ends[ends.length - 1] = null;
  const rows = times(ends.length / 2, (index) => [ends[2 * index], ends[2 * index + 1], `v${index}`]);
  const model = () => (rows.some((row, index) => index && row[0] <= rows[index - 1][1]) ? refuse("overlap") : rows);
  return [call("defineRanges", random.chance(0.3) ? rows : random.shuffle(rows)), model];
}

function someThresholds(random) {
  const rows = times(random.between(0, 7), (index) => [random.between(-60, 60), `v${index}`]);
  const last = random.choose([null, 55]);
  const model = () =>
    byLow(rows).map(([from, value], index, sorted) => {
      const next = sorted[index + 1]?.[0];
      if (next === from) refuse("duplicate");
      if (next === undefined && from > (last ?? from)) refuse("out-of-range");
      return [from, next === undefined ? last : next - 1, value];
    });
  return [call("defineThresholds", rows, { last }), model];
}

function someWeights(random) {
  const rows = times(random.between(0, 7), (index) => [
    anyKind(random, BigInt(random.between(0, 12)), 0.05),
    `v${index}`,
  ]);
  const keys = rows.flatMap(([weight, value]) => times(Number(weight), () => value));
  const bound = (key) => toKind(BigInt(key), rows.flat().some(isBigint));
  const model = () =>
    [...new Set(keys)].map((value) => [bound(keys.indexOf(value)), bound(keys.lastIndexOf(value)), value]);
  return [call("defineWeights", rows), model];
}

function tableCases(random, make) {
  const [table, model] = make(random);
  const [listed] = caseOf(`${table}.ranges`, model, "barred");
  if (listed.verb === "barred") return [{ ...listed, source: table }];
  const ends = [0, ...model().flatMap(([low, high]) => [low ?? 0, high ?? 0])];
  const keys = times(3, () => anyKind(random, BigInt(random.choose(ends)) + BigInt(random.between(-1, 1))));
  return [listed, ...keys.flatMap((key) => caseOf(`lookup(${table}, ${sourceOf(key)})`, () => scan(model(), key)))];
}

function boundedCases(random) {
  const low = random.choose([-130, -12, 0, 95, 990]) + random.between(0, 9);
  const high = low + random.between(0, random.choose([3, 30, 200]));
  const value = random.choose([low, high]) + random.between(-1, 1);
  const members = times(high - low + 1, (index) => low + index).join(" | ");
  return [
    {
      source: `((input: unknown) => (isBetween(input, ${low}, ${high}) ? input : ${low}))(0)`,
      verb: "typed",
      expected: members,
    },
    ...caseOf(
      `bounded(${low}, ${high})(${value})`,
      () => (value < low || value > high ? refuse("out-of-range") : value),
      "barred",
    ),
  ];
}

export function rangeCases(random, count) {
  const makers = [someRanges, someRanges, someThresholds, someWeights];
  return times(count, (index) => (index % 5 < 4 ? tableCases(random, makers[index % 5]) : boundedCases(random))).flat();
}

// Runtime speed beside bare operators and peers. Each contender is a loop of its own, so that no call site is shared,
// and returns a checksum, which must equal its rival's.
import { BitField } from "@sapphire/bitfield";
import { defineEnum, defineFlags, defineRanges, flagNames, hasAll, isValue, lookup, nameOf, union } from "enumetic";
import intervals from "node-interval-tree";
import { Bench } from "tinybench";
import { memberNames, seeded, times } from "../toolkit/random.js";
import { printTable, ratio } from "./report.js";

const COUNT = 4096;
const random = seeded(7);

function race(name, rivalName, ours, rival, count = COUNT) {
  const expected = rival();
  const checked = (work) => () => {
    if (work() !== expected) throw new Error(`${name}: the answers differ`);
  };
  // The two take turns, and each keeps its best median, so that a busy spell of the machine counts against neither.
  const rounds = times(9, () => {
    const bench = new Bench({ time: 80, warmupTime: 20, warmupIterations: 1, iterations: 5, throws: true });
    return bench.add("ours", checked(ours)).add("rival", checked(rival)).runSync();
  });
  const [ourTime, rivalTime] = [0, 1].map(
    (side) => (Math.min(...rounds.map((tasks) => tasks[side].result.latency.p50)) * 1e6) / count,
  );
  return [name, ourTime, rivalName, rivalTime, ratio(ourTime, rivalTime)];
}

let loops = 0;

/** Compiles `term`, summed over `i`, into a fresh loop that sees `values`. V8 would share the code of equal texts. */
function loop(term, values) {
  const body = `/* ${loops++} */ return () => { let sum = 0; for (let i = 0; i < ${COUNT}; i++) sum = (sum + (${term})) | 0; return sum; };`;
  return new Function(...Object.keys(values), body)(...Object.values(values));
}

function maskRaces(width, label, withBare) {
  const Set = defineFlags(memberNames(width), { bigint: width > 53 });
  const flags = Object.values(Set);
  const none = flags[0] ^ flags[0];
  const masks = times(COUNT, () => flags.reduce((mask, flag) => (random.chance(0.5) ? mask | flag : mask), none));
  const values = {
    Set,
    masks,
    wanted: times(COUNT, () => random.choose(flags)),
    field: new BitField(Set),
    hasAll,
    union,
    flagNames,
  };
  const against = (name, rivalName, ours, rival) =>
    race(`${name}, ${label}`, rivalName, loop(ours, values), loop(rival, values));
  const grew = (result) => `+(${result} === masks[i])`;
  const [has, join] = ["+hasAll(masks[i], wanted[i])", grew("union(masks[i], wanted[i])")];
  if (withBare) {
    return [
      against("hasAll", "bare operator", has, "+((masks[i] & wanted[i]) === wanted[i])"),
      against("union", "bare operator", join, grew("(masks[i] | wanted[i])")),
    ];
  }
  return [
    against("hasAll", "@sapphire/bitfield", has, "+field.has(masks[i], wanted[i])"),
    against("union", "@sapphire/bitfield", join, grew("field.union(masks[i], wanted[i])")),
    against("flagNames", "@sapphire/bitfield", "flagNames(Set, masks[i]).length", "field.toArray(masks[i]).length"),
  ];
}

function binarySearch(rows, key) {
  for (let low = 0, high = rows.length - 1; low <= high;) {
    const middle = (low + high) >> 1;
    const row = rows[middle];
    if (key < row[0]) high = middle - 1;
    else if (key > row[1]) low = middle + 1;
    else return row[2];
  }
  return undefined;
}

function lookupRaces(label, lowOf) {
  const rows = times(1000, (index) => [lowOf(index), lowOf(index) + 6, index]);
  const tree = new intervals.default();
  for (const row of rows) tree.insert(...row);
  const keys = times(COUNT, () => random.choose(rows)[0] + random.between(0, 8));
  const values = { rows, keys, tree, table: defineRanges(rows), lookup, binarySearch };
  const ours = () => loop("lookup(table, keys[i]) ?? -1", values);
  return [
    race(`lookup, ${label}`, "binary search", ours(), loop("binarySearch(rows, keys[i]) ?? -1", values)),
    race(`lookup, ${label}`, "node-interval-tree", ours(), loop("tree.search(keys[i], keys[i])[0] ?? -1", values)),
  ];
}

function sizeRace(name, term) {
  const [large, small] = [100_000, 10].map((count) => {
    const Enum = defineEnum(memberNames(count));
    return loop(term, { Enum, nameOf, isValue, keys: times(COUNT, (index) => count - 1 - (index % 10)) });
  });
  return race(`${name}, 100,000 members`, "10 members", large, small);
}

function definitionRace() {
  const list = memberNames(64);
  const entries = list.map((name, bit) => [name, 1n << BigInt(bit)]);
  const ours = () => defineFlags(list, { bigint: true }).member63;
  return race(
    "defining 64 flags",
    "freeze and fromEntries",
    ours,
    () => Object.freeze(Object.fromEntries(entries)).member63,
    1,
  );
}

export function report() {
  const rows = [
    ...maskRaces(30, "30 bits", true),
    ...maskRaces(30, "30 bits"),
    ...maskRaces(64, "64-bit bigint"),
    ...maskRaces(30, "30 bits, after bigint", true),
    ...lookupRaces("even", (index) => index * 10),
    ...lookupRaces("clustered", (index) => 4 ** Math.floor(index / 100) * 4000 + (index % 100) * 10),
    sizeRace("nameOf", "+(nameOf(Enum, keys[i]) !== undefined)"),
    sizeRace("isValue", "+isValue(Enum, keys[i])"),
    definitionRace(),
  ];
  printTable("Run time, in ns for each call", ["Work", "enumetic", "Rival", "Its time", "Ratio"], rows);
}

// The other helpers at run time, beside hand-written code and peers.
import { BitField } from "@sapphire/bitfield";
import * as enumetic from "enumetic";
import intervals from "node-interval-tree";
import { memberNames, seeded, times } from "../toolkit/random.js";
import { COUNT, HEADER, loop, race } from "./race.js";
import { printTable } from "./report.js";

const { defineEnum, defineFlags, defineRanges, enumSchema, isValue, lookup, nameOf } = enumetic;
const random = seeded(7);

/** @type {(values: object, rivalName: string) => (name: string, ...terms: string[]) => import("./race.js").Row} */
function racer(values, rivalName) {
  const seen = { ...enumetic, ...values };
  return (name, ours, rival) => race(name, rivalName, loop(ours, seen), loop(rival, seen));
}

/** @type {(width: number, label: string) => import("./race.js").Row[]} */
function peerRaces(width, label) {
  const Set = defineFlags(memberNames(width), { bigint: width > 53 });
  const flags = Object.values(Set);
  const masks = times(COUNT, () => enumetic.union(flags[0], ...flags.filter(() => random.chance(0.5))));
  const wanted = times(COUNT, () => random.choose(flags));
  const against = racer(
    { Set, masks, wanted, field: new BitField(/** @type {Record<string, number>} */ (Set)) },
    "@sapphire/bitfield",
  );
  return [
    against(`hasAll, ${label}`, "+hasAll(masks[i], wanted[i])", "+field.has(masks[i], wanted[i])"),
    against(
      `union, ${label}`,
      ...["union", "field.union"].map((join) => `+(${join}(masks[i], wanted[i]) === masks[i])`),
    ),
    against(`flagNames, ${label}`, "flagNames(Set, masks[i]).length", "field.toArray(masks[i]).length"),
  ];
}

/** @type {(label: string, Enum: object) => import("./race.js").Row[]} */
function enumRaces(label, Enum) {
  const entries = Object.entries(Enum);
  const handlers = Object.fromEntries(entries.map(([name]) => [name, () => name.length]));
  const against = racer(
    {
      Enum,
      handlers,
      keys: times(COUNT, () => random.choose(entries)[1]),
      names: new Map(entries.map(([name, value]) => [value, name])),
      byValue: new Map(entries.map(([name, value]) => [value, handlers[name]])),
    },
    "a ready Map",
  );
  return [
    against(`nameOf, ${label}`, "nameOf(Enum, keys[i]).length", "names.get(keys[i]).length"),
    against(`match, ${label}`, "match(Enum, keys[i], handlers)", "byValue.get(keys[i])(keys[i])"),
  ];
}

function arithmeticRaces() {
  const against = racer({ small: times(COUNT, () => random.between(1, 30_000)) }, "bare operator");
  return [
    against("add", "add(small[i], i)", "small[i] + i"),
    against("multiply", "multiply(small[i], i)", "small[i] * i"),
    against("divide", "divide(i, small[i])", "Math.trunc(i / small[i])"),
    against("bitXor", "bitXor(small[i], i)", "small[i] ^ i"),
    against("shiftLeft", "shiftLeft(small[i], i & 15)", "small[i] << (i & 15)"),
    against("shiftRight", "shiftRight(small[i], i & 15)", "small[i] >> (i & 15)"),
  ];
}

/** @type {(count: number) => import("./race.js").Row} */
function missRace(count) {
  const [large, small] = [count, 10].map((size) => {
    const { validate } = enumSchema(defineEnum(memberNames(size)))["~standard"];
    return () => times(64, (index) => validate(`membre${index}`).issues?.length).length;
  });
  return race(`a schema's miss, ${count.toLocaleString("en")} members`, "10 members", large, small, 64);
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
  /** @type {[number, number, number][]} */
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

/** As in a program, the helpers have met eight enums of several kinds before any is timed. */
function useEnums() {
  for (const count of times(8, (index) => index + 3)) {
    const names = memberNames(count, `kind${count}_`);
    /** @type {import("enumetic").AnyEnum} */
    const Enum = count % 3 ? defineEnum(names, { start: 4 ** count }) : enumetic.defineStringEnum(names);
    const handlers = Object.fromEntries(names.map((name) => [name, () => 1]));
    const term = "nameOf(Enum, parseEnum(Enum, name)).length + isValue(Enum, i) + match(Enum, Enum[name], handlers)";
    loop(term, { ...enumetic, Enum, handlers, name: names[1] })();
  }
}

export function report() {
  useEnums();
  const rows = [
    ...enumRaces("small values", defineEnum(memberNames(12), { rule: "+= 50" })),
    ...enumRaces("large values", defineEnum(memberNames(12), { start: 5000, rule: "+= 5000" })),
    ...enumRaces("strings", enumetic.defineStringEnum(memberNames(12))),
    ...arithmeticRaces(),
    ...peerRaces(30, "30 bits"),
    ...peerRaces(64, "64-bit bigint"),
    ...lookupRaces("even", (index) => index * 10),
    ...lookupRaces("clustered", (index) => 4 ** Math.floor(index / 100) * 4000 + (index % 100) * 10),
    sizeRace("nameOf", "+(nameOf(Enum, keys[i]) !== undefined)"),
    sizeRace("isValue", "+isValue(Enum, keys[i])"),
    missRace(1000),
    missRace(100_000),
    definitionRace(),
  ];
  printTable("Run time, in ns for each call", HEADER, rows);
}

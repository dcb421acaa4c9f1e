// Every mask helper at every width, beside the code that it replaces. That code checks nothing, but for the guards.
import * as enumetic from "enumetic";
import { memberNames, seeded, times } from "../toolkit/random.js";
import { COUNT, loop, race } from "./race.js";
import { printTable } from "./report.js";

const random = seeded(7);
const high = (mask) => `(${mask} / 2 ** 32)`;

/** How each width is written by hand. `join` applies an operator to masks, and `none` tests a join for 0. */
const narrow = (unsigned) => ({
  join: (operator, masks) => `((${masks.join(operator)})${unsigned})`,
  none: (operator, masks) => `((${masks.join(operator)}) === 0)`,
  isMask: (mask) => `(${mask} >>> 0) === ${mask}`,
});
const WIDTHS = {
  "30 bits": { bits: 30, ...narrow("") },
  "32 bits": { bits: 32, ...narrow(" >>> 0") },
  "53 bits": {
    bits: 53,
    join: (operator, masks) => `((${masks.map(high).join(operator)}) * 2 ** 32 + ((${masks.join(operator)}) >>> 0))`,
    none: (operator, masks) => `(((${masks.map(high).join(operator)}) | (${masks.join(operator)})) === 0)`,
    isMask: (mask) => `Number.isSafeInteger(${mask}) && ${mask} >= 0`,
  },
  bigint: {
    bits: 64,
    join: (operator, masks) => `(${masks.join(operator)})`,
    none: (operator, masks) => `((${masks.join(operator)}) === 0n)`,
    isMask: (mask) => `typeof ${mask} === "bigint" && ${mask} >= 0n`,
  },
};

/** @type {(count: number) => string[]} */
const operands = (count) => times(count, (place) => `masks${place}[i]`);
const [MASK, OTHER] = operands(2);

/**
 * Each job's term, ours and by hand. A mask counts in the checksum by how it compares with another.
 * @type {(width: (typeof WIDTHS)["bigint"]) => Record<string, string[]>}
 */
function jobsAt({ join, none, isMask }) {
  const counted = (...terms) => terms.map((term) => `+(${term} > masks5[i])`);
  const variadic = (name, operator) =>
    [2, 3, 6].map((count) => [
      `${name} of ${count}`,
      counted(`${name}(${operands(count)})`, join(operator, operands(count))),
    ]);
  const isKnown = `${isMask(MASK)} && ${none("&~", [MASK, "all"])}`;
  const names = `listed((flag) => !${none("&", [MASK, "flag"])})`;
  return Object.fromEntries([
    ["hasAll", [`+hasAll(${MASK}, wanted[i])`, `+${none("&~", ["wanted[i]", MASK])}`]],
    ["hasAny", [`+hasAny(${MASK}, wanted[i])`, `+!${none("&", [MASK, "wanted[i]"])}`]],
    ...variadic("union", "|"),
    ...variadic("intersection", "&"),
    ["difference", counted(`difference(${MASK}, ${OTHER})`, join("&~", [MASK, OTHER]))],
    ["toggle", counted(`toggle(${MASK}, ${OTHER})`, join("^", [MASK, OTHER]))],
    ["complement", counted(`complement(Set, ${MASK})`, join("&~", ["all", MASK]))],
    ["unknownBits", counted(`unknownBits(Set, ${MASK})`, join("&~", [MASK, "all"]))],
    ["isFlags", [`+isFlags(Set, ${MASK})`, `+(${isKnown})`]],
    ["parseFlags of an integer", counted(`parseFlags(Set, ${MASK})`, `(${isKnown} ? ${MASK} : NaN)`)],
    ["flagNames", [`flagNames(Set, ${MASK}).length`, `${names}.length`]],
    ["formatFlags", [`formatFlags(Set, ${MASK}).length`, `${names}.join(" | ").length`]],
  ]);
}

/**
 * Every mask has its top bit set.
 * @type {(bits: number) => object}
 */
function valuesAt(bits) {
  const Set = enumetic.defineFlags(memberNames(bits), { bigint: bits > 53 });
  const [names, flags] = [Object.keys(Set), Object.values(Set)];
  const someMask = () => enumetic.union(flags[bits - 1], ...flags.filter(() => random.chance(0.5)));
  return {
    ...enumetic,
    ...Object.fromEntries(times(6, (place) => [`masks${place}`, times(COUNT, someMask)])),
    Set,
    all: enumetic.allFlags(Set),
    wanted: times(COUNT, () => random.choose(flags)),
    listed: (isHeld) => names.filter((_, place) => isHeld(flags[place])),
  };
}

/** Every helper has met every width, on two sets of each, before any is timed. */
export function report() {
  const jobsOf = (width) => {
    const values = valuesAt(width.bits);
    return Object.entries(jobsAt(width)).map(([name, terms]) => ({
      name,
      loops: terms.map((term) => loop(term, values)),
    }));
  };
  const [timed, others] = times(2, () => Object.values(WIDTHS).map(jobsOf));
  for (const { loops } of [...timed, ...others].flat()) loops[0]();
  const columns = timed.map((jobs) => jobs.map(({ name, loops }) => race(name, "by hand", loops[0], loops[1])));
  const cell = ([, time, , , ratio]) => `${ratio} (${time.toFixed(time < 10 ? 1 : 0)})`;
  const rows = columns[0].map(([name], row) => [name, ...columns.map((column) => cell(column[row]))]);
  printTable("Masks: time against hand-written code, and in ns", ["Helper", ...Object.keys(WIDTHS)], rows);
}

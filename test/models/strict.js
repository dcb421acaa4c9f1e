// Strict definitions. The model knows what each entry names, so it reads no source.
import { times } from "../../toolkit/random.js";
import { call, caseOf, refuse } from "./cases.js";

const bitsOf = (value) => [...value.toString(2)].filter((bit) => bit === "1").length;

/** A source, the members that it names, and its value. */
function sourceFor(random, members) {
  const [left, right] = [random.choose(members), random.choose(members)];
  const [bit, small] = [BigInt(random.between(0, 6)), BigInt(random.between(0, 7))];
  const constants = [
    { text: `1 << ${bit}`, names: [], value: 1n << bit },
    { text: `${small}`, names: [], value: small },
  ];
  if (!left) return random.choose(constants);
  return random.choose([
    ...constants,
    {
      text: random.choose([left.name, `(${left.name})`, `'${left.name}'`]),
      isAlias: true,
      names: [left],
      value: left.value,
    },
    { text: `${left.name} | ${right.name}`, names: [left, right], value: left.value | right.value },
    { text: `${left.name} << 1`, names: [left], value: left.value << 1n },
  ]);
}

function entriesFor(random, isFlags, isList) {
  const entries = [];
  for (const index of times(random.between(1, 6), (each) => each)) {
    const members = entries.filter(({ name }) => name !== "_");
    const values = entries.map(({ value }) => value);
    let next = isFlags ? 1n : (values.at(-1) ?? -1n) + 1n;
    while (isFlags && values.some((value) => value >= next)) next *= 2n;
    const source = isList && random.chance(0.55) ? { text: null, names: [], value: next } : sourceFor(random, members);
    entries.push({ name: isList && random.chance(0.2) ? "_" : `m${index}`, ...source });
  }
  return entries;
}

function check(entries, isFlags) {
  const members = entries.filter(({ name }) => name !== "_");
  // Even without the option, an automatic member can't repeat an earlier one.
  const repeats = (entry, place) => !entry.text && members.slice(0, place).some(({ value }) => value === entry.value);
  const compared = entries.filter(({ isAlias, value }) => !isAlias && (!isFlags || bitsOf(value) === 1));
  if (members.some(repeats) || new Set(compared.map(({ value }) => value)).size < compared.length) refuse("duplicate");
  const singles = members.filter(({ value }) => bitsOf(value) === 1).reduce((all, { value }) => all | value, 0n);
  const isBad = ({ value, names }) => bitsOf(value) > 1 && (!names.length || (value & singles) !== value);
  if (isFlags && members.some(isBad)) refuse("out-of-range");
  return members;
}

export function strictCases(random, count) {
  return times(count, () => {
    const [isFlags, bigint, form] = [
      random.chance(0.6),
      random.chance(0.2),
      random.choose(["list", "documented", "object"]),
    ];
    const entries = entriesFor(random, isFlags, form !== "object");
    const written = ({ text }) => (/^\d+$/.test(text) ? Number(text) : text);
    const members = {
      list: () => entries.map(({ name, text }) => (text ? `${name} = ${text}` : name)),
      documented: () => entries.map((entry) => ({ [entry.name]: written(entry) })),
      object: () => Object.fromEntries(entries.map((entry) => [entry.name, written(entry)])),
    }[form]();
    const model = () =>
      Object.fromEntries(check(entries, isFlags).map(({ name, value }) => [name, bigint ? value : Number(value)]));
    return caseOf(call(isFlags ? "defineFlags" : "defineEnum", members, { strict: true, bigint }), model, "barred");
  }).flat();
}

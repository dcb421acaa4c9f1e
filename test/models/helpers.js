// The everyday helpers, on plain objects of literals.
import { times } from "../../toolkit/random.js";
import { sourceOf } from "../../toolkit/source.js";
import { caseOf, refuse } from "./cases.js";

const NAMES = ["Ant", "Bee", "Cow", "Doe", "Elk", "Fox"];

/** Each takes the entries, and what `argumentsOf` chose. */
const MODELS = {
  pickMembers: (entries, names) => subset(entries, names, true),
  omitMembers: (entries, names) => subset(entries, names, false),
  assertUnique: (entries) =>
    new Set(entries.map(([, value]) => value)).size < entries.length
      ? refuse("duplicate")
      : Object.fromEntries(entries),
  tryParseEnum: (entries, input) => entries.find(([name, value]) => name === input || `${value}` === `${input}`)?.[1],
  tryParseFlags(entries, names) {
    const found = names.map((name) => entries.find((entry) => entry[0] === name)?.[1]);
    return found.includes(undefined) ? undefined : found.reduce((all, flag) => all | flag, 0);
  },
  singleFlags: (entries, mask) =>
    entries
      .filter(([name, value]) => [1, 2, 4, 8].includes(value) && mask & value && name === firstName(entries, value))
      .map(([name]) => name),
  sortedValues,
  sortedNames: (entries) => sortedValues(entries).map((value) => firstName(entries, value)),
  enumRecord: (entries) => Object.fromEntries(entries.map(([, value]) => [value, firstName(entries, value)])),
};

const firstName = (entries, wanted) => entries.find(([, value]) => value === wanted)[0];

function sortedValues(entries) {
  return times(10, (value) => value).filter((value) => entries.some((entry) => entry[1] === value));
}

function subset(entries, names, isListed) {
  if (names.some((name) => !entries.some((entry) => entry[0] === name))) refuse("unknown-name");
  return Object.fromEntries(entries.filter(([name]) => names.includes(name) === isListed));
}

function argumentOf(name, random) {
  if (name === "singleFlags") return random.between(0, 31);
  if (name === "tryParseEnum")
    return random.choose([random.choose(NAMES), random.between(0, 9), `${random.between(0, 9)}`]);
  return times(random.between(0, 2), () => random.choose(NAMES));
}

export function helperCases(random, count) {
  return times(count, (index) => {
    const name = Object.keys(MODELS)[index % Object.keys(MODELS).length];
    const entries = random
      .shuffle(NAMES)
      .slice(random.between(0, 2))
      .map((member) => [member, random.between(0, 9)]);
    const argument = argumentOf(name, random);
    const rest =
      { assertUnique: "", sortedValues: "", sortedNames: "", enumRecord: ", (_, name) => name" }[name] ??
      `, ${sourceOf(argument)}`;
    const source = `${name}(${sourceOf(Object.fromEntries(entries))} as const${rest})`;
    const verb = /singleFlags|enumRecord|sortedNames/.test(name) ? "gives" : "is";
    return caseOf(source, () => MODELS[name](entries, argument), "barred").map((each) =>
      each.verb === "is" ? { ...each, verb } : each,
    );
  }).flat();
}

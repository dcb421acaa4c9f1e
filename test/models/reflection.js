// Values in order, character codes, and the rules for which keys are members.
import { times } from "../../toolkit/random.js";
import { sourceOf } from "../../toolkit/source.js";
import { anyKind, call, caseOf, refuse } from "./cases.js";
import { awkward } from "./integers.js";

function sortedCase(random) {
  const values = [...new Set(times(random.between(0, 12), () => awkward(random, 20)))];
  const entries = values.map((value, index) => [`m${index}`, anyKind(random, value)]);
  const rankOf = ([, value]) => values.filter((other) => other < value).length;
  const sorted = times(entries.length, (rank) => entries.find((entry) => rankOf(entry) === rank));
  const [name, side] = random.choose([
    ["sortedNames", 0],
    ["sortedValues", 1],
  ]);
  return caseOf(call(name, Object.fromEntries(entries)), () => sorted.map((entry) => entry[side]));
}

function characterCase(random) {
  const codes = times(random.choose([0, 1, 1, 1, 2, 9]), () => random.between(0, 127));
  const text = String.fromCharCode(...codes);
  if (codes.length > 1 || random.chance(0.3)) return caseOf(call("charCodes", text), () => codes);
  return caseOf(call("charCode", text), () => codes[0] ?? refuse("out-of-range"), "barred");
}

/** The members of an object, by the two rules of the manual. */
function membersOf(entries) {
  const present = entries.filter(([, value]) => value !== undefined);
  const textsAtNumbers = present.filter(([key, value]) => /^\d$/.test(key) && typeof value === "string");
  const numbers = present.filter(([, value]) => typeof value === "number");
  const hasReverseKeys = textsAtNumbers.some(([key, text]) =>
    numbers.some(([name, value]) => value === Number(key) || name === text),
  );
  return hasReverseKeys ? present.filter((entry) => !textsAtNumbers.includes(entry)) : present;
}

function memberCase(random) {
  const keys = random.shuffle(["0", "1", "2", "A", "B"]).slice(random.between(0, 3));
  const entries = keys.map((key) => [key, random.choose([0, 1, 7, 8, 1n, "A", "B", "Other", undefined])]);
  const object = `${sourceOf(Object.fromEntries(entries))} as const`;
  return [
    ...caseOf(`enumCount(${object})`, () => membersOf(entries).length),
    ...caseOf(`omitMembers(${object}, [])`, () => Object.fromEntries(membersOf(entries))),
  ];
}

export function reflectionCases(random, count) {
  return times(count, (index) => [sortedCase, characterCase, memberCase][index % 3](random)).flat();
}

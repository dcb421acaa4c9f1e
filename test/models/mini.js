// Definitions for `enumetic/mini`: sound ones, ones with a mistake, and ones that only the main entry takes.
import { times } from "../../toolkit/random.js";

const INTEGERS = ["0", "1", "7", "12", "0x1F", "0XaB", "0b101", "0o17", "1_000", "0xFF_FF", "4294967296"];
const MISTAKES = [
  "Nobody",
  "1 << 53",
  "1 << -1",
  "9007199254740992",
  "010",
  "1 |",
  "",
  "1 2",
  "0x",
  0.5,
  2 ** 53,
  true,
];
const BAD_NAMES = ["1", "0x1", "a|b", "a,b", "", "-5"];

/** Sound in the main entry. */
export const UNTAKEN = [
  "1 + 1",
  "2 ** 3",
  "(1)",
  "~-2",
  "1n",
  "1 << 1 << 1",
  "8 >> 1",
  "3 & 1",
  "max(1, 2)",
  "0 || 1",
  "0xAn",
  "+1",
  5n,
];

function sourceFrom(random, names) {
  const operand = () => random.choose(names.length && random.chance(0.5) ? names : INTEGERS);
  const gap = () => random.choose([" ", " ", "", "  "]);
  const term = () => (random.chance(0.3) ? `${operand()}${gap()}<<${gap()}${random.between(0, 12)}` : operand());
  if (random.chance(0.2)) return random.between(-1, 30);
  return random.chance(0.05) ? "-3" : times(random.between(1, 3), term).join(`${gap()}|${gap()}`);
}

function asList(random, members) {
  const isText = (source) => typeof source === "string" || Number.isSafeInteger(source);
  return members.map(([name, source]) => {
    if (random.chance(0.2) || (source !== null && !isText(source))) return { [name]: source };
    return source === null ? name : `${name} = ${source}`;
  });
}

/** The name of a function and its members. `odd` is one member's source; with "a mistake", any one mistake is made. */
export function miniDefinition(random, odd) {
  const name = random.choose(["defineEnum", "defineFlags", "defineStringEnum"]);
  const [isList, isText] = [random.chance(0.6), name === "defineStringEnum"];
  const members = [];
  for (let index = random.between(1, 6); index > 0; index--) {
    const names = members.map(([earlier]) => earlier).filter((earlier) => earlier !== "_");
    const source = isText ? random.choose(["pay/sms", "m1", "a = b", "é"]) : sourceFrom(random, names);
    const isAutomatic = (isList || isText) && random.chance(0.5);
    members.push([isList && index > 1 && random.chance(0.1) ? "_" : `m${index}`, isAutomatic ? null : source]);
  }
  // No other member needs the last one, so a change to it makes one mistake and no more.
  const member = members.at(-1);
  if (odd !== "a mistake") member[1] = odd ?? member[1];
  else if (random.chance(0.3)) member[0] = random.choose([...BAD_NAMES, ...(isList ? [members[0][0]] : [])]);
  else member[1] = isText ? 5 : random.choose([...MISTAKES, member[0]]);
  return [name, isList ? asList(random, members) : Object.fromEntries(random.shuffle(members))];
}

const WORDS = ["A", "B", "C", "_", "é", "0", "1", "31", "53", "-1", "0x10", "1_0", "010", "|", "<<", "+", "n"];

/** Members put together with no care, so that many have several mistakes. */
export function carelessDefinition(random) {
  const word = () => random.choose(WORDS);
  const source = () =>
    random.chance(0.4) ? null : times(random.choose([1, 1, 3]), word).join(random.choose(["", " "]));
  const members = ["A", "B", "C"].map((name) => [random.chance(0.1) ? word() : name, source()]);
  const name = random.choose(["defineEnum", "defineFlags", "defineStringEnum"]);
  return [name, random.chance(0.5) ? asList(random, members) : Object.fromEntries(members)];
}

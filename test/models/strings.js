// The case rule, a character at a time and with no regular expression.
import { times } from "../../toolkit/random.js";
import { call, caseOf, refuse } from "./cases.js";

const isSmall = (character = "") => character !== character.toUpperCase();
const isCapital = (character) => character !== character.toLowerCase();

function wordsOf(name) {
  const words = [""];
  [...name].forEach((character, place) => {
    const earlier = [...name.slice(0, place)].findLast((other) => isSmall(other) || isCapital(other));
    if ("_-. ".includes(character)) return words.push("");
    if (isCapital(character) && (isSmall(earlier) || isSmall(name[place + 1]))) words.push("");
    words.push(words.pop() + character.toLowerCase());
  });
  return words.filter(Boolean);
}

const capitalized = (word) => word[0].toUpperCase() + word.slice(1);

const CASES = {
  lowercase: (name) => name.toLowerCase(),
  UPPERCASE: (name) => name.toUpperCase(),
  snake_case: (name) => wordsOf(name).join("_"),
  SCREAMING_SNAKE_CASE: (name) => wordsOf(name).join("_").toUpperCase(),
  "kebab-case": (name) => wordsOf(name).join("-"),
  camelCase: (name) =>
    wordsOf(name)
      .map((word, place) => (place ? capitalized(word) : word))
      .join(""),
  PascalCase: (name) => wordsOf(name).map(capitalized).join(""),
};

function randomName(random) {
  const middle = times(random.between(0, 9), () => random.choose("aabbzAABBZ019_-. $"));
  return random.choose("aAzZ$") + middle.join("") + random.choose("bB7_");
}

export function stringCases(random, count) {
  return times(count, () => {
    const options = { case: random.choose(Object.keys(CASES)), prefix: random.choose(["", "", "job."]) };
    const names = [...new Set(times(random.between(1, 4), () => randomName(random)))];
    const sources = names.map((name) => [name, random.chance(0.2) ? randomName(random) : null]);
    const entry = ([name, text]) => (random.chance(0.2) ? { [name]: text } : text ? `${name} = ${text}` : name);
    const members = random.chance(0.3) ? Object.fromEntries(sources) : sources.map(entry);
    const model = () => {
      const values = sources.map(([name, text]) => text ?? options.prefix + CASES[options.case](name));
      const repeats = (value, place) =>
        values.indexOf(value) !== (Array.isArray(members) ? place : values.lastIndexOf(value));
      if (sources.some(([, text], place) => !text && repeats(values[place], place))) refuse("duplicate");
      return Object.fromEntries(names.map((name, place) => [name, values[place]]));
    };
    return caseOf(call("defineStringEnum", members, options), model, "barred");
  }).flat();
}

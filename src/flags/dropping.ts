// What `unknownNames: "drop"` may skip: a phrase that could be the name of a flag in another release.
import { quote } from "../base/quote.js";
import { adviserFor } from "../enums/no-such-name.js";
import { insideQuotes } from "../enums/wrapping.js";
import { fail } from "../fault.js";

/** The first and the last of the words around this one. A separator, a quote or a line's end ends a phrase. */
export function phraseAround(tokens: readonly RegExpExecArray[], place: number): [first: number, last: number] {
  const isWord = (token?: RegExpExecArray): boolean =>
    !!token && !/^[|,;]/.test(token[0]) && insideQuotes(token[0]) === undefined;
  const areJoined = (left: number): boolean =>
    isWord(tokens[left]) &&
    isWord(tokens[left + 1]) &&
    !/[\r\n]/.test(tokens[left].input.slice(tokens[left].index, tokens[left + 1].index));
  let [first, last] = [place, place];
  while (areJoined(first - 1)) first--;
  while (areJoined(last)) last++;
  return [first, last];
}

/** Text in the wrong encoding, an assignment, a negation, or text with a stray quote or bracket. */
const MALFORMED: RegExp = /[\0\ufffd=]|^[-!~^"'“‘[{]|["”\]}]$/;

/** A number that was not read, such as `0xZZ`, `0644`, `1.5` or `1e3`. */
const BAD_NUMBER: RegExp = /^\+?(0[box]|\.?\p{Nd}[\p{Nd}\p{P}\s+en]*$)/iu;

/** A known name after a type's name, as in `Perm.Read`, is not a new name. */
export function mayBeName(phrase: string, spellings: ReadonlyMap<string, unknown>): boolean {
  const hasKnownTail = (joint: string): boolean =>
    phrase.includes(joint) && spellings.has(phrase.slice(phrase.lastIndexOf(joint) + joint.length).replace(/\)$/, ""));
  return !MALFORMED.test(phrase) && !BAD_NUMBER.test(phrase) && !adviserFor(spellings).foreignJoints.some(hasKnownTail);
}

export function twoReadings(phrase: string): never {
  return fail("syntax", `${quote(phrase)} may be one unknown name, or several flags`, "write | between flags");
}

// The fault for text that spells no member, with its likeliest cause.
import { perDefinition } from "../base/cache.js";
import { nearestAmong, spellingAdvice, type Suggestion } from "../base/nearest.js";
import type { Failure, ToFault } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { AsText, Digit } from "../base/text.js";
import { fail } from "../fault.js";
import type { IsMadeOf } from "./typed-integer.js";

export type NoSuchName<Text extends string, Spellings extends string> = ToFault<
  Failure<"unknown-name", `${Quote<Text>} is not a member`, AsText<Advice<Text, Spellings>>>
>;

const ADVICE = {
  encoding: "check the text's encoding",
  empty: "the text is empty, so test for that first",
  negated: "a name can't be negated, so give the ones that you want",
  exponent: "an exponent may have lost digits, so write them all",
  dot: "write an integer with no dot, which may mark thousands or a fraction",
  leadingZero: "for a leading zero write 0o (octal) or 0b (binary)",
  prefix: "remove the type's prefix, if it is the right one",
} as const;

/** Text that was decoded in the wrong encoding. */
export type Garbled = `${string}${"\0" | "\ufffd"}${string}`;

// prettier-ignore
type Advice<Text extends string, Spellings extends string> =
  Text extends Garbled ? typeof ADVICE.encoding
  : Text extends "" ? typeof ADVICE.empty
  : IsNegated<Text> extends true ? typeof ADVICE.negated
  : [Text, IsMadeOf<Text, NumberCharacter>] extends [`${string}${Digit}${"e" | "E"}${string}`, true] ? typeof ADVICE.exponent
  : [Text, IsMadeOf<Text, NumberCharacter>] extends [`${string}${Digit}.${Digit}${string}`, true] ? typeof ADVICE.dot
  : Text extends `0${Digit}${string}`
    ? Text extends `${number}` ? typeof ADVICE.leadingZero : Suggestion<Text, Spellings>
  : Text extends `${Digit | "-" | "+" | "."}${string}` | `${string}.` ? Suggestion<Text, Spellings>
  : [ForeignJoints<TypeNameSeparator, Text, Spellings>] extends [never] ? Suggestion<Text, Spellings>
  : typeof ADVICE.prefix;

/**
 * Whether text starts with a sign of negation. No name is suggested then, since the nearest would be the opposite of
 * what was meant.
 */
// prettier-ignore
type IsNegated<Text> =
  Text extends "-" | `-${Digit | "."}${string}` ? false : Text extends `${"!" | "~" | "^" | "-"}${string}` ? true : false;

type NumberCharacter = Digit | "-" | "+" | "." | "e" | "E";

/** The separators between a type's name and a member's, as in `Perm.Read`, `Perm::Read` and `Perm(Read)`. */
type TypeNameSeparator = "." | "::" | "(";

/** The separators that the text has after its start, and that no member's spelling has. */
// prettier-ignore
type ForeignJoints<Each extends string, Text extends string, Spellings> =
  Each extends unknown
    ? Text extends `${Each}${string}` ? never
    : Text extends `${string}${Each}${string}`
      ? [Extract<Spellings, `${string}${Each}${string}`>] extends [never] ? Each : never
    : never
  : never;

interface Adviser {
  readonly nearest: (text: string) => string | undefined;
  readonly foreignJoints: readonly string[];
}

/**
 * The function that finds the nearest spelling. It is cached by a definition's map of spellings, and built on the first
 * miss.
 */
export const adviserFor: (spellings: object) => Adviser = /* @__PURE__ */ perDefinition((spellings) => {
  const known = [...(spellings as ReadonlyMap<string, unknown>).keys()];
  const isForeign = (joint: string): boolean => !known.some((spelling) => spelling.includes(joint));
  return { nearest: nearestAmong(known), foreignJoints: [".", "::", "("].filter(isForeign) };
});

function advice(text: string, { nearest, foreignJoints }: Adviser): string {
  if (text.includes("\0") || text.includes("\ufffd")) return ADVICE.encoding;
  if (!text) return ADVICE.empty;
  if (/^([!~^]|-(?![\d.]|$))/.test(text)) return ADVICE.negated;
  if (/^[-+.\de]{0,32}$/i.test(text)) {
    if (/\de/i.test(text)) return ADVICE.exponent;
    if (/\d\.\d/.test(text)) return ADVICE.dot;
  }
  if (/^[\p{Nd}\p{P}]+$/u.test(text) && /(?!\d)\p{Nd}/u.test(text)) return "write its digits in ASCII, as 0 to 9";
  if (/^0\d/.test(text) && isFinite(+text)) return ADVICE.leadingZero;
  if (!/^[-+.\d]|\.$/.test(text) && foreignJoints.some((joint) => text.indexOf(joint) > 0)) {
    return ADVICE.prefix;
  }
  return spellingAdvice(nearest(text));
}

export function noSuchName(text: string, spellings: ReadonlyMap<string, unknown>): never {
  return fail("unknown-name", `${quote(text)} is not a member`, advice(text, adviserFor(spellings)));
}

// A name in another letter case. Users store these values, so the rule must never change.
//
// `_`, `-`, `.` and spaces part words. A word also starts at a capital whose nearest earlier letter is lower-case, or
// whose next character is: `XMLHttpRequest` is xml, http, request, and `Base64URL` is base64, url.
import type { Chars160, LongerThan } from "../base/text.js";
import type { Alphabet } from "../base/unions.js";
import { fail } from "../fault.js";

export type LetterCase =
  "lowercase" | "UPPERCASE" | "snake_case" | "SCREAMING_SNAKE_CASE" | "kebab-case" | "camelCase" | "PascalCase";

/** `string` for a name outside ASCII, whose letters the checker can't classify. */
// prettier-ignore
export type InCase<Name extends string, Case> =
  Case extends LetterCase
    ? Name extends LongerThan<Chars160> ? string
    : Words<Name> extends `${infer Spaced}.` ? Restyled<Name, `${Spaced} `, Case>
    : string
  : Name;

// prettier-ignore
type Restyled<Name extends string, Spaced extends string, Case> =
  Case extends "lowercase" ? Lowercase<Name>
  : Case extends "UPPERCASE" ? Uppercase<Name>
  : Case extends "snake_case" ? Joined<Spaced, "_">
  : Case extends "SCREAMING_SNAKE_CASE" ? Uppercase<Joined<Spaced, "_">>
  : Case extends "kebab-case" ? Joined<Spaced, "-">
  : Case extends "camelCase" ? Joined<Spaced, "">
  : Capitalize<Joined<Spaced, "">>;

// prettier-ignore
type Small =
  | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m"
  | "n" | "o" | "p" | "q" | "r" | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z";

/**
 * The words in lower case, with spaces between and a point at the end; `false` outside ASCII. `Gap` is a space while
 * the last letter was lower-case. `"XMLHttp_v2"` gives `"xml http v2."`.
 */
// prettier-ignore
type Words<Text extends string, Gap extends string = "", Out extends string = ""> =
  Text extends `${infer First}${infer Rest}`
    ? First extends Small ? Words<Rest, " ", `${Out}${First}`>
    : First extends Uppercase<Small>
      ? Words<Rest, "", `${Out}${Rest extends `${Small}${string}` ? " " : Gap}${Lowercase<First>}`>
    : First extends "_" | "-" | "." ? Words<Rest, Gap, `${Out} `>
    : Alphabet extends `${string}${First}${string}` ? Words<Rest, Gap, `${Out}${First}`>
    : false
  : `${Out}.`;

/** With no joint, each later word gets a capital. */
// prettier-ignore
type Joined<Spaced extends string, Joint extends string, Out extends string = ""> =
  Spaced extends `${infer Word} ${infer Rest}`
    ? Joined<
        Rest, Joint,
        "" extends Word | Out ? `${Out}${Word}` : `${Out}${Joint}${Joint extends "" ? Capitalize<Word> : Word}`
      >
  : Out;

function joined(name: string, joint: string, capitalsFrom: number = Infinity): string {
  return name
    .replace(/\p{Ll}\P{L}*(?=\p{Lu})|(?=\p{Lu}\p{M}*\p{Ll})/gu, "$& ")
    .toLowerCase()
    .split(/[-_.\s]/)
    .filter(Boolean)
    .map((word: string, place: number): string =>
      place < capitalsFrom ? word : word.replace(/./u, (first: string): string => first.toUpperCase()),
    )
    .join(joint);
}

export function inCase(name: string, letterCase: LetterCase | undefined): string {
  switch (letterCase) {
    case undefined:
      return name;
    case "lowercase":
      return name.toLowerCase();
    case "UPPERCASE":
      return name.toUpperCase();
    case "snake_case":
      return joined(name, "_");
    case "SCREAMING_SNAKE_CASE":
      return joined(name, "_").toUpperCase();
    case "kebab-case":
      return joined(name, "-");
    case "camelCase":
      return joined(name, "", 1);
    case "PascalCase":
      return joined(name, "", 0);
    default:
      return fail("unknown-name", "case has no such setting", "use one such as snake_case");
  }
}

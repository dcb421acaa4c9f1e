// A name in another letter case. Users store these values, so the rule must never change.
//
// `_`, `-`, `.` and spaces part words. A word also starts at a capital whose nearest earlier letter is lower-case, or
// whose next character is: `XMLHttpRequest` is xml, http, request, and `Base64URL` is base64, url.
import { quote } from "../base/quote.js";
import type { Char, Chars160, Digit, FourTimes, LongerThan, Twice } from "../base/text.js";
import { fail } from "../fault.js";

export type LetterCase =
  "lowercase" | "UPPERCASE" | "snake_case" | "SCREAMING_SNAKE_CASE" | "kebab-case" | "camelCase" | "PascalCase";

/** A name in a letter case, or `string` for a name outside ASCII, whose letters the checker can't classify. */
// prettier-ignore
export type InCase<Name extends string, Case> =
  Name extends UnstylableName ? string
  : Uppercase<Name> extends Name ? Restyled<Name, CharacterMarks<`${Lowercase<Name>}${Fillers}`>, Case>
  : Restyled<Name, CharacterMarks<`${Name}${Fillers}`>, Case>;

/**
 * Matches a name that the checker doesn't convert. The union has a name because the compiler then doesn't instantiate
 * its patterns.
 */
type UnstylableName = LongerThan<Chars160> | `${string}${Filler}${string}`;

// prettier-ignore
type Restyled<Name extends string, Text extends string, Case> =
  Text extends `${string}${Foreign}${string}` ? string
  : Case extends "snake_case" ? Lowercase<Words<Text, "_">>
  : Case extends "SCREAMING_SNAKE_CASE" ? Uppercase<Words<Text, "_">>
  : Case extends "kebab-case" ? Lowercase<Words<Text, "-">>
  : Case extends "camelCase" ? Uncapitalize<Words<Text, "">>
  : Case extends "PascalCase" ? Capitalize<Words<Text, "">>
  : Case extends "lowercase" ? Lowercase<Name>
  : Case extends "UPPERCASE" ? Uppercase<Name>
  : Name;

// prettier-ignore
type Small =
  | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m"
  | "n" | "o" | "p" | "q" | "r" | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z";

// prettier-ignore
type AsciiSymbol =
  | "!" | '"' | "#" | "$" | "%" | "&" | "'" | "(" | ")" | "*" | "+" | "," | "/" | ":" | ";"
  | "<" | "=" | ">" | "?" | "@" | "[" | "\\" | "]" | "^" | "`" | "{" | "|" | "}" | "~";

type BeforeCapital = "\n";
type Foreign = "\t";
/** The character that pads a name to whole steps of `CharacterMarks`. */
type Filler = "\0";
type Fillers = `${Twice<Filler>}${FourTimes<Filler>}`;

/**
 * The table of each character's mark. In an intersection, only a key that no other part has falls to the index
 * signature.
 */
type Marks = { [Plain in Small | Digit | AsciiSymbol]: Plain } & {
  [Capital in Uppercase<Small>]: `${BeforeCapital}${Capital}`;
} & {
  [Gap in "_" | "-" | "." | " "]: " ";
} & Record<Filler, ""> & { [other: string]: Foreign };

/** Each character's mark, six to a step, since a step costs more than a look-up. `"toXML_2"` gives `"to\nX\nM\nL 2"`. */
// prettier-ignore
type CharacterMarks<Text extends string, Out extends string = ""> =
  Text extends `${infer A}${infer B}${infer C}${infer D}${infer E}${infer F}${infer Rest}`
    ? Rest extends `${Filler}${string}`
      ? `${Out}${Marks[A]}${Marks[B]}${Marks[C]}${Marks[D]}${Marks[E]}${Marks[F]}`
    : CharacterMarks<Rest, `${Out}${Marks[A]}${Marks[B]}${Marks[C]}${Marks[D]}${Marks[E]}${Marks[F]}`>
  : Out;

/**
 * The words of marked text, with `Joint` between them. A word keeps its capital, and the other capitals turn small.
 * Text with spaces first has its words parted by spaces.
 */
// prettier-ignore
type Words<Text extends string, Joint extends string> =
  Text extends `${string} ${string}` ? JoinWords<`${Lowercase<AtCapitals<Text, " ">>} `, Joint> : AtCapitals<Text, Joint>;

// prettier-ignore
type AtCapitals<Text extends string, Joint extends string, Out extends string = ""> =
  Text extends `${infer Piece}${BeforeCapital}${infer Rest}`
    ? Piece extends "" ? AtCapitals<Rest, Joint>
    : Piece extends Uppercase<Piece> ? AfterCapital<Rest, Joint, `${Out}${Piece}`>
    : Rest extends `${string}${BeforeCapital}${string}` ? AtCapitals<Rest, Joint, `${Out}${Piece}${Joint}`>
    : `${Out}${Piece}${Joint}${Rest}`
  : `${Out}${Text}`;

/**
 * Goes on like `Words` from a capital with no small letter before it. Such a capital starts a word only if a small
 * letter follows.
 */
// prettier-ignore
type AfterCapital<Text extends string, Joint extends string, Out extends string> =
  Text extends `${Char}${infer Second}${string}`
    ? Second extends Small ? AtCapitals<Text, Joint, `${Out}${Joint}`>
    : Text extends `${infer Piece}${BeforeCapital}${infer Rest}`
      ? Piece extends Uppercase<Piece> ? AfterCapital<Rest, Joint, `${Out}${Lowercase<Piece>}`>
      : AtCapitals<Rest, Joint, `${Out}${Lowercase<Piece>}${Joint}`>
    : `${Out}${Lowercase<Text>}`
  : `${Out}${Lowercase<Text>}`;

/** Joins words with a separator. With none, each word after the first gets a capital. */
// prettier-ignore
type JoinWords<Spaced extends string, Joint extends string, Out extends string = ""> =
  Spaced extends `${infer Word} ${infer Rest}`
    ? JoinWords<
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
    .map((word, place) => (place < capitalsFrom ? word : word.replace(/./u, (first) => first.toUpperCase())))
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
      return fail(
        "unknown-name",
        `${quote(String(letterCase))} is not a setting of case`,
        "use one such as snake_case",
      );
  }
}

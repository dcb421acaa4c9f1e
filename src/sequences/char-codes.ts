// The codes of characters, as `charCodeAt` gives them. The checker knows those of ASCII.
import type { AsciiCodes } from "../base/ascii.generated.js";
import type { Checked, OnceKnown, UnlessSure } from "../base/checked.js";
import { checkCount } from "../base/limits.js";
import type { Failure, ToFault } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { Char, Chars160, FourTimes, IsLiteral, LongerThan } from "../base/text.js";
import { fail } from "../fault.js";

const PASS_ONE = "pass one character, or use charCodes";

/**
 * The type of {@link charCode}: exact for ASCII, and `number` beyond.
 * @example
 * type Example = CharCode<"A">; // is 65
 */
export type CharCode<Text extends string> = Text | 0 extends unknown
  ? OnceKnown<Text, UnlessSure<CodeOfEach<Text>>, number>
  : never;

// prettier-ignore
type CodeOfEach<Text extends string> =
  Text extends unknown
    ? IsLiteral<`${Text}`> extends false ? number
    : `${Text}` extends keyof AsciiCodes ? AsciiCodes[`${Text}`]
    : `${Text}` extends "" | LongerThan<Char>
      ? ToFault<Failure<"out-of-range", `${Quote<`${Text}`>} is not one UTF-16 code unit`, typeof PASS_ONE>>
    : number
  : never;

function checkText(text: unknown): void {
  if (typeof text !== "string") fail("syntax", `the text is of type ${typeof text}`, "pass a string");
}

/**
 * The code of one character, which has to be one UTF-16 code unit.
 * @param text The character.
 * @example
 * defineEnum({ Less: charCode("<"), Tab: charCode("\t") }); // is { Less: 60, Tab: 9 }
 * charCode("<="); // compile error: out-of-range
 */
export function charCode<Text extends string>(text: Checked<Text, CharCode<Text>>): CharCode<Text>;
export function charCode(text: string): number {
  checkText(text);
  if (text.length !== 1) fail("out-of-range", `${quote(text)} is not one UTF-16 code unit`, PASS_ONE);
  return text.charCodeAt(0);
}

/**
 * The type of {@link charCodes}: exact for up to 640 characters of ASCII, and a wide array beyond.
 * @example
 * type Example = CharCodes<"Hi">; // is [72, 105]
 */
export type CharCodes<Text extends string> = Text | 0 extends unknown
  ? OnceKnown<Text, CodesOfEach<Text>, readonly number[]>
  : never;

// prettier-ignore
type CodesOfEach<Text extends string> =
  Text extends unknown
    ? IsLiteral<`${Text}`> extends false ? readonly number[]
    : `${Text}` extends LongerThan<FourTimes<Chars160>> ? readonly number[]
    : CollectCodes<`${Text}`, []>
  : never;

/** Past ASCII even the length is wide, since compilers differ in whether a surrogate pair is one character. */
// prettier-ignore
type CollectCodes<Text extends string, Out extends number[]> =
  Text extends `${infer First}${infer Rest}`
    ? First extends keyof AsciiCodes ? CollectCodes<Rest, [...Out, AsciiCodes[First]]> : readonly number[]
  : readonly [...Out];

/**
 * A frozen list with the code of each UTF-16 code unit of a text.
 * @param text Any text, such as a file format's tag.
 * @example
 * charCodes("RIFF"); // is [82, 73, 70, 70]
 */
export function charCodes<Text extends string>(text: Text): CharCodes<Text>;
export function charCodes(text: string): readonly number[] {
  checkText(text);
  checkCount(text.length, "characters");
  return Object.freeze(text.split("").map((unit) => unit.charCodeAt(0)));
}

import type { Empty } from "./table.js";

/* eslint-disable @typescript-eslint/no-explicit-any -- side by side, each `${any}` takes one character */

/**
 * Changes nothing, but shows the compiler that a result is text. Without it, passing the result on makes the compiler
 * search every branch of the type for proof, and in a recursive type that search is "excessively deep".
 */
export type AsText<Value> = string & Value extends infer Text extends string ? Text : never;

export type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

/** The characters that `String.prototype.trim` removes. */
// prettier-ignore
export type Space =
  | " " | "\t" | "\n" | "\r" | "\v" | "\f" | "\u00a0" | "\u1680" | "\u2000" | "\u2001" | "\u2002" | "\u2003" | "\u2004"
  | "\u2005" | "\u2006" | "\u2007" | "\u2008" | "\u2009" | "\u200a" | "\u2028" | "\u2029" | "\u202f" | "\u205f"
  | "\u3000" | "\ufeff";

export type Twice<Text extends string> = `${Text}${Text}`;
export type FourTimes<Text extends string> = Twice<Twice<Text>>;
export type TenTimes<Text extends string> = Twice<`${FourTimes<Text>}${Text}`>;

// Patterns that measure text in one match, with no loop.
export type Char = `${any}`;
export type Chars16 = FourTimes<FourTimes<Char>>;
export type Chars32 = Twice<Chars16>;
export type Chars160 = TenTimes<Chars16>;
/** A pattern's last placeholder takes the rest of the text, even if that is nothing. */
export type AtLeast<Chars extends string> = `${Chars}${any}`;
export type LongerThan<Chars extends string> = `${Chars}${any}${any}`;

type PastTextLimit = LongerThan<FourTimes<FourTimes<FourTimes<FourTimes<Chars16>>>>>;

/**
 * Whether a text type is a literal. `string` and patterns make an index signature instead of a key, and the empty
 * object fits that.
 */
export type IsLiteral<Text extends string> = Empty extends { [Key in Text]: true } ? false : true;

/** Whether the checker reads this text: one literal of at most 4,096 characters. */
export type IsReadable<Text extends string, Whole = Text> = Text extends unknown
  ? [Whole, IsLiteral<Text>] extends [Text, true]
    ? Text extends AtLeast<Chars32> // spares short text the long pattern
      ? Text extends PastTextLimit
        ? false
        : true
      : true
    : false
  : never;

/**
 * The compiler allows 1,000 tail calls. A long loop adds a dot to its `Steps` on each turn and pauses on reaching
 * this many; an outer loop then resumes it with a fresh allowance.
 */
export type Pause = TenTimes<TenTimes<".">>;

export type Padded = `${Space}${string}` | `${string}${Space}`;

export type Trim<Text extends string> = AsText<Text extends Padded ? ResumeTrim<Text> : Text>;

type ResumeTrim<Text> = Text extends Padded ? ResumeTrim<TrimSome<Text>> : Text;

type TrimSome<Text extends string, Steps extends string = ""> = Steps extends Pause
  ? Text
  : Text extends ` ${infer Rest}`
    ? TrimSome<Rest, `${Steps}.`>
    : Text extends `${infer Rest} `
      ? TrimSome<Rest, `${Steps}.`>
      : Text extends Padded
        ? TrimSome<AsText<TrimOne<Text>>, `${Steps}.`>
        : Text;

type TrimOne<Text extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends Space
    ? Rest
    : WithoutSuffix<Text, Space>
  : never;

type WithoutSuffix<Text extends string, Suffix extends string> = Suffix extends unknown
  ? Text extends `${infer Rest}${Suffix}`
    ? Rest
    : never
  : never;

/** The text with each `From` replaced by `To`. */
// prettier-ignore
export type Swapped<Text extends string, From extends string, To extends string, Out extends string = ""> =
  Text extends `${infer Before}${From}${infer After}` ? Swapped<After, From, To, `${Out}${Before}${To}`>
  : `${Out}${Text}`;

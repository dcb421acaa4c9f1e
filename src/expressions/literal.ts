// Integer literals: decimal, 0x, 0b and 0o, in either letter case, with `_` separators and an `n` suffix.
import type { Failure, Huge, Unknown } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { AsText, Char, Chars160, Digit, FourTimes, LongerThan, Twice } from "../base/text.js";
import type { FromHex, FromRadix } from "../digits/radix.js";
import { fail } from "../fault.js";
import type { Capped } from "../integers/exact/arithmetic.js";
import type { OperateOnOne } from "../integers/exact/operate.js";

/** A literal's value as an outcome, or `never` if the word is no literal. */
export type ReadLiteral<Word extends string> = AsText<
  Word extends LongerThan<`${FourTimes<Chars160>}${Twice<Chars160>}`> // past 960, the loops would not end in time
    ? Word extends `${Digit}${string}`
      ? Unknown
      : never
    : Lowercase<Word> extends `${infer Bare}n`
      ? ByPrefix<Bare>
      : ByPrefix<Lowercase<Word>>
>;

/** The value of a literal that may have a sign, or `never` if the text is no such literal. */
export type ReadSignedLiteral<Text extends string> = AsText<
  Text extends `-${infer Word}`
    ? OperateOnOne<"negate", ReadLiteral<Word>>
    : ReadLiteral<Text extends `+${infer Word}` ? Word : Text>
>;

// prettier-ignore
type ByPrefix<Word extends string> =
  Word extends `0x${infer Digits}` ? Convert<DigitsOf<Digits, Digit | "a" | "b" | "c" | "d" | "e" | "f">, "16">
  : Word extends `0o${infer Digits}` ? Convert<DigitsOf<Digits, Exclude<Digit, "8" | "9">>, "8">
  : Word extends `0b${infer Digits}` ? Convert<DigitsOf<Digits, "0" | "1">, "2">
  : Word extends `0${Char}${string}` ? never
  : Convert<DigitsOf<Word, Digit>, "10">;

/** The digits without separators or leading zeros, or `never` if one is out of place. */
type DigitsOf<Text extends string, Allowed extends string> = AsText<
  Text extends "" | `_${string}` | `${string}_` | `${string}__${string}` ? never : KeepDigits<Text, Allowed, "0">
>;

type KeepDigits<
  Text extends string,
  Allowed extends string,
  Out extends string,
> = Text extends `${infer First}${infer Rest}`
  ? First extends Allowed
    ? KeepDigits<Rest, Allowed, Out extends "0" ? First : `${Out}${First}`>
    : First extends "_"
      ? KeepDigits<Rest, Allowed, Out>
      : never
  : Out;

/**
 * Converts a literal's digits to decimal. The lengths tested first are surely past 160 decimal digits, and skip the
 * conversion.
 */
// prettier-ignore
type Convert<Digits extends string, Base extends string> =
  Digits extends Digit ? Digits
  : Base extends "10" ? Capped<Digits>
  : Base extends "16" ? (Digits extends LongerThan<Chars160> ? Huge : Capped<AsText<FromHex<Digits>>>)
  : Digits extends LongerThan<Base extends "8" ? Twice<Chars160> : FourTimes<Chars160>> ? Huge
  : Capped<AsText<FromRadix<Digits, Base>>>;

/** Why a word that starts with a digit is no literal. */
export type BadLiteral<Word extends string> = Word extends `0${infer Rest}`
  ? Rest extends `${Digit}${string}`
    ? Failure<"syntax", "a literal has a leading zero", `write ${Quote<`0o${Rest}`>} for octal`>
    : NotLiteral<Word>
  : NotLiteral<Word>;

type NotLiteral<Word extends string> = Failure<
  "syntax",
  `${Quote<Word>} is not an integer literal`,
  "write it like 42 or 0x2a"
>;

export const LITERAL: RegExp = /^([-+]?)(0|[1-9](_?\d)*|0x[\da-f](_?[\da-f])*|0o[0-7](_?[0-7])*|0b[01](_?[01])*)n?$/i;

/** The twin of `ReadSignedLiteral`. */
export function readLiteral(text: string): bigint | undefined {
  const parts = LITERAL.exec(text);
  return parts ? BigInt(parts[2].replaceAll("_", "")) * BigInt(`${parts[1]}1`) : undefined;
}

export function badLiteral(word: string): never {
  if (/^0\d/.test(word))
    fail("syntax", "a literal has a leading zero", `write ${quote(`0o${word.slice(1)}`)} for octal`);
  return fail("syntax", `${quote(word)} is not an integer literal`, "write it like 42 or 0x2a");
}

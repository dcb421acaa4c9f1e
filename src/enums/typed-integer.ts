// Reads an integer from text that a person or a spreadsheet wrote: a literal, or decimal digits with a fraction of
// zeros.
import type { AsText, Char, Chars32, Digit, LongerThan, Twice } from "../base/text.js";
import { readLiteral, type ReadSignedLiteral } from "../expressions/literal.js";

/** Whether text has these characters alone, and at most 32 of them. */
// prettier-ignore
export type IsMadeOf<Text, Characters> =
  Text extends LongerThan<Chars32> ? false
  : Text extends `${infer First}${infer Rest}` ? (First extends Characters ? IsMadeOf<Rest, Characters> : false)
  : true;

/** Whether text is a group of one to three digits with `.000` after it. */
// prettier-ignore
type MayBeThousands<Text> =
  Text extends `${"-" | "+"}${infer Unsigned}` ? MayBeThousands<Unsigned>
  : Text extends `${infer Group}.000` ? (Group extends "0" | LongerThan<`${Twice<Char>}${Char}`> ? false : true)
  : false;

/** The integer as an outcome, or `never`. */
// prettier-ignore
export type ReadTypedInteger<Text extends string> = AsText<
  Text extends `${infer Whole}.0${infer Zeros}`
    ? [IsMadeOf<Whole, Digit | "-" | "+">, IsMadeOf<Zeros, "0">] extends [true, true]
      ? MayBeThousands<Text> extends true ? never : ReadSignedLiteral<Whole>
    : never
  : ReadSignedLiteral<Text>>;

/** The twin of `ReadTypedInteger`. `1.000` is not read, since it may be a thousand. */
export function readTypedInteger(text: string): bigint | undefined {
  const whole = /^([-+\d]{1,32})\.0{1,33}$/.exec(text)?.[1];
  return readLiteral(whole && !/^[-+]?[1-9]\d{0,2}\.000$/.test(text) ? whole : text);
}

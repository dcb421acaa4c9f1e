// The four basic operations on short numbers with no sign, the usual operands. These can't fail, so they skip the
// general reading and checking, which would cost more than their digits do.
import type { AtLeast, Chars16, Digit, LongerThan } from "../base/text.js";
import type { Minus, Plus } from "../digits/add.js";
import type { Quotient } from "../digits/divide.js";
import type { Product } from "../digits/multiply.js";
import type { Binary } from "./apply.js";

/** Matches the text of a literal with no sign. The second part keeps out signs and patterns. */
type Digits = `${bigint}` & `${Digit}${string}`;

type EitherIsLong = `${Chars16}${string}|${string}` | `${string}|${AtLeast<Chars16>}`;

/** For each operation, the texts `left|right` on which it may fail. */
interface RiskyOperands {
  "+": EitherIsLong;
  "-": EitherIsLong;
  "*": LongerThan<Chars16>;
  "/": EitherIsLong | `${string}|0`;
}

// prettier-ignore
export type Basic<Name extends keyof RiskyOperands, Left, Right> =
  Left extends number
    ? Right extends number
      ? `${Left | Right}` extends Digits
        ? `${Left}|${Right}` extends RiskyOperands[Name] ? Binary<Name, Left, Right>
        : OnDigits<Name, `${Left}`, `${Right}`> extends `${infer Value extends number}` ? Value
        : never
      : Binary<Name, Left, Right>
    : Binary<Name, Left, Right>
  : Binary<Name, Left, Right>;

// prettier-ignore
type OnDigits<Name, Left extends string, Right extends string> =
  Name extends "+" ? Plus<Left, Right>
  : Name extends "-" ? Minus<Left, Right>
  : Name extends "*" ? Product<Left, Right>
  : Quotient<Left, Right>;

// How much work the checker does inside functions, counted in points. A point is about 350 instantiations.
import type { Stop } from "../base/outcome.js";
import type { AsText, Char, Chars16, FourTimes, LongerThan, Twice } from "../base/text.js";
import type { Minus, MinusOne } from "../digits/add.js";
import type { Quotient } from "../digits/divide.js";
import type { BitOperator } from "../integers/exact/bits.js";
import type { Literal } from "../integers/result.js";
import type { Comparison, OfMany, UnaryStep } from "./operators.js";

/** The points for one `calc`, sequence or definition. */
type AllPoints = 3000;

declare const POINTS: unique symbol;

/** A scope carries its expression's share under a key that no expression can name. */
interface Share<Points> {
  readonly [POINTS]: Points;
}

/** The scope for each of `Runs` expressions, which share the points evenly. */
// prettier-ignore
export type SharedAmong<Scope, Runs extends string> =
  Runs extends "0" | "1" ? Scope
  : Scope & Share<Runs extends Stop ? 0 : Literal<Quotient<`${AllPoints}`, Runs>, "number">>;

// prettier-ignore
export type PointsIn<Scope> =
  Scope extends Share<infer Points extends number> ? `${Points}` : `${AllPoints}`;

/** The points that are left after the first step of `Code`. They are negative if it costs more than there are. */
// prettier-ignore
export type AfterPaying<Points extends string, Code extends string, Top extends string, Below extends string> = AsText<
  Code extends `${infer Step extends keyof Prices} ${string}`
    ? Below extends `${infer Second} ${string}`
      ? Pay<Points, Prices[Step][SizeOf<Step extends UnaryStep ? `${Top}${Top}` : `${Second}${Top}`>]>
    : never
  : Pay<Points, "1">>;

// prettier-ignore
type Pay<Points extends string, Price extends string> =
  Points extends "0" ? "-1" : Price extends "1" ? MinusOne<Points> : Minus<Points, Price>;

/** The column of `Prices` for operands that have up to 6, 24, 48, 96 or more digits between them. */
// prettier-ignore
type SizeOf<Digits extends string, Chars24 extends string = `${Chars16}${FourTimes<Twice<Char>>}`> =
  Digits extends LongerThan<`${FourTimes<Char>}${Twice<Char>}`>
    ? Digits extends LongerThan<Chars24>
      ? Digits extends LongerThan<Twice<Chars24>> ? (Digits extends LongerThan<FourTimes<Chars24>> ? 4 : 3) : 2
    : 1
  : 0;

/** Work that grows with the count of digits. */
type Linear = ["1", "1", "2", "3", "8"];

/** Work that grows with its square. */
type Quadratic = ["2", "6", "20", "70", "400"];

/** Work that repeats a multiplication or a division. */
type Looping = ["40", "400", "1000", "2000", "3000"];

/** The price of each operation, by the size of its operands. Any other step costs 1. */
// prettier-ignore
type Prices =
  & Record<Comparison | "+" | "-" | "negate" | "plus" | "~" | "abs" | OfMany | "toSigned" | "toUnsigned", Linear>
  & Record<"*" | "/" | "%" | "<<" | ">>" | ">>>" | BitOperator | "popCount" | "bitLength" | "nextPowerOfTwo", Quadratic>
  & Record<"**" | "gcd" | "lcm" | "binomial" | "factorial" | "fibonacci" | "isPrime", Looping>;

import type { AsText, Char, Digit } from "../base/text.js";
import type { ReversedDifference } from "./add.js";
import type { ReversedMultiple } from "./multiply.js";
import type { Reverse, WithoutZeros } from "./reverse.js";
import type { Scan } from "./scan.js";
import type { DigitBefore, Normalizer, Over } from "./tables.generated.js";

// The quotient of a division's result, which has the form `${quotient}r${remainder}`. The divisor is always above zero.

export type Quotient<Dividend extends string, Divisor extends string> =
  Division<Dividend, Divisor> extends `${infer Whole}r${string}` ? WithoutZeros<Whole> : never;

export type Modulo<Dividend extends string, Divisor extends string> =
  Division<Dividend, Divisor> extends `${string}r${infer Rest}`
    ? Divisor extends Digit
      ? Rest
      : Quotient<Reverse<Rest>, Scale<Divisor>>
    : never;

/** Division by one digit. The quotient may have a leading zero. */
export type ShortDivision<Dividend extends string, Divisor extends string> = Scan<Over[Divisor][0], Dividend>;

/**
 * Long division is Knuth's algorithm D. Both operands are scaled until the divisor's top digit is at least 5; a guess
 * from the top digits alone is then at most 2 too high. Its remainder comes back scaled and reversed.
 */
type Division<Dividend extends string, Divisor extends string> = AsText<
  Divisor extends Digit
    ? ShortDivision<Dividend, Divisor>
    : Measure<
        Reverse<ReversedMultiple<Reverse<Dividend>, Scale<Divisor>>>,
        ReversedMultiple<Reverse<Divisor>, Scale<Divisor>>
      >
>;

type Scale<Divisor extends string> = Divisor extends `${infer Top}${string}` ? Normalizer[Top] : never;

/** Finds the divisor's top digit, and builds `Lower`, a pattern as wide as the digits below it. */
type Measure<
  Dividend extends string,
  Divisor extends string,
  Lower extends string = Char,
> = Divisor extends `${Lower}${infer Top}`
  ? Top extends Digit
    ? Begin<Dividend, Divisor, Lower, Top>
    : Measure<Dividend, Divisor, `${Lower}${Char}`>
  : never;

/** Starts a long division. The first remainder is the dividend's first digits, one fewer than the divisor has. */
type Begin<
  Dividend extends string,
  Divisor extends string,
  Lower extends string,
  Top extends string,
> = Dividend extends `${Lower}${infer Rest}`
  ? Dividend extends `${infer Start}${Rest}`
    ? BringDown<Rest, `${Reverse<Start>}0`, Divisor, Lower, Top, "0">
    : never
  : `0r${Reverse<Dividend>}`;

/**
 * One digit of the quotient for each digit brought down. For 1234 by 56, with `Remainder` shown the right way round:
 *
 *     Dividend "234", Remainder 01, Out "0"      12 holds 56 no times
 *     Dividend "34",  Remainder 12, Out "00"     123 holds it twice
 *     Dividend "4",   Remainder 11, Out "002"    114 holds it twice, and leaves 2
 */
type BringDown<
  Dividend extends string,
  Remainder extends string,
  Divisor extends string,
  Lower extends string,
  Top extends string,
  Out extends string,
> = Dividend extends `${infer Next}${infer Rest}`
  ? TakeAway<
      `${Next}${Remainder}`,
      Divisor,
      Guess<`${Next}${Remainder}`, Lower, Top>
    > extends `${infer Times}r${infer Left}`
    ? BringDown<Rest, Left, Divisor, Lower, Top, `${Out}${Times}`>
    : never
  : `${Out}r${Remainder}`;

/**
 * A guess at the next digit of the quotient: the window's top two digits divided by the divisor's top digit, and 9 at
 * most.
 */
type Guess<
  Window extends string,
  Lower extends string,
  Top extends string,
> = Window extends `${Lower}${infer Second}${infer First}`
  ? First extends Top
    ? "9"
    : Over[Top][First][Second]["out"]
  : never;

/** Lowers the guess until its multiple fits. The difference then ends in a high zero, which is dropped. */
type TakeAway<Window extends string, Divisor extends string, Times extends string> =
  ReversedDifference<Window, ReversedMultiple<Divisor, Times>> extends `${infer Left}0`
    ? `${Times}r${Left}`
    : TakeAway<Window, Divisor, DigitBefore[Times]>;

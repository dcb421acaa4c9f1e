import type { Table } from "../base/table.js";
import type { AsText } from "../base/text.js";
import type { Order } from "./compare.js";
import type { Reverse, WithoutZeros } from "./reverse.js";
import type { Successors } from "./successors.generated.js";
import type { Adding, DigitAfter, DigitBefore, Subtracting } from "./tables.generated.js";

export type ReversedSum<Left extends string, Right extends string> = Columns<Adding, `${Left}|${Right}`>;

/**
 * The difference of two reversed operands. It keeps the width of `Left`, high zeros included, and ends in `-` if
 * `Right` is the larger.
 */
export type ReversedDifference<Left extends string, Right extends string> = Columns<Subtracting, `${Left}|${Right}`>;

// The sum of two unsigned integers. Reversing `right|left` as one text reverses both operands for the cost of one loop.

export type Plus<Left extends string, Right extends string> = AsText<
  Reverse<Columns<Adding, Reverse<`${Right}|${Left}`>>>
>;

/** The difference, with a sign if it is below zero. */
export type Minus<Left extends string, Right extends string> =
  Order<Left, Right> extends -1 ? `-${Distance<Right, Left>}` : Distance<Left, Right>;

export type Distance<Larger extends string, Smaller extends string> = AsText<
  WithoutZeros<Reverse<Columns<Subtracting, Reverse<`${Smaller}|${Larger}`>>>>
>;

/** The next integer. Every loop counts with this, so small values come from a table. */
export type PlusOne<Text extends string> = AsText<
  Text extends keyof Successors ? Successors[Text] : Reverse<ReversedIncrement<Reverse<Text>>>
>;

/** The integer before an unsigned one. For 0 it is `-1`. */
export type MinusOne<Text extends string> = AsText<
  Text extends "0" ? "-1" : WithoutZeros<Reverse<ReversedDecrement<Reverse<Text>>>>
>;

/**
 * Feeds both operands to a table that adds or subtracts, three columns a step. They are joined by `|`, so that one
 * match takes digits from both.
 */
type Columns<
  State extends Table,
  Pair extends string,
  Out extends string = "",
> = Pair extends `${infer L1}${infer L2}${infer L3}${infer Left}|${infer R1}${infer R2}${infer R3}${infer Right}`
  ? Columns<
      State[L1][R1][L2][R2][L3][R3],
      `${Left}|${Right}`,
      `${Out}${State[L1][R1]["out"]}${State[L1][R1][L2][R2]["out"]}${State[L1][R1][L2][R2][L3][R3]["out"]}`
    >
  : LastColumns<State, Pair, Out>;

type LastColumns<
  State extends Table,
  Pair extends string,
  Out extends string,
> = Pair extends `${infer L1}${infer Left}|${infer R1}${infer Right}`
  ? LastColumns<State[L1][R1], `${Left}|${Right}`, `${Out}${State[L1][R1]["out"]}`>
  : `${Out}${Overhang<State["pending"], Pair>}`;

/** The digits that only one operand has, after the last carry or borrow. */
type Overhang<Pending, Pair extends string> = Pair extends `${infer Left}|${infer Right}`
  ? Pending extends "no carry"
    ? `${Left}${Right}`
    : Pending extends "carry"
      ? ReversedIncrement<`${Left}${Right}`>
      : Right extends ""
        ? Pending extends "borrow"
          ? ReversedDecrement<Left>
          : Left
        : "-"
  : never;

type ReversedIncrement<Digits extends string, Out extends string = ""> = Digits extends `${infer Low}${infer Rest}`
  ? Low extends "9"
    ? ReversedIncrement<Rest, `${Out}0`>
    : `${Out}${DigitAfter[Low]}${Rest}`
  : `${Out}1`;

type ReversedDecrement<Digits extends string, Out extends string = ""> = Digits extends `${infer Low}${infer Rest}`
  ? Low extends "0"
    ? ReversedDecrement<Rest, `${Out}9`>
    : `${Out}${DigitBefore[Low]}${Rest}`
  : "-";

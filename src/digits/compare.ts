import type { Table } from "../base/table.js";
import type { Char, FourTimes, Twice } from "../base/text.js";
import type { DigitOrder } from "./tables.generated.js";

/**
 * Compares two unsigned integers, and gives -1, 0 or 1. The longer text is the larger. At equal lengths, the first
 * digits that differ decide.
 */
export type Order<Left extends string, Right extends string> = Left extends Right
  ? 0
  : FirstDifference<`${Left}|${Right}`> extends infer Sign extends number
    ? Sign
    : never;

type FirstDifference<
  Pair extends string,
  Orders extends Table = DigitOrder,
> = Pair extends `${infer L1}${infer Left}|${infer R1}${infer Right}`
  ? L1 extends R1
    ? FirstDifference<`${Left}|${Right}`>
    : ByLength<`${Left}|${Right}`, Orders[L1][R1]>
  : ByLength<Pair, 0>;

type Chars8 = Twice<FourTimes<Char>>;

/**
 * Compares the lengths of two texts by dropping as much from one as from the other. The result is `Tie` if both run out
 * together.
 */
type ByLength<Pair extends string, Tie> = Pair extends "|"
  ? Tie
  : Pair extends `${Chars8}${infer Left}|${Chars8}${infer Right}`
    ? ByLength<`${Left}|${Right}`, Tie>
    : Pair extends `${Char}${infer Left}|${Char}${infer Right}`
      ? ByLength<`${Left}|${Right}`, Tie>
      : Pair extends `|${string}`
        ? -1
        : 1;

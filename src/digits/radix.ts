// Converts digits in other bases to decimal text.
import type { AsText } from "../base/text.js";
import type { ShortDivision } from "./divide.js";
import type { Reverse, WithoutZeros } from "./reverse.js";
import type { Scan } from "./scan.js";
import type { HexDigit, HexOf, Times } from "./tables.generated.js";

/** Reads digits of a base up to 9, highest first. Each one enters as the carry of a multiplication by the base. */
export type FromRadix<
  Digits extends string,
  Base extends string,
  Out extends string = "0",
> = Digits extends `${infer First}${infer Rest}` ? FromRadix<Rest, Base, Scan<Times[Base][First], Out>> : Reverse<Out>;

/** A hexadecimal digit enters in two steps, times 2 and then times 8. */
export type FromHex<Digits extends string, Out extends string = "0"> = Digits extends `${infer First}${infer Rest}`
  ? FromHex<Rest, ShiftIn<"8", HexDigit[First]["low"], ShiftIn<"2", HexDigit[First]["high"], Out>>>
  : Reverse<Out>;

type ShiftIn<Base extends string, Carry extends string, Digits extends string> = AsText<
  Scan<Times[Base][Carry], Digits>
>;

export type ToHex<Text extends string, Out extends string = ""> = Text extends "0"
  ? Out
  : ShortDivision<Text, "8"> extends `${infer Eights}r${infer Low}`
    ? ShortDivision<Eights, "2"> extends `${infer Sixteens}r${infer High}`
      ? ToHex<WithoutZeros<Sixteens>, `${HexOf[High][Low]}${Out}`>
      : never
    : never;

import type { AsText } from "../base/text.js";
import type { ReversedSum } from "./add.js";
import type { Reverse } from "./reverse.js";
import type { Scan } from "./scan.js";
import type { Times } from "./tables.generated.js";

/**
 * A reversed integer times one digit. The compiler caches it, so a product or a quotient pays for each of the ten
 * multiples once.
 */
export type ReversedMultiple<Digits extends string, Factor extends string> = Factor extends "0"
  ? "0"
  : Factor extends "1"
    ? Digits
    : Scan<Times[Factor][0], Digits>;

/** Long multiplication of two operands above zero. After each row the lowest digit of the total is final. */
export type ReversedProduct<
  Left extends string,
  Right extends string,
  Total extends string = "",
  Out extends string = "",
> = Right extends `${infer Factor}${infer Rest}`
  ? (
      Total extends "" ? ReversedMultiple<Left, Factor> : ReversedSum<Total, ReversedMultiple<Left, Factor>>
    ) extends `${infer Low}${infer High}`
    ? ReversedProduct<Left, Rest, High, `${Out}${Low}`>
    : never
  : `${Out}${Total}`;

export type Product<Left extends string, Right extends string> = AsText<
  "0" extends Left | Right ? "0" : Reverse<ReversedProduct<Reverse<Left>, Reverse<Right>>>
>;

// Reads the sources that most members have: an integer, its decimal text, or `1 << k`. They need no parser and can't
// fail.
import type { AtLeast, Chars16, Chars160 } from "../base/text.js";
import type { PowersOfTwo } from "../digits/powers.generated.js";
import type { Negative } from "../integers/exact/arithmetic.js";
import type { DecimalText, Integer } from "../integers/operand.js";
import type { Numbering } from "./member.js";

/** A source's value in decimal, or "hard" if the source needs the parser. */
// prettier-ignore
export type ConstantText<Source> =
  Source extends `${"1 << " | "1<<" | "1n << "}${infer Count}`
    ? Count extends keyof PowersOfTwo ? PowersOfTwo[Count]
    : Count extends `${infer Exponent extends keyof PowersOfTwo}n`
      ? Source extends BigintSource ? PowersOfTwo[Exponent] : "hard"
    : "hard"
  : Source extends Integer
    ? [`${Source}`, Source] extends [AtLeast<Chars16>, number] ? "hard" // it may have been rounded
    : `${Source}` extends DecimalText ? `${Source}` : "hard"
  : Source extends `${infer Value extends bigint}`
    ? bigint extends Value ? "hard" : `${Value}` extends DecimalText ? Source : "hard"
  : "hard";

/** The constants that make a definition's members bigint. */
export type BigintSource = bigint | `1n << ${string}`;

/** Matches a constant that may not fit the definition, and so has to take the general path. */
export type RiskyConstant<Settings extends Numbering> =
  | "hard"
  | (Settings["isFlags"] extends true ? Negative : never)
  | AtLeast<"bigint" extends Settings["kinds"] ? Chars160 : Chars16>;

// Bits are handled three at a time, as reversed octal digits: 8 is the largest power of two that the one-digit
// machines multiply and divide by. Zero is "", and high zeros are harmless.
import type { Table } from "../base/table.js";
import type { AsText, Char } from "../base/text.js";
import type { FirstCharacter } from "../base/unions.js";
import type { Plus } from "./add.js";
import type { ShortDivision } from "./divide.js";
import type { PowersOfTwo } from "./powers.generated.js";
import type { Exponents, PowerOfTwo } from "./powers.js";
import type { FromRadix } from "./radix.js";
import type { MapDigits, Repeat } from "./repeat.js";
import type { Reverse, WithoutZeros } from "./reverse.js";
import type { OctalBits, OctalCount, OctalOr } from "./tables.generated.js";

/**
 * Decimal text as reversed octal digits. A power of two needs no division, since its exponent says where its one bit
 * goes.
 */
export type ToOctal<Text extends string> = AsText<
  Text extends PowerOfTwo
    ? ShortDivision<Exponents[Text], "3"> extends `${infer Zeros}r${infer Bit extends "0" | "1" | "2"}`
      ? `${Repeat<"0", Zeros>}${PowersOfTwo[Bit]}`
      : never
    : DivideByEights<Text>
>;

type DivideByEights<Text extends string, Out extends string = ""> = Text extends "0" | ""
  ? Out
  : ShortDivision<Text, "8"> extends `${infer Whole}r${infer Low}`
    ? DivideByEights<WithoutZeros<Whole>, `${Out}${Low}`>
    : never;

export type FromOctal<Octal extends string> = AsText<
  Octal extends "" ? "0" : FromRadix<WithoutZeros<Reverse<Octal>>, "8">
>;

/** Applies a table of `&`, `|` or `^` to two operands that go on for ever with their fill digits, 0 or 7. */
export type CombineOctal<
  Operation extends Table,
  Pair extends string,
  LeftFill extends string,
  RightFill extends string,
  Out extends string = "",
> = Pair extends `${infer L1}${infer L2}${infer L3}${infer Left}|${infer R1}${infer R2}${infer R3}${infer Right}`
  ? CombineOctal<
      Operation,
      `${Left}|${Right}`,
      LeftFill,
      RightFill,
      `${Out}${Operation[L1][R1]}${Operation[L2][R2]}${Operation[L3][R3]}`
    >
  : Pair extends `${infer Left}|${infer Right}`
    ? `${Out}${CombineRest<Operation, Left, Right, LeftFill, RightFill>}`
    : never;

type CombineRest<
  Operation extends Table,
  Left extends string,
  Right extends string,
  LeftFill extends string,
  RightFill extends string,
  Out extends string = "",
> = Left extends `${infer L1}${infer LeftRest}`
  ? Right extends `${infer R1}${infer RightRest}`
    ? CombineRest<Operation, LeftRest, RightRest, LeftFill, RightFill, `${Out}${Operation[L1][R1]}`>
    : `${Out}${AgainstFill<Left, Operation[RightFill]>}`
  : `${Out}${AgainstFill<Right, Operation[LeftFill]>}`;

/**
 * Combines the longer operand's remaining digits with the other's fill digit. A fill that changes nothing, as in `| 0`,
 * is skipped.
 */
type AgainstFill<Octal extends string, Row extends Table> = `${Row[0]}${Row[1]}` extends "01"
  ? Octal
  : MapDigits<Octal, Row>;

/** The bitwise or of a union of operands. A union has no order to fold in, so this goes column by column. */
export type OrOfAll<Octals extends string, Out extends string = ""> = [Octals] extends [""]
  ? Out
  : OrOfAll<WithoutFirst<Octals>, `${Out}${DigitWith<OctalBits[FirstCharacter<Octals>]>}`>;

type WithoutFirst<Text extends string> = Text extends `${Char}${infer Rest}` ? Rest : never;

type DigitWith<Bits, Or extends Table = OctalOr> = Or[Or[BitOrZero<Bits, "1">][BitOrZero<Bits, "2">]][BitOrZero<
  Bits,
  "4"
>];

type BitOrZero<Bits, Bit extends string> = Bit extends Bits ? Bit : "0";

export type CountOnes<Octal extends string, Count extends string = "0"> = Octal extends `${infer Low}${infer Rest}`
  ? CountOnes<Rest, Plus<Count, OctalCount[Low]>>
  : Count;

// Bit operations on exact integers, in two's complement of unlimited width.
import type { Huge } from "../../base/outcome.js";
import type { Table } from "../../base/table.js";
import type { AsText } from "../../base/text.js";
import type { MinusOne, PlusOne } from "../../digits/add.js";
import type { Quotient } from "../../digits/divide.js";
import type { CombineOctal, CountOnes, FromOctal, ToOctal } from "../../digits/octal.js";
import type { PowerOfTwo, Width } from "../../digits/powers.js";
import type { MapDigits } from "../../digits/repeat.js";
import type { OctalAnd, OctalOr, OctalXor } from "../../digits/tables.generated.js";
import { bitLengthOf, expectBits } from "../size.js";
import {
  notBelowZero,
  type BelowZero,
  type Capped,
  type ExactMultiply,
  type Negative,
  type TwoToThe,
} from "./arithmetic.js";

export type BitOperator = "&" | "|" | "^";

interface BitTables extends Table {
  "&": OctalAnd;
  "|": OctalOr;
  "^": OctalXor;
}

// Bits are written as `o`, the fill digit that goes on for ever (0, or 7 for a negative), and then reversed octal
// digits. Converting is the costly part, so a chain such as `a | b | c` stays in this form to its end.

/** Inverts each bit of some octal digits. */
type Inverted<Octal extends string> = AsText<MapDigits<Octal, OctalXor[7]>>;

/** Converts decimal text to bits, and leaves bits as they are. The bits of `-x` are those of `x - 1`, inverted. */
type ToBits<Value extends string> = Value extends `o${string}`
  ? Value
  : Value extends `-${infer Digits}`
    ? `o7${Inverted<ToOctal<MinusOne<Digits>>>}`
    : `o0${ToOctal<Value>}`;

/** Converts bits to decimal text, and leaves anything else as it is. */
export type FromBits<Value extends string> = AsText<
  Value extends `o${infer Fill}${infer Octal}`
    ? Fill extends "0"
      ? FromOctal<Octal>
      : `-${PlusOne<FromOctal<Inverted<Octal>>>}`
    : Value
>;

export type CombineBits<Operator extends string, Left extends string, Right extends string> =
  ToBits<Left> extends `o${infer LeftFill}${infer LeftOctal}`
    ? ToBits<Right> extends `o${infer RightFill}${infer RightOctal}`
      ? CombineOctal<BitTables[Operator], `${LeftOctal}|${RightOctal}`, LeftFill, RightFill> extends infer Octal extends
          string
        ? `o${BitTables[Operator][LeftFill][RightFill]}${Octal}`
        : never
      : never
    : never;

export type ExactBitNot<Text extends string> = Text extends `-${infer Digits}`
  ? MinusOne<Digits>
  : Capped<`-${PlusOne<Text>}`>;

export type ExactShiftLeft<Text extends string, Count extends string> = Count extends Negative
  ? BelowZero<"the shift count">
  : Text extends "0"
    ? "0"
    : Text extends "1"
      ? TwoToThe<Count>
      : ExactMultiply<TwoToThe<Count>, Text>;

export function exactShiftLeft(value: bigint, count: bigint, asNumber?: boolean): bigint {
  notBelowZero(count, "the shift count");
  if (value) expectBits(Number(count), asNumber);
  return value && value << count;
}

/** The operator `>>`. It rounds down, so a negative shifts as its complement does. */
export type ExactShiftRight<Text extends string, Count extends string> = Count extends Negative
  ? BelowZero<"the shift count">
  : Text extends `-${infer Digits}`
    ? `-${PlusOne<ShiftDown<MinusOne<Digits>, TwoToThe<Count>>>}`
    : ShiftDown<Text, TwoToThe<Count>>;

type ShiftDown<Digits extends string, Power extends string> = Power extends Huge ? "0" : Quotient<Digits, Power>;

export function exactShiftRight(value: bigint, count: bigint): bigint {
  return value >> notBelowZero(count, "the shift count");
}

export type ExactPopCount<Text extends string> = Text extends Negative
  ? BelowZero<"the operand">
  : CountOnes<ToOctal<Text>>;

export function exactPopCount(value: bigint): bigint {
  return BigInt(notBelowZero(value, "the operand").toString(2).replaceAll("0", "").length);
}

export type ExactBitLength<Text extends string> = Text extends Negative ? BelowZero<"the operand"> : Width<Text>;

export function exactBitLength(value: bigint): bigint {
  return BigInt(bitLengthOf(notBelowZero(value, "the operand")));
}

export type ExactNextPowerOfTwo<Text extends string> = Text extends Negative
  ? BelowZero<"the operand">
  : Text extends PowerOfTwo
    ? Text
    : TwoToThe<Width<Text>>;

export function exactNextPowerOfTwo(value: bigint): bigint {
  return 1n << exactBitLength(value && value - 1n);
}

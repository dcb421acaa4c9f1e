// One bit operation over a list of masks.
import type { BrandOf, Branded } from "../base/brand.js";
import type { KeyOnceKnown } from "../base/checked.js";
import type { Unknown } from "../base/outcome.js";
import type { AsText, Digit } from "../base/text.js";
import type { ReversedSum } from "../digits/add.js";
import type { PowerOfTwo } from "../digits/powers.js";
import type { Reverse } from "../digits/reverse.js";
import type { BitOperator, CombineBits, FromBits } from "../integers/exact/bits.js";
import {
  type FirstFailure,
  type IfEmptySpread,
  type IsWalkable,
  type ListKinds,
  type NoOperands,
  type ReadEach,
} from "../integers/list.js";
import { isBigint, type Operand, type Read, type Singles, type Widened } from "../integers/operand.js";
import { fromHalves, highHalf } from "../integers/quick.js";
import type { Literal } from "../integers/result.js";
import { isBigMask, isSafeMask } from "./quick.js";
import { unsignedMasks, type Obstacle, type ReadMask, type Unsigned } from "./unsigned.js";

type MaskOperator = BitOperator | "&~";

type UnsignedText = `${Digit}${string}`;

/**
 * The result of combining masks: a literal, a wide type or a `Fault`, with the operands' brand. Generic code gets a
 * wide one.
 */
export type Combined<Operator extends MaskOperator, Masks extends readonly Operand[]> = (CombinedOnceKnown<
  Operator,
  Masks
> &
  Loosely<Masks[number]>)[KeyOnceKnown<Masks[number]>];

interface CombinedOnceKnown<Operator extends MaskOperator, Masks extends readonly Operand[]> {
  known: Masks extends unknown
    ? Branded<
        Literal<CombineMasks<Operator, Masks>, ListKinds<Masks>> | (Operator extends "|" ? EmptyUnion<Masks> : never),
        BrandOf<Masks[number]>
      >
    : never;
}

interface Loosely<Value> {
  [undecided: string]: Value extends 0 ? 0 : Widened<Value>;
}

type EmptyUnion<Masks extends readonly Operand[]> = number extends Masks["length"] ? IfEmptySpread<Masks, 0> : never;

/** The result as an outcome. */
// prettier-ignore
export type CombineMasks<
  Operator extends MaskOperator, Masks extends readonly Operand[], Texts = Read<Masks[number]>,
> = AsText<
  IsWalkable<Masks> extends false ? Unknown
  : [Operator, Texts] extends ["|", PowerOfTwo | "0"] ? SumOfBits<Masks, "0", "0">
  : [Texts] extends [UnsignedText] ? FoldMasks<Operator, ReadEach<Masks>>
  : [Texts] extends [UnsignedText | Unknown] ? Unknown
  : CombineIrregular<Operator, ReadMasks<Singles<Masks>>>>;

type ReadMasks<Masks> = { [Index in keyof Masks]: ReadMask<Masks[Index]> };

/** The union of single flags, which is the sum of the distinct ones. It needs no conversion to bits. */
type SumOfBits<Masks, Seen extends string, Total extends string> = Masks extends readonly [infer First, ...infer Rest]
  ? Read<First> extends infer Bit extends string
    ? Bit extends Seen
      ? SumOfBits<Rest, Seen, Total>
      : SumOfBits<Rest, Seen | Bit, Total extends "0" ? Reverse<Bit> : ReversedSum<Total, Reverse<Bit>>>
    : never
  : Reverse<Total>;

/** The result where some operand is negative or faulty. */
type CombineIrregular<Operator extends MaskOperator, Outcomes> = Outcomes extends readonly string[]
  ? [FirstFailure<Outcomes>] extends [never]
    ? [Obstacle<Outcomes[number]>] extends [never]
      ? FoldMasks<Operator, { [Index in keyof Outcomes]: Unsigned<AsText<Outcomes[Index]>> }>
      : Obstacle<Outcomes[number]>
    : FirstFailure<Outcomes>
  : never;

type FoldMasks<Operator extends MaskOperator, Texts> = Texts extends readonly [
  infer First extends string,
  ...infer Rest,
]
  ? FoldOnto<Operator, First, Rest>
  : NoOperands;

type FoldOnto<Operator extends MaskOperator, Out extends string, Texts> = Texts extends readonly [
  infer Next extends string,
  ...infer Rest,
]
  ? FoldOnto<Operator, CombineTwo<Operator, Out, Next>, Rest>
  : FromBits<Out>;

/** Combines two masks. `a & ~b` is computed as `a ^ (a & b)`, which needs no negative. */
export type CombineTwo<Operator extends MaskOperator, Left extends string, Right extends string> = AsText<
  Left extends unknown
    ? Right extends unknown
      ? Operator extends "&~"
        ? CombineBits<"^", Left, AsText<CombineBits<"&", Left, Right>>>
        : CombineBits<Operator, Left, Right>
      : never
    : never
>;

export const or = (left: bigint, right: bigint): bigint => left | right;
export const and = (left: bigint, right: bigint): bigint => left & right;

/** The general path of every mask operation. It is typed `never`, so that a caller can return it as its twin type. */
export function combine(masks: readonly unknown[], operation: (left: bigint, right: bigint) => bigint): never {
  const result = unsignedMasks(masks).reduce(operation);
  return (masks.some(isBigint) ? result : Number(result)) as never;
}

/**
 * The union or the intersection of any count of masks. Numbers go in two halves. With `flip` at -1 all bits are
 * inverted, which makes `|` into `&`.
 */
export function combineAll(operation: typeof or, flip: 0 | -1, ...masks: unknown[]): unknown {
  let high = 0;
  let low = 0;
  for (const mask of masks) {
    if (!isSafeMask(mask)) return masks.every(isBigMask) ? masks.reduce(operation) : combine(masks, operation);
    high |= flip ^ highHalf(mask);
    low |= flip ^ mask;
  }
  return fromHalves(flip ^ high, flip ^ low);
}

// A field's position as a data sheet gives it: `"11:7"`, `"3"`, or the parts of a split field, `"31, 7, 30:25"`.
import { checkCount } from "../base/limits.js";
import type { Failure, Stop, Unknown } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { AsText, Char, Digit, IsReadable, LongerThan, Trim } from "../base/text.js";
import type { Distance, Plus, PlusOne } from "../digits/add.js";
import type { Order } from "../digits/compare.js";
import type { LeastIndex } from "../digits/length.js";
import type { WithoutZeros } from "../digits/reverse.js";
import { fail } from "../fault.js";
import type { Operate } from "../integers/exact/operate.js";
import type { Part } from "./field.js";

/** The most bits in a layout. The masks of that many one-bit fields hold 2^27 bits between them. */
export const MAX_BITS = 16_384;

/** A part in the checker: its lowest bit, and the bit above its highest. */
export type BitSpan = [low: string, end: string];

/** The parts as a list of spans, or a stop. */
export type ParseBits<Bits> = [Bits] extends [string]
  ? IsReadable<`${Bits}`> extends true
    ? NextSpan<`${Bits},`, `${Bits}`, []>
    : Unknown
  : Unknown;

// prettier-ignore
type NextSpan<Text extends string, Whole extends string, Out extends BitSpan[]> =
  Out["length"] extends 64 ? Unknown
  : Text extends `${infer First},${infer Rest}`
    ? (First extends `${infer High}:${infer Low}` ? SpanOf<BitNumber<High>, BitNumber<Low>, Whole>
      : SpanOf<BitNumber<First>, BitNumber<First>, Whole>) extends infer Found
      ? Found extends BitSpan ? NextSpan<Rest, Whole, [...Out, Found]> : Found
    : never
  : Out;

/** A bit's number, `Unknown` past the checker's limit, or "" for anything else. */
// prettier-ignore
type BitNumber<Text extends string, Digits extends string = Trim<Text>> = AsText<
  Digits extends LongerThan<`${Char}${Char}${Char}${Char}${Char}`> ? Unknown
  : IsDigits<Digits> extends false ? ""
  : Order<AsText<WithoutZeros<Digits>>, "511"> extends 1 ? Unknown
  : WithoutZeros<Digits>>;

type IsDigits<Text> = Text extends Digit ? true : Text extends `${Digit}${infer Rest}` ? IsDigits<Rest> : false;

// prettier-ignore
type SpanOf<High extends string, Low extends string, Whole extends string> =
  "" extends High | Low ? Failure<"syntax", `${Quote<Whole>} is not a position`, "write it like 7:4">
  : Unknown extends High | Low ? Unknown
  : Order<Low, High> extends 1 ? Failure<"out-of-range", `${Quote<Whole>} is reversed`, "write it like 7:4">
  : [Low, PlusOne<High>];

/** The twin of `ParseBits`. */
export function parseBits(text: string): Part[] {
  return text.split(",").map((part) => {
    const [, high, low = high] =
      /^(\d+)(?:\s*:\s*(\d+))?$/.exec(part.trim()) ??
      fail("syntax", `${quote(text)} is not a position`, "write it like 7:4");
    if (+low > +high) fail("out-of-range", `${quote(text)} is reversed`, "write it like 7:4");
    checkCount(+high + 1, "bits", MAX_BITS);
    return Object.freeze([+low, +high - +low + 1] as const);
  });
}

/** How many bits the spans have, or the stop that stands in their place. */
// prettier-ignore
export type BitCount<Spans, Total extends string = "0"> = AsText<
  Spans extends Stop ? Spans
  : Spans extends [[infer Low extends string, infer End extends string], ...infer Rest]
    ? BitCount<Rest, Plus<Total, Distance<End, Low>>>
  : Total>;

/** The least or the greatest of one side of the spans. */
// prettier-ignore
export type ExtremeBit<Which extends "min" | "max", Spans, Side extends 0 | 1, Found extends string> = AsText<
  Spans extends [infer First extends BitSpan, ...infer Rest]
    ? ExtremeBit<Which, Rest, Side, Operate<Which, Found, First[Side]>>
  : Found>;

/** The union `Taken` with the spans' bits in it, in a list of one, or a failure if it has one of them already. */
// prettier-ignore
export type MarkBitsTaken<Spans, Taken> =
  Spans extends [[infer Low extends string, infer End extends string], ...infer Rest]
    ? [Taken & BitsFrom<Low, End>] extends [never] ? MarkBitsTaken<Rest, Taken | BitsFrom<Low, End>>
    : Failure<"overlap", `bit ${LeastIndex<AsText<Taken & BitsFrom<Low, End>>>} is taken twice`, "change a position">
  : [Taken];

type BitsFrom<Low extends string, End, Out = never> = Low extends End ? Out : BitsFrom<PlusOne<Low>, End, Out | Low>;

/** The twin of `MarkBitsTaken`. `taken` is as long as the layout so far. */
export function markBitsTaken(parts: readonly Part[], taken: boolean[]): void {
  for (const [shift, width] of parts) {
    for (let bit = shift; bit < shift + width; bit++) {
      if (taken[bit]) takenTwice(bit, "change a position");
      taken[bit] = true;
    }
  }
}

export function takenTwice(bit: number, how: string): never {
  return fail("overlap", `bit ${bit} is taken twice`, how);
}

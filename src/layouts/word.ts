// Between a word and a field's pattern, in the checker. `in-word.ts` is the runtime twin.
import type { AnyFailure, FirstStop, Stop, Unknown } from "../base/outcome.js";
import type { AsText } from "../base/text.js";
import type { Order } from "../digits/compare.js";
import type { NegativeMask, Obstacle, ReadMask, Unsigned } from "../flags/unsigned.js";
import type { Negative, TwoToThe } from "../integers/exact/arithmetic.js";
import type { Operate } from "../integers/exact/operate.js";
import type { Read } from "../integers/operand.js";
import type { Coding, Field, Part, Uncoded } from "./field.js";

export type IsWide<Word> = Read<Word> extends Unknown ? true : false;

/** A word as an outcome, with no sign. It is unknown if the field's mask is. */
// prettier-ignore
export type ReadWord<Word, Mask, Text extends string = ReadMask<Word>> = AsText<
  Text extends Stop ? Text
  : Unknown extends Read<Mask> ? Unknown
  : Text extends Negative
    ? [Obstacle<Text | AsText<Read<Mask>>>] extends [never] ? Unsigned<Text> : Obstacle<Text | AsText<Read<Mask>>>
  : Text>;

/**
 * A word that is written to, as an outcome. In a layout of over 32 bits a negative is refused, since its sign may stand
 * for bits that would be lost.
 */
// prettier-ignore
export type WrittenWord<Word, Of extends Field> = AsText<
  [ReadMask<Word>, Of] extends [Negative, { wordWidth: infer Bits extends number }]
    ? number extends Bits ? Unknown : Order<`${Bits}`, "32"> extends 1 ? NegativeMask : ReadWord<Word, Of["mask"]>
  : ReadWord<Word, Of["mask"]>>;

/** A field's parts, or `Unknown`. */
// prettier-ignore
type PartsOfField<Of extends Field> =
  Of extends Uncoded ? [[Of["shift"], Of["width"]]]
  : [Of["coding"]] extends [infer FieldCoding extends Coding]
    ? [FieldCoding["parts"]] extends [null] ? [[Of["shift"], Of["width"]]]
    : [FieldCoding["parts"]] extends [readonly [Part, ...Part[]]] ? FieldCoding["parts"]
    : Unknown
  : Unknown;

// prettier-ignore
type BitsAt<Text extends string, Shift extends number, Width extends number> =
  Operate<"%", Operate<">>", Text, `${Shift}`>, TwoToThe<`${Width}`>>;

export type PatternIn<Of extends Field, Text extends string> = AsText<
  Text extends Stop ? Text : GatherParts<PartsOfField<Of>, Text, "0">
>;

// prettier-ignore
type GatherParts<Parts, Text extends string, Out extends string> =
  Parts extends readonly [readonly [infer Shift extends number, infer Width extends number], ...infer Rest]
    ? GatherParts<
        Rest, Text,
        Out extends "0" ? BitsAt<Text, Shift, Width>
        : Operate<"+", Operate<"<<", Out, `${Width}`>, BitsAt<Text, Shift, Width>>
      >
  : Parts extends Unknown ? Unknown
  : Out;

/** A pattern with each of its bits where the field has it. */
export type InPlace<Of extends Field, Pattern extends string> = AsText<ScatterParts<PartsOfField<Of>, Pattern, "0">>;

/** Spreads a pattern over a field's parts. The last part takes the pattern's lowest bits. */
// prettier-ignore
type ScatterParts<Parts, Pattern extends string, Out extends string> =
  Parts extends readonly [readonly [infer Shift extends number, unknown]]
    ? Operate<"+", Out, Operate<"<<", Pattern, `${Shift}`>>
  : Parts extends readonly [...infer Rest, readonly [infer Shift extends number, infer Width extends number]]
    ? ScatterParts<
        Rest, Operate<">>", Pattern, `${Width}`>, Operate<"+", Out, Operate<"<<", BitsAt<Pattern, 0, Width>, `${Shift}`>>
      >
  : FirstStop<Pattern, Unknown>;

/** What another pattern in one field adds to a word. It may be negative. */
// prettier-ignore
export type Change<Of extends Field, Text extends string, Pattern extends string> =
  Operate<"-", InPlace<Of, Pattern>, InPlace<Of, PatternIn<Of, Text>>>;

/** The word with another pattern in one field. */
// prettier-ignore
export type WithPattern<Of extends Field, Text extends string, Pattern extends string> = AsText<
  Text extends AnyFailure ? Text
  : Text extends Stop ? FirstStop<Text, Pattern>
  : Operate<"+", Text, Change<Of, Text, Pattern>>>;

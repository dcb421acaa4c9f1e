// Between a word and a field's pattern. A word is read as a mask is.
import type { AnyFailure, FirstStop, Stop, Unknown } from "../base/outcome.js";
import type { AsText } from "../base/text.js";
import type { Obstacle, ReadMask, Unsigned } from "../flags/unsigned.js";
import type { Negative, TwoToThe } from "../integers/exact/arithmetic.js";
import type { Operate } from "../integers/exact/operate.js";
import type { Read } from "../integers/operand.js";
import type { Field } from "./field.js";

export type IsWide<Word> = Read<Word> extends Unknown ? true : false;

/** A word as an outcome, with no sign. It is unknown beside a mask that is. */
// prettier-ignore
export type ReadWord<Word, Mask, Text extends string = ReadMask<Word>> = AsText<
  Text extends Stop ? Text
  : Unknown extends Read<Mask> ? Unknown
  : Text extends Negative
    ? [Obstacle<Text | AsText<Read<Mask>>>] extends [never] ? Unsigned<Text> : Obstacle<Text | AsText<Read<Mask>>>
  : Text>;

export type PatternIn<Of extends Field, Text extends string> = AsText<
  Text extends Stop ? Text : Operate<"%", Operate<">>", Text, `${Of["shift"]}`>, TwoToThe<`${Of["width"]}`>>
>;

/** The word with another pattern in one field: it changes by the patterns' difference, shifted. */
// prettier-ignore
export type WithPattern<Of extends Field, Text extends string, Pattern extends string> = AsText<
  Text extends AnyFailure ? Text
  : Text extends Stop ? FirstStop<Text, Pattern>
  : Operate<"+", Text, Operate<"<<", Operate<"-", Pattern, PatternIn<Of, Text>>, `${Of["shift"]}`>>>;

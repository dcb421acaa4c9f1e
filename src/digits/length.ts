import type { AtLeast, Char, TenTimes, Twice } from "../base/text.js";
import type { Least } from "../base/unions.js";
import type { PlusOne } from "./add.js";
import type { DigitAfter } from "./tables.generated.js";

/** The length of up to 999 characters, in three digits, so that lengths sort as text does. */
export type LengthOf<Text extends string, Tens extends string = "0"> = Text extends `${TenTimes<Char>}${infer Rest}`
  ? LengthOf<Rest, PlusOne<Tens>>
  : `${Tens extends AtLeast<Twice<Char>> ? "" : "0"}${Tens}${ShortLength<Text>}`;

type ShortLength<Text extends string, Count extends string = "0"> = Text extends `${Char}${infer Rest}`
  ? ShortLength<Rest, DigitAfter[Count]>
  : Count;

/** An unsigned integer with its length in front, so that sorting the texts sorts the integers. */
export type WithLength<Text extends string> = `${LengthOf<Text>}${Text}`;

/** The least of a union of indices. */
export type LeastIndex<Texts extends string> =
  Least<EachWithLength<Texts>> extends `${Char}${Char}${Char}${infer Index}` ? Index : never;

type EachWithLength<Text extends string> = Text extends unknown ? WithLength<Text> : never;

import type { Table } from "../base/table.js";
import type { AsText, TenTimes } from "../base/text.js";
import type { DigitBefore } from "./tables.generated.js";

/**
 * `Text` repeated `Count` times. Each digit of the count multiplies the result so far by ten, and then adds its own
 * share.
 */
export type Repeat<Text extends string, Count extends string, Out extends string = ""> = AsText<
  Count extends `${infer First}${infer Rest}` ? Repeat<Text, Rest, Append<TenTimes<Out>, Text, First>> : Out
>;

type Append<Out extends string, Text extends string, Count extends string> = Count extends "0"
  ? Out
  : Append<`${Out}${Text}`, Text, DigitBefore[Count]>;

/** Each digit replaced by its entry in a table. */
export type MapDigits<
  Digits extends string,
  Mapping extends Table,
  Out extends string = "",
> = Digits extends `${infer First}${infer Rest}` ? MapDigits<Rest, Mapping, `${Out}${Mapping[First]}`> : Out;

// Carries run from the lowest digit, and a pattern can only take digits from the left. So sums and products work on
// reversed digits: 120 is "021". Names say which order a type takes: `Reversed…`, or plain for decimal text.

/** Decimal text to reversed digits, and back. */
export type Reverse<
  Text extends string,
  Out extends string = "",
> = Text extends `${infer D1}${infer D2}${infer D3}${infer D4}${infer D5}${infer Rest}`
  ? Reverse<Rest, `${D5}${D4}${D3}${D2}${D1}${Out}`>
  : `${ReverseFew<Text>}${Out}`;

/** Reverses a short text. It is not a tail call, so the compiler caches each short ending. */
type ReverseFew<Text extends string> = Text extends `${infer First}${infer Rest}` ? `${ReverseFew<Rest>}${First}` : "";

/** Decimal text without its leading zeros. */
export type WithoutZeros<Text extends string> = Text extends `0${infer Rest}`
  ? Rest extends ""
    ? "0"
    : WithoutZeros<Rest>
  : Text;

/** Splits decimal text into its tens and its last digit: "123" gives `["12", "3"]`. */
export type SplitLast<Text extends string> =
  Reverse<Text> extends `${infer Last}${infer Tens}` ? [Tens extends "" ? "0" : Reverse<Tens>, Last] : never;

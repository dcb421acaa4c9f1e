import type { Stop, Unknown } from "../base/outcome.js";
import type { AsText, Char, Digit, FourTimes, LongerThan } from "../base/text.js";
import type { PlusOne } from "../digits/add.js";
import type { SplitLast, WithoutZeros } from "../digits/reverse.js";
import type { DigitsBelow } from "../digits/tables.generated.js";
import type { Fault } from "../fault.js";
import type { IsLargeUnion } from "../guards/large-unions.js";
import type { Guarded, Narrowed } from "../guards/narrowing.js";
import type { Negative } from "../integers/exact/arithmetic.js";
import type { Operate } from "../integers/exact/operate.js";
import {
  checkInteger,
  isBigint,
  type Integer,
  type KindOf,
  type Operand,
  type Read,
  type Single,
} from "../integers/operand.js";
import type { Literal } from "../integers/result.js";
import { checkOrder, type Reversed } from "./table.js";

/**
 * The union of the integers from `Low` to `High`, both included. Past 10,000 members it is `number` or `bigint`.
 * @example
 * type Example = Between<-1, 2>; // typed -1 | 0 | 1 | 2
 */
export type Between<Low extends Operand, High extends Operand> = Low extends unknown
  ? High extends unknown
    ? Literal<AsText<IntegersBetween<Read<Low>, Read<High>>>, KindOf<Low> | KindOf<High>>
    : never
  : never;

// prettier-ignore
type IntegersBetween<Low extends string, High extends string> =
  Operate<"-", High, Low> extends infer Gap extends string
    ? Gap extends Stop ? Gap
    : Gap extends Negative ? Reversed<Low, High>
    : Gap extends LongerThan<FourTimes<Char>> ? Unknown
    : Low extends `-${infer Deepest}`
      ? High extends `-${infer Nearest}` ? `-${DecimalsBetween<Nearest, Deepest>}` : `-${DecimalsBetween<"1", Deepest>}` | DecimalsBetween<"0", High>
    : DecimalsBetween<Low, High>
  : never;

/**
 * The integers of a span, as text. It appends every digit to the span of the tens, and then trims both ends. A template
 * does that without a loop.
 */
// prettier-ignore
type DecimalsBetween<Low extends string, High extends string> = AsText<
  High extends Low | PlusOne<Low> ? Low | High
  : [SplitLast<Low>, SplitLast<High>] extends [
      [infer LowTens extends string, infer LowLast extends string],
      [infer HighTens extends string, infer HighLast extends string],
    ]
    ? Within<
        `${DecimalsBetween<LowTens, HighTens>}${Digit}`,
        `${LowTens}${DigitsBelow[LowLast]}` | `${HighTens}${Exclude<Digit, HighLast | DigitsBelow[HighLast]>}`
      >
  : never>;

type Within<Text extends string, Outside> = Text extends Outside ? never : WithoutZeros<Text>;

export function checkSpan(low: unknown, high: unknown): [Integer, Integer] {
  const span: [Integer, Integer] = [checkInteger(low), checkInteger(high)];
  checkOrder(...span);
  return span;
}

type Passing<Input, Range> = Narrowed<
  Input,
  Exclude<Range, Fault>,
  number extends Range ? false : bigint extends Range ? false : true
>;

/** `unknown` if the input and the range both have thousands of members: the compiler would compare every pair. */
// prettier-ignore
type IfLargeUnion<Input, Low, High> =
  Operate<"-", Read<Single<High>>, Read<Single<Low>>> extends `${Digit}${Char}${Char}${Digit}`
    ? IsLargeUnion<Input> extends true ? unknown : never
  : never;

/**
 * Whether `input` is an integer from `low` to `high`, both included: a bigint if an end is one, else a number.
 * @param input Any value.
 * @param low The least integer.
 * @param high The greatest integer.
 * @example
 * isBetween(59, 0, 59); // gives true
 * isBetween(1.5, 0, 59); // gives false
 */
export function isBetween<Input, Low extends Integer, High extends Integer>(
  input: Input & NoInfer<IfLargeUnion<Input, Low, High>>,
  low: Low,
  high: High,
): boolean;
/** Whether `input` is an integer from `low` to `high`, both included: a bigint if an end is one, else a number. */
export function isBetween<Input, Low extends Integer, High extends Integer>(
  input: Guarded<Input>,
  low: Low,
  high: High,
): input is Passing<Input, Between<Single<Low>, Single<High>>>;
export function isBetween(input: unknown, low: Integer, high: Integer): boolean {
  const isOfKind = checkSpan(low, high).some(isBigint) ? isBigint(input) : Number.isInteger(input);
  return isOfKind && (input as Integer) >= low && (input as Integer) <= high;
}

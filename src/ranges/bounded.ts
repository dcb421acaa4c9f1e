import type { Checked, Problem, Unless } from "../base/checked.js";
import type { AnyFailure, Failure, FirstStop, Stop, ToFault } from "../base/outcome.js";
import { fail } from "../fault.js";
import type { WideIfLarge } from "../guards/large-unions.js";
import type { Negative } from "../integers/exact/arithmetic.js";
import type { Operate } from "../integers/exact/operate.js";
import { checkInteger, type Integer, type Read, type Single } from "../integers/operand.js";
import { checkSpan } from "./between.js";
import {
  checkBound,
  showBound,
  showRange,
  type EndIsAbove,
  type Reversed,
  type ShowBound,
  type ShowRange,
} from "./table.js";

/**
 * The checker that {@link bounded} returns. It gives its argument back unchanged.
 * @example
 * const byte: Bounded<0, 255> = bounded(0, 255);
 * byte(200); // is 200
 */
export interface Bounded<Low extends Integer, High extends Integer> {
  <Value extends Integer>(
    value: Unless<
      Value,
      Problem<ToFault<Extract<Outside<Read<WideIfLarge<Value>>, Read<Low>, Read<High>>, AnyFailure>>>
    >,
  ): Value;
}

/** The fault for a value outside the bounds. It distributes, so one bad member of a union is refused. */
// prettier-ignore
type Outside<Text extends string, Low extends string, High extends string> =
  Text extends Stop ? Text
  : [Extract<Low | High, Stop>] extends [never]
    ? true extends EndIsAbove<Low, Text> | EndIsAbove<Text, High>
      ? Failure<"out-of-range", `${ShowBound<Text>} is outside ${ShowRange<Low, High>}`, "pass a value in that range">
      : never
  : never;

type BadSpan<
  Low extends Integer,
  High extends Integer,
  Gap = Operate<"-", Read<Single<High>>, Read<Single<Low>>>,
> = Gap extends Negative
  ? ToFault<Reversed<Read<Low>, Read<High>>>
  : ToFault<Extract<FirstStop<Read<Low>, Read<High>>, AnyFailure>>;

/**
 * A checker for integers from `low` to `high`, both included. It refuses a literal outside them at compile time, and
 * any other value at run time.
 * @param low The least integer.
 * @param high The greatest integer.
 * @example
 * const port = bounded(0, 65535);
 * port(8080); // is 8080
 * port(70000); // compile error: out-of-range
 */
export function bounded<Low extends Integer, High extends Integer>(
  low: Low,
  high: Checked<High, BadSpan<Low, High>>,
): Bounded<Single<Low>, Single<High>>;
export function bounded(low: Integer, high: unknown): unknown {
  const span = checkSpan(low, high);
  return (value: Integer): Integer => {
    checkBound(checkInteger(value));
    if (value >= span[0] && value <= span[1]) return value;
    return fail("out-of-range", `${showBound(value)} is outside ${showRange(span)}`, "pass a value in that range");
  };
}

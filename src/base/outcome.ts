// Inside the type-level code every step yields an outcome, which is text: an integer in decimal, or a stop.
import type { Fault, FaultCode } from "../fault.js";

/** No value to go on with. One test for `!` catches all three kinds. */
export type Stop = `!${string}`;

/** The input was wide, so the result is too. */
export type Unknown = "!unknown";

/** The result has more than 160 digits. */
export type Huge = "!huge";

/** The twin of `fail`. Quoted text never holds a raw line end, so one marks where the place belongs. */
export type Failure<Code extends FaultCode, What extends string, How extends string> = `!${Code}: ${What}\n${How}`;

export type AnyFailure = `!${string}: ${string}`;

/** The twin of `located`. */
export type Located<Outcome, Where extends string> = Outcome extends `!${infer What}\n${infer How}`
  ? `!${What} in ${Where}\n${How}`
  : Outcome;

export type ToFault<Outcome> = Outcome extends `!${infer What}\n${infer How}`
  ? Fault<`${What}; ${How}`>
  : Outcome extends `!${infer Message}`
    ? Fault<Message>
    : never;

/** `Found` where there is one, else `Otherwise`. Both are computed, so a dear `Otherwise` needs a test of its own. */
export type OrElse<Found, Otherwise> = [Found] extends [never] ? Otherwise : Found;

/** Of two outcomes, one of them a stop: the first failure, or else `Unknown`. */
export type FirstStop<Left, Right> = Left extends AnyFailure ? Left : Right extends AnyFailure ? Right : Unknown;

/** An outcome as later steps see it. They may shrink a huge value again, so to them it is unknown. */
export type Remembered<Outcome extends string> = Outcome extends Huge ? Unknown : Outcome;

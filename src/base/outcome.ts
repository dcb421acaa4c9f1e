// Inside the type-level code every step yields an outcome, which is text: an integer in decimal, or a stop.
import type { Fault, FaultCode } from "../fault.js";

/** An outcome that is no integer: `Unknown`, `Huge` or a `Failure`. All three start with `!`, so one test catches them. */
export type Stop = `!${string}`;

/** The input was wide, so the result is too. */
export type Unknown = "!unknown";

/** The result has more than 160 digits. */
export type Huge = "!huge";

/**
 * A fault as an outcome, and so the twin of `fail`. A line break marks where `Located` inserts the place, since quoted
 * text never holds one.
 */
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

/** `Found`, or `Otherwise` if that is `never`. Both are computed, so a costly `Otherwise` needs a test of its own. */
export type OrElse<Found, Otherwise> = [Found] extends [never] ? Otherwise : Found;

/** The stop to report for two outcomes, of which at least one is a stop: the first failure, or else `Unknown`. */
export type FirstStop<Left, Right> = Left extends AnyFailure ? Left : Right extends AnyFailure ? Right : Unknown;

/** An outcome as later steps see it. `Huge` becomes `Unknown`, because a later step may make the value small again. */
export type AsEarlierValue<Outcome extends string> = Outcome extends Huge ? Unknown : Outcome;

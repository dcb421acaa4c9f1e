// Inside the type-level code every step yields an outcome, which is text: an integer in decimal, or a stop.
import type { Fault, FaultCode } from "../fault.js";

/** An outcome that is no integer: `Unknown`, `Huge` or a `Failure`. All three start with `!`, so one test catches them. */
export type Stop = `!${string}`;

/** The input was wide, so the result is too. */
export type Unknown = "!unknown";

/** The result has more than 160 digits. */
export type Huge = "!huge";

/**
 * The part of a call that the compiler underlines for a failure. `repeat` is a name's second declaration, `entry` has an
 * index, and `rows` has the bounds of the rows that clash. With "" the whole argument is underlined.
 */
export type Place = "" | `${"member" | "repeat" | "entry" | "rows" | "option"} ${string}`;

/** A fault as an outcome, and so the twin of `fail`. Line breaks divide its parts, since quoted text never holds one. */
// prettier-ignore
export type Failure<Code extends FaultCode, What extends string, How extends string, At extends Place = ""> =
  `!${Code}: ${What}\n${How}\n${At}`;

/** The failure for a constant that holds the arguments of `fail`, so that a fixed message is written once. */
// prettier-ignore
export type FailureOf<Parts extends readonly [FaultCode, string, string], At extends Place = ""> =
  Failure<Parts[0], Parts[1], Parts[2], At>;

export type AnyFailure = `!${string}: ${string}`;

export type PlaceOf<Failed> = Failed extends `${string}\n${string}\n${infer At}` ? At : "";

export type MessageOf<Failed> = Failed extends `!${infer What}\n${infer How}\n${string}`
  ? `${What}; ${How}`
  : Failed extends `!${infer Message}`
    ? Message
    : never;

/** The twin of `located`. It also replaces the failure's place. */
// prettier-ignore
export type Located<Outcome, Where extends string, At extends Place = ""> =
  Outcome extends `!${infer What}\n${infer How}\n${string}` ? `!${What} in ${Where}\n${How}\n${At}` : Outcome;

/** The outcome with other advice, if it is a failure with one of these codes. */
// prettier-ignore
export type WithAdvice<Outcome, Codes extends FaultCode, How extends string> =
  Outcome extends `!${infer Code extends Codes}: ${infer What}\n${string}\n${infer At extends Place}` ? Failure<Code, What, How, At> : Outcome;

/** A failure as the public `Fault`. Any other result stays as it is. */
export type ToFault<Outcome> = Outcome extends Stop ? Fault<MessageOf<Outcome>> : Outcome;

/** `Found`, or `Otherwise` if that is `never`. Both are computed, so a costly `Otherwise` needs a test of its own. */
export type OrElse<Found, Otherwise> = [Found] extends [never] ? Otherwise : Found;

/** The stop to report for two outcomes, of which at least one is a stop: the first failure, or else `Unknown`. */
export type FirstStop<Left, Right> = Left extends AnyFailure ? Left : Right extends AnyFailure ? Right : Unknown;

/** An outcome as later steps see it. `Huge` becomes `Unknown`, because a later step may make the value small again. */
export type AsEarlierValue<Outcome extends string> = Outcome extends Huge ? Unknown : Outcome;

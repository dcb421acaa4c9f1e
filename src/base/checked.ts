// How a signature refuses an argument, and how it stays usable inside generic code.
//
// Many public types open with the test `A | B | 0 extends unknown`. It holds generic input back at the public name,
// which a user's emitted declarations can then print. Held any deeper, they would spell out all our internals.
import type { Fault } from "../fault.js";

/**
 * `Exact`, once no type parameter is left in `Input`. Until then the key below is undecided, so the compiler falls
 * back on its constraint, `string`, and reads `Generic` from the index signature.
 */
export type OnceKnown<Input, Exact, Generic> = ({ known: Exact } & Otherwise<Generic>)[KeyOnceKnown<Input>];

export type Otherwise<Generic> = { [undecided: string]: Generic };

/**
 * The key that `OnceKnown` reads, for use on its own where `Exact` must not even be started on generic input. Such a
 * type is written as the member `known` of an interface, which the compiler works out only on demand. `| 0` stops the
 * test from distributing. With `[Input]` instead, the compiler would try `Exact` on a stand-in for each type parameter.
 */
export type KeyOnceKnown<Input> = Input | 0 extends unknown ? "known" : string;

/** The message of the fault that `Result` is sure to be, or `never`. */
export type Problem<Result> = [Result] extends [Fault<infer Message>]
  ? string extends Message // `any` and `never` pass for a fault, but bring no message
    ? never
    : Message
  : never;

/** A parameter that takes `Argument`, unless there is a `Message`: then the compiler's error prints that. */
export type Unless<Argument, Message> = [Message] extends [never]
  ? Argument
  : NoInfer<OnceKnown<Message, InPlaceOf<Argument, Message>, Argument>>;

/**
 * An error message as a parameter's type. For a text argument it is wrapped in `Fault`, since an editor would offer a
 * plain literal as a completion.
 */
export type InPlaceOf<Argument, Message> = [Extract<Argument, string>] extends [never]
  ? Message
  : Fault<Message & string>;

/** A parameter that refuses its argument where the call's `Result` is a fault. */
export type Checked<Argument, Result> = Unless<Argument, Problem<Result>>;

/** The result of a call. If the call is refused, the result has every property, so that later lines add no more errors. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type WithoutFollowUpErrors<Result> = Result extends Fault ? Result & { readonly [name: string]: any } : Result;

/** Drops the faults from a union of results, unless nothing else is left: a call that may throw returns the rest. */
export type UnlessSure<Result> = [Result] extends [Fault] ? Result : Exclude<Result, Fault>;

/** Always `never`. In a result it gives the compiler a place to infer `Want` from the type that the caller expects. */
export type InferFrom<Want> = Want extends unknown ? never : Want;

/**
 * `Input`, or `never` if it is `unknown`. In the test `A | B | 0 extends unknown`, an `unknown` would absorb the type
 * parameters.
 */
export type UnlessUnknown<Input> = unknown extends Input ? never : Input;

// Decides where the compiler underlines a bad definition. The parameter's type becomes the argument's own type, with
// the error message in place of the bad entry or option. None of this is computed for a valid definition.
import type { InPlaceOf, KeyOnceKnown, Otherwise, Problem } from "./checked.js";
import type { Completable, StrayOption } from "./options.js";
import type { ToFault } from "./outcome.js";
import type { IsUnion } from "./unions.js";

/** The option that a message is about, or `never`. `test/blame.test.ts` ties each pattern to its message. */
// prettier-ignore
type OptionAtFault<Message> =
  Message extends `${string} in field ${string}` ? never
  : Message extends `unknown-name: '${infer Name}' is not an option; ${string}` ? Name
  : Message extends `${string} in the rule; ${string}` ? "rule"
  : Message extends `${string} in ${infer Name extends "start" | "last"}; ${string}` ? Name
  : Message extends `${string}: ${infer Name extends "last" | "endian" | "order"} ${string}` ? Name
  : Message extends `out-of-range: the fields take ${string}` ? "width"
  : never;

/** The option that a message is about, if the call gives that option. Otherwise it is `never`. */
type GivenAtFault<Message, Options> = Options extends unknown ? OptionAtFault<Message> & keyof Options : never;

/** `Holder` with the message at `Key`, and anything elsewhere. */
export type WithMessageAt<Holder, Key, Message> = Holder extends unknown
  ? { readonly [Name in keyof Holder]: Name extends Key ? Message : unknown }
  : never;

/**
 * The argument's type with the message at the one place that is to blame. With no such place, or several, it is the
 * message alone.
 */
// prettier-ignore
export type WithMessageAtOnePlace<Argument, Places, Message, Shown = Message> =
  [Places] extends [never] ? Message
  : true extends IsUnion<Places> | IsUnion<Argument> ? Message
  : WithMessageAt<Argument, Places, Shown>;

/**
 * The parameter type for a bad argument. It is the member `known` of `Marker`, once no type parameter is left in
 * `Message`.
 */
export type Refused<Argument, Message, Marker extends { known: unknown }> = NoInfer<
  (Marker & Otherwise<Argument>)[KeyOnceKnown<Message>]
>;

/** Whether an option takes the blame, so that the other arguments pass. */
export type IsAboutOption<Message, Options> = [GivenAtFault<Message, Options>] extends [never] ? false : true;

/** A parameter for options that an editor can complete, and that takes the blame for a fault in one of them. */
// prettier-ignore
export type CheckedOptions<Options, Known, Result, Message = Problem<Result>> =
  [Message] extends [never] ? Options & Completable<Known, Options>
  : Refused<Options, Message, BlamedOption<Options, Known, Message>>;

interface BlamedOption<Options, Known, Message> {
  known: [GivenAtFault<Message, Options>] extends [never]
    ? Options | Known
    : WithMessageAt<Options & Known, GivenAtFault<Message, Options>, InPlaceOf<string, Message>>;
}

/** A parameter for options whose only possible fault is a misspelt name. */
export type KnownOptions<Options, Known> = CheckedOptions<Options, Known, ToFault<StrayOption<Options, Known>>>;

// Decides where the compiler underlines a bad definition. The parameter's type becomes the argument's own type, with
// the error message in place of the bad entry or option. None of this is computed for a valid definition.
//
// `Outcome | Stop extends Stop` asks whether a call is sure to fail. It costs less than `[Outcome] extends [Stop]`.
import type { InPlaceOf, KeyOnceKnown, Otherwise } from "./checked.js";
import type { Completable, StrayOption } from "./options.js";
import type { MessageOf, OrElse, PlaceOf, Stop } from "./outcome.js";
import type { IsUnion } from "./unions.js";

/** The option that is a failure's place, if the call gives that option. Otherwise it is `never`. */
// prettier-ignore
type GivenAtFault<Failed, Options, At = PlaceOf<Failed>> =
  Options extends unknown ? (At extends `option ${infer Name}` ? Name & keyof Options : never) : never;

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

/** The parameter type for a bad argument. It is the member `known` of `Marker`, once `Failed` has no type parameter. */
export type Refused<Argument, Failed, Marker extends { known: unknown }> = NoInfer<
  (Marker & Otherwise<Argument>)[KeyOnceKnown<Failed>]
>;

/** Whether an option takes the blame, so that the other arguments pass. */
export type IsAboutOption<Failed, Options> = [GivenAtFault<Failed, Options>] extends [never] ? false : true;

/** A parameter for options that an editor can complete, and that takes the blame for a fault in one of them. */
// prettier-ignore
export type CheckedOptions<Options, Known, Outcome> =
  Outcome | Stop extends Stop ? Refused<Options, Outcome, BlamedOption<Options, Known, Outcome>>
  : Options & Completable<Known, Options>;

interface BlamedOption<Options, Known, Failed> {
  known: IsAboutOption<Failed, Options> extends true
    ? WithMessageAt<Options & Known, GivenAtFault<Failed, Options>, InPlaceOf<string, MessageOf<Failed>>>
    : Options | Known;
}

/** A parameter for options whose only possible fault is a misspelt name. */
export type KnownOptions<Options, Known> = CheckedOptions<Options, Known, OrElse<StrayOption<Options, Known>, "">>;

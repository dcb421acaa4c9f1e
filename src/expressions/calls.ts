// Runs a call of the scope's function in the checker. The machine runs each body, and this loop keeps the callers.
//
// Starting another `Run` for each call would be "excessively deep" before a depth of 30, and so would nested tuples. So
// the calls under way are lines of one text, the innermost first. Each has its depth, its step, and the caller's names
// and stack. The step also says where the caller goes on. While `f` runs `1 + g(n)`, with 5 for `n`:
//
//     2 .:0:g) |n=5| 1
//     1 .:0:f)
import type { AnyFailure, FailureOf, Stop, Unknown } from "../base/outcome.js";
import type { AsText, Pause } from "../base/text.js";
import type { PlusOne } from "../digits/add.js";
import type { Negative } from "../integers/exact/arithmetic.js";
import type { AfterPaying } from "./budget.js";
import type { InFunction, Routine, RoutineOf } from "./functions.js";
import type { BodyOf } from "./link.js";
import type { Execute, InBody, Proceed, SkipPast } from "./machine.js";
import type { WithSpaces } from "./tokens.js";

export const MAX_DEPTH = 512;

export const TOO_DEEP = [
  "limit",
  "there are more than 512 nested calls",
  "make the recursion reach a stop case",
] as const;

/** The result of a call with the arguments in `Known`, and the points that are left. Or else it is a stop. */
// prettier-ignore
export type Call<Site extends string, Known extends string, Scope, Points extends string> =
  ResumeCall<[[StepsAt<Site, Scope>, "", ""], Known, `1 ${Site}  \n`, Points], Scope>;

/** The name in a call's step, such as `..:0:f)`. */
type NameAtSite<Site> = Site extends `${string}:${string}:${infer Name})` ? Name : never;

/** The steps of the body that a call runs. */
type StepsAt<Site, Scope> = BodyOf<NameAtSite<Site>, Scope> extends ` ${infer Code}` ? Code : never;

/** Takes a call's arguments from the stack. The result has them as `|b=2|a=1|`, and the rest of the stack. */
// prettier-ignore
export type Arguments<Site, Stack extends string, Scope> =
  RoutineOf<WithSpaces<NameAtSite<Site>>, Scope> extends Routine<infer Parameters> ? Bind<Parameters, Stack, "|"> : never;

// prettier-ignore
type Bind<Parameters extends string, Stack extends string, Known extends string> =
  Parameters extends `${infer Name} ${infer Others}`
    ? Stack extends `${infer Value} ${infer Deeper}` ? Bind<Others, Deeper, `${Known}${Name}=${Value}|`> : never
  : [Known, Stack];

// prettier-ignore
type ResumeCall<State, Scope> =
  State extends [infer Paused, infer Known extends string, infer Calls extends string, infer Points extends string]
    ? ResumeCall<TakeTurns<Paused, Known, Calls, Points, Scope, "">, Scope>
  : State;

/** `Paused` is what the machine gave: its state at a pause, or the outcome of a body. */
// prettier-ignore
type TakeTurns<Paused, Known extends string, Calls extends string, Points extends string, Scope, Turns extends string> =
  Turns extends Pause ? [Paused, Known, Calls, Points]
  : Paused extends [infer Code extends string, infer Top extends string, infer Below extends string]
    ? AfterPaying<Points, Code, Top, Below> extends infer Left extends string
      ? Left extends Negative ? Unknown
      : Code extends `@call${infer Site} ${string}`
        ? [Calls, Arguments<Site, `${Top} ${Below}`, Scope>] extends [`${infer Depth} ${string}`, [infer Given extends string, infer Deeper extends string]]
          ? Depth extends `${typeof MAX_DEPTH}` ? InInnermost<FailureOf<typeof TOO_DEEP>, Calls>
          : TakeTurns<
              Execute<StepsAt<Site, Scope>, "", "", Given, Scope, InBody>, Given,
              `${PlusOne<Depth>} ${Site} ${Known} ${Deeper}\n${Calls}`, Left, Scope, `${Turns}.`
            >
        : never
      : TakeTurns<Proceed<Code, Top, Below, Known, Scope, InBody>, Known, Calls, Left, Scope, `${Turns}.`>
    : never
  : Paused extends Stop ? (Paused extends AnyFailure ? InInnermost<Paused, Calls> : Unknown)
  // A body has ended, so its caller goes on.
  : Calls extends `${string} ${infer Site} ${infer Outer} ${infer Stack}\n${infer Callers}`
    ? Callers extends `${string} ${infer Caller} ${string}`
      ? TakeTurns<
          Execute<SkipPast<`@call${Site}`, BodyOf<NameAtSite<Caller>, Scope>>, AsText<Paused>, Stack, Outer, Scope, `${InBody}.`>,
          Outer, Callers, Points, Scope, `${Turns}.`
        >
    : [Paused, Points]
  : never;

// prettier-ignore
type InInnermost<Failed, Calls extends string> =
  Calls extends `${string} ${infer Site} ${string}` ? InFunction<Failed, WithSpaces<NameAtSite<Site>>> : never;

// The checker's stack machine. It pauses for a list or a call, which `run.ts` and `calls.ts` then take care of.
import type { Huge, Stop, Unknown } from "../base/outcome.js";
import type { AsText, Pause } from "../base/text.js";
import type { FromBits } from "../integers/exact/bits.js";
import type { ReadList, ReadValue } from "./lists.js";
import type { ApplyBinary, ApplyUnary, IsTruthy, UnaryStep } from "./operators.js";
import type { ScopeValue } from "./scope.js";
import type { WithSpaces } from "./tokens.js";

/**
 * The `Steps` with which a turn starts inside a function. Such a turn ends before its second operation or its seventh
 * step, so that `calls.ts` can charge for the work.
 */
export type InBody = "!";

type TurnIsOver = Pause | `${InBody}......`;

/**
 * `Top` is the top of the stack, and `Below` the rest, each value followed by a space. For `a * 2` where a is 7:
 *
 *     Code "$a #2 * "   Top ""     Below ""
 *     Code "#2 * "      Top "7"    Below " "
 *     Code "* "         Top "2"    Below "7  "
 *     Code ""           Top "14"   Below " "
 */
// prettier-ignore
export type Execute<
  Code extends string, Top extends string, Below extends string, Known extends string, Scope, Steps extends string,
> =
  Code extends `${infer Step} ${infer Rest}`
    ? Top extends Stop ? (Top extends Huge ? Unknown : Top)
    : Steps extends TurnIsOver ? [Code, Top, Below]
    : Step extends `#${infer Constant}` ? Execute<Rest, Constant, `${Top} ${Below}`, Known, Scope, `${Steps}.`>
    : Step extends `$${infer Name}` ? Execute<Rest, Resolve<WithSpaces<Name>, Known, Scope>, `${Top} ${Below}`, Known, Scope, `${Steps}.`>
    : Step extends "bigint" | "either" | "," | `${"end:" | "else:" | "@"}${string}`
      ? Step extends `@${string}` ? [Code, Top, Below] : Execute<Onward<Step, Rest>, Top, Below, Known, Scope, `${Steps}.`>
    : Steps extends `${InBody}.${string}` ? [Code, Top, Below]
    : Step extends UnaryStep ? Execute<Rest, ApplyUnary<Step, Top>, Below, Known, Scope, `${Steps}.`>
    : Below extends `${infer Second} ${infer Deeper}`
      ? Step extends `if:${infer Label}`
        ? Execute<
            IsTruthy<Top> extends true ? Rest : SkipPast<`else:${Label}`, Rest>,
            Second, Deeper, Known, Scope, `${Steps}.`
          >
        : Execute<Rest, ApplyBinary<Step, Second, Top>, Deeper, Known, Scope, `${Steps}.`>
    : never
  : FromBits<Top>;

type Onward<Step extends string, Code extends string> = Step extends `else:${infer Label}`
  ? SkipPast<`end:${Label}`, Code>
  : Code;

export type SkipPast<Step extends string, Code extends string> = Code extends `${string} ${Step} ${infer Rest}`
  ? Rest
  : never;

// prettier-ignore
type Resolve<Name extends string, Known extends string, Scope> = AsText<
  Known extends `${string}|${Name}=${infer Bound}|${string}` ? Bound : ReadValue<ScopeValue<Scope, Name>, Name>>;

/** Goes on after a pause that is not for a call. A bound name hides a list, as it hides an integer. */
// prettier-ignore
export type Proceed<
  Code extends string, Top extends string, Below extends string, Known extends string, Scope, Steps extends string,
> =
  Code extends `@${infer Step} $${infer Name} ${infer Rest}`
    ? PopIndices<Step, `${Top} ${Below}`> extends [infer Wanted, infer Indices extends string, infer Deeper extends string]
      ? Execute<
          Rest,
          AsText<ReadList<
            Wanted, Known extends `${string}|${WithSpaces<Name>}=${string}` ? 0 : ScopeValue<Scope, WithSpaces<Name>>,
            Indices, WithSpaces<Name>
          >>,
          Deeper, Known, Scope, `${Steps}.`
        >
    : never
  : Execute<Code, Top, Below, Known, Scope, Steps>;

/** Takes an index from the stack for each dot of the step. `item..` and `5 2 7 ` give `["item", "2 5 ", "7 "]`. */
// prettier-ignore
type PopIndices<Step extends string, Stack extends string, Out extends string = ""> =
  `${Step} ${Stack}` extends `${infer Wanted}. ${infer Index} ${infer Deeper}`
    ? PopIndices<Wanted, Deeper, `${FromBits<Index>} ${Out}`>
  : [Step, Out, Stack];

// Runs a program. In the checker that takes a stack machine.
import type { Huge, Stop, Unknown } from "../base/outcome.js";
import type { AsText, Pause } from "../base/text.js";
import type { FromBits } from "../integers/exact/bits.js";
import type { Read, Single } from "../integers/operand.js";
import { read } from "../integers/read.js";
import type { ApplyBinary, ApplyUnary, BooleanUsed, IsTruthy, Truth, UnaryStep, Value } from "./operators.js";
import type { Program } from "./parse.js";
import { findInScope, type AnyScope, type ScopeValue } from "./scope.js";
import type { WithSpaces } from "./tokens.js";

/**
 * The program's value, or a stop. `Known` holds the bound names as `|a=1|b=2|`, and the others come from `Scope`.
 * A huge last step stays `Huge`; a huge step in between leaves the result unknown.
 */
export type Run<Code extends string, Known extends string, Scope> = AsText<
  Code extends ` ${infer Steps}` ? ResumeRun<Execute<Steps, "", "", Known, Scope, "">, Known, Scope> : Code
>;

/** Runs a program whose result has to be an integer, and not a boolean. */
export type RunInteger<Code extends string, Known extends string, Scope> = AsText<
  Run<Code, Known, Scope> extends infer Outcome ? (Outcome extends Truth ? BooleanUsed : Outcome) : never
>;

type ResumeRun<Paused, Known extends string, Scope> = Paused extends string
  ? Paused
  : Paused extends [infer Code extends string, infer Top extends string, infer Below extends string]
    ? ResumeRun<Execute<Code, Top, Below, Known, Scope, "">, Known, Scope>
    : never;

/**
 * `Top` is the top of the stack, and `Below` the rest, each value followed by a space. For `a * 2` where a is 7:
 *
 *     Code "$a #2 * "   Top ""     Below ""
 *     Code "#2 * "      Top "7"    Below " "
 *     Code "* "         Top "2"    Below "7  "
 *     Code ""           Top "14"   Below " "
 */
// prettier-ignore
type Execute<
  Code extends string, Top extends string, Below extends string, Known extends string, Scope, Steps extends string,
> =
  Code extends `${infer Step} ${infer Rest}`
    ? Top extends Stop ? (Top extends Huge ? Unknown : Top)
    : Steps extends Pause ? [Code, Top, Below]
    : Step extends `#${infer Constant}` ? Execute<Rest, Constant, `${Top} ${Below}`, Known, Scope, `${Steps}.`>
    : Step extends `$${infer Name}`
      ? Execute<Rest, Resolve<WithSpaces<Name>, Known, Scope>, `${Top} ${Below}`, Known, Scope, `${Steps}.`>
    : Step extends UnaryStep ? Execute<Rest, ApplyUnary<Step, Top>, Below, Known, Scope, `${Steps}.`>
    : Step extends "bigint" | `end:${string}` | `else:${string}`
      ? Execute<Onward<Step, Rest>, Top, Below, Known, Scope, `${Steps}.`>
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

type SkipPast<Step extends string, Code extends string> = Code extends `${string} ${Step} ${infer Rest}` ? Rest : never;

type Resolve<Name extends string, Known extends string, Scope> = AsText<
  Known extends `${string}|${Name}=${infer Bound}|${string}` ? Bound : Read<Single<ScopeValue<Scope, Name>>>
>;

export function run(program: Program, bound: ReadonlyMap<string, bigint>, scope: AnyScope, asNumber: boolean): Value {
  return program.run((name) => bound.get(name) ?? read(findInScope(scope, name)[0]), asNumber);
}

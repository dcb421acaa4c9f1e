// The names that a program reads.
import type { Failure, Stop } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { AsText, Pause } from "../base/text.js";
import { fail } from "../fault.js";
import { holdsBigint, type ValueKinds } from "./lists.js";
import type { Program } from "./parse.js";
import { findInScope, type AnyScope, type NotInScope, type ScopeValue } from "./scope.js";
import type { WithoutSpaces, WithSpaces } from "./tokens.js";

export type NamesIn<Code extends string> = AsText<ResumeNames<CollectNames<Code, never, "">>>;

type ResumeNames<Paused extends unknown[]> = Paused extends [infer Found, infer Code extends string]
  ? ResumeNames<CollectNames<Code, Found, "">>
  : Paused[0];

type CollectNames<
  Code extends string,
  Found,
  Steps extends string,
> = Code extends `${string} $${infer Name} ${infer Rest}`
  ? Steps extends Pause
    ? [Found, Code]
    : CollectNames<` ${Rest}`, Found | WithSpaces<Name>, `${Steps}.`>
  : [Found];

/** The names that `Known`, a text such as `|a=1|b=2|`, does not bind. */
export type NotIn<Known extends string, Names extends string> = Names extends unknown
  ? Known extends `${string}|${Names}=${string}`
    ? never
    : Names
  : never;

/** Of some names, the one that the program reads first. */
export type FirstRead<Code extends string, Names extends string, All extends string = Names> = Names extends unknown
  ? Code extends `${infer Before} $${WithoutSpaces<Names>} ${string}`
    ? `${Before} ` extends `${string} $${WithoutSpaces<All>} ${string}`
      ? never
      : Names
    : never
  : never;

/** A failure for the first of the `Missing` names, or `never`. */
export type UnknownName<Code extends string, Missing extends string, How extends string> = [Missing] extends [never]
  ? never
  : Failure<"unknown-name", `${Quote<FirstRead<Code, Missing>>} is not defined`, How>;

/**
 * Whether a program's result is a number or a bigint. `Bound` names hide the scope's, and a wide source may hold any
 * literal.
 */
export type ProgramKinds<Code extends string, Scope, Bound = never> = Code extends Stop
  ? "either"
  : | (Code extends `${string} ${"bigint" | "either"} ${string}` ? MarkedKind<Code> : "number")
    | ScopeKinds<Exclude<NamesIn<Code>, Bound>, Scope>;

// prettier-ignore
export type MarkedKind<Code> =
  Code extends `${string} bigint ${string}` ? "bigint" : Code extends `${string} either ${string}` ? "either" : "number";

type ScopeKinds<Name extends string, Scope> =
  Name extends NotInScope<Name, Scope> ? never : ValueKinds<ScopeValue<Scope, Name>>;

/** Refuses the first name that is neither bound nor the scope's own, even in a branch that never runs. */
export function checkNames(program: Program, scope: AnyScope, isBound: (name: string) => boolean, how: string): void {
  for (const name of program.names) {
    if (!isBound(name) && !findInScope(scope, name).length) fail("unknown-name", `${quote(name)} is not defined`, how);
  }
}

/** The twin of `ProgramKinds`. */
export function usesBigint(program: Program, scope: AnyScope, isBound?: (name: string) => boolean): boolean {
  return (
    program.hasBigint || program.names.some((name) => !isBound?.(name) && holdsBigint(findInScope(scope, name)[0]))
  );
}

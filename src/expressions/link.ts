// Compiles an expression together with every function that it can reach, even through a branch that never runs.
import type { Failure, Stop, Unknown } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { AsText } from "../base/text.js";
import type { PlusOne } from "../digits/add.js";
import { fail } from "../fault.js";
import {
  inFunction,
  noSuchFunction,
  readFunction,
  type FunctionBody,
  type HiddenBy,
  type InFunction,
  type IsNoFunction,
  type KindMark,
  type NoSuchFunction,
  type Routine,
  type RoutineOf,
} from "./functions.js";
import type { Parse } from "./grammar.js";
import type { MarkedKind } from "./names.js";
import { parse, type Program } from "./parse.js";
import { findInScope, type AnyScope } from "./scope.js";
import type { WithSpaces } from "./tokens.js";

/** The program for a source, or a stop. Its first step may mark it as `bigint` or `either`, for a body that it reaches. */
// prettier-ignore
export type Compile<Source extends string, Scope> = AsText<
  Source extends `${string}(${string}` ? Linked<Parse<Source, HiddenBy<Scope>>, Scope> : Parse<Source>>;

// prettier-ignore
type Linked<Code extends string, Scope> =
  Code extends Calling ? (Code extends Stop ? Code : Link<Code, never, "", never, never, Code, Scope, "0">) : Code;

/** Matches a program that calls a function of the scope. */
export type Calling = `${string} @call${string}`;

/**
 * Checks each call in `Code`, which is the body of `Caller`, and then in each function of `Queue`. Where `f` calls `g`:
 *
 *     Code " @call:0:f) "   Caller never   Queue ""     f is sound, and joins the queue
 *     Code " "              Caller never   Queue "f "   the body of f is next
 *     Code " @call:0:g) "   Caller "f"     Queue ""
 */
// prettier-ignore
type Link<
  Code extends string, Caller extends string, Queue extends string, Seen, Kinds, Main extends string, Scope,
  Turn extends string,
> =
  Turn extends "900" ? Unknown
  : Code extends `${string} @call${infer Count}:${string}:${infer Name}) ${infer Rest}`
    ? Callee<WithSpaces<Name>, Count, Caller, Scope> extends infer Found
      ? Found extends Routine<string, infer Body>
        ? Link<
            ` ${Rest}`, Caller, Name extends Seen ? Queue : `${Queue}${Name} `, Seen | Name, Kinds | MarkedKind<Body>, Main,
            Scope, PlusOne<Turn>
          >
      : Found
    : never
  : Queue extends `${infer Next} ${infer Later}`
    ? Link<BodyOf<Next, Scope>, WithSpaces<Next>, Later, Seen, Kinds, Main, Scope, PlusOne<Turn>>
  : `${KindMark<Kinds>}${Main}`;

/** The program of a sound function, by its name as a step holds it. */
// prettier-ignore
export type BodyOf<Name extends string, Scope> = AsText<
  Name extends unknown ? (RoutineOf<WithSpaces<Name>, Scope> extends Routine<string, infer Code> ? Code : never) : never>;

/** The function of a call with `Count` arguments, or a stop. */
// prettier-ignore
type Callee<Name extends string, Count extends string, Caller extends string, Scope> =
  IsNoFunction<Name, Scope> extends true ? InCaller<NoSuchFunction<Name>, Caller>
  : RoutineOf<Name, Scope> extends Routine<infer Parameters>
    ? DotForEach<Parameters> extends Count ? RoutineOf<Name, Scope>
    : InCaller<WrongCount<Name, DotForEach<Parameters>, Count>, Caller>
  : RoutineOf<Name, Scope>;

type InCaller<Failed, Caller extends string> = [Caller] extends [never] ? Failed : InFunction<Failed, Caller>;

// prettier-ignore
type DotForEach<Words extends string, Out extends string = ""> =
  Words extends `${string} ${infer Rest}` ? DotForEach<Rest, `${Out}.`> : Out;

// prettier-ignore
type CountOf<Dots extends string, Out extends string = "0"> =
  Dots extends `.${infer Rest}` ? CountOf<Rest, PlusOne<Out>> : Out;

const PASS_EACH = "pass one for each parameter";

type WrongCount<Name extends string, Wanted extends string, Given extends string> = Failure<
  "syntax",
  `the count of arguments to ${Quote<Name>} is ${CountOf<Given>}, not ${CountOf<Wanted>}`,
  typeof PASS_EACH
>;

/** What all the expressions of one `calc`, sequence or definition share. */
export interface Environment {
  readonly scope: AnyScope;
  /** The functions that have been read so far. */
  readonly functions: Map<string, Required<FunctionBody>>;
  /** How many calls have been made, and how many steps they have taken. */
  calls: number;
  steps: number;
}

export function environmentOf(scope: unknown): Environment {
  return { scope: (scope ?? {}) as AnyScope, functions: new Map(), calls: 0, steps: 0 };
}

/** The twin of `Compile`. The source may not be text at all. */
export function compile(source: unknown, { scope, functions }: Environment): Program {
  if (typeof source !== "string") fail("syntax", "the expression is not text", "pass a string");
  const program = parse(source, scope);
  // The loop also visits the bodies that it adds.
  const reached = new Set<FunctionBody>([program]);
  for (const { steps, name: caller } of reached) {
    for (const [kind, name, count] of steps) {
      if (kind !== "call") continue;
      const [text] = findInScope(scope, name);
      if (typeof text !== "string") inFunction(caller, () => noSuchFunction(name));
      const callee = functions.get(name) ?? inFunction(name, () => readFunction(name, text as string, scope));
      functions.set(name, callee);
      reached.add(callee);
      const wanted = callee.parameters.length;
      const what = `the count of arguments to ${quote(name)} is ${count}, not ${wanted}`;
      if (count !== wanted) inFunction(caller, () => fail("syntax", what, PASS_EACH));
    }
  }
  return { ...program, hasBigint: [...reached].some((body) => body.hasBigint) };
}

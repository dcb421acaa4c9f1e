import type { KeyOnceKnown, Problem, Unless } from "../base/checked.js";
import type { AnyFailure, Located, OrElse, Stop, ToFault } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { Empty } from "../base/table.js";
import type { AsText } from "../base/text.js";
import type { ResultOf } from "../base/twin.js";
import { located } from "../fault.js";
import { isBigint, type Kind } from "../integers/operand.js";
import { toResult, type Fit, type Literal, type Wide } from "../integers/result.js";
import type { Completions, ScopeOperands } from "./completion.js";
import type { Parse } from "./grammar.js";
import { compile, environmentOf, type Compile } from "./link.js";
import { checkNames, usesBigint, type MarkedKind, type NamesIn, type ProgramKinds, type UnknownName } from "./names.js";
import { run, type Run } from "./run.js";
import type { NotInScope, OneScope, ScopeOf } from "./scope.js";
import { checkQuotes, type SymbolicInScope, type Unquoted } from "./unquoted.js";
import type { Contribution, SureKinds, WideResult } from "./wide.js";

/**
 * The type of {@link calc}.
 * @example
 * type Example = Calc<"(1 << bits) - 1", { bits: 12 }>; // is 4095
 */
export type Calc<Source extends string, Scope extends ScopeOf<Scope> | undefined = Empty> =
  Source | Scope[keyof Scope] | 0 extends unknown
  ? Source extends unknown
    ? CalcResults<Source, Scope>[KeyOnceKnown<Scope[keyof Scope]>]
    : never
  : never;

/** `OnceKnown`, written so that the compiler works out only the one result that it needs. */
type CalcResults<Source extends string, Scope> = { known: Evaluate<Source, OneScope<Scope>> } & {
  [undecided: string]: WideResult<
    Parse<Source>,
    MarkedKind<Parse<Source>> extends "bigint" ? bigint : Contribution<Scope[keyof Scope]>,
    Empty
  >;
};

// prettier-ignore
type Evaluate<
  Source extends string, Scope,
  Code extends string = AsText<OrElse<Unquoted<Source, SymbolicInScope<Scope>>, Compile<Source, Scope>>>,
> =
  Code extends Stop ? Conclude<Code, Code, "either", Source, Scope>
  : UnknownName<Code, NotInScope<NamesIn<Code>, Scope>, "add it to the scope"> extends infer Missing extends string
    ? [Missing] extends [never]
      ? Conclude<Fit<Run<Code, "", Scope>, ProgramKinds<Code, Scope>>, Code, ProgramKinds<Code, Scope>, Source, Scope>
    : Conclude<Missing, Code, "either", Source, Scope>
  : never;

// prettier-ignore
type Conclude<Outcome, Code extends string, Kinds extends Kind, Source extends string, Scope> =
  Outcome extends AnyFailure ? ToFault<Located<Outcome, Quote<Source>>>
  : Outcome extends Stop ? WideResult<Code, Wide<Kinds | SureKinds<Code, Scope>>, Scope>
  : Outcome extends "true" ? true
  : Outcome extends "false" ? false
  : Literal<Outcome, Kinds>;

// prettier-ignore
type CheckedSource<Source, Scope, Message> =
  [Message] extends [never] ? Source
  : Unless<Source, Message> | NoInfer<Completions<Source, Message, ScopeOperands<OneScope<Scope>>>>;

/**
 * Evaluates a constant expression, in the checker and at run time. It has JavaScript's operators on exact integers.
 * @param source The expression.
 * @param scope The integers, lists and functions that it names. A function is text, such as `"x => x * 2"`.
 * @example
 * calc("(1 << bits) - 1", { bits: 12 }); // is 4095
 * calc("d == 0 ? 0 : 6 / d", { d: 0 }); // is 0
 * calc("twice(sizes[1])", { twice: "x => x * 2", sizes: [4, 8] }); // is 16
 * calc("1 +"); // compile error: syntax
 */
export function calc<Source extends string, const Scope extends ScopeOf<Scope> | undefined = Empty>(
  source: CheckedSource<Source, Scope, Problem<Calc<Source, Scope>>>,
  scope: Scope | void,
): ResultOf<Source | Scope[keyof Scope], Calc<Source, Scope>, { twin: Calc<Source, Scope> }>;
export function calc(source: string, given: unknown): unknown {
  const environment = environmentOf(given);
  const { scope } = environment;
  const evaluate = (): unknown => {
    checkQuotes(source, scope);
    const program = compile(source, environment);
    checkNames(program, scope, () => false, "add it to the scope");
    const asBigint = usesBigint(program, scope);
    const value = run(program, new Map(), environment, !asBigint);
    return isBigint(value) ? toResult(value, asBigint) : value;
  };
  return located(evaluate, () => (typeof source === "string" ? quote(source) : "calc"));
}

import type { Unbranded } from "../base/brand.js";
import type { OnceKnown, Problem, Unless } from "../base/checked.js";
import type { AnyFailure, Located, OrElse, Stop, ToFault } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { Empty } from "../base/table.js";
import type { ResultOf } from "../base/twin.js";
import { located } from "../fault.js";
import { isBigint, type Kind, type Widened } from "../integers/operand.js";
import { toResult, type Fit, type Literal, type Wide } from "../integers/result.js";
import type { Completions, ScopeOperands } from "./completion.js";
import type { Parse } from "./grammar.js";
import { checkNames, usesBigint, type NamesIn, type ProgramKinds, type UnknownName } from "./names.js";
import type { Comparison } from "./operators.js";
import { parseGiven } from "./parse.js";
import { run, type Run } from "./run.js";
import type { AnyScope, NotInScope, OneScope, ScopeOf } from "./scope.js";
import { checkQuotes, type SymbolicInScope, type Unquoted } from "./unquoted.js";

/**
 * The type of {@link calc}.
 * @example
 * type Example = Calc<"(1 << bits) - 1", { bits: 12 }>; // is 4095
 */
export type Calc<Source extends string, Scope extends ScopeOf<Scope> | undefined = Empty> =
  Source | Scope[keyof Scope] | 0 extends unknown
  ? Source extends unknown
    ? OnceKnown<
        Scope[keyof Scope],
        EvaluateCode<
          OrElse<Unquoted<Source, SymbolicInScope<OneScope<Scope>>>, Parse<Source>>,
          OneScope<Scope>,
          Source
        >,
        WideResult<Parse<Source>, Unbranded<Widened<Scope[keyof Scope]>>>
      >
    : never
  : never;

type EvaluateCode<Code extends string, Scope, Source extends string> = Code extends Stop
  ? Conclude<Code, Code, "either", Source>
  : UnknownName<Code, NotInScope<NamesIn<Code>, Scope>, "add it to the scope"> extends infer Missing extends string
    ? [Missing] extends [never]
      ? Conclude<Fit<Run<Code, "", Scope>, ProgramKinds<Code, Scope>>, Code, ProgramKinds<Code, Scope>, Source>
      : Conclude<Missing, Code, "either", Source>
    : never;

// prettier-ignore
type Conclude<Outcome, Code extends string, Kinds extends Kind, Source extends string> =
  Outcome extends AnyFailure ? ToFault<Located<Outcome, Quote<Source>>>
  : Outcome extends Stop ? WideResult<Code, Wide<Kinds>>
  : Outcome extends "true" ? true
  : Outcome extends "false" ? false
  : Literal<Outcome, Kinds>;

type BooleanStep = Comparison | "!";

/**
 * The wide type of a program's result. Its last step says whether it is a boolean. After `?:`, the last step of any
 * branch may.
 */
// prettier-ignore
type WideResult<Code extends string, Integers> =
  Code extends Stop ? number | bigint | boolean
  : Code extends `${string} ${BooleanStep} ` ? boolean
  : Code extends `${string} ${BooleanStep} ${"else" | "end"}:?${string}` ? Integers | boolean
  : Code extends `${string} bigint ${string}` ? bigint
  : Integers;

// prettier-ignore
type CheckedSource<Source, Scope, Message> =
  [Message] extends [never] ? Source
  : Unless<Source, Message> | NoInfer<Completions<Source, Message, ScopeOperands<OneScope<Scope>>>>;

/**
 * Evaluates a constant expression, in the checker and at run time. It has JavaScript's operators on exact integers.
 * @param source The expression.
 * @param scope The integers that it names.
 * @example
 * calc("(1 << bits) - 1", { bits: 12 }); // is 4095
 * calc("d == 0 ? 0 : 6 / d", { d: 0 }); // is 0
 * calc("1 +"); // compile error: syntax
 */
export function calc<Source extends string, const Scope extends ScopeOf<Scope> | undefined = Empty>(
  source: CheckedSource<Source, Scope, Problem<Calc<Source, Scope>>>,
  scope: Scope | void,
): ResultOf<Source | Scope[keyof Scope], Calc<Source, Scope>, { twin: Calc<Source, Scope> }>;
export function calc(source: string, given: unknown): unknown {
  const scope = (given ?? {}) as AnyScope;
  const evaluate = (): unknown => {
    checkQuotes(source, scope);
    const program = parseGiven(source);
    checkNames(program, scope, () => false, "add it to the scope");
    const asBigint = usesBigint(program, scope);
    const value = run(program, new Map(), scope, !asBigint);
    return isBigint(value) ? toResult(value, asBigint) : value;
  };
  return located(evaluate, () => (typeof source === "string" ? quote(source) : "calc"));
}

import type { KeyOnceKnown, Problem, Unless } from "../base/checked.js";
import type { AnyFailure, Located, OrElse, Stop, ToFault, Unknown } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { Empty, KeysOf } from "../base/table.js";
import type { AsText } from "../base/text.js";
import type { ResultOf } from "../base/twin.js";
import { located } from "../fault.js";
import { isBigint } from "../integers/operand.js";
import { toResult, type Fit, type Literal, type Wide } from "../integers/result.js";
import type { Completions, ScopeOperands } from "./completion.js";
import type { Parse } from "./grammar.js";
import { compile, environmentOf, type Calling, type Compile } from "./link.js";
import { checkNames, usesBigint, type MarkedKind, type NamesIn, type ProgramKinds, type UnknownName } from "./names.js";
import type { Truth } from "./operators.js";
import { run, type Run } from "./run.js";
import type { NotInScope, OneScope, ScopeOf } from "./scope.js";
import { checkQuotes, type SymbolicInScope, type Unquoted } from "./unquoted.js";
import type { Contribution, SureKinds, WideResult } from "./wide.js";

/**
 * The type of {@link calc}: exact to 4,096 characters and 160 digits.
 * @example
 * type Example = Calc<"(1 << bits) - 1", { bits: 12 }>; // is 4095
 */
export type Calc<Source extends string, Scope extends ScopeOf<Scope> | undefined = Empty> =
  Source | Scope[keyof Scope] | 0 extends unknown
  ? Source extends unknown
    ? (CalcOnceKnown<Source, OneScope<Scope>> & CalcInGenericCode<Source, Scope>)[KeyOnceKnown<Scope[keyof Scope]>]
    : never
  : never;

// prettier-ignore
interface CalcOnceKnown<Source extends string, Scope> {
  known:
    [SymbolicInScope<Scope>] extends [never] ? Evaluate<Compile<Source, Scope>, Scope, Source>
    : Evaluate<AsText<OrElse<Unquoted<Source, SymbolicInScope<Scope>>, Compile<Source, Scope>>>, Scope, Source>;
}

/** The condition is never true, which spares other code the work. Generic code can't tell, and gets the wide result. */
interface CalcInGenericCode<Source extends string, Scope> {
  [undecided: string]: Scope[keyof Scope] | 0 extends never
    ? WideResult<
        Parse<Source>,
        MarkedKind<Parse<Source>> extends "bigint" ? bigint : Contribution<Scope[keyof Scope]>,
        Empty
      >
    : never;
}

// prettier-ignore
type Evaluate<Code extends string, Scope, Source extends string> =
  Code extends Stop ? Stopped<Code, Code, Scope, Source>
  : [NotInScope<NamesIn<Code>, Scope>] extends [never]
    ? Fit<AsText<Run<Code, "", Scope>>, ProgramKinds<Code, Scope>> extends infer Outcome
      ? Outcome extends Stop ? Stopped<Outcome, Code, Scope, Source>
      : Outcome extends Truth ? (Outcome extends "true" ? true : false)
      : Literal<Outcome, ProgramKinds<Code, Scope>>
    : never
  : Stopped<UnknownName<Code, NotInScope<NamesIn<Code>, Scope>, "add it to the scope">, Code, Scope, Source>;

// prettier-ignore
type Stopped<Outcome, Code extends string, Scope, Source extends string> =
  Outcome extends AnyFailure ? ToFault<Located<Outcome, Quote<Source>>>
  // A scope of unknown names may hide a built-in function, but is taken not to replace one with a test.
  : [Code, string] extends [Unknown, KeysOf<Scope>] ? WideResult<Parse<Source> extends Calling ? Unknown : Parse<Source>, number | bigint, Scope>
  : WideResult<Code, Wide<ProgramKinds<Code, Scope> | SureKinds<Code, Scope>>, Scope>;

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

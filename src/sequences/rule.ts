// A rule gives each term from its index and the two terms before it. Sequences and enums share it.
import type { Option } from "../base/options.js";
import type { AnyFailure, Located, OrElse, Stop, Unknown } from "../base/outcome.js";
import type { Empty } from "../base/table.js";
import type { AsText, Digit, IsReadable, Trim } from "../base/text.js";
import type { IsUnion } from "../base/unions.js";
import type { PlusOne } from "../digits/add.js";
import type { SharedAmong } from "../expressions/budget.js";
import { compile, type Calling, type Compile, type Environment } from "../expressions/link.js";
import { checkNames, usesBigint, type NamesIn, type ProgramKinds, type UnknownName } from "../expressions/names.js";
import { integer, OPERATORS } from "../expressions/operators.js";
import type { Program, Step } from "../expressions/parse.js";
import { run, type RunInteger } from "../expressions/run.js";
import type { NotInScope, OneScope } from "../expressions/scope.js";
import { checkQuotes, type SymbolicInScope, type Unquoted } from "../expressions/unquoted.js";
import { located } from "../fault.js";
import type { Capped } from "../integers/exact/arithmetic.js";
import type { FirstFailure, ListKinds, ReadEach } from "../integers/list.js";
import { isBigint, type Integer, type KindOf, type Singles } from "../integers/operand.js";
import { read } from "../integers/read.js";

/**
 * The options of {@link sequence}.
 * @example
 * const options = { start: [2, 1] } as const satisfies SequenceOptions;
 * sequence(4, "prev + prev2", options); // is [2, 1, 3, 4]
 */
export interface SequenceOptions {
  /** The first value, or a list of the first values. */
  readonly start?: Integer | readonly Integer[] | undefined;
  /** The integers, lists and functions that expressions may name, and objects for `Other.Member`. */
  readonly scope?: object | undefined;
  /** Makes every value a bigint. */
  readonly bigint?: boolean | undefined;
}

/** A rule, ready to run. `code` is a stop if the rule is wide or faulty; `starts` is a tuple of outcomes. */
export interface Rule<Code extends string = string, Starts = unknown, Scope = unknown> {
  code: Code;
  starts: Starts;
  scope: Scope;
}

type RuleName = "i" | "prev" | "prev2";
type Shorthand = "+" | "-" | "*" | "/" | "%" | "**" | "<<" | ">>" | ">>>" | "&" | "|" | "^";

export type ScopeIn<Options> = OneScope<Option<Options, "scope", Empty>>;

export type BigintOption<Options, Given = Option<Options, "bigint", false>> = boolean extends Given
  ? "either"
  : Given extends true
    ? "bigint"
    : "number";

/** The program of `prev + 1`, the default rule of an enum. */
export type CountingUp = " $prev #1 + ";

/** Parses a rule. The operand of `+= 2` is parsed alone, so it needs no parentheses and can't close any. */
type ParseRule<Source extends string, Scope> = AsText<
  [Source, IsReadable<Source>] extends ["prev + 1", true]
    ? CountingUp
    : IsReadable<Source> extends true
      ? Trim<Source> extends `${infer Operator extends Shorthand}=${infer Operand}`
        ? AfterPrev<Compile<Operand, Scope>, Operator>
        : Compile<Source, Scope>
      : Unknown
>;

type AfterPrev<Code extends string, Operator extends string> = Code extends Stop ? Code : ` $prev${Code}${Operator} `;

const NAMES_OF_A_RULE = "use i, prev, prev2 or the scope";

type CheckedRule<Code extends string, Scope> = AsText<
  Located<
    OrElse<UnknownName<Code, NotInScope<Exclude<NamesIn<Code>, RuleName>, Scope>, typeof NAMES_OF_A_RULE>, Code>,
    "the rule",
    "option rule"
  >
>;

/** The option `start` as a list. One that may or may not be given, or is a list of unknown length, is one wide value. */
type StartList<Options, Given = Option<Options, "start", []>> = unknown extends Given
  ? Integer[]
  : [Given] extends [Integer]
    ? [Given]
    : true extends IsUnion<Given>
      ? Extract<Given extends readonly unknown[] ? Given[number] : Given, Integer>[]
      : Extract<Given, readonly Integer[]>;

/** The integers that the options bring in, any of which may be a type parameter. */
export type OptionValues<Options> = ScopeIn<Options>[keyof ScopeIn<Options>] | StartList<Options>[number];

export type RuleOf<Source extends string, Options> = WithStarts<
  CheckedRule<
    OrElse<Unquoted<Source, SymbolicInScope<ScopeIn<Options>>>, ParseRule<Source, ScopeIn<Options>>>,
    ScopeIn<Options>
  >,
  StartList<Options>,
  ScopeIn<Options>
>;

// prettier-ignore
type WithStarts<Code extends string, List extends readonly Integer[], Scope, Starts = ReadEach<Singles<List>>> =
  Code extends AnyFailure ? Rule<Code, [], Scope>
  : number extends List["length"] ? Rule<Unknown, [], Scope>
  : List extends readonly [] ? Rule<Code, Code extends `${string} $prev ${string}` ? ["0"] : [], Scope>
  : Rule<OrElse<AsText<Located<FirstFailure<Starts>, "start", "option start">>, Code>, Starts, Scope>;

/** The rule for so many expressions, each of which gets its share of the checker's budget for calls. */
export type SharingBudget<Parsed extends Rule, Runs extends string> = Rule<
  Parsed["code"],
  Parsed["starts"],
  SharedAmong<Parsed["scope"], Runs>
>;

export type RuleKinds<Source extends string, Options> =
  ProgramKinds<ParseRule<Source, ScopeIn<Options>>, ScopeIn<Options>, RuleName> | StartKinds<StartList<Options>>;

type StartKinds<List extends readonly unknown[]> = [] extends List
  ? KindOf<List[number]> extends "number"
    ? "number"
    : "either"
  : ListKinds<List>;

/**
 * Term `Index` as an outcome. Counting up is the usual rule, and skips the stack machine. A rule with a call is not run
 * after a wide term, so giving up on a large table costs little.
 */
// prettier-ignore
export type Term<Parsed extends Rule, Index extends string, Prev extends string, Prev2 extends string> = AsText<
  Index extends keyof Parsed["starts"] ? Parsed["starts"][Index]
  : `${Parsed["code"]}${Prev}` extends NeedsNoMachine ? (Prev extends Unknown ? Unknown : Capped<PlusOne<Prev>>)
  : RunInteger<Parsed["code"], `|i=${Index}|prev=${Prev}|prev2=${Prev2}|`, Parsed["scope"]>>;

type NeedsNoMachine = `${CountingUp}${Digit}${string}` | `${Calling}${Unknown}`;

/** A function that gives a term from its index and the two terms before it. Terms before the first count as 0. */
export type NextTerm = (index: number, prev: bigint, prev2: bigint, asNumber: boolean) => bigint;

export interface CompiledRule {
  readonly next: NextTerm;
  readonly hasBigint: boolean;
}

function isRuleName(name: string): boolean {
  return name === "i" || name === "prev" || name === "prev2";
}

function parseRule(source: string, environment: Environment): Program {
  const { scope } = environment;
  checkQuotes(source, scope);
  const shorthand = /^\s*(\*\*|<<|>>>?|[-+*/%&|^])=/.exec(source);
  let program = compile(shorthand ? source.slice(shorthand[0].length) : source, environment);
  if (shorthand) {
    const operation = OPERATORS.binary.get(shorthand[1])![1];
    const steps: Step[] = [["name", "prev", 0], ...program.steps, ["operate", operation, 2]];
    program = { ...program, steps, names: ["prev", ...program.names] };
  }
  checkNames(program, scope, isRuleName, NAMES_OF_A_RULE);
  return program;
}

export function compileRule(source: string, options: SequenceOptions, environment: Environment): CompiledRule {
  const program = located(
    () => parseRule(source, environment),
    () => "the rule",
  );
  const given = options.start === undefined ? [] : [options.start].flat();
  const starts = located(
    () => given.map(read),
    () => "start",
  );
  if (!starts.length && program.names.includes("prev")) starts.push(0n);
  const bound = new Map<string, bigint>();
  return {
    hasBigint: usesBigint(program, environment.scope, isRuleName) || given.some(isBigint),
    next: (index: number, prev: bigint, prev2: bigint, asNumber: boolean): bigint =>
      starts[index] ??
      integer(run(program, bound.set("i", BigInt(index)).set("prev", prev).set("prev2", prev2), environment, asNumber)),
  };
}

// A function of the scope is text such as `"(a, b) => a + b"`. This file reads one, and `link.ts` follows the calls.
import { checkCount, MAX_TEXT } from "../base/limits.js";
import type { AnyFailure, Failure, FailureOf, Located, OrElse, Stop, Unknown } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { Get } from "../base/table.js";
import type { AsText, Chars160, FourTimes, IsReadable, LongerThan, Trim } from "../base/text.js";
import { fail, located } from "../fault.js";
import type { Parse } from "./grammar.js";
import { checkNames, usesBigint, type NamesIn, type ProgramKinds, type UnknownName } from "./names.js";
import type { BuiltInName } from "./operators.js";
import { parse, type Program } from "./parse.js";
import { findInScope, type AnyScope, type NotInScope, type ScopeValue } from "./scope.js";
import { isNameToken, tokenize, type NotBareWord, type NotName } from "./tokens.js";
import { checkQuotes, type SymbolicInScope, type Unquoted } from "./unquoted.js";

/** The built-in functions that the scope replaces, or may replace, with text of its own. */
export type HiddenBy<Scope> = Scope extends unknown ? AsText<WithText<BuiltInName & keyof Scope, Scope>> : never;

type WithText<Name, Scope> = Name extends unknown ? (MayBeText<Get<Scope, Name>> extends true ? Name : never) : never;

// prettier-ignore
type MayBeText<Value> = string extends Value ? true : [Extract<Value, string>] extends [never] ? false : true;

/** What to write in place of a function that other languages have. */
const REPLACEMENTS = {
  pow: "a ** b",
  log2: "bitLength(a) - 1",
  trunc: "a / b",
  floor: "a / b",
  ceil: "(a + b - 1) / b",
  mod: "a % b",
  len: "list.length",
} as const;

const DEFINE_IN_SCOPE = "define it in the scope as text: x => x * 2";

export type NoSuchFunction<Name extends string> = Failure<
  "unknown-name",
  `${Quote<Name>} is not a built-in function`,
  Name extends keyof typeof REPLACEMENTS ? `write ${(typeof REPLACEMENTS)[Name]}` : typeof DEFINE_IN_SCOPE
>;

export function noSuchFunction(name: string): never {
  const replacement = findInScope(REPLACEMENTS, name)[0];
  const how = replacement ? `write ${replacement}` : DEFINE_IN_SCOPE;
  return fail("unknown-name", `${quote(name)} is not a built-in function`, how);
}

/** Whether a name is sure to have no text in the scope. */
// prettier-ignore
export type IsNoFunction<Name extends string, Scope> =
  [NotInScope<Name, Scope>] extends [never] ? (MayBeText<ScopeValue<Scope, Name>> extends true ? false : true) : true;

/** A function that is ready to call. Each parameter has a space after it, and the last comes first, as on the stack. */
export type Routine<Parameters extends string = string, Code extends string = string> = [Parameters, Code];

/** The scope's function of this name, or a stop. */
// prettier-ignore
export type RoutineOf<Name extends string, Scope, Text = ScopeValue<Scope, Name>> =
  [Text, IsReadable<AsText<Text>>, unknown extends Text ? 0 : 1] extends [string, true, 1]
    ? InFunction<ReadRoutine<AsText<Text>, Scope>, Name>
  : Unknown;

export type InFunction<Outcome, Name extends string> = Outcome extends AnyFailure
  ? Located<Outcome, `function ${Quote<Name>}`>
  : Outcome;

export function inFunction<Result>(name: string | undefined, work: () => Result): Result {
  return name === undefined ? work() : located(work, () => `function ${quote(name)}`);
}

const NO_ARROW = ["syntax", "the text doesn't start with parameters and =>", "write it like (a, b) => a + b"] as const;

// prettier-ignore
type ReadRoutine<Text extends string, Scope> =
  Text extends `${infer Head}=>${infer Body}`
    ? (Head extends LongerThan<FourTimes<Chars160>> ? Unknown : ReadHead<Trim<Head>>) extends infer Found
      ? Found extends [infer Parameters extends string, infer Names]
        ? WithBody<Parameters, Names, AsText<OrElse<Unquoted<Body, SymbolicInScope<Scope>>, Parse<Body, HiddenBy<Scope>>>>, Scope>
      : Found
    : never
  : FailureOf<typeof NO_ARROW>;

// prettier-ignore
type ReadHead<Head extends string> =
  Head extends `(${infer Inside})` ? ReadParameters<Trim<Inside> extends "" ? "" : `${Inside},`>
  : Head extends NotBareWord ? FailureOf<typeof NO_ARROW>
  : ReadParameters<`${Head},`>;

const RENAME_PARAMETER = "rename one parameter";

/** The parameters as text and as a union, or a failure. */
// prettier-ignore
type ReadParameters<Text extends string, Out extends string = "", Names = never> =
  Text extends `${infer First},${infer Rest}`
    ? Trim<First> extends NotBareWord | NotName ? FailureOf<typeof NO_ARROW>
    : Trim<First> extends Names ? Failure<"duplicate", `${Quote<Trim<First>>} is declared twice`, typeof RENAME_PARAMETER>
    : ReadParameters<Rest, `${Trim<First>} ${Out}`, Names | Trim<First>>
  : [Out, Names];

const NAME_PARAMETER = "name a parameter or the scope";

/** Checks the names of a body, and adds a step that marks it as `bigint`, or as `either` kind. */
// prettier-ignore
type WithBody<Parameters extends string, Names, Code extends string, Scope> =
  Code extends Stop ? Code
  : OrElse<
      UnknownName<Code, NotInScope<Exclude<NamesIn<Code>, Names>, Scope>, typeof NAME_PARAMETER>,
      Routine<Parameters, `${KindMark<ProgramKinds<Code, Scope, Names>>}${Code}`>
    >;

export type KindMark<Kinds> = "bigint" extends Kinds ? " bigint" : "either" extends Kinds ? " either" : "";

/** A program that is a function's body. An expression outside any function has no name and no parameters. */
export interface FunctionBody extends Program {
  readonly name?: string;
  readonly parameters?: readonly string[];
}

/** The twin of `ReadRoutine`. */
export function readFunction(name: string, text: string, scope: AnyScope): Required<FunctionBody> {
  checkCount(text.length, "characters", MAX_TEXT);
  const [head, body] = text.split(/=>(.*)/s);
  if (body === undefined) fail(...NO_ARROW);
  const inside = /^\((.*)\)$/s.exec(head.trim())?.[1].trim();
  const parameters = (inside ? inside.split(",") : inside === "" ? [] : [head]).map((each) => each.trim());
  const seen = new Set<string>();
  for (const parameter of parameters) {
    if (!isNameToken(parameter) || tokenize(parameter)[1]) fail(...NO_ARROW);
    if (seen.has(parameter)) fail("duplicate", `${quote(parameter)} is declared twice`, RENAME_PARAMETER);
    seen.add(parameter);
  }
  checkQuotes(body, scope);
  const program = parse(body, scope);
  const isParameter = (other: string): boolean => seen.has(other);
  checkNames(program, scope, isParameter, NAME_PARAMETER);
  return { ...program, hasBigint: usesBigint(program, scope, isParameter), name, parameters };
}

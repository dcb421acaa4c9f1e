// The object form: `{ Created: "Ok + 1", Ok: 200 }`, whose members name each other in any order.
//
// An object type has no key order. So that the checker and the runtime report the same one of several faults, both go
// through the names in sorted order.
import type { AnyFailure, Failure, OrElse, Stop, ToFault, Unknown } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { Get } from "../base/table.js";
import type { AsText, Pause } from "../base/text.js";
import type { Least } from "../base/unions.js";
import type { Parse } from "../expressions/grammar.js";
import {
  checkNames,
  usesBigint,
  type FirstRead,
  type NamesIn,
  type NotIn,
  type ProgramKinds,
  type UnknownName,
} from "../expressions/names.js";
import { integer } from "../expressions/operators.js";
import { parse, type Program } from "../expressions/parse.js";
import { run, type RunInteger } from "../expressions/run.js";
import type { NotInScope } from "../expressions/scope.js";
import { fail, located } from "../fault.js";
import { isBigint, type Integer, type KindOf, type Read, type Single } from "../integers/operand.js";
import { toResult } from "../integers/result.js";
import { read } from "../integers/size.js";
import {
  checkName,
  settler,
  type BadName,
  type Context,
  type InMember,
  type MemberType,
  type Numbering,
  type Settle,
} from "./member.js";

type MemberNames<Members> = AsText<Members extends unknown ? `${keyof Members & (string | number)}` : never>;

/** A member's program. An integer becomes a program of one step. */
type CodeOf<Members, Name> = AsText<OrElse<ProgramOf<Get<Members, Name>>, Unknown>>;

type ProgramOf<Source> = unknown extends Source
  ? Unknown
  : [Source] extends [string]
    ? Parse<Source>
    : ConstantStep<Read<Single<Source>>>;

type ConstantStep<Outcome extends string> = Outcome extends Stop ? Outcome : ` #${Outcome} `;

export type MemberKinds<Members, Scope, Name extends keyof Members = keyof Members> = Name extends unknown
  ? unknown extends Members[Name]
    ? "either"
    : [Members[Name]] extends [string]
      ? ProgramKinds<Parse<Members[Name]>, Scope, MemberNames<Members>>
      : KindOf<Members[Name]>
  : never;

export type FromObject<Members, How extends Numbering, Scope = How["rule"]["scope"]> =
  Flawed<MemberNames<Members>, Members, Scope> extends infer Names extends string
    ? [Names] extends [never]
      ? Assemble<Members, Solve<Members, How>, How>
      : ToFault<EachFlaw<Least<Names>, Members, Scope>>
    : never;

/** Names that differ only outside ASCII can't be ranked, so each of them gives its message. */
type EachFlaw<Name extends string, Members, Scope> = Name extends unknown ? Flaw<Name, Members, Scope> : never;

type Flawed<Name extends string, Members, Scope> = Name extends unknown
  ? [Flaw<Name, Members, Scope>] extends [never]
    ? never
    : Name
  : never;

/** A member's fault that shows before anything runs, or `never`. */
type Flaw<Name extends string, Members, Scope, Code extends string = CodeOf<Members, Name>> = OrElse<
  BadName<Name>,
  InMember<
    Code extends AnyFailure
      ? Code
      : UnknownName<
          Code,
          NotInScope<Exclude<NamesIn<Code>, MemberNames<Members>>, Scope>,
          "name a member or the scope"
        >,
    Name
  >
>;

/** The members that these members name. */
type Needs<Members, Name> = AsText<
  Name extends unknown ? Extract<NamesIn<CodeOf<Members, Name>>, MemberNames<Members>> : never
>;

/**
 * A union of `name=value`, or a failure. A union can't be walked in order, so each member that no other needs starts
 * a walk of its own. Together they reach every member, unless there is a fault.
 */
type Solve<Members, How extends Numbering, Names extends string = MemberNames<Members>> = Complete<
  Exclude<Walk<Exclude<Names, Needs<Members, Names>>, Members, How>, Failed>,
  Members,
  How
>;

/** Walks from the first member that is still unsolved, until one walk fails. */
type Complete<Solved extends string, Members, How extends Numbering> =
  Exclude<MemberNames<Members>, SolvedName<Solved>> extends infer Left extends string
    ? [Left] extends [never]
      ? Solved
      : Walk<Least<Left>, Members, How> extends infer More extends string
        ? [Extract<More, Failed>] extends [never]
          ? Complete<Solved | More, Members, How>
          : Extract<More, Failed>
        : never
    : never;

type SolvedName<Solved extends string> = Solved extends `${infer Name}=${string}` ? Name : never;

type SolvedOutcome<Solved extends string> = Solved extends `${string}=${infer Outcome}` ? Outcome : never;

/** A failure stands among the solved members under the empty name. */
type Failed = `=${string}`;

/** Solves `Root` and all it needs. */
type Walk<Root extends string, Members, How extends Numbering> = AsText<
  Root extends unknown ? ResumeWalk<Visit<`${Root}|`, "|", never, "", Members, How>, never, Members, How> : never
>;

type ResumeWalk<Paused, Solved, Members, How extends Numbering> = Paused extends [
  infer Path extends string,
  infer Known extends string,
  infer More,
]
  ? Path extends ""
    ? Solved | More
    : ResumeWalk<Visit<Path, Known, never, "", Members, How>, Solved | More, Members, How>
  : never;

/** Depth first. `Path` is the stack of members that wait, and `Known` lists the solved ones as `|a=1|b=2|`. */
// prettier-ignore
type Visit<Path extends string, Known extends string, Solved, Steps extends string, Members, How extends Numbering> =
  Steps extends Pause ? [Path, Known, Solved]
  : Path extends `${infer Name}|${infer Waiting}`
    ? NextNeed<Name, Known, Members> extends infer Next extends string
      ? [Next] extends [never]
        ? InMember<Settle<RunInteger<CodeOf<Members, Name>, Known, How["rule"]["scope"]>, How>, Name> extends infer Outcome extends string
          ? Outcome extends AnyFailure ? ["", Known, Solved | `=${Outcome}`]
          : Visit<Waiting, `${Known}${Name}=${Outcome}|`, Solved | `${Name}=${Outcome}`, `${Steps}.`, Members, How>
        : never
      : `|${Path}` extends `${string}|${Next}|${string}` ? ["", Known, Solved | `=${Cycle<Name, Next>}`]
      : Visit<`${Next}|${Path}`, Known, Solved, `${Steps}.`, Members, How>
    : never
  : [Path, Known, Solved];

type NextNeed<Name extends string, Known extends string, Members> = [NotIn<Known, Needs<Members, Name>>] extends [never]
  ? never
  : FirstRead<CodeOf<Members, Name>, NotIn<Known, Needs<Members, Name>>>;

type Cycle<Name extends string, Next extends string> = Failure<
  "cycle",
  `${Quote<Name>} needs ${Quote<Next>}, which leads back to it`,
  "give one a value of its own"
>;

/** Maps over `Members` itself, which keeps its doc comments and lets rename and go-to-definition work. */
type Assemble<Members, Solved extends string, How extends Numbering> = [Extract<Solved, Failed>] extends [never]
  ? { [Entry in Solved as SolvedName<Entry>]: SolvedOutcome<Entry> } extends infer Outcomes
    ? { readonly [Name in keyof Members]: MemberType<Get<Outcomes, Name>, How> }
    : never
  : ToFault<SolvedOutcome<Solved>>;

function constant(source: unknown): Program {
  const value = read(source);
  return { evaluate: (): bigint => value, names: [], hasBigint: isBigint(source) };
}

export function numberObject(
  members: Readonly<Record<string, unknown>>,
  { scope, rule, asBigint }: Context,
): [string, Integer][] {
  let name = "";
  const inMember = (): string => `member ${quote(name)}`;
  const isMember = (other: string): boolean => Object.hasOwn(members, other);
  const sorted = Object.keys(members).sort();
  const programs = new Map<string, Program>();

  function compile(source: unknown): Program {
    const program = typeof source === "string" ? parse(source) : constant(source);
    checkNames(program, scope, isMember, "name a member or the scope");
    asBigint ||= usesBigint(program, scope, isMember);
    return program;
  }

  for (name of sorted) {
    checkName(name);
    programs.set(
      name,
      located((): Program => compile(members[name]), inMember),
    );
  }

  const known = new Map<string, bigint>();
  const entered = new Set<string>();
  const settle = settler(!rule, asBigint);
  const solve = (program: Program): Integer => settle(integer(run(program, known, scope, !asBigint)));
  // An explicit stack, since a chain of members may be longer than the call stack.
  for (const path = sorted.reverse(); path.length;) {
    name = path[path.length - 1];
    entered.add(name);
    const program = programs.get(name)!;
    const next = program.names.find((other: string): boolean => isMember(other) && !known.has(other));
    if (next && entered.has(next)) {
      fail("cycle", `${quote(name)} needs ${quote(next)}, which leads back to it`, "give one a value of its own");
    }
    if (next) path.push(next);
    else if (!known.has(path.pop()!)) known.set(name, BigInt(located((): Integer => solve(program), inMember)));
  }
  return Object.keys(members).map((key: string): [string, Integer] => [key, toResult(known.get(key)!, asBigint)]);
}

// The object form in the checker: `{ Created: "Ok + 1", Ok: 200 }`. `number-object.ts` is the runtime twin.
//
// An object type has no key order. So that the checker and the runtime report the same one of several faults, both go
// through the names in sorted order. Constants can't fail, and are solved only where another member needs them.
import type { AnyFailure, Failure, FailureOf, OrElse, Stop, Unknown } from "../base/outcome.js";
import type { Quote } from "../base/quote.js";
import type { Get, KeysOf } from "../base/table.js";
import type { AsText, Pause } from "../base/text.js";
import type { Least } from "../base/unions.js";
import type { Compile } from "../expressions/link.js";
import type { FirstRead, NamesIn, NotIn, ProgramKinds, UnknownName } from "../expressions/names.js";
import type { RunInteger } from "../expressions/run.js";
import type { NotInScope } from "../expressions/scope.js";
import type { Mentioned, SymbolicInScope, SymbolicKeys, Unquoted } from "../expressions/unquoted.js";
import type { KindOf, Read, Single } from "../integers/operand.js";
import type { BigintSource, ConstantText, RiskyConstant } from "./constant.js";
import { UNORDERED } from "./form.js";
import type {
  InMember,
  MemberType,
  Numbering,
  Settle,
  WithKinds,
  WithSharedBudget,
  WithStringAdvice,
} from "./member.js";
import type { BadName, BadNames } from "./names.js";

type MemberNames<Members> = AsText<Members extends unknown ? `${keyof Members & (string | number)}` : never>;

/** A member's program. An integer becomes a program of one step. */
type CodeOf<Members, Name, Scope> = AsText<OrElse<ProgramOf<Get<Members, Name>, Scope>, Unknown>>;

type ProgramOf<Source, Scope> = unknown extends Source
  ? Unknown
  : [Source] extends [string]
    ? Compile<Source, Scope>
    : [Extract<Source, null>] extends [never]
      ? ConstantStep<Read<Single<Source>>>
      : FailureOf<typeof UNORDERED>;

type ConstantStep<Outcome extends string> = Outcome extends Stop ? Outcome : ` #${Outcome} `;

export type FromObject<Members, Settings extends Numbering> = ObjectOfConstants<
  Members,
  WithKinds<Settings, [Extract<Members[keyof Members], BigintSource>] extends [never] ? never : BigintKinds<Members>>
>;

/** Whether the members' sources make the definition bigint. A source that may or may not be a bigint leaves that open. */
// prettier-ignore
type BigintKinds<Members, Name extends keyof Members = keyof Members> =
  Name extends unknown
    ? unknown extends Members[Name] ? "either"
    : [Members[Name]] extends [BigintSource] ? "bigint"
    : [Extract<Members[Name], BigintSource>] extends [never] ? never
    : "either"
  : never;

type ObjectOfConstants<Members, Settings extends Numbering> =
  HardNames<keyof Members, Members, RiskyConstant<Settings>> | BadNames<MemberNames<Members>> extends infer Hard extends
  string
  ? [Hard] extends [never]
    ? { readonly [Name in keyof Members]: MemberType<ConstantText<Members[Name]>, Settings> }
    : FromHard<
        Hard,
        Members,
        WithSharedBudget<
          WithKinds<Settings, MemberKinds<Hard, Members, Settings["rule"]["scope"]>>,
          Members[keyof Members],
          0
        >
      >
  : never;

/** The names of the members that are no simple constants, and so need the general path. */
type HardNames<Name extends keyof Members, Members, Doubts> = Name extends string | number
  ? [ConstantText<Members[Name]> & Doubts] extends [never]
    ? never
    : `${Name}`
  : never;

// prettier-ignore
type MemberKinds<Name, Members, Scope> =
  Name extends unknown
    ? unknown extends Get<Members, Name> ? "either"
    : [Get<Members, Name>] extends [string] ? ProgramKinds<CodeOf<Members, Name, Scope>, Scope, MemberNames<Members>>
    : KindOf<Get<Members, Name>>
  : never;

type FromHard<Hard extends string, Members, Settings extends Numbering> =
  Flawed<Hard, Members, Settings> extends infer Names extends string
    ? [Names] extends [never]
      ? Assemble<Members, Solve<Hard, Members, Settings>, Settings>
      : EachFlaw<Least<Names>, Members, Settings>
    : never;

/**
 * The failure of each of these members. There are several only if their names differ outside ASCII, and so can't be
 * sorted.
 */
type EachFlaw<Name extends string, Members, Settings extends Numbering> = Name extends unknown
  ? Flaw<Name, Members, Settings>
  : never;

type Flawed<Name extends string, Members, Settings extends Numbering> = Name extends unknown
  ? [Flaw<Name, Members, Settings>] extends [never]
    ? never
    : Name
  : never;

/** A member's fault that shows before anything runs, or `never`. */
type Flaw<Name extends string, Members, Settings extends Numbering> = OrElse<
  BadName<Name>,
  OrElse<
    InMember<
      Unquoted<Get<Members, Name>, Exclude<QuotableObjectNames<Members, Settings["rule"]["scope"]>, Name>>,
      Name
    >,
    WithStringAdvice<
      InMember<Unrunnable<CodeOf<Members, Name, Settings["rule"]["scope"]>, Members, Settings["rule"]["scope"]>, Name>,
      Get<Members, Name>,
      Settings
    >
  >
>;

/** The names that may need quotes in a source. */
type QuotableObjectNames<Members, Scope> = Members extends unknown
  ? Mentioned<SymbolicKeys<Members> | SymbolicInScope<Scope>, Members[keyof Members]>
  : never;

export const NAME_MEMBER = "name a member or the scope";

type Unrunnable<Code extends string, Members, Scope> = Code extends AnyFailure
  ? Code
  : UnknownName<Code, NotInScope<Exclude<NamesIn<Code>, MemberNames<Members>>, Scope>, typeof NAME_MEMBER>;

/** The names of the members that these members' expressions read. */
type Needs<Members, Name, Scope> = AsText<
  Name extends unknown ? Extract<NamesIn<CodeOf<Members, Name, Scope>>, MemberNames<Members>> : never
>;

/**
 * The members' values as a union of `name=value`, or a failure. A union can't be walked in order, so each member that
 * no other needs starts a walk of its own. Together they reach every member, unless there is a fault.
 */
type Solve<Hard extends string, Members, Settings extends Numbering> = Complete<
  Hard,
  Exclude<Walk<Exclude<Hard, Needs<Members, Hard, Settings["rule"]["scope"]>>, Members, Settings>, FailureAmong>,
  Members,
  Settings
>;

/** Walks from the first member that is still unsolved, until one walk fails. */
type Complete<Hard extends string, Solved extends string, Members, Settings extends Numbering> =
  Exclude<Hard, SolvedName<Solved>> extends infer Left extends string
    ? [Left] extends [never]
      ? Solved
      : Walk<Least<Left>, Members, Settings> extends infer More extends string
        ? [Extract<More, FailureAmong>] extends [never]
          ? Complete<Hard, Solved | More, Members, Settings>
          : Extract<More, FailureAmong>
        : never
    : never;

type SolvedName<Solved extends string> = Solved extends `${infer Name}=${string}` ? Name : never;

type SolvedOutcome<Solved extends string> = Solved extends `${string}=${infer Outcome}` ? Outcome : never;

/** The failure among the solved members, where it stands under the empty name. */
type FailureAmong = `=${string}`;

/** Solves `Root` and all it needs. */
type Walk<Root extends string, Members, Settings extends Numbering> = AsText<
  Root extends unknown
    ? ResumeWalk<Visit<`${Root}|`, "|", never, "", Members, Settings>, never, Members, Settings>
    : never
>;

type ResumeWalk<Paused, Solved, Members, Settings extends Numbering> = Paused extends [
  infer Path extends string,
  infer Known extends string,
  infer More,
]
  ? Path extends ""
    ? Solved | More
    : ResumeWalk<Visit<Path, Known, never, "", Members, Settings>, Solved | More, Members, Settings>
  : never;

/**
 * Depth first. `Path` is the stack of members that wait, and `Known` lists the solved ones. For `{ a: "b + 1", b: 2 }`:
 *
 *     Path "a|",   Known "|"          a needs b, which goes on the stack
 *     Path "b|a|", Known "|"          b needs nothing, so it is solved
 *     Path "a|",   Known "|b=2|"      so now is a
 *     Path "",     Known "|b=2|a=3|"
 */
// prettier-ignore
type Visit<Path extends string, Known extends string, Solved, Steps extends string, Members, Settings extends Numbering> =
  Steps extends Pause ? [Path, Known, Solved]
  : Path extends `${infer Name}|${infer Waiting}`
    ? NextNeed<Name, Known, Members, Settings["rule"]["scope"]> extends infer Next extends string
      ? [Next] extends [never]
        ? MemberOutcome<Name, Known, Members, Settings> extends infer Outcome extends string
          ? Outcome extends AnyFailure ? ["", Known, Solved | `=${Outcome}`]
          : Visit<Waiting, `${Known}${Name}=${Outcome}|`, Solved | `${Name}=${Outcome}`, `${Steps}.`, Members, Settings>
        : never
      : `|${Path}` extends `${string}|${Next}|${string}` ? ["", Known, Solved | `=${Cycle<Name, Next, Members, Settings>}`]
      : Visit<`${Next}|${Path}`, Known, Solved, `${Steps}.`, Members, Settings>
    : never
  : [Path, Known, Solved];

type MemberOutcome<Name extends string, Known extends string, Members, Settings extends Numbering> = InMember<
  Settle<RunInteger<CodeOf<Members, Name, Settings["rule"]["scope"]>, Known, Settings["rule"]["scope"]>, Settings>,
  Name
>;

type NextNeed<Name extends string, Known extends string, Members, Scope> = [
  NotIn<Known, Needs<Members, Name, Scope>>,
] extends [never]
  ? never
  : FirstRead<CodeOf<Members, Name, Scope>, NotIn<Known, Needs<Members, Name, Scope>>>;

type Cycle<Name extends string, Next extends string, Members, Settings extends Numbering> = Next extends Name
  ? WithStringAdvice<LeadsBack<Name, Next>, Get<Members, Name>, Settings>
  : LeadsBack<Name, Next>;

export const BREAK_CYCLE = "give one a value of its own";

type LeadsBack<Name extends string, Next extends string> = Failure<
  "cycle",
  `${Quote<Name>} needs ${Quote<Next>}, which leads back to it`,
  typeof BREAK_CYCLE,
  `member ${Name}`
>;

/**
 * Builds the definition. It maps over `Members` itself, which keeps the doc comments and lets rename and
 * go-to-definition work.
 */
type Assemble<Members, Solved extends string, Settings extends Numbering> = [Extract<Solved, FailureAmong>] extends [
  never,
]
  ? { [Entry in Solved as SolvedName<Entry>]: SolvedOutcome<Entry> } extends infer Outcomes
    ? {
        readonly [Name in keyof Members]: MemberType<
          Name extends KeysOf<Outcomes> ? Get<Outcomes, Name> : ConstantText<Members[Name]>,
          Settings
        >;
      }
    : never
  : SolvedOutcome<Solved>;

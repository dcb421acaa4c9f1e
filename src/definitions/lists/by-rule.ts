// The list form in the checker, under any rule: `["Ok = 200", "Created", "_"]`. `runtime.ts` is the runtime twin.
import type { AnyFailure, Failure, OrElse, Stop, Unknown } from "../../base/outcome.js";
import type { Quote, Shorten } from "../../base/quote.js";
import type { Copy, Get } from "../../base/table.js";
import type { AsText, Digit, Trim } from "../../base/text.js";
import type { PlusOne } from "../../digits/add.js";
import type { Width } from "../../digits/powers.js";
import type { Compile } from "../../expressions/link.js";
import type { NamesIn, NotIn, ProgramKinds, UnknownName } from "../../expressions/names.js";
import type { RunInteger } from "../../expressions/run.js";
import type { NotInScope } from "../../expressions/scope.js";
import type { Mentioned, PlainKeys, SymbolicInScope, SymbolicKeys, Unquoted } from "../../expressions/unquoted.js";
import type { TwoToThe } from "../../integers/exact/arithmetic.js";
import type { Operate } from "../../integers/exact/operate.js";
import type { FirstFailure } from "../../integers/list.js";
import type { KindOf } from "../../integers/operand.js";
import type { Term } from "../../sequences/rule.js";
import {
  GIVE_OWN_VALUE,
  type InMember,
  type MemberType,
  type Numbering,
  type Settle,
  type WithStringAdvice,
} from "../member.js";
import type { BadName, Numeric, Redeclared } from "../names.js";

export type EntryName<Entry> = AsText<Entry extends `${infer Name}=${string}` ? Trim<Name> : Trim<AsText<Entry>>>;

export type EntrySource<Entry> = Entry extends `${string}=${infer Source}` ? Trim<Source> : never;

/** The program of an entry's explicit value, or `never` for an automatic one. */
type EntryCode<Entry, Scope> = AsText<Entry extends `${string}=${string}` ? Compile<EntrySource<Entry>, Scope> : never>;

/** The entries that may hold a bigint literal. Most have no source, and are spared the long pattern. */
type MaybeBigint<Entry> = Entry extends `${string}=${string}`
  ? Entry extends `${string}=${string}${Digit}${string}${"n" | "N"}${string}`
    ? Entry
    : never
  : never;

/**
 * Whether the entries make the members numbers or bigints. Past 2,000 entries no source is parsed, so any `n` may mark
 * a bigint.
 */
export type EntryKinds<Entries extends readonly string[], Scope> = "2000" extends keyof Entries
  ? [MaybeBigint<Entries[number]>, KindOf<Scope[keyof Scope]>] extends [never, "number"]
    ? "number"
    : "either"
  : ProgramKinds<
      EntryCode<[keyof Scope] extends [never] ? MaybeBigint<Entries[number]> : Entries[number], Scope>,
      Scope
    >;

/** The object with each entry's name and the outcome at its index. */
type ByName<Entries, Outcomes, Settings extends Numbering> = Copy<{
  [Index in keyof Entries as Index extends Numeric ? Exclude<EntryName<Entries[Index]>, "_"> : never]: MemberType<
    Get<Outcomes, Index>,
    Settings
  >;
}>;

/** The names of members and of the scope that may need quotes in a source. `Names` has the members as keys. */
export type QuotableListNames<Names, Entries extends readonly string[], Scope> = [Names, keyof Scope] extends [
  PlainKeys,
  never,
]
  ? never
  : SymbolicKeys<Names> | SymbolicInScope<Scope> extends infer Symbolic
    ? [Symbolic] extends [never]
      ? never
      : Mentioned<Symbolic, EntrySource<Entries[number]>>
    : never;

// prettier-ignore
export type FromList<Entries extends readonly string[], Settings extends Numbering> =
  "2000" extends keyof Entries ? ByName<Entries, Record<string, Unknown>, Settings>
  : ListOutcomes<Entries, Settings> extends infer Outcomes ? (Outcomes extends Stop ? Outcomes : ByName<Entries, Outcomes, Settings>)
  : never;

/** The outcome of each entry, or a failure. */
// prettier-ignore
export type ListOutcomes<Entries extends readonly string[], Settings extends Numbering> =
  Entries[number] & Explicit extends never ? ResumeEntries<["0", "0", "0", "|", []], [], Entries, Settings>
  : FromParsed<Entries, QuotableListNames<Record<EntryName<Entries[number]>, 0>, Entries, Settings["rule"]["scope"]>, Settings>;

type Explicit = `${string}=${string}`;

// prettier-ignore
type FromParsed<Entries extends readonly string[], Symbolic, Settings extends Numbering> =
  [Extract<EntryCode<Entries[number], Settings["rule"]["scope"]>, AnyFailure> | UnquotedIn<Entries[number], Symbolic>] extends [never]
    ? ResumeEntries<["0", "0", "0", "|", []], [], Entries, Settings>
  : FirstFailure<{
      [Index in keyof Entries]: OrElse<
        UnquotedIn<Entries[Index], Symbolic>, OrElse<InEntry<EntryCode<Entries[Index], Settings["rule"]["scope"]>, Entries[Index], Settings>, "">
      >;
    }>;

// prettier-ignore
type UnquotedIn<Entry, Symbolic> =
  [Symbolic] extends [never] ? never
  : Entry extends Explicit ? InMember<Unquoted<EntrySource<Entry>, Exclude<Symbolic, EntryName<Entry>>>, EntryName<Entry>>
  : never;

type InEntry<Outcome, Entry, Settings extends Numbering> = AsText<
  Outcome extends AnyFailure
    ? WithStringAdvice<InMember<Outcome, EntryName<Entry>>, EntrySource<Entry>, Settings>
    : Outcome
>;

type ResumeEntries<Paused, Out extends unknown[], Entries, Settings extends Numbering> = Paused extends [
  infer Index extends string,
  infer Prev extends string,
  infer Prev2 extends string,
  infer Known extends string,
  infer Batch extends unknown[],
]
  ? Get<Entries, Index> extends undefined
    ? [...Out, ...Batch]
    : ResumeEntries<
        NextEntries<Index, Prev, Prev2, Known, [], Entries, Settings>,
        [...Out, ...Batch],
        Entries,
        Settings
      >
  : Paused;

/**
 * Numbers a hundred entries. `Known` lists the members so far as `|a=1|b=2|`: text is searched natively, while a
 * growing union or object would be rebuilt at every step. For flags, `Prev` is the highest value so far.
 * For `["a = 5", "_", "b"]` under the rule `prev + 1`:
 *
 *     Index "0", Prev "0", Known "|",         Batch []
 *     Index "1", Prev "5", Known "|a=5|",     Batch ["5"]
 *     Index "2", Prev "6", Known "|a=5|",     Batch ["5", "6"]
 *     Index "3", Prev "7", Known "|a=5|b=7|", Batch ["5", "6", "7"]
 */
// prettier-ignore
type NextEntries<
  Index extends string, Prev extends string, Prev2 extends string, Known extends string, Batch extends unknown[],
  Entries, Settings extends Numbering, Entry = Get<Entries, Index>, Name extends string = EntryName<Entry>,
> =
  Batch["length"] extends 100 ? [Index, Prev, Prev2, Known, Batch]
  : Entry extends undefined ? [Index, Prev, Prev2, Known, Batch]
  : EntryOutcome<Entry, Name, Index, Prev, Prev2, Known, Settings> extends infer Outcome extends string
    ? Outcome extends AnyFailure ? Outcome
    : NextEntries<
        PlusOne<Index>,
        Settings["isFlags"] extends true ? Operate<"max", Prev, Outcome> : Outcome,
        Prev,
        Name extends "_" ? Known : `${Known}${Name}=${Outcome}|`,
        [...Batch, Outcome],
        Entries,
        Settings
      >
  : never;

// prettier-ignore
type EntryOutcome<
  Entry, Name extends string, Index extends string, Prev extends string, Prev2 extends string, Known extends string,
  Settings extends Numbering,
> =
  [BadName<Name>] extends [never]
    ? Known extends `${string}|${Name}=${string}` ? Redeclared<Name>
    : Entry extends `${string}=${string}` ? ExplicitOutcome<Entry, Known, Settings>
    : Settings["isFlags"] extends true ? InMember<Settle<BitAbove<Prev>, Settings>, Name>
    : UnlessAutomaticRepeats<InMember<Settle<Term<Settings["rule"], Index, Prev, Prev2>, Settings>, Name>, Name, Known>
  : BadName<Name>;

type BitAbove<Highest extends string> = AsText<Highest extends Stop ? Highest : TwoToThe<Width<Highest>>>;

/** The outcome of an entry that has a source. */
export type ExplicitOutcome<Entry, Known extends string, Settings extends Numbering> = InEntry<
  Settle<Evaluated<EntryCode<Entry, Settings["rule"]["scope"]>, Known, Settings["rule"]["scope"]>, Settings>,
  Entry,
  Settings
>;

export const NAME_EARLIER_MEMBER = "name an earlier member or the scope";

type Evaluated<Code extends string, Known extends string, Scope> = AsText<
  OrElse<
    UnknownName<Code, NotIn<Known, NotInScope<NamesIn<Code>, Scope>>, typeof NAME_EARLIER_MEMBER>,
    RunInteger<Code, Known, Scope>
  >
>;

// prettier-ignore
type UnlessAutomaticRepeats<Outcome extends string, Name extends string, Known extends string> =
  Outcome extends Stop ? Outcome
  : Name extends "_" ? Outcome
  : Known extends `${string}=${Outcome}|${string}`
    ? Failure<"duplicate", `${Quote<Name>} would repeat the value ${Shorten<Outcome>}`, typeof GIVE_OWN_VALUE, `member ${Name}`>
  : Outcome;

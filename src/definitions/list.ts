// The list form: `["Ok = 200", "Created", "_"]`, numbered in order.
import type { AnyFailure, Failure, OrElse, Stop, ToFault, Unknown } from "../base/outcome.js";
import { quote, shorten, type Quote, type Shorten } from "../base/quote.js";
import type { Get } from "../base/table.js";
import type { AsText, Trim } from "../base/text.js";
import type { PlusOne } from "../digits/add.js";
import type { Width } from "../digits/powers.js";
import type { Parse } from "../expressions/grammar.js";
import {
  checkNames,
  usesBigint,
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
import type { TwoToThe } from "../integers/exact/arithmetic.js";
import { exactNextPowerOfTwo } from "../integers/exact/bits.js";
import type { Operate } from "../integers/exact/operate.js";
import type { FirstFailure } from "../integers/list.js";
import type { Integer, KindOf } from "../integers/operand.js";
import type { Term } from "../sequences/rule.js";
import {
  checkName,
  settler,
  type BadName,
  type Context,
  type InMember,
  type MemberType,
  type Numbering,
  type Numeric,
  type Settle,
} from "./member.js";

type EntryName<Entry> = AsText<Entry extends `${infer Name}=${string}` ? Trim<Name> : Trim<AsText<Entry>>>;

/** The program of an explicit value; `never` for an automatic one. */
type EntryCode<Entry> = AsText<Entry extends `${string}=${infer Source}` ? Parse<Trim<Source>> : never>;

/** Past 2,000 entries no source is parsed, so any `n` may be a bigint's. */
export type EntryKinds<Entries extends readonly string[], Scope> = "2000" extends keyof Entries
  ? [Extract<Entries[number], `${string}=${string}${"n" | "N"}${string}`>, KindOf<Scope[keyof Scope]>] extends [
      never,
      "number",
    ]
    ? "number"
    : "either"
  : ProgramKinds<EntryCode<Entries[number]>, Scope>;

/**
 * The finished definition. A renaming mapped type redoes its keys at every `keyof`; this copy has them ready. The test
 * keeps the alias out of hovers.
 */
type Copy<Members> = Members extends unknown ? { readonly [Name in keyof Members]: Members[Name] } : never;

/** The object with each entry's name and the outcome at its index. */
type ByName<Entries, Outcomes, How extends Numbering> = Copy<{
  [Index in keyof Entries as Index extends Numeric ? Exclude<EntryName<Entries[Index]>, "_"> : never]: MemberType<
    Get<Outcomes, Index>,
    How
  >;
}>;

export type FromList<Entries extends readonly string[], How extends Numbering> = "2000" extends keyof Entries
  ? ByName<Entries, Record<string, Unknown>, How>
  : [Extract<EntryCode<Entries[number]>, AnyFailure>] extends [never]
    ? ResumeEntries<["0", "0", "0", "|", []], [], Entries, How>
    : ToFault<
        FirstFailure<{
          [Index in keyof Entries]: OrElse<InMember<EntryCode<Entries[Index]>, EntryName<Entries[Index]>>, "">;
        }>
      >;

type ResumeEntries<Paused, Out extends unknown[], Entries, How extends Numbering> = Paused extends [
  infer Index extends string,
  infer Prev extends string,
  infer Prev2 extends string,
  infer Known extends string,
  infer Batch extends unknown[],
]
  ? Get<Entries, Index> extends undefined
    ? ByName<Entries, [...Out, ...Batch], How>
    : ResumeEntries<NextEntries<Index, Prev, Prev2, Known, [], Entries, How>, [...Out, ...Batch], Entries, How>
  : ToFault<Paused>;

/**
 * Numbers a hundred entries. `Known` lists the members so far as `|a=1|b=2|`: text is searched natively, while a
 * growing union or object would be rebuilt at every step. For flags, `Prev` is the highest value so far.
 */
// prettier-ignore
type NextEntries<
  Index extends string, Prev extends string, Prev2 extends string, Known extends string, Batch extends unknown[],
  Entries, How extends Numbering, Entry = Get<Entries, Index>, Name extends string = EntryName<Entry>,
> =
  Batch["length"] extends 100 ? [Index, Prev, Prev2, Known, Batch]
  : Entry extends undefined ? [Index, Prev, Prev2, Known, Batch]
  : EntryOutcome<Entry, Name, Index, Prev, Prev2, Known, How> extends infer Outcome extends string
    ? Outcome extends AnyFailure ? Outcome
    : NextEntries<
        PlusOne<Index>,
        How["isFlags"] extends true ? Operate<"max", Prev, Outcome> : Outcome,
        Prev,
        Name extends "_" ? Known : `${Known}${Name}=${Outcome}|`,
        [...Batch, Outcome],
        Entries,
        How
      >
  : never;

// prettier-ignore
type EntryOutcome<Entry, Name extends string, Index extends string, Prev extends string, Prev2 extends string, Known extends string, How extends Numbering> =
  [BadName<Name>] extends [never]
    ? Known extends `${string}|${Name}=${string}` ? Failure<"duplicate", `${Quote<Name>} is declared twice`, "rename or remove one">
    : Entry extends `${string}=${string}` ? InMember<Settle<Explicit<EntryCode<Entry>, Known, How["rule"]["scope"]>, How>, Name>
    : How["isFlags"] extends true ? InMember<Settle<Prev extends Stop ? Prev : TwoToThe<Width<Prev>>, How>, Name>
    : Unrepeated<InMember<Settle<Term<How["rule"], Index, Prev, Prev2>, How>, Name>, Name, Known>
  : BadName<Name>;

type Explicit<Code extends string, Known extends string, Scope> = AsText<
  OrElse<
    UnknownName<Code, NotIn<Known, NotInScope<NamesIn<Code>, Scope>>, "name an earlier member or the scope">,
    RunInteger<Code, Known, Scope>
  >
>;

// prettier-ignore
type Unrepeated<Outcome extends string, Name extends string, Known extends string> =
  Outcome extends Stop ? Outcome
  : Name extends "_" ? Outcome
  : Known extends `${string}=${Outcome}|${string}`
    ? Failure<"duplicate", `${Quote<Name>} would repeat the value ${Shorten<Outcome>}`, "give it a value of its own">
  : Outcome;

export function numberList(entries: readonly unknown[], { scope, rule, asBigint }: Context): [string, Integer][] {
  let name = "";
  const inMember = (): string => `member ${quote(name)}`;

  // Every source is parsed first, since one bigint anywhere makes all members bigint.
  const parsed = Array.from(entries, (entry: unknown, index: number): [string, Program?] => {
    if (typeof entry !== "string") fail("invalid-name", `entry ${index} is not text`, "pass a string");
    const cut = entry.indexOf("=");
    if (cut < 0) return [entry.trim()];
    name = entry.slice(0, cut).trim();
    const program = located((): Program => parse(entry.slice(cut + 1)), inMember);
    asBigint ||= usesBigint(program, scope);
    return [name, program];
  });

  const members: [string, Integer][] = [];
  const known = new Map<string, bigint>();
  const used = new Set<string>();
  const settle = settler(!rule, asBigint);
  let [prev, prev2, nextBit] = [0n, 0n, 1n];

  function compute(index: number, program?: Program): bigint {
    if (!program) return rule ? rule.next(index, prev, prev2, !asBigint) : nextBit;
    checkNames(program, scope, (other: string): boolean => known.has(other), "name an earlier member or the scope");
    return integer(run(program, known, scope, !asBigint));
  }

  parsed.forEach(([entryName, program]: [string, Program?], index: number): void => {
    checkName((name = entryName));
    if (known.has(name)) fail("duplicate", `${quote(name)} is declared twice`, "rename or remove one");
    const value = located((): Integer => settle(compute(index, program)), inMember);
    prev2 = prev;
    prev = BigInt(value);
    if (!rule && prev >= nextBit) nextBit = program ? exactNextPowerOfTwo(prev + 1n) : prev * 2n;
    if (name === "_") return;
    if (rule) {
      // Text, since V8 hashes a bigint by its low 64 bits alone. `mapKey` would add to every bundle of flags.
      const key = prev.toString(16);
      if (!program && used.has(key)) {
        fail("duplicate", `${quote(name)} would repeat the value ${shorten(`${value}`)}`, "give it a value of its own");
      }
      used.add(key);
    }
    known.set(name, prev);
    members.push([name, value]);
  });
  return members;
}

// Numbers a list under the default rule, for a fraction of what `by-rule.ts` costs. It looks for no fault: on any doubt
// it gives `false`, and the general loop takes over.
import type { Stop } from "../../base/outcome.js";
import type { Copy, Table } from "../../base/table.js";
import type { AsText, Chars160, LongerThan } from "../../base/text.js";
import type { PlusOne } from "../../digits/add.js";
import type { Width } from "../../digits/powers.js";
import type { Successors } from "../../digits/successors.generated.js";
import type { TwoToThe } from "../../integers/exact/arithmetic.js";
import type { Operate } from "../../integers/exact/operate.js";
import type { CountingUp } from "../../sequences/rule.js";
import type { ConstantText, RiskyConstant } from "../constant.js";
import type { MemberType, Numbering, Settle } from "../member.js";
import type { BadNames, IsBareName } from "../names.js";
import type { EntryName, ExplicitOutcome } from "./by-rule.js";

/** The definition for a list of literal entries, or `false` if the general loop has to take over. */
// prettier-ignore
export type CountedDefinition<Entries extends Table, Settings extends Numbering> =
  Settings["isFlags"] extends true ? ResumeCount<CountEntries<Entries, "0", "0", "|", unknown, Settings>, unknown, Entries, Settings>
  : [Settings["rule"]["code"], Settings["rule"]["starts"]] extends [CountingUp, readonly [infer Start extends string]]
    ? ResumeCount<CountEntries<Entries, "0", Start, "|", unknown, Settings>, unknown, Entries, Settings>
  : false;

/**
 * Resumes the loop after each hundred members, and merges those into one object, since a large intersection is slow to
 * read.
 */
// prettier-ignore
type ResumeCount<Paused, Done, Entries extends Table, Settings extends Numbering> =
  Paused extends [infer Batch] ? Copy<Done & Batch>
  : Paused extends [infer Batch, infer Index extends string, infer Next extends string, infer Known extends string]
    ? ResumeCount<CountEntries<Entries, Index, Next, Known, unknown, Settings>, Done & Copy<Batch>, Entries, Settings>
  : false;

/**
 * `Next` is what an automatic member would get: an enum's value, or a flag's exponent. For `["a = 5", "_", "b"]`:
 *
 *     Index "0", Next "0", Known "|",         Batch unknown
 *     Index "1", Next "6", Known "|a=5|",     Batch { a: 5 }
 *     Index "2", Next "7", Known "|a=5|",     Batch { a: 5 }
 *     Index "3", Next "8", Known "|a=5|b=7|", Batch { a: 5 } & { b: 7 }
 *
 * The first step takes the usual entry: an enum's bare name, whose index and value are small. `EntryStep` reads any other.
 */
// prettier-ignore
type CountEntries<
  Entries extends Table, Index extends string, Next extends string, Known extends string, Batch, Settings extends Numbering,
  Entry extends string = Entries[Index],
> =
  Entry extends undefined ? [Batch]
  : (
      Settings extends ForFlags ? false
      : IsBareName<Entry> extends false ? false
      : Entry extends "_" ? false
      : Index extends LastOfBatch ? false
      : Index | Next
    ) extends keyof Successors
    ? Known extends `${string}|${Entry}=${string}` | `${string}=${Next}|${string}` ? false
    : CountEntries<
        Entries, OneMore[Index], OneMore[Next], `${Known}${Entry}=${Next}|`,
        Batch & OneMember<Entry, MemberType<Next, Settings>>, Settings
      >
  : EntryStep<Entry, Next, Known, Settings> extends `${infer Name}=${infer Value}|${infer After}`
    ? Index extends LastOfBatch
      ? Name extends "_" ? [Batch, PlusOne<Index>, After, Known]
      : [Batch & OneMember<Name, MemberType<Value, Settings>>, PlusOne<Index>, After, `${Known}${Name}=${Value}|`]
    : Name extends "_" ? CountEntries<Entries, PlusOne<Index>, After, Known, Batch, Settings>
    : CountEntries<Entries, PlusOne<Index>, After, `${Known}${Name}=${Value}|`, Batch & OneMember<Name, MemberType<Value, Settings>>, Settings>
  : false;

type LastOfBatch = `${string}99`;

interface ForFlags {
  isFlags: true;
}

/** The table of each small integer's successor. Typed as a `Table`, it can be read with no test of the key. */
type OneMore = Successors & Table;

type OneMember<Name extends string, Value> = { readonly [Key in Name]: Value };

/** The result of one entry as `name=value|next`, such as `Ok=200|201`, or `false`. */
// prettier-ignore
type EntryStep<Entry extends string, Next extends string, Known extends string, Settings extends Numbering> =
  IsBareName<Entry> extends false
    ? Entry extends `${infer Name} = ${infer Source}`
      ? IsBareName<Name> extends false ? EntryStepInFull<Entry, Next, Known, Settings>
      : Known extends `${string}|${Name}=${string}` ? false
      : ConstantText<Source> extends RiskyConstant<Settings>
        ? Composite<Source, Known> extends infer Value extends string ? `${Name}=${ExplicitStep<Value, Next, Settings>}`
        : EntryStepInFull<Entry, Next, Known, Settings>
      : `${Name}=${ExplicitStep<ConstantText<Source>, Next, Settings>}`
    : EntryStepInFull<Entry, Next, Known, Settings>
  : AutomaticStep<Next, Settings> extends `${infer Value}|${infer After}`
    ? Known extends `${string}|${Entry}=${string}` | `${string}=${Value}|${string}` ? false
    : `${Entry}=${Value}|${After}`
  : false;

/**
 * The value of a source such as `Read | Write`, which joins earlier members and needs no parser. Any other gives
 * `false`.
 */
// prettier-ignore
type Composite<Source extends string, Known extends string, Bits extends string = "0"> =
    Source extends `${string}=${string}` | LongerThan<Chars160> ? false
  : Source extends `${infer First} | ${infer Rest}`
    ? Known extends `${string}|${First}=${infer Value}|${string}` ? Composite<Rest, Known, Or<Bits, Value>> : false
  : Known extends `${string}|${Source}=${infer Value}|${string}` ? (Or<Bits, Value> extends Stop ? false : Or<Bits, Value>)
  : false;

type Or<Left extends string, Right extends string> = Left extends "0" ? Right : Operate<"|", Left, Right>;

/** The result of an entry that has an expression, or a name that needs a closer look. */
// prettier-ignore
type EntryStepInFull<Entry extends string, Next extends string, Known extends string, Settings extends Numbering> =
  Entry extends `${string}=${string}`
    ? [BadNames<EntryName<Entry>>] extends [never]
      ? Known extends `${string}|${EntryName<Entry>}=${string}` ? false
      : ExplicitOutcome<Entry, Known, Settings> extends infer Value extends string
        ? Value extends Stop ? false : `${EntryName<Entry>}=${ExplicitStep<Value, Next, Settings>}`
      : never
    : false
  : false;

/** The `value|next` of an automatic member, or `false`. A value of three digits needs no test for overflow. */
// prettier-ignore
type AutomaticStep<Next extends string, Settings extends Numbering> =
  Settings["isFlags"] extends true
    ? TwoToThe<Next> extends infer Bit extends string
      ? Bit extends RiskyConstant<Settings> | Stop ? Settled<Bit, PlusOne<Next>, Settings> : `${Bit}|${PlusOne<Next>}`
    : never
  : Next extends keyof Successors ? `${Next}|${Successors[Next]}`
  : Settled<Next, Operate<"+", Next, "1">, Settings>;

type Settled<Value extends string, After extends string, Settings extends Numbering> =
  Settle<Value, Settings> extends Stop ? false : `${Value}|${After}`;

/** The `value|next` of a member with an explicit value. Most often that value is the one that was next anyway. */
// prettier-ignore
type ExplicitStep<Value extends string, Next extends string, Settings extends Numbering> = AsText<
  Settings["isFlags"] extends true
    ? Value extends TwoToThe<Next> ? `${Value}|${PlusOne<Next>}` : `${Value}|${Operate<"max", Next, Width<Value>>}`
  : Value extends keyof Successors ? `${Value}|${Successors[Value]}`
  : `${Value}|${Operate<"+", Value, "1">}`>;

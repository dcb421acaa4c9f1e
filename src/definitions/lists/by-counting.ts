// A list under the default numbering, for a fraction of what `by-rule.ts` costs. It looks for no fault: on any doubt it
// gives `false`, and the general loop takes over.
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

/** The definition, or `false`. Each entry is one literal. */
// prettier-ignore
export type Counted<Entries extends Table, How extends Numbering> =
  How["isFlags"] extends true ? ResumeCount<CountEntries<Entries, "0", "0", "|", unknown, How>, unknown, Entries, How>
  : [How["rule"]["code"], How["rule"]["starts"]] extends [CountingUp, readonly [infer Start extends string]]
    ? ResumeCount<CountEntries<Entries, "0", Start, "|", unknown, How>, unknown, Entries, How>
  : false;

/** A large intersection is slow to read, so each hundred members are made one object. */
// prettier-ignore
type ResumeCount<Paused, Done, Entries extends Table, How extends Numbering> =
  Paused extends [infer Batch] ? Copy<Done & Batch>
  : Paused extends [infer Batch, infer Index extends string, infer Next extends string, infer Known extends string]
    ? ResumeCount<CountEntries<Entries, Index, Next, Known, unknown, How>, Done & Copy<Batch>, Entries, How>
  : false;

/**
 * `Next` is what an automatic member would get: an enum's value, or a flag's exponent. For `["a = 5", "_", "b"]`:
 *
 *     Index "0", Next "0", Known "|",         Batch unknown
 *     Index "1", Next "6", Known "|a=5|",     Batch { a: 5 }
 *     Index "2", Next "7", Known "|a=5|",     Batch { a: 5 }
 *     Index "3", Next "8", Known "|a=5|b=7|", Batch { a: 5 } & { b: 7 }
 *
 * The first step takes the usual entry: an enum's bare name, whose index and value are small. `Taken` reads any other.
 */
// prettier-ignore
type CountEntries<
  Entries extends Table, Index extends string, Next extends string, Known extends string, Batch, How extends Numbering,
  Entry extends string = Entries[Index],
> =
  Entry extends undefined ? [Batch]
  : (
      How extends ForFlags ? false
      : IsBareName<Entry> extends false ? false
      : Entry extends "_" ? false
      : Index extends LastOfBatch ? false
      : Index | Next
    ) extends keyof Successors
    ? Known extends `${string}|${Entry}=${string}` | `${string}=${Next}|${string}` ? false
    : CountEntries<
        Entries, OneMore[Index], OneMore[Next], `${Known}${Entry}=${Next}|`,
        Batch & OneMember<Entry, MemberType<Next, How>>, How
      >
  : Taken<Entry, Next, Known, How> extends `${infer Name}=${infer Value}|${infer After}`
    ? Index extends LastOfBatch
      ? Name extends "_" ? [Batch, PlusOne<Index>, After, Known]
      : [Batch & OneMember<Name, MemberType<Value, How>>, PlusOne<Index>, After, `${Known}${Name}=${Value}|`]
    : Name extends "_" ? CountEntries<Entries, PlusOne<Index>, After, Known, Batch, How>
    : CountEntries<Entries, PlusOne<Index>, After, `${Known}${Name}=${Value}|`, Batch & OneMember<Name, MemberType<Value, How>>, How>
  : false;

type LastOfBatch = `${string}99`;

interface ForFlags {
  isFlags: true;
}

/** As a `Table`, it needs no test of the key. */
type OneMore = Successors & Table;

type OneMember<Name extends string, Value> = { readonly [Key in Name]: Value };

/** One entry as `name=value|next`, or `false`. */
// prettier-ignore
type Taken<Entry extends string, Next extends string, Known extends string, How extends Numbering> =
  IsBareName<Entry> extends false
    ? Entry extends `${infer Name} = ${infer Source}`
      ? IsBareName<Name> extends false ? TakenInFull<Entry, Next, Known, How>
      : Known extends `${string}|${Name}=${string}` ? false
      : ConstantText<Source> extends RiskyConstant<How>
        ? Composite<Source, Known> extends infer Value extends string ? `${Name}=${Advanced<Value, Next, How>}`
        : TakenInFull<Entry, Next, Known, How>
      : `${Name}=${Advanced<ConstantText<Source>, Next, How>}`
    : TakenInFull<Entry, Next, Known, How>
  : AutomaticStep<Next, How> extends `${infer Value}|${infer After}`
    ? Known extends `${string}|${Entry}=${string}` | `${string}=${Value}|${string}` ? false
    : `${Entry}=${Value}|${After}`
  : false;

/** The value of earlier members with ` | ` between them, which needs no parser; else `false`. */
// prettier-ignore
type Composite<Source extends string, Known extends string, Bits extends string = "0"> =
    Source extends `${string}=${string}` | LongerThan<Chars160> ? false
  : Source extends `${infer First} | ${infer Rest}`
    ? Known extends `${string}|${First}=${infer Value}|${string}` ? Composite<Rest, Known, Or<Bits, Value>> : false
  : Known extends `${string}|${Source}=${infer Value}|${string}` ? (Or<Bits, Value> extends Stop ? false : Or<Bits, Value>)
  : false;

type Or<Left extends string, Right extends string> = Left extends "0" ? Right : Operate<"|", Left, Right>;

/** An entry with an expression, or with a name that needs a closer look. */
// prettier-ignore
type TakenInFull<Entry extends string, Next extends string, Known extends string, How extends Numbering> =
  Entry extends `${string}=${string}`
    ? [BadNames<EntryName<Entry>>] extends [never]
      ? Known extends `${string}|${EntryName<Entry>}=${string}` ? false
      : ExplicitOutcome<Entry, Known, How> extends infer Value extends string
        ? Value extends Stop ? false : `${EntryName<Entry>}=${Advanced<Value, Next, How>}`
      : never
    : false
  : false;

/** `value|next` for an automatic member, or `false`. Three digits always fit. */
// prettier-ignore
type AutomaticStep<Next extends string, How extends Numbering> =
  How["isFlags"] extends true
    ? TwoToThe<Next> extends infer Bit extends string
      ? Bit extends RiskyConstant<How> | Stop ? Settled<Bit, PlusOne<Next>, How> : `${Bit}|${PlusOne<Next>}`
    : never
  : Next extends keyof Successors ? `${Next}|${Successors[Next]}`
  : Settled<Next, Operate<"+", Next, "1">, How>;

type Settled<Value extends string, After extends string, How extends Numbering> =
  Settle<Value, How> extends Stop ? false : `${Value}|${After}`;

/** `value|next` for an explicit value. Most often it is the one that was next anyway. */
// prettier-ignore
type Advanced<Value extends string, Next extends string, How extends Numbering> = AsText<
  How["isFlags"] extends true
    ? Value extends TwoToThe<Next> ? `${Value}|${PlusOne<Next>}` : `${Value}|${Operate<"max", Next, Width<Value>>}`
  : Value extends keyof Successors ? `${Value}|${Successors[Value]}`
  : `${Value}|${Operate<"+", Value, "1">}`>;

// Rewrites documented entries as the text entries that mean the same: `{ Ok: 200 }` becomes `"Ok = 200"`.
import type { AnyFailure, OrElse, Stop } from "../base/outcome.js";
import type { Empty } from "../base/table.js";
import type { IsReadable } from "../base/text.js";
import type { FirstFailure } from "../integers/list.js";
import type { Integer, KindOf, Read, Single } from "../integers/operand.js";
import type { Rule } from "../sequences/rule.js";
import type { BadEntry, EntryKey } from "./documented.js";
import type { InMember, Numbering } from "./member.js";
import type { BadNames } from "./names.js";

/** The failure of the first entry whose mistake would be lost in its text, or `never`. */
export type EntryFlaw<Entries> = FirstFailure<{
  [Index in keyof Entries]: Entries[Index] extends string
    ? ""
    : OrElse<BadEntry<Entries[Index], Index>, OrElse<BadValue<Entries[Index]>, "">>;
}>;

type BadValue<Entry, Value = Entry[keyof Entry]> = [Value] extends [Integer]
  ? InMember<Extract<Read<Single<Value>>, AnyFailure>, EntryKey<Entry>>
  : never;

export type EntryTexts<Entries> = { [Index in keyof Entries]: EntryText<Entries[Index]> };

/** An entry as text. A bad entry gives `string` or several texts, which makes the definition wide. */
// prettier-ignore
type EntryText<Entry> =
  Entry extends string ? Entry
  : Empty extends Entry ? string
  : `${NameText<keyof Entry>}${Assignment<Entry[keyof Entry]>}`;

// prettier-ignore
type NameText<Name> =
  Name extends string | number ? ([BadNames<Name>] extends [never] ? Name : string) : string;

/**
 * The part of an entry's text after the name, such as ` = 200`. The compiler caches it for entries with the same value.
 */
type Assignment<Value> = unknown extends Value ? string : [Value] extends [null] ? "" : ` = ${SourceText<Value>}`;

/** A member's value as source text. A wide value becomes a name of `WideScope`, so that the other members stay exact. */
// prettier-ignore
type SourceText<Value> =
  [Value] extends [Integer]
    ? Read<Single<Value>> extends AnyFailure ? string
    : Read<Single<Value>> extends Stop ? `$wide_${KindOf<Value>}`
    : `${Read<Value>}${Value extends bigint ? "n" : ""}`
  : [Value] extends [string] ? (IsReadable<`${Value}`> extends true ? `${Value}` : "$wide_either")
  : string;

type WideScope = {
  $wide_number: number;
  $wide_bigint: bigint;
  $wide_either: number | bigint;
};

export type WithWideScope<Settings extends Numbering> = Numbering<
  Settings["isFlags"],
  Rule<Settings["rule"]["code"], Settings["rule"]["starts"], Settings["rule"]["scope"] & WideScope>,
  Settings["kinds"],
  Settings["brand"]
>;

// Documented entries as the text entries that mean the same: `{ Ok: 200 }` is `"Ok = 200"`.
import type { AnyFailure, OrElse, Stop } from "../base/outcome.js";
import type { Empty } from "../base/table.js";
import type { AtLeast, Chars16, IsReadable } from "../base/text.js";
import type { FirstFailure } from "../integers/list.js";
import type { Integer, KindOf, Read, Single } from "../integers/operand.js";
import type { Rule } from "../sequences/rule.js";
import type { Constant } from "./constant.js";
import type { BadEntry, EntryKey } from "./documented.js";
import type { InMember, Numbering } from "./member.js";
import type { NotBare } from "./names.js";

/** The first entry's fault that its text would not show, or `never`. */
export type EntryFlaw<Entries extends readonly unknown[]> =
  true extends IsSuspect<Entries[number]> ? FirstFlaw<Entries> : never;

/** Lets the usual entry past for little: one bare name, with `null`, text or a short integer. */
type IsSuspect<Entry> = Entry extends string
  ? false
  : [keyof Entry] extends [never]
    ? true
    : IsOddMember<keyof Entry, Entry>;

// prettier-ignore
type IsOddMember<Name extends keyof Entry, Entry> =
  Name extends NotBare | number | symbol ? true
  : keyof Entry extends Name ? IsOddValue<Entry[Name]>
  : true;

type IsOddValue<Value> = Value extends Integer
  ? Constant<Value> extends "hard" | AtLeast<Chars16>
    ? true
    : false
  : false;

type FirstFlaw<Entries> = FirstFailure<{
  [Index in keyof Entries]: Entries[Index] extends string
    ? ""
    : OrElse<BadEntry<Entries[Index], Index>, OrElse<BadValue<Entries[Index]>, "">>;
}>;

type BadValue<Entry, Value = Entry[keyof Entry]> = [Value] extends [Integer]
  ? InMember<Extract<Read<Single<Value>>, AnyFailure>, EntryKey<Entry>>
  : never;

export type EntryTexts<Entries> = { [Index in keyof Entries]: EntryText<Entries[Index]> };

// prettier-ignore
type EntryText<Entry> =
  Entry extends string ? Entry
  : Empty extends Entry ? string
  : `${keyof Entry & (string | number)}${Assignment<Entry[keyof Entry]>}`;

/** What follows the name. Entries with the same value share it, through the compiler's cache. */
type Assignment<Value> = unknown extends Value ? string : [Value] extends [null] ? "" : ` = ${SourceText<Value>}`;

/** A wide value reads as a name of `WideScope`, so that the other members stay exact. */
// prettier-ignore
type SourceText<Value> =
  [Value] extends [Integer]
    ? Read<Single<Value>> extends Stop ? `$wide_${KindOf<Value>}`
    : `${Read<Value>}${Value extends bigint ? "n" : ""}`
  : [Value] extends [string] ? (IsReadable<`${Value}`> extends true ? `${Value}` : "$wide_either")
  : string;

type WideScope = {
  $wide_number: number;
  $wide_bigint: bigint;
  $wide_either: number | bigint;
};

export type WithWideScope<How extends Numbering> = Numbering<
  How["isFlags"],
  Rule<How["rule"]["code"], How["rule"]["starts"], How["rule"]["scope"] & WideScope>,
  How["kinds"],
  How["brand"]
>;

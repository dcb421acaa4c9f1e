// Turns members, as a list or as an object, into a definition.
import type { KeyOnceKnown, Otherwise } from "../base/checked.js";
import type { Option, StrayOption } from "../base/options.js";
import type { AnyFailure, OrElse, Stop } from "../base/outcome.js";
import type { HasSeveral } from "../base/unions.js";
import type { AnyScope } from "../expressions/scope.js";
import type { IsOpen } from "../integers/list.js";
import type { Integer, KindOf } from "../integers/operand.js";
import type { OptionValues } from "../sequences/rule.js";
import type { ListEntry, WithDocs } from "./documented.js";
import type { IsTextAtNumber, MayHaveReverseKeys } from "./entries.js";
import type { EntryFlaw, EntryTexts, WithWideScope } from "./entry-text.js";
import { freezeMembers, isListForm } from "./form.js";
import type { CountedDefinition } from "./lists/by-counting.js";
import type { FromPlainList } from "./lists/by-index.js";
import type { EntryKinds, FromList, ListOutcomes, QuotableListNames } from "./lists/by-rule.js";
import { numberList } from "./lists/runtime.js";
import type { IsLiteralObject, ReadonlyMembers } from "./literal-object.js";
import type { Context, Numbering, WideDefinition, WithKinds, WithSharedBudget } from "./member.js";
import type { HasPattern, Numeric } from "./names.js";
import { numberObject } from "./number-object.js";
import type { FromObject } from "./object.js";
import { checkStrictly, type ListEntries, type ObjectEntries, type StrictFailure, type Strictly } from "./strict.js";

/**
 * The members that a `define` function takes: a list of entries, or an object of integers and expressions. A `null` in
 * an object is accepted here only so that it gets a clear message.
 */
export type AnyMembers = readonly ListEntry<Integer | string>[] | Readonly<Record<string, Integer | string | null>>;

/**
 * The numbering that the options ask for, or a failure. Most definitions have the same one, so the compiler has this
 * result cached.
 */
export type NumberingOfOptions<Options, Known, Settings extends Numbering> = [StrayOption<Options, Known>] extends [
  never,
]
  ? Settings["rule"]["code"] extends AnyFailure
    ? Settings["rule"]["code"]
    : Option<Options, "strict", false> extends true
      ? Strictly<Settings>
      : Settings
  : StrayOption<Options, Known>;

/** The options' own values, behind the compiler's cache. */
type ValuesIn<Options> = Options | 0 extends unknown ? OptionValues<Options> : never;

/** A definition, or a failure. Generic code gets a wide definition. */
export type Define<Members, Settings, Options> = (DefineOnceKnown<Members, Settings> &
  Otherwise<{ readonly [name: string]: number | bigint }>)[KeyOnceKnown<MemberValues<Members> | ValuesIn<Options>>];

/** Every name and value that may be a type parameter. */
export type MemberValues<Members> = Members extends readonly unknown[]
  ? Members[number] extends string
    ? Members[number]
    : EntryValues<Members[number]>
  : Members[keyof Members];

type EntryValues<Entry> = Entry extends object ? Entry[keyof Entry] : Entry;

// prettier-ignore
interface DefineOnceKnown<Members, Settings> {
  known:
    Settings extends Numbering
      ? unknown extends Members ? DefinitionOfUnknownEntries<Settings>
      : Members extends readonly string[] ? DefineList<Members, Settings>
      : Members extends readonly unknown[] ? DefineDocumented<Members, Settings>
      : DefineObject<Members, Settings>
    : Settings extends Strictly<infer Plain> ? DefineStrictly<Members, Plain, DefineOnceKnown<Members, Plain>["known"]>
    : Settings;
}

// prettier-ignore
type DefineStrictly<Members, Settings extends Numbering, Definition> =
  Definition extends Stop ? Definition
  : string extends keyof Definition ? Definition
  : OrElse<StrictFailure<StrictEntries<Members, Settings, Definition>, Definition, Settings>, Definition>;

/** A definition lacks the values of a list's gaps, so the list is numbered again, in the way that gives every entry's. */
// prettier-ignore
type StrictEntries<Members, Settings extends Numbering, Definition> =
  Members extends readonly string[]
    ? "2000" extends keyof Members ? never : ListEntries<Members, ListOutcomes<Members, ForEntries<Members, Settings>>>
  : Members extends readonly unknown[] ? StrictEntries<EntryTexts<Members>, WithWideScope<Settings>, Definition>
  : ObjectEntries<Members, Definition>;

/**
 * The definition for a list with an entry that the checker can't read. Such an entry may hold any name and any literal.
 */
type DefinitionOfUnknownEntries<Settings extends Numbering> = WideDefinition<Settings, Settings["kinds"] | "either">;

/**
 * Numbers a list in one of three ways, the cheapest first. The first two give `false` for a list that they can't
 * handle.
 */
// prettier-ignore
type DefineList<Entries extends readonly string[], Settings extends Numbering> =
  IsOpen<Entries> extends true ? DefinitionOfUnknownEntries<Settings>
  : HasPattern<`${Entries[number]}`> extends true ? DefinitionOfUnknownEntries<Settings>
  : FromPlainList<Entries, Settings> extends false
    ? true extends { [Index in keyof Entries]: HasSeveral<Entries[Index]> }[number] ? DefinitionOfUnknownEntries<Settings>
    : InOrder<Entries, ForEntries<Entries, Settings>>
  : FromPlainList<Entries, Settings>;

// prettier-ignore
type ForEntries<Entries extends readonly string[], Settings extends Numbering> =
  WithSharedBudget<WithKinds<Settings, EntryKinds<Entries, Settings["rule"]["scope"]>>, Entries[number], Entries["length"]>;

// prettier-ignore
type InOrder<Entries extends readonly string[], Settings extends Numbering> =
  ("2000" extends keyof Entries ? false : CountedDefinition<Entries, Settings>) extends infer Definition
    ? Definition extends false ? FromList<Entries, Settings>
    : [QuotableListNames<Definition, Entries, Settings["rule"]["scope"]>] extends [never] ? Definition
    : FromList<Entries, Settings>
  : never;

// prettier-ignore
type DefineDocumented<Entries extends readonly unknown[], Settings extends Numbering> =
  IsOpen<Entries> extends true ? DefinitionOfUnknownEntries<Settings>
  : DocumentedDefinition<DefineList<Extract<EntryTexts<Entries>, readonly string[]>, WithWideScope<Settings>>, Entries>;

/**
 * The definition for a list with documented entries. The entries are searched for a mistake only if the result came out
 * wide or faulty.
 */
// prettier-ignore
type DocumentedDefinition<Definition, Entries extends readonly unknown[]> =
  true extends (Definition extends Stop ? true : string extends keyof Definition ? true : false)
    ? [EntryFlaw<Entries>] extends [never] ? WithDocs<Definition, Entries> : EntryFlaw<Entries>
  : WithDocs<Definition, Entries>;

// prettier-ignore
type DefineObject<Members, Settings extends Numbering> =
  HasPattern<`${keyof Members & (string | number)}`> extends false
    ? IsLiteralObject<Members, Settings> extends true ? ReadonlyMembers<Members>
    : FromObject<MayHaveNumberKeys<Members> extends true ? WithoutReverseKeys<Members> : Members, Settings>
  : WideDefinition<Settings, Settings["kinds"] | (KindOf<Members[keyof Members]> extends "number" ? "number" : "either")>;

/** A native enum's type has an index signature for numbers, which `keyof` passes over. Its members take `number`. */
// prettier-ignore
type MayHaveNumberKeys<Members> =
  number extends Members[keyof Members] ? true : keyof Members & (number | Numeric) extends never ? false : true;

// prettier-ignore
type WithoutReverseKeys<Members> =
  MayHaveReverseKeys<Members> extends true
    ? { [Name in keyof Members as IsTextAtNumber<Members, Name> extends true ? never : Name]: Members[Name] }
  : Members;

export function define(members: unknown, context: Context, most?: number): object {
  const isList = isListForm(members, most);
  const entries = isList ? numberList(members, context) : numberObject(members as AnyScope, context);
  const named = isList ? entries.filter(([name]) => name !== "_") : entries;
  const definition = freezeMembers(named);
  if (context.strict) {
    if (!isList) entries.sort(([left], [right]) => (left < right ? -1 : 1));
    checkStrictly(entries, named, context.rules.isFlags);
  }
  return definition;
}

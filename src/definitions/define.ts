// Turns members, as a list or as an object, into a definition.
import type { KeyOnceKnown, Otherwise } from "../base/checked.js";
import type { StrayOption } from "../base/options.js";
import type { AnyFailure, ToFault } from "../base/outcome.js";
import type { HasSeveral } from "../base/unions.js";
import type { AnyScope } from "../expressions/scope.js";
import type { Fault } from "../fault.js";
import type { IsOpen } from "../integers/list.js";
import type { Integer, KindOf } from "../integers/operand.js";
import type { OptionValues } from "../sequences/rule.js";
import type { ListEntry, WithDocs } from "./documented.js";
import type { EntryFlaw, EntryTexts, WithWideScope } from "./entry-text.js";
import { freezeMembers, isListForm } from "./form.js";
import type { CountedDefinition } from "./lists/by-counting.js";
import type { FromPlainList } from "./lists/by-index.js";
import type { EntryKinds, FromList, QuotableListNames } from "./lists/by-rule.js";
import { numberList } from "./lists/runtime.js";
import type { ReadonlyMembers, IsLiteralObject } from "./literal-object.js";
import type { Context, Numbering, WideDefinition, WithKinds } from "./member.js";
import type { HasPattern } from "./names.js";
import { numberObject } from "./number-object.js";
import type { FromObject } from "./object.js";

/**
 * The members that a `define` function takes: a list of entries, or an object of integers and expressions. A `null` in
 * an object is accepted here only so that it gets a clear message.
 */
export type AnyMembers = readonly ListEntry<Integer | string>[] | Readonly<Record<string, Integer | string | null>>;

/**
 * The numbering that the options ask for, or a failure. Most definitions have the same one, so the compiler has this
 * result cached.
 */
export type NumberingOfOptions<Options, Known, How extends Numbering> = [StrayOption<Options, Known>] extends [never]
  ? How["rule"]["code"] extends AnyFailure
    ? How["rule"]["code"]
    : How
  : StrayOption<Options, Known>;

/** The options' own values, behind the compiler's cache. */
type ValuesIn<Options> = Options | 0 extends unknown ? OptionValues<Options> : never;

/** A definition, or a `Fault`. Generic code gets a wide definition. */
export type Define<Members, Plan, Options> = (DefineOnceKnown<Members, Plan> &
  Otherwise<{ readonly [name: string]: number | bigint }>)[KeyOnceKnown<MemberValues<Members> | ValuesIn<Options>>];

/** Every name and value that may be a type parameter. */
export type MemberValues<Members> = Members extends readonly unknown[]
  ? Members[number] extends string
    ? Members[number]
    : EntryValues<Members[number]>
  : Members[keyof Members];

type EntryValues<Entry> = Entry extends object ? Entry[keyof Entry] : Entry;

// prettier-ignore
interface DefineOnceKnown<Members, Plan> {
  known:
    Plan extends Numbering
      ? unknown extends Members ? DefinitionOfUnknownEntries<Plan>
      : Members extends readonly string[] ? DefineList<Members, Plan>
      : Members extends readonly unknown[] ? DefineDocumented<Members, Plan>
      : DefineObject<Members, Plan>
    : ToFault<Plan>;
}

/**
 * The definition for a list with an entry that the checker can't read. Such an entry may hold any name and any literal.
 */
type DefinitionOfUnknownEntries<How extends Numbering> = WideDefinition<How, How["kinds"] | "either">;

/**
 * Numbers a list in one of three ways, the cheapest first. The first two give `false` for a list that they can't
 * handle.
 */
// prettier-ignore
type DefineList<Entries extends readonly string[], How extends Numbering> =
  IsOpen<Entries> extends true ? DefinitionOfUnknownEntries<How>
  : HasPattern<`${Entries[number]}`> extends true ? DefinitionOfUnknownEntries<How>
  : FromPlainList<Entries, How> extends false
    ? true extends { [Index in keyof Entries]: HasSeveral<Entries[Index]> }[number] ? DefinitionOfUnknownEntries<How>
    : InOrder<Entries, WithKinds<How, EntryKinds<Entries, How["rule"]["scope"]>>>
  : FromPlainList<Entries, How>;

// prettier-ignore
type InOrder<Entries extends readonly string[], How extends Numbering> =
  ("2000" extends keyof Entries ? false : CountedDefinition<Entries, How>) extends infer Definition
    ? Definition extends false ? FromList<Entries, How>
    : [QuotableListNames<Definition, Entries, How["rule"]["scope"]>] extends [never] ? Definition
    : FromList<Entries, How>
  : never;

// prettier-ignore
type DefineDocumented<Entries extends readonly unknown[], How extends Numbering> =
  IsOpen<Entries> extends true ? DefinitionOfUnknownEntries<How>
  : DocumentedDefinition<DefineList<Extract<EntryTexts<Entries>, readonly string[]>, WithWideScope<How>>, Entries>;

/**
 * The definition for a list with documented entries. The entries are searched for a mistake only if the result came out
 * wide or faulty.
 */
// prettier-ignore
type DocumentedDefinition<Definition, Entries extends readonly unknown[]> =
  true extends (Definition extends Fault ? true : string extends keyof Definition ? true : false)
    ? [EntryFlaw<Entries>] extends [never] ? WithDocs<Definition, Entries> : ToFault<EntryFlaw<Entries>>
  : WithDocs<Definition, Entries>;

// prettier-ignore
type DefineObject<Members, How extends Numbering> =
  HasPattern<`${keyof Members & (string | number)}`> extends false
    ? IsLiteralObject<Members, How> extends true ? ReadonlyMembers<Members>
    : FromObject<number extends Members[keyof Members] ? WithoutReverseIndex<Members> : Members, How>
  : WideDefinition<How, How["kinds"] | (KindOf<Members[keyof Members]> extends "number" ? "number" : "either")>;

/** An object's members without the index signature by which a native numeric enum maps each value back to its name. */
type WithoutReverseIndex<Members> = { [Name in keyof Members as number extends Name ? never : Name]: Members[Name] };

export function define(members: unknown, context: Context, most?: number): object {
  return freezeMembers(
    isListForm(members, most) ? numberList(members, context) : numberObject(members as AnyScope, context),
  );
}

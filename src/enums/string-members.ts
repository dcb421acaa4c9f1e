// The members of a string enum, in the checker. A list is first made into the object form.
//
// Of several faults of one kind, the checker and the runtime both report the name that sorts first.
import type { Option } from "../base/options.js";
import type { Failure, OrElse } from "../base/outcome.js";
import type { Quote } from "../base/quote.js";
import type { ArrayKey, Get, Table } from "../base/table.js";
import type { AsText, IsReadable } from "../base/text.js";
import type { HasSeveral, Least } from "../base/unions.js";
import type { BadEntry, EntryKey, WithDocs } from "../definitions/documented.js";
import type { BareNames } from "../definitions/lists/by-index.js";
import type { EntryName, EntrySource } from "../definitions/lists/by-rule.js";
import type { ReadonlyMembers } from "../definitions/literal-object.js";
import { GIVE_OWN_VALUE } from "../definitions/member.js";
import type { BadName, BadNames, HasPattern, IsBareName, Redeclared } from "../definitions/names.js";
import type { LeastIndex } from "../digits/length.js";
import type { Punctuation } from "../expressions/tokens.js";
import type { FirstFailure, IsOpen } from "../integers/list.js";
import type { InCase, LetterCase } from "./letter-case.js";

/** The mark for a member that is a bare name. It is not `null`, which passes for text without `strictNullChecks`. */
type BareNameSource = 0;

/**
 * A string enum whose names are not known. The always-true conditional makes the editor show the result, not this
 * alias.
 */
type AnyStrings<Members> = Members extends unknown ? { readonly [name: string]: string } : never;

// prettier-ignore
export type StringMembers<Members, Options> =
  unknown extends Members ? AnyStrings<Members>
  : Members extends readonly unknown[]
    ? IsOpen<Members> extends true ? AnyStrings<Members>
    : Members extends readonly string[] ? FromTexts<Members, Options>
    : [BadEntries<Members>] extends [never] ? WithDocs<FromEntries<Members, Options>, Members>
    : BadEntries<Members>
  : FromSources<Members, Options>;

/**
 * The string enum for a list of texts. Bare names need no closer look, and without a `case` no two of their values can
 * be the same.
 */
// prettier-ignore
type FromTexts<Entries extends readonly string[], Options> =
  HasPattern<`${Entries[number]}`> extends true ? AnyStrings<Entries>
  : BareNames<Entries> extends false
    ? [OperatorEntry<Entries[number]>] extends [never] ? FromEntries<Entries, Options> : BadEntries<Entries>
  : [Option<Options, "case", false>] extends [false] ? Prefixed<BareNames<Entries>, PrefixIn<Options>>
  : AllAutomatic<BareNames<Entries>, PrefixIn<Options>, Option<Options, "case", false>>;

/** The option `prefix` as plain text. A branded prefix would make a pattern that no text fits. */
type PrefixIn<Options, Prefix = Option<Options, "prefix", "">> = Prefix extends object ? string : AsText<Prefix>;

type Prefixed<IndexOf, Prefix extends string> = IndexOf extends unknown
  ? { readonly [Name in keyof IndexOf]: `${Prefix}${Name & string}` }
  : never;

type AllAutomatic<IndexOf, Prefix extends string, Case> = UnlessValueRepeats<
  { readonly [Name in keyof IndexOf]: `${Prefix}${InCase<Name & string, Case>}` },
  { [Name in keyof IndexOf]: BareNameSource },
  IndexOf
>;

type EndsInOperator = `${string}${Exclude<Punctuation, "="> | "$"}${"=" | "=="}`;

export const USE_OBJECT_FORM = "use the object form, { Name: text }";

/** A failure for an entry such as `">="`, which would otherwise be the member `>` with no text. */
// prettier-ignore
type OperatorEntry<Entry, Index = ""> =
  Entry extends EndsInOperator
    ? Entry extends `${string}=${infer Source}`
      ? Source extends "" | "="
        ? Failure<"invalid-name", `the entry ${Quote<Entry>} ends in a symbol and =`, typeof USE_OBJECT_FORM, `entry ${Index & string}`>
      : never
    : never
  : never;

type BadEntries<Entries> = FirstFailure<{
  [Index in keyof Entries]: OrElse<
    [Entries[Index]] extends [string] ? OperatorEntry<Entries[Index], Index> : BadEntry<Entries[Index], Index>,
    ""
  >;
}>;

/** The name of the entry at an index, or `string` if the entry could be one of several. */
// prettier-ignore
type NameAt<Entry> =
  [Entry] extends [string]
    ? true extends HasSeveral<Entry> ? string
    : IsBareName<Entry> extends false ? (IsReadable<`${Entry}`> extends true ? EntryName<`${Entry}`> : string)
    : `${Entry}`
  : EntryKey<Entry>;

type SourceAt<Entry> = Entry extends string ? OrElse<EntrySource<`${Entry}`>, BareNameSource> : Entry[keyof Entry];

/** Each name's index in the list, or a union of indices for a repeated name. */
type Places<Names extends Table> = {
  [Index in keyof Names as Index extends ArrayKey ? never : Exclude<Names[Index], "_">]: Index;
};

// prettier-ignore
type FromEntries<Entries, Options, Names extends Table = { [Index in keyof Entries]: NameAt<Entries[Index]> }> =
  HasPattern<Names[number]> extends true ? AnyStrings<Entries>
  : Places<Names> extends infer IndexOf
    ? [Repeated<keyof IndexOf, IndexOf>] extends [never]
      ? FromSources<{ [Name in keyof IndexOf]: SourceAt<Get<Entries, IndexOf[Name]>> }, Options, IndexOf>
    : Redeclared<Least<Repeated<keyof IndexOf, IndexOf>>>
  : never;

type Repeated<Name extends keyof IndexOf, IndexOf> = Name extends string
  ? true extends HasSeveral<IndexOf[Name]>
    ? Name
    : never
  : never;

/**
 * The string enum for an object of sources. An object of plain strings keeps its own type, and so its doc comments in
 * an emitted declaration file.
 */
// prettier-ignore
type FromSources<Members, Options, IndexOf = false, Names extends string = `${keyof Members & (string | number)}`> =
  HasPattern<Names> extends true ? AnyStrings<Members>
  : [BadNames<Names>] extends [never]
    ? [unknown extends Members[keyof Members] ? BareNameSource : Members[keyof Members]] extends [string] ? ReadonlyMembers<Members>
    : UnlessValueRepeats<{ readonly [Name in keyof Members]: Valued<Members[Name], AsText<Name>, Options> }, Members, IndexOf>
  : BadName<Least<BadNames<Names>>>;

// prettier-ignore
type Valued<Source, Name extends string, Options> =
  unknown extends Source ? string
  : Source extends null | BareNameSource ? `${PrefixIn<Options>}${InAnyCase<Name, Option<Options, "case", false>>}`
  : Source;

type InAnyCase<Name extends string, Case> = Case extends LetterCase ? InCase<Name, Case> : Name;

/** The names of each value that is known. */
type Holders<Definition> = {
  [
    Name in keyof Definition as IsReadable<AsText<Definition[Name]>> extends true
      ? `${Definition[Name] & string}`
      : never
  ]: Name;
};

/**
 * The definition, or a failure if an automatic value repeats another. `IndexOf` has each name's place in a list, and is
 * `false` for an object.
 */
type UnlessValueRepeats<Definition extends Table, Members, IndexOf> =
  Namesakes<Definition, NamesByValue<Definition>> extends { [Name in keyof Definition]: Name }
    ? Definition
    : UnlessClashing<Definition, Members, IndexOf>;

type NamesByValue<Definition extends Table> = { [Name in keyof Definition as Definition[Name]]: Name };

/** The names that have each name's value. Most often that is the name alone, which is cheaper to see than who is to blame. */
type Namesakes<Definition extends Table, Names extends Table> = { [Name in keyof Definition]: Names[Definition[Name]] };

type UnlessClashing<Definition, Members, IndexOf> =
  Clashing<keyof Members, Members, Definition, Holders<Definition>, IndexOf> extends infer Names extends string
    ? [Names] extends [never]
      ? Definition
      : RepeatsValue<Least<Names>, Definition>
    : never;

/** The automatic members whose value another has: in a list, an earlier one. */
// prettier-ignore
type Clashing<Name extends keyof Members, Members, Definition, Held, IndexOf> =
  Name extends string
    ? [Members[Name], IsReadable<AsText<Get<Definition, Name>>>] extends [null | BareNameSource, true]
      ? true extends HasSeveral<Get<Held, Get<Definition, Name>>>
        ? UnlessFirst<Name, Get<Held, Get<Definition, Name>>, IndexOf>
      : never
    : never
  : never;

// prettier-ignore
type UnlessFirst<Name, Rivals, IndexOf> =
  IndexOf extends false ? Name
  : LeastIndex<AsText<Get<IndexOf, Rivals>>> extends Get<IndexOf, Name> ? never
  : Name;

type RepeatsValue<Name extends string, Definition> = Name extends unknown
  ? Failure<
      "duplicate",
      `${Quote<Name>} would repeat the value ${Quote<AsText<Get<Definition, Name>>>}`,
      typeof GIVE_OWN_VALUE,
      `member ${Name}`
    >
  : never;

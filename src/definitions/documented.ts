// A list's entry may be an object of one member, which can carry a doc comment: `{ Write: null }`, `{ Ok: 200 }`.
import type { Failure, Stop } from "../base/outcome.js";
import type { Empty } from "../base/table.js";
import type { IsLiteral } from "../base/text.js";
import type { IsUnion } from "../base/unions.js";
import { fail } from "../fault.js";
import type { EntryName } from "./lists/by-rule.js";
import { checkName, type BadName, type IsBareName } from "./names.js";

/** An entry that is text, or an object whose one member is `null` for automatic. */
export type ListEntry<Value> = string | { readonly [name: string]: Value | null };

/** The name in a documented entry, or `string` if the entry may have none or may be one of several objects. */
// prettier-ignore
export type EntryKey<Entry> =
  true extends IsUnion<Entry> ? string
  : [keyof Entry] extends [never] ? never
  : Empty extends Entry ? string
  : `${keyof Entry & (string | number)}`;

/** A failure if the object is not one member with a valid name, else `never`. An unknown name is no failure. */
// prettier-ignore
export type BadEntry<Entry, Index, Key extends string = EntryKey<Entry>> =
  [Key] extends [never] ? NotOneMember<Index>
  : IsLiteral<Key> extends false ? never
  : true extends IsUnion<Key> ? NotOneMember<Index>
  : BadName<Key>;

const ONE_MEMBER_EACH = "give each member an entry of its own";

type NotOneMember<Index> = Failure<
  "syntax",
  `entry ${Index & string} is not exactly one member`,
  typeof ONE_MEMBER_EACH,
  `entry ${Index & string}`
>;

/** Matches a string enum's entry such as `">="`, which would otherwise be read as the member `>` with no text. */
export const ENDS_IN_OPERATOR: RegExp = /^[^=]*[!-/:-<>-@[-^`{-~]==?$/;

/** An entry's name and its source, which is `null` for an automatic member. */
export function splitEntry(entry: unknown, index: number): [name: string, source: unknown] {
  if (typeof entry === "string") {
    const cut = entry.indexOf("=");
    return cut < 0 ? [entry.trim(), null] : [entry.slice(0, cut).trim(), entry.slice(cut + 1).trim()];
  }
  if (Object(entry) !== entry || Array.isArray(entry)) {
    fail("invalid-name", `entry ${index} is not text`, "pass a string");
  }
  return onlyMember(entry as object, index);
}

/** The twin of `BadEntry`. */
export function onlyMember(entry: object, index: number): [name: string, source: unknown] {
  const members = Object.entries(entry);
  if (members.length !== 1) {
    fail("syntax", `entry ${index} is not exactly one member`, ONE_MEMBER_EACH);
  }
  checkName(members[0][0]);
  return members[0];
}

/**
 * The definition, with each documented member tied to its entry. A type that maps over the entries' own keys keeps
 * their doc comments, and lets rename and go-to-definition work.
 */
// prettier-ignore
export type WithDocs<Definition, Entries extends readonly unknown[]> =
  Definition extends Stop ? Definition
  : string extends keyof Definition ? Definition
  : Retyped<Declarations<Entries>, Definition>;

/**
 * The entries as one intersection, in their order. Nothing of the definition is in it: equal lists share a definition, so
 * a rename would reach through that to another enum. The compiler infers an intersection from a union of parameters, and
 * `object` ends the test that follows, which is quadratic.
 */
// prettier-ignore
type Declarations<Entries extends readonly unknown[]> =
  { [Index in keyof Entries]: (part: Declaration<Entries[Index]>) => void }[number] extends ((part: infer All) => void) | object
    ? All
  : never;

// prettier-ignore
type Declaration<Entry> =
  Entry extends string ? Record<Exclude<IsBareName<Entry> extends true ? `${Entry}` : EntryName<Entry>, "_">, unknown>
  : Entry extends { readonly _: unknown } ? unknown
  : Entry;

type Retyped<Declared, Definition> = Declared extends unknown
  ? { readonly [Name in keyof Declared]: Definition[Name & keyof Definition] }
  : never;

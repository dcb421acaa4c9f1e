// A definition's members as frozen arrays. An object type has no key order, so these are arrays, not tuples.
import type { OnceKnown } from "../base/checked.js";
import type { EnumLike, MembersOf, NamesOf, ValueAt, ValueOf } from "./definition.js";
import { memberIndex } from "./member-index.js";

/**
 * The type of {@link enumNames}.
 * @example
 * type Example = EnumNames<{ a: 0; b: 1 }>[number]; // typed "a" | "b"
 */
export type EnumNames<Definition> = OnceKnown<
  Definition,
  readonly NamesOf<Definition>[],
  readonly NamesOf<Definition>[]
>;

/**
 * The names in declared order, aliases included.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @example
 * enumNames(defineEnum(["Red", "Green", "Crimson = Red"])); // gives ["Red", "Green", "Crimson"]
 */
export function enumNames<Definition extends EnumLike<Definition>>(definition: Definition): EnumNames<Definition> {
  return memberIndex(definition).names as never;
}

/**
 * The type of {@link enumValues}.
 * @example
 * type Example = EnumValues<{ a: 0; b: 1 }>[number]; // typed 0 | 1
 */
export type EnumValues<Definition> = OnceKnown<
  Definition,
  readonly ValueOf<Definition>[],
  readonly ValueOf<Definition>[]
>;

/**
 * The values in declared order, an aliased one once.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @example
 * enumValues(defineEnum(["Red", "Green", "Crimson = Red"])); // gives [0, 1]
 */
export function enumValues<Definition extends EnumLike<Definition>>(definition: Definition): EnumValues<Definition> {
  return memberIndex(definition).values as never;
}

/**
 * The type of {@link enumEntries}.
 * @example
 * type Example = EnumEntries<{ a: 0 }>[number]; // is ["a", 0]
 */
export type EnumEntries<Definition> = OnceKnown<
  Definition,
  readonly EachEntry<MembersOf<Definition>>[],
  readonly AnyEntry<Definition>[]
>;

type EachEntry<Members> = Members extends unknown ? EntryAt<Members, keyof Members> : never;

type EntryAt<Members, Name extends keyof Members> = Name extends string | number
  ? readonly [`${Name}`, ValueAt<Members, Name>]
  : never;

type AnyEntry<Members> = {
  [Name in keyof Members]: readonly [`${Name & (string | number)}`, Members[Name]];
}[keyof Members];

/**
 * Each `[name, value]` in declared order.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @example
 * enumEntries(defineEnum(["Red", "Green"])); // gives [["Red", 0], ["Green", 1]]
 */
export function enumEntries<Definition extends EnumLike<Definition>>(definition: Definition): EnumEntries<Definition> {
  return memberIndex(definition).entries as never;
}

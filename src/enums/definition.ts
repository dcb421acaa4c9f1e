// Reads the members of a definition in the checker. A definition is ours, an `as const` object, a native enum, or a
// union of those.
import type { AnyBrand, BrandOf } from "../base/brand.js";
import type { OnceKnown, Unless } from "../base/checked.js";
import type { Copy, IsOpaque } from "../base/table.js";
import type { IsLiteral, IsReadable } from "../base/text.js";
import type { HasSeveral, IsUnion } from "../base/unions.js";
import type { ValueKey } from "../base/value-key.js";
import type { IsTextAtNumber, MayHaveReverseKeys, NativeValues } from "../definitions/entries.js";
import type { HasPattern } from "../definitions/names.js";
import type { Integer } from "../integers/operand.js";

export type MemberValue = Integer | string;

/**
 * A constraint for a helper of your own that takes any enum: ours, a native one, or an `as const` object.
 * @example
 * const orElse = <E extends AnyEnum>(definition: E, input: unknown, fallback: ValueOf<E>): ValueOf<E> =>
 *   isValue(definition, input) ? input : fallback;
 * orElse(defineEnum(["Off", "On"]), 7, 0); // gives 0
 */
export type AnyEnum = { readonly [name: string]: number | bigint | string };

/**
 * The constraint on an enum argument. Naming `Self` in its own constraint lets native enums and interfaces in. A subset
 * may have optional members.
 */
export type EnumLike<Self> = OptionalKeys<keyof Self, MemberValue | undefined | Companion<Self>>;

/** One mapped type costs the checker less than `Readonly<Partial<Record<…>>>`, which makes three symbols for each member. */
export type OptionalKeys<Key extends PropertyKey, Value> = { readonly [Name in Key]?: Value };

/**
 * The functions and objects that a merged namespace may add to an enum. The methods of a list or a string don't count
 * as such.
 */
export type Companion<Self> = Self extends Iterable<unknown> ? never : object;

/**
 * Each definition of a union, with its members alone, as `readEntries` gives them. A key that may or may not be a member
 * is optional. A definition that is typed only `object` may have any members.
 */
// prettier-ignore
export type MembersOf<Definition> =
  Definition extends unknown
    ? IsOpaque<Definition> extends true ? { readonly [name: string]: MemberValue }
    : [Definition[keyof Definition]] extends [Integer] | [string] ? Definition
    : Sifted<Definition, string extends keyof Definition ? false : HasReverseKeys<Definition>>
  : never;

/** It is `boolean` where that depends on a value that is wide or optional. */
// prettier-ignore
type HasReverseKeys<Definition> =
  MayHaveReverseKeys<Definition> extends false ? false
  : number extends keyof Definition ? true
  : [NativeValues<Definition[keyof Definition]>] extends [never] ? (IsExact<Definition> extends true ? true : boolean)
  : true;

// prettier-ignore
type Sifted<Definition, Reversed> = Copy<
  & { [Key in keyof Definition as IsMember<Definition, Key, Reversed> extends true ? Key : never]: Definition[Key] }
  & {
      [Key in keyof Definition as boolean extends IsMember<Definition, Key, Reversed> ? Key : never]?:
        AsMemberValue<Definition[Key]>;
    }>;

type AsMemberValue<Value> = unknown extends Value ? MemberValue : Extract<Value, MemberValue>;

// prettier-ignore
type IsMember<Definition, Key extends keyof Definition, Reversed> =
  [AsMemberValue<Definition[Key]>] extends [never] ? false
  : Reversed extends unknown
    ? [Reversed, IsTextAtNumber<Definition, Key>] extends [true, true] ? ([Definition[Key]] extends [string | undefined] ? false : boolean)
    : [Definition[Key]] extends [MemberValue] ? true
    : boolean
  : never;

/**
 * The union of a definition's values. Unless they are branded, a `switch` over it is exhaustive.
 * @example
 * const Color = defineEnum(["Red", "Green"]);
 * type Example = ValueOf<typeof Color>; // typed 0 | 1
 */
// prettier-ignore
export type ValueOf<Definition> =
  IsPlain<Definition> extends true ? Definition[keyof Definition]
  : OnceKnown<Definition | Definition[keyof Definition], AnyValue<MembersOf<Definition>>, Definition[keyof Definition]>;

/**
 * Whether every key is a member, in each definition of a union. tsoa and ts-json-schema-generator evaluate types
 * themselves. They can follow this test, but not `OnceKnown`.
 */
// prettier-ignore
type IsPlain<Definition> =
  [Definition[keyof Definition]] extends [never] ? false
  : [EachValue<Definition>] extends [Definition[keyof Definition]]
    ? [Definition[keyof Definition]] extends [number] ? true : [Definition[keyof Definition]] extends [string] ? true : false
  : false;

type EachValue<Definition> = Definition extends unknown ? Definition[keyof Definition] : never;

/** One member's value, without the `undefined` of an optional member. */
export type ValueAt<Members, Name extends keyof Members> = Exclude<Members[Name], undefined>;

/** The values of `MembersOf`, without the `undefined` of an optional member. */
// prettier-ignore
export type AnyValue<Members> =
  Members extends unknown
    ? undefined extends Members[keyof Members] ? Exclude<Members[keyof Members], undefined> : Members[keyof Members]
  : never;

export type NamesOf<Definition> = OnceKnown<
  Definition,
  AnyName<MembersOf<Definition>>,
  `${keyof Definition & (string | number)}`
>;

export type AnyName<Members> = Members extends unknown ? `${keyof Members & (string | number)}` : never;

/** Whether the type is one definition, whose names and values are all known. */
// prettier-ignore
export type IsExact<Members> =
  true extends IsUnion<Members> ? false
  : HasPattern<`${(keyof Members | Members[keyof Members]) & MemberValue}`> extends false
    ? true extends IsEither<Members, keyof Members> ? false : true
  : false extends ExactMember<Members, keyof Members> ? false
  : true;

/** Whether some member may have one of several values. `IsExact` has already ruled on plain literals. */
type IsEither<Members, Name extends keyof Members> = Name extends unknown ? HasSeveral<Members[Name]> : never;

type ExactMember<Members, Name extends keyof Members> = Name extends string | number
  ? IsLiteral<`${Name}`> extends true
    ? IsReadable<ValueKey<Members[Name]>>
    : false
  : true;

/** The names of each value of an exact definition. The `&` leaves out a native enum's reverse index. */
export type NamesByKey<Members> = {
  [Name in keyof Members & (string | number) as KeyOfMember<Members, Name>]: `${Name}`;
};

/**
 * The `ValueKey` of a member. At each look-up in a mapped type, the compiler works out its `as` clause for all keys at
 * once. It caches a conditional type such as this one, and the work would be quadratic without that.
 */
export type KeyOfMember<Members, Name extends keyof Members> = Name extends unknown ? ValueKey<Members[Name]> : never;

/** Why a value can't be looked up in a definition, or `never`. */
// prettier-ignore
export type ForeignBrand<Value, Definition> =
  [BrandOf<Value>] extends [never] ? never
  : true extends IsUnion<BrandOf<Value | Extract<ValueOf<Definition>, AnyBrand>>>
    ? "these flags belong to different sets"
  : never;

/** A parameter that takes `Value` unless it has another set's brand. */
export type ValueFor<Value, Definition> = Unless<Value, ForeignBrand<Value, Definition>>;

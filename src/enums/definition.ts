// Reads the members of a definition in the checker. A definition is ours, an `as const` object, a native enum, or a
// union of those.
import type { AnyBrand, BrandOf } from "../base/brand.js";
import type { OnceKnown, Unless } from "../base/checked.js";
import type { IsOpaque } from "../base/table.js";
import type { IsLiteral, IsReadable } from "../base/text.js";
import type { HasSeveral, IsUnion } from "../base/unions.js";
import type { ValueKey } from "../base/value-key.js";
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
export type EnumLike<Self> = Readonly<Partial<Record<keyof Self, MemberValue | Companion<Self>>>>;

/**
 * The functions and objects that a merged namespace may add to an enum. The methods of a list or a string don't count
 * as such.
 */
export type Companion<Self> = Self extends Iterable<unknown> ? never : object;

/** Each definition of a union, with its members alone. One that is typed only `object` may have any. */
// prettier-ignore
export type MembersOf<Definition> =
  Definition extends unknown
    ? IsOpaque<Definition> extends true ? { readonly [name: string]: MemberValue }
    : HasReverseIndex<Definition> extends true ? Pick<Definition, MemberKeys<Definition, keyof Definition & string>>
    : [Definition[keyof Definition]] extends [MemberValue | undefined] ? Definition
    : Pick<Definition, MemberKeys<Definition, keyof Definition>>
  : never;

/**
 * Whether an object has an index signature for reverse keys, as a spread of a numeric enum does. That puts `number`
 * among its keys.
 */
// prettier-ignore
type HasReverseIndex<Definition> =
  number extends keyof Definition
    ? string extends keyof Definition ? false
    : [Extract<Definition[keyof Definition & string], number>] extends [never] ? false
    : true
  : false;

type MemberKeys<Definition, Name extends keyof Definition> = Name extends unknown
  ? [Definition[Name]] extends [MemberValue]
    ? Name
    : never
  : never;

/**
 * The union of a definition's values. Unless they are branded, a `switch` over it is exhaustive.
 * @example
 * const Color = defineEnum(["Red", "Green"]);
 * type Example = ValueOf<typeof Color>; // typed 0 | 1
 */
export type ValueOf<Definition> = OnceKnown<
  Definition | Definition[keyof Definition],
  AnyValue<MembersOf<Definition>>,
  Definition[keyof Definition]
>;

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
  [Name in keyof Members & (string | number) as ValueKey<Members[Name]>]: `${Name}`;
};

/** Why a value can't be looked up in a definition, or `never`. */
// prettier-ignore
export type ForeignBrand<Value, Definition> =
  [BrandOf<Value>] extends [never] ? never
  : true extends IsUnion<BrandOf<Value | Extract<ValueOf<Definition>, AnyBrand>>>
    ? "these flags belong to different sets"
  : never;

/** A parameter that takes `Value` unless it has another set's brand. */
export type ValueFor<Value, Definition> = Unless<Value, ForeignBrand<Value, Definition>>;

// Answers questions about one name or one value of a definition.
import type { Get, KeysOf } from "../base/table.js";
import type { IsLiteral } from "../base/text.js";
import type { IsUnion } from "../base/unions.js";
import type { ValueKey } from "../base/value-key.js";
import type { Concrete, Guarded, Narrowed } from "../guards/narrowing.js";
import type { HasFixedNames } from "./count.js";
import type {
  AnyName,
  AnyValue,
  EnumLike,
  IsExact,
  MembersOf,
  MemberValue,
  NamesByKey,
  NamesOf,
  ValueFor,
  ValueOf,
} from "./definition.js";
import { findValue, memberIndex } from "./member-index.js";

/**
 * The type of {@link nameOf}. For an aliased value it is the union of its names.
 * @example
 * type Example = NameOf<{ a: 0; b: 1 }, 1>; // is "b"
 */
export type NameOf<Definition, Value> = Definition | Value | 0 extends unknown
  ? NameFor<MembersOf<Definition>, Value>
  : never;

/** The name of a value. For the definition's own type of values, which is a usual argument, that is every name. */
// prettier-ignore
export type NameFor<Members, Value> =
  Members extends unknown
    ? IsOwnType<Members, Value> extends true ? AnyName<Members> : NameByValueKey<Members, ValueKey<Value>>
  : never;

/** Whether a value's type is the definition's own. It compares texts, since `number` is assignable to a native enum. */
// prettier-ignore
type IsOwnType<Members, Value, Own = AnyValue<Members>> =
  [Value, Own] extends [Own & MemberValue, Value]
    ? `${Value & MemberValue}` extends `${Own & MemberValue}` ? IsExact<Members> : false
  : false;

/** The name for a value's key. A wide number, the usual argument, spares the checker a look at every value. */
// prettier-ignore
type NameByValueKey<Members, Key extends string> =
  `${number}` extends Key ? AnyName<Members> | undefined
  : IsExact<Members> extends true ? NamesAt<NamesByKey<Members>, Key>
  : AnyName<Members> | undefined;

type NamesAt<Names, Key extends string> =
  Key extends KeysOf<Names>
    ? Get<Names, Key>
    : IsLiteral<Key> extends true
      ? undefined
      : Names[keyof Names] | undefined;

/**
 * The first declared name of a value, or `undefined` if no member has it.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @param value A member's value.
 * @example
 * const Color = defineEnum(["Red", "Green"]);
 * nameOf(Color, 1); // is "Green"
 * nameOf(Color, 9); // is undefined
 */
export function nameOf<Definition extends EnumLike<Definition>, Value extends MemberValue>(
  definition: Definition,
  value: ValueFor<Value, Definition>,
): NameOf<Definition, Value> {
  return findValue(definition, value)?.names[0] as never;
}

type HasKnownNames<Members> = true extends IsUnion<Members> ? false : HasFixedNames<Members>;

/**
 * Whether `input` is a member's name. Inherited keys such as `"toString"` are not.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @param input Any value.
 * @example
 * isName(defineEnum(["Red"]), "Red"); // gives true
 */
export function isName<Definition extends EnumLike<Definition>, Input>(
  definition: Concrete<Definition>,
  input: Guarded<Input>,
): input is Narrowed<Input, NamesOf<Definition>, HasKnownNames<MembersOf<Definition>>>;
/** The signature for a generic helper, in which the enum or the input is a type parameter. */
export function isName<Definition extends EnumLike<Definition>, Input>(
  definition: Definition,
  input: Guarded<Input>,
): input is `${keyof Definition & string}` & (string extends Input ? unknown : { readonly "~checked": true });
export function isName(definition: object, input: unknown): boolean {
  return memberIndex(definition).byName.has(input);
}

/**
 * Whether `input` is a member's value, of the same kind: `1n` is not `1`.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @param input Any value.
 * @example
 * isValue(defineEnum(["Red", "Green"]), 1); // gives true
 */
export function isValue<Definition extends EnumLike<Definition>, Input>(
  definition: Concrete<Definition>,
  input: Guarded<Input>,
): input is Narrowed<Input, ValueOf<Definition>, IsExact<MembersOf<Definition>>>;
/** The signature for a generic helper, in which the enum or the input is a type parameter. */
export function isValue<Definition extends EnumLike<Definition>>(
  definition: Definition,
  input: unknown,
): input is ValueOf<Definition>;
export function isValue(definition: object, input: unknown): boolean {
  return !!findValue(definition, input);
}

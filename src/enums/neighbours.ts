// Steps through a definition's values in declared order.
import type { OnceKnown } from "../base/checked.js";
import { checkOptions, type Completable, type NoOptions, type Omittable } from "../base/options.js";
import type { Empty } from "../base/table.js";
import type { EnumLike, MemberValue, ValueFor, ValueOf } from "./definition.js";
import { findValue, memberIndex } from "./member-index.js";
import type { NameOf } from "./query.js";

/**
 * The options of {@link nextValue} and {@link previousValue}.
 * @example
 * const options: NeighbourOptions = { wrap: true };
 * nextValue(defineEnum(["a", "b"]), 1, options); // gives 0
 */
export interface NeighbourOptions {
  /** If true, the value after the last is the first, and the other way round. */
  readonly wrap?: boolean | undefined;
}

/**
 * The type of {@link nextValue}.
 * @example
 * type Example = NextValue<{ a: 0; b: 1 }, 1, { wrap: true }>; // typed 0 | 1
 */
export type NextValue<Definition, Value, Options extends NeighbourOptions | undefined = Empty> =
  Definition | Value | 0 extends unknown
  ? ValueOf<Definition> | (Options extends { readonly wrap: true } ? IfNoMember<Definition, Value> : undefined)
  : never;

/**
 * In a generic helper, a generic value of a generic definition counts as a member; the caller gets the exact type.
 * The `&` makes the compiler look through these when they are held against `ValueOf`.
 */
type IfNoMember<Definition, Value> = undefined &
  OnceKnown<Definition, Extract<NameOf<Definition, Value>, undefined>, OnceKnown<Value, undefined, never>>;

/**
 * The type of {@link previousValue}.
 * @example
 * type Example = PreviousValue<{ a: 0; b: 1 }, 1>; // typed 0 | 1 | undefined
 */
export type PreviousValue<Definition, Value, Options extends NeighbourOptions | undefined = Empty> = NextValue<
  Definition,
  Value,
  Options
>;

function neighbour(
  definition: object,
  value: unknown,
  direction: number,
  given: Omittable<NeighbourOptions | undefined>,
): never {
  const options = checkOptions(given, ["wrap"]);
  const { values } = memberIndex(definition);
  const member = findValue(definition, value);
  if (!member) return undefined as never;
  const place = member.place + direction;
  return values[options.wrap ? (place + values.length) % values.length : place] as never;
}

/**
 * The value declared after this one; `undefined` after the last, and for a value that no member has.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @param value A member's value.
 * @param options With `wrap`, the first follows the last.
 * @example
 * const Size = defineEnum(["S", "M", "L"]);
 * nextValue(Size, Size.M); // gives 2
 * nextValue(Size, Size.L, { wrap: true }); // gives 0
 */
export function nextValue<
  Definition extends EnumLike<Definition>,
  Value extends MemberValue,
  const Options extends NeighbourOptions | undefined = NoOptions,
>(
  definition: Definition,
  value: ValueFor<Value, Definition>,
  options: (Options & Completable<NeighbourOptions, Options>) | void,
): NextValue<Definition, Value, Options> {
  return neighbour(definition, value, 1, options);
}

/**
 * The value declared before this one; `undefined` before the first, and for a value that no member has.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @param value A member's value.
 * @param options With `wrap`, the last comes before the first.
 * @example
 * const Size = defineEnum(["S", "M", "L"]);
 * previousValue(Size, Size.S); // gives undefined
 */
export function previousValue<
  Definition extends EnumLike<Definition>,
  Value extends MemberValue,
  const Options extends NeighbourOptions | undefined = NoOptions,
>(
  definition: Definition,
  value: ValueFor<Value, Definition>,
  options: (Options & Completable<NeighbourOptions, Options>) | void,
): PreviousValue<Definition, Value, Options> {
  return neighbour(definition, value, -1, options);
}

// Questions about one name or value.
import type { Narrowed } from "../base/checked.js";
import { checkOptions, type NoOptions } from "../base/options.js";
import type { Empty } from "../base/table.js";
import type { IsLiteral } from "../base/text.js";
import {
  findValue,
  memberIndex,
  type EnumLike,
  type IsExact,
  type MemberValue,
  type NamesByKey,
  type NamesOf,
  type ValueKey,
  type ValueOf,
} from "./members.js";

/**
 * The type of {@link nameOf}. For an aliased value it is the union of its names.
 * @example
 * type Example = NameOf<{ a: 0; b: 1 }, 1>; // is "b"
 */
export type NameOf<Definition, Value> = Definition | Value | 0 extends unknown
  ? Definition extends unknown
    ? IsExact<Definition> extends true
      ? NamesAt<NamesByKey<Definition>, ValueKey<Value>>
      : NamesOf<Definition> | undefined
    : never
  : never;

type NamesAt<Names, Key extends string> = Key extends keyof Names
  ? Names[Key]
  : IsLiteral<Key> extends true
    ? undefined
    : Names[keyof Names] | undefined;

/**
 * The first declared name of a value, or `undefined` if no member has it.
 * @example
 * const Color = defineEnum(["Red", "Green"]);
 * nameOf(Color, 1); // is "Green"
 * nameOf(Color, 9); // is undefined
 */
export function nameOf<Definition extends EnumLike<Definition>, Value extends MemberValue>(
  definition: Definition,
  value: Value,
): NameOf<Definition, Value> {
  return findValue(definition, value)?.names[0] as never;
}

/**
 * Whether `input` is a member's name. Inherited keys such as `"toString"` are not.
 * @example
 * isName(defineEnum(["Red"]), "Red"); // gives true
 */
export function isName<Definition extends EnumLike<Definition>, Input>(
  definition: Definition,
  input: Input,
): input is Input & Narrowed<Input, NamesOf<Definition>, string extends keyof Definition ? false : true> {
  return memberIndex(definition).byName.has(input);
}

/**
 * Whether `input` is a member's value, of the same kind: `1n` is not `1`.
 * @example
 * isValue(defineEnum(["Red", "Green"]), 1); // gives true
 */
export function isValue<Definition extends EnumLike<Definition>, Input>(
  definition: Definition,
  input: Input,
): input is Input & Narrowed<Input, ValueOf<Definition>, IsExact<Definition>> {
  return !!findValue(definition, input);
}

/**
 * The options of {@link nextValue} and {@link previousValue}.
 * @example
 * const options: NeighbourOptions = { wrap: true };
 * nextValue(defineEnum(["a", "b"]), 1, options); // gives 0
 */
export interface NeighbourOptions {
  /** Goes round from one end to the other. */
  readonly wrap?: boolean | undefined;
}

/**
 * The type of {@link nextValue}.
 * @example
 * type Example = NextValue<{ a: 0; b: 1 }, 1, { wrap: true }>; // typed 0 | 1
 */
export type NextValue<Definition, Value, Options extends NeighbourOptions = Empty> =
  | Definition[keyof Definition]
  | (Options extends { readonly wrap: true } ? Extract<NameOf<Definition, Value>, undefined> : undefined);

/**
 * The type of {@link previousValue}.
 * @example
 * type Example = PreviousValue<{ a: 0; b: 1 }, 1>; // typed 0 | 1 | undefined
 */
export type PreviousValue<Definition, Value, Options extends NeighbourOptions = Empty> = NextValue<
  Definition,
  Value,
  Options
>;

function neighbour(definition: object, value: unknown, direction: number, options: NeighbourOptions = {}): never {
  checkOptions(options, ["wrap"]);
  const { values } = memberIndex(definition);
  const member = findValue(definition, value);
  if (!member) return undefined as never;
  const place = member.place + direction;
  return (options.wrap ? values.at(place % values.length) : values[place]) as never;
}

/**
 * The value declared after this one; `undefined` after the last, and for a value that no member has.
 * @example
 * const Size = defineEnum(["S", "M", "L"]);
 * nextValue(Size, Size.M); // gives 2
 * nextValue(Size, Size.L, { wrap: true }); // gives 0
 */
export function nextValue<
  Definition extends EnumLike<Definition>,
  Value extends MemberValue,
  const Options extends NeighbourOptions = NoOptions<NeighbourOptions>,
>(definition: Definition, value: Value, options?: Options): NextValue<Definition, Value, Options> {
  return neighbour(definition, value, 1, options);
}

/**
 * The value declared before this one; `undefined` before the first, and for a value that no member has.
 * @example
 * const Size = defineEnum(["S", "M", "L"]);
 * previousValue(Size, Size.S); // gives undefined
 */
export function previousValue<
  Definition extends EnumLike<Definition>,
  Value extends MemberValue,
  const Options extends NeighbourOptions = NoOptions<NeighbourOptions>,
>(definition: Definition, value: Value, options?: Options): PreviousValue<Definition, Value, Options> {
  return neighbour(definition, value, -1, options);
}

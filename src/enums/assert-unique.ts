import type { Checked, KeyOnceKnown, Otherwise, UnlessSure, WithoutFollowUpErrors } from "../base/checked.js";
import type { Failure, ToFault } from "../base/outcome.js";
import { quote, type Quote, type Shorten } from "../base/quote.js";
import type { Get } from "../base/table.js";
import type { AsText, IsReadable } from "../base/text.js";
import type { ResultOf } from "../base/twin.js";
import type { HasSeveral, Least } from "../base/unions.js";
import type { ValueKey } from "../base/value-key.js";
import { fail } from "../fault.js";
import type { EnumLike, KeyOfMember, MembersOf } from "./definition.js";
import { findValue, memberIndex } from "./member-index.js";
import { shownValue } from "./no-such-value.js";

/**
 * The type of {@link assertUnique}: the definition itself, or a `Fault`.
 * @example
 * type Example = AssertUnique<{ a: 0; b: 1 }>; // is { a: 0, b: 1 }
 */
export type AssertUnique<Definition> = (UniqueOnceKnown<Definition> & Otherwise<Definition>)[KeyOnceKnown<
  Definition | Definition[keyof Definition]
>];

interface UniqueOnceKnown<Definition> {
  known: UnlessSure<EachUnique<Definition>>;
}

type EachUnique<Definition> = Definition extends unknown
  ? UnlessShared<Definition, NamesByLiteral<MembersOf<Definition>>>
  : never;

/** The names of each value that is one literal. For `{ a: 1, b: 1, c: number }` it is `{ "1": "a" | "b" }`. */
type NamesByLiteral<Members> = {
  [Name in keyof Members & (string | number) as LiteralKey<KeyOfMember<Members, Name>>]: `${Name}`;
};

type LiteralKey<Key extends string> = IsReadable<Key> extends true ? Key : never;

/** The names that share their value with another. */
type Sharing<Names, Key extends keyof Names = keyof Names> = AsText<
  Key extends unknown ? (true extends HasSeveral<Names[Key]> ? Names[Key] : never) : never
>;

/**
 * The definition, or a `Fault` if two members share a value. An object's keys have no order, so the fault is about the
 * name that sorts first.
 */
type UnlessShared<Definition, Names> = [Sharing<Names>] extends [never]
  ? Definition
  : ToFault<SharedValue<Least<Sharing<Names>>, Definition, Names>>;

// prettier-ignore
type SharedValue<Name extends string, Definition, Names, Key extends string = ValueKey<Get<Definition, Name>>> = Failure<
  "duplicate",
  `${Quote<Name>} and ${Quote<Least<Exclude<AsText<Get<Names, Key>>, Name>>>} share the value ${AsText<ShownKey<Key>>}`,
  "change one"
>;

/** The twin of `shownValue`, from a `ValueKey`. */
type ShownKey<Key extends string> = Key extends `'${infer Text}`
  ? Quote<Text>
  : Shorten<Key extends `${infer Digits}n` ? Digits : Key>;

/**
 * Returns the definition itself, unless two members have one value. That is a `duplicate` fault, and a compile error if the
 * values are literals.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @example
 * assertUnique(defineEnum({ Ok: 200, Gone: 410 })); // is { Ok: 200, Gone: 410 }
 * assertUnique(defineEnum({ Made: 201, Taken: 201 })); // compile error: duplicate
 */
export function assertUnique<const Definition extends EnumLike<Definition>>(
  definition: Checked<Definition, AssertUnique<Definition>>,
): ResultOf<
  Definition | Definition[keyof Definition],
  WithoutFollowUpErrors<AssertUnique<Definition>>,
  { twin: AssertUnique<Definition> }
>;
export function assertUnique(definition: object): unknown {
  const { names, values, byName } = memberIndex(definition);
  for (const name of names.length > values.length ? [...names].sort() : []) {
    const value = byName.get(name);
    const [first, second] = [...findValue(definition, value)!.names].sort();
    if (second !== undefined)
      fail("duplicate", `${quote(first)} and ${quote(second)} share the value ${shownValue(value)}`, "change one");
  }
  return definition;
}

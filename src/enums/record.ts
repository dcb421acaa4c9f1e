import type { Branded, BrandOf, Unbranded } from "../base/brand.js";
import type { Checked, OnceKnown } from "../base/checked.js";
import type { FailureOf, ToFault } from "../base/outcome.js";
import { quote } from "../base/quote.js";
import type { HasPattern } from "../definitions/names.js";
import { fail } from "../fault.js";
import { isBigint } from "../integers/operand.js";
import type { AnyValue, EnumLike, IsExact, MembersOf, NamesOf, ValueOf } from "./definition.js";
import { memberIndex } from "./member-index.js";

/**
 * The type of {@link enumRecord}.
 * @example
 * type Example = keyof EnumRecord<{ a: 0; b: 1 }, string>; // typed 0 | 1
 */
export type EnumRecord<Definition, Item> = OnceKnown<
  Definition,
  EachRecord<MembersOf<Definition>, Item>,
  Record<ValueOf<Definition> & PropertyKey, Item>
>;

type EachRecord<Members, Item> = Members extends unknown
  ? RecordOver<Members, Extract<RecordKeys<AnyValue<Members>>, string | number>, Item>
  : never;

/** A branded literal can't be a key, so a branded set gets the bare literals, and an index signature for its own flags. */
type RecordKeys<Values> = [BrandOf<Values>] extends [never]
  ? Values
  : Unbranded<Values> | Branded<number, BrandOf<Values>>;

/** The record for these keys. They are optional if a member is optional, or may have one of several values. */
// prettier-ignore
type RecordOver<Members, Keys extends string | number, Item> =
  true extends IsExact<Members> | HasPattern<`${Keys}`> ? Record<Keys, Item> : Partial<Record<Keys, Item>>;

const BIGINT_KEY = ["out-of-range", "a bigint can't be an object's key", "use a Map, or make names the keys"] as const;

/** A `Fault` for each definition that surely has a bigint. */
// prettier-ignore
type BigintFault<Members> =
  Members extends unknown
    ? true extends { [Name in keyof Members]: [Members[Name]] extends [bigint] ? true : false }[keyof Members]
      ? ToFault<FailureOf<typeof BIGINT_KEY>>
    : Members
  : never;

/**
 * A new, writable object with a key for each value, such as a counter or a list for each member. Bigint values are refused.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @param itemOf Makes the item for a value. An aliased value comes once, with its first name.
 * @example
 * const Role = defineStringEnum(["Viewer", "Editor"], { case: "lowercase" });
 * enumRecord(Role, () => 0); // gives { viewer: 0, editor: 0 }
 * enumRecord(Role, (value, name) => name); // gives { viewer: "Viewer", editor: "Editor" }
 */
export function enumRecord<Definition extends EnumLike<Definition>, Item>(
  definition: Checked<Definition, OnceKnown<Definition, BigintFault<MembersOf<Definition>>, Definition>>,
  itemOf: (value: ValueOf<Definition>, name: NamesOf<Definition>) => Item,
): EnumRecord<Definition, Item>;
export function enumRecord(definition: object, itemOf: (value: never, name: never) => unknown): unknown {
  const { values, byValue } = memberIndex(definition);
  if (values.some(isBigint)) fail(...BIGINT_KEY);
  if (typeof itemOf !== "function") fail("syntax", "the second argument is not a function", "pass one, as in () => 0");
  for (const value of values) {
    if (typeof value === "number" && byValue.has(`${value}`)) {
      fail("duplicate", `the values ${value} and ${quote(`${value}`)} would be one key`, "use a Map");
    }
  }
  return Object.fromEntries(
    [...byValue.values()].map(({ value, names }) => [value, itemOf(value as never, names[0] as never)]),
  );
}

// An integer enum's members from the least value up. An object type has no key order, but its values can be sorted.
import type { Checked, KeyOnceKnown, Otherwise, UnlessSure } from "../base/checked.js";
import type { AnyFailure, Failure, Stop, ToFault, Unknown } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { Get } from "../base/table.js";
import type { AsText, IsLiteral } from "../base/text.js";
import type { ResultOf } from "../base/twin.js";
import type { Least } from "../base/unions.js";
import type { ValueKey } from "../base/value-key.js";
import type { SortedTexts } from "../digits/sort.js";
import { fail } from "../fault.js";
import { ascending, isBigint, type Integer, type Read } from "../integers/operand.js";
import type { ValueCount } from "./count.js";
import type { AnyName, AnyValue, EnumLike, MembersOf, NamesByKey, NamesOf, ValueOf } from "./definition.js";
import { findValue, memberIndex } from "./member-index.js";
import type { ByKey } from "./spelling.js";

const SORT_INTEGERS = "only an enum of integers can be sorted";

/** The names of the members that are sure to be there, and to be no integer. */
// prettier-ignore
type NonIntegers<Members, Name extends keyof Members = keyof Members> = AsText<
  Name extends string | number
    ? IsLiteral<`${Name}`> extends false ? never
    : unknown extends Members[Name] ? never
    : [Members[Name]] extends [string] ? `${Name}`
    : [Read<Members[Name]>] extends [AnyFailure] ? `${Name}`
    : never
  : never>;

/** Each value's `ValueKey` in order, or else `Unknown`, or a failure. */
// prettier-ignore
type SortedKeys<Members, Texts = ReadEachValue<AnyValue<Members>>> =
  [Extract<Texts, Stop>] extends [never]
    ? ValueCount<Members> extends Stop ? Unknown
    : SortedTexts<ValueKey<AnyValue<Members>>> extends infer Sorted extends string[]
      ? "deep" extends Sorted[number] ? Unknown : Sorted
    : never
  : [NonIntegers<Members>] extends [never] ? Unknown
  : Failure<"not-integer", `${Quote<Least<NonIntegers<Members>>>} is not an integer`, typeof SORT_INTEGERS>;

type ReadEachValue<Value> = Value extends unknown ? Read<Value> : never;

/** Each definition's values or names in order. A look-up table gives the element for each key. */
// prettier-ignore
type InOrderOfValue<Members, Wanted> =
  Members extends unknown
    ? SortedKeys<Members> extends infer Keys
      ? Keys extends string[] ? LookedUp<Keys, Wanted extends "names" ? NamesByKey<Members> : ByKey<AnyValue<Members>>>
      : Keys extends AnyFailure ? ToFault<Keys>
      : readonly (Wanted extends "names" ? AnyName<Members> : AsIntegers<AnyValue<Members>>)[]
    : never
  : never;

type AsIntegers<Values> = unknown extends Values ? number | bigint : Exclude<Values, string>;

type LookedUp<Keys, Elements> = Keys extends unknown
  ? { readonly [Place in keyof Keys]: Get<Elements, Keys[Place]> }
  : never;

interface SortedOnceKnown<Definition, Wanted> {
  known: UnlessSure<InOrderOfValue<MembersOf<Definition>, Wanted>>;
}

/** The values in order. A number goes before the bigint of the same value. */
function valuesInOrder(definition: object): Integer[] {
  const { entries, values } = memberIndex(definition);
  const others = entries.filter(([, value]) => !isBigint(value) && !Number.isSafeInteger(value));
  const [name] = others.map(([other]) => other).sort();
  if (name !== undefined) fail("not-integer", `${quote(name)} is not an integer`, SORT_INTEGERS);
  return ([...values] as Integer[]).sort((left, right) => ascending(left, right) || +isBigint(left) - +isBigint(right));
}

/**
 * The type of {@link sortedValues}: a tuple of literals for up to 2,000 values, and an array beyond.
 * @example
 * type Example = SortedValues<{ High: 9; Low: -1 }>; // is [-1, 9]
 */
export type SortedValues<Definition> = (SortedOnceKnown<Definition, "values"> &
  Otherwise<readonly ValueOf<Definition>[]>)[KeyOnceKnown<Definition | Definition[keyof Definition]>];

/**
 * A new, frozen list of an integer enum's values, from the least up. An aliased value comes once.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @example
 * const Status = defineEnum({ Gone: 410, Ok: 200, Fine: "Ok" });
 * sortedValues(Status); // is [200, 410]
 * max(...sortedValues(Status)); // is 410
 */
export function sortedValues<const Definition extends EnumLike<Definition>>(
  definition: Checked<Definition, SortedValues<Definition>>,
): ResultOf<Definition | Definition[keyof Definition], SortedValues<Definition>, { twin: SortedValues<Definition> }>;
export function sortedValues(definition: object): unknown {
  return Object.freeze(valuesInOrder(definition));
}

/**
 * The type of {@link sortedNames}: a tuple for up to 2,000 values, and an array beyond. Where a value has several names,
 * that element is their union.
 * @example
 * type Example = SortedNames<{ High: 9; Low: -1 }>; // is ["Low", "High"]
 */
export type SortedNames<Definition> = (SortedOnceKnown<Definition, "names"> &
  Otherwise<readonly NamesOf<Definition>[]>)[KeyOnceKnown<Definition | Definition[keyof Definition]>];

/**
 * A new, frozen list with the first declared name of each of {@link sortedValues}.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @example
 * sortedNames(defineEnum(["Id", "Name", "Email"])); // is ["Id", "Name", "Email"]
 */
export function sortedNames<const Definition extends EnumLike<Definition>>(
  definition: Checked<Definition, SortedNames<Definition>>,
): ResultOf<Definition | Definition[keyof Definition], SortedNames<Definition>, { twin: SortedNames<Definition> }>;
export function sortedNames(definition: object): unknown {
  return Object.freeze(valuesInOrder(definition).map((value) => findValue(definition, value)!.names[0]));
}

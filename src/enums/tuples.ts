// A definition's names and values, typed as lists of a known length.
import type { OnceKnown } from "../base/checked.js";
import type { Stop } from "../base/outcome.js";
import type { ResultOf } from "../base/twin.js";
import type { Order } from "../digits/compare.js";
import type { DigitBefore } from "../digits/tables.generated.js";
import type { HasFixedNames, NameCount, ValueCount } from "./count.js";
import type { AnyName, AnyValue, EnumLike, MembersOf, NamesOf, ValueOf } from "./definition.js";
import { memberIndex } from "./member-index.js";

// prettier-ignore
type Listed<Element, Length extends string, Members> =
  Length extends Stop
    ? [HasFixedNames<Members>, keyof Members] extends [false, unknown] | [true, never] ? readonly Element[]
    : readonly [Element, ...Element[]]
  : Order<Length, "500"> extends 1 ? readonly [Element, ...Element[]]
  : TupleOf<Element, Length>;

/** A tuple of a given length. Each digit of the length makes ten of the tuple so far, and then adds its own share. */
// prettier-ignore
type TupleOf<Element, Length extends string, Out extends unknown[] = []> =
  Length extends `${infer First}${infer Rest}` ? TupleOf<Element, Rest, Lengthened<Tenfold<Out>, Element, First>>
  : readonly [...Out];

type Tenfold<Part extends unknown[], Pair extends unknown[] = [...Part, ...Part]> = [
  ...Pair,
  ...Pair,
  ...Pair,
  ...Pair,
  ...Pair,
];

type Lengthened<Out extends unknown[], Element, More extends string> = More extends "0"
  ? Out
  : Lengthened<[...Out, Element], Element, DigitBefore[More]>;

/**
 * The type of {@link nameTuple}: exact to 500 members.
 * @example
 * type Example = NameTuple<{ a: 0; b: 1 }>["length"]; // is 2
 */
export type NameTuple<Definition> = OnceKnown<
  Definition,
  EachNameTuple<MembersOf<Definition>>,
  readonly NamesOf<Definition>[]
>;

type EachNameTuple<Members> = Members extends unknown ? Listed<AnyName<Members>, NameCount<Members>, Members> : never;

/**
 * The array of {@link enumNames}, typed as a tuple in which each element may be any name. Past 500 names it is only
 * typed as not empty.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @example
 * nameTuple(defineEnum(["Red", "Green"])).length; // is 2
 */
export function nameTuple<Definition extends EnumLike<Definition>>(
  definition: Definition,
): ResultOf<Definition, NameTuple<Definition>, { twin: NameTuple<Definition> }> {
  return memberIndex(definition).names as never;
}

/**
 * The type of {@link valueTuple}: exact to 500 members.
 * @example
 * type Example = ValueTuple<{ a: 0; b: 0 }>; // is [0]
 */
export type ValueTuple<Definition> = OnceKnown<
  Definition,
  EachValueTuple<MembersOf<Definition>>,
  readonly ValueOf<Definition>[]
>;

type EachValueTuple<Members> = Members extends unknown
  ? Listed<AnyValue<Members>, ValueCount<Members>, Members>
  : never;

/**
 * The array of {@link enumValues}, typed as a tuple in which each element may be any value, as Drizzle's `pgEnum`
 * wants. Past 500 values it is only typed as not empty.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @example
 * valueTuple(defineStringEnum(["Draft", "Sent"], { case: "lowercase" })); // gives ["draft", "sent"]
 */
export function valueTuple<Definition extends EnumLike<Definition>>(
  definition: Definition,
): ResultOf<Definition, ValueTuple<Definition>, { twin: ValueTuple<Definition> }> {
  return memberIndex(definition).values as never;
}

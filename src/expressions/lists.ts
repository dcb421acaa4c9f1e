// Reading a value of the scope: an integer, an item of a list, or a list's length.
import type { Failure, Unknown } from "../base/outcome.js";
import { quote, shorten, type Quote, type Shorten } from "../base/quote.js";
import type { Get, KeysOf } from "../base/table.js";
import type { AsText } from "../base/text.js";
import type { Indices, IsUnion } from "../base/unions.js";
import { fail } from "../fault.js";
import { isBigint, type KindOf, type Read, type Single } from "../integers/operand.js";
import { read } from "../integers/read.js";
import { integer, type BooleanUsed, type Truth, type Value } from "./operators.js";
import { isList, type List } from "./scope.js";

const READ_PART = "index a list, or call a function";

/** A value of the scope as an outcome. */
// prettier-ignore
export type ReadValue<Value, Name extends string> =
  Value | string | List extends string | List
    ? unknown extends Value ? Unknown : Failure<"not-integer", `${Quote<Name>} is not an integer`, typeof READ_PART>
  : Read<Single<Value>>;

/** The twin of `ReadValue`. */
export function readValue(value: unknown, name: string): bigint {
  if (typeof value === "string" || isList(value)) fail("not-integer", `${quote(name)} is not an integer`, READ_PART);
  return read(value);
}

const REMOVE_INDEX = "use an array, or remove the index";

const CHECK_INDEX = "count from 0, up to its length - 1";

/** Whether a value is sure to be no list. A type such as `object` or `Iterable<number>` may be one. */
// prettier-ignore
type IsNoList<Value> =
  Value extends string ? true : "length" extends keyof Value ? false : never[] extends Value ? false : true;

/** Follows the indices of `Path`, each with a space after it, into a list. `Wanted` says whether to read the item or its length. */
// prettier-ignore
export type ReadList<Wanted, Value, Path extends string, Name extends string> =
  [Wanted, Path] extends ["item", ""] ? ReadValue<Value, Name>
  : unknown extends Value ? Unknown
  : IsNoList<Value> extends true ? Failure<"syntax", `${Quote<Name>} has no list to index`, typeof REMOVE_INDEX>
  : [Value, IsUnion<Value>] extends [readonly unknown[], false]
    ? Path extends `${infer Index} ${infer Rest}`
      ? Index extends Truth ? BooleanUsed
      : Index extends KeysOf<Value> ? ReadList<Wanted, Get<Value, Index>, Rest, Name>
      : number extends Get<Value, "length"> ? Unknown
      : Failure<"out-of-range", `${Quote<Name>} has no item ${AsText<Shorten<Index>>}`, typeof CHECK_INDEX>
    : Read<Single<Get<Value, "length">>>
  : Unknown;

/** The twin of `ReadList`. */
export function readList(wanted: string, outer: unknown, indices: readonly Value[], name: string): bigint {
  const asList = (value: unknown): readonly unknown[] =>
    isList(value) ? value : fail("syntax", `${quote(name)} has no list to index`, REMOVE_INDEX);
  const found = indices.reduce<unknown>((holder, given) => {
    const list = asList(holder);
    const index = integer(given);
    if (index < 0 || index >= list.length) {
      fail("out-of-range", `${quote(name)} has no item ${shorten(`${index}`)}`, CHECK_INDEX);
    }
    return list[Number(index)];
  }, outer);
  return readValue(wanted === "length" ? asList(found).length : found, name);
}

/**
 * Whether a value of the scope makes a result a number or a bigint. A list of unknown length may be empty, and then has
 * no bigint. `Depth` ends the walk through a type that holds itself.
 */
// prettier-ignore
export type ValueKinds<Value, Depth extends string = ""> =
  unknown extends Value ? "either"
  : Value | number extends number ? "number"
  : Value | bigint extends bigint ? "bigint"
  : Depth extends "...." ? "either"
  : [Value, IsUnion<Value>] extends [infer Items extends List, false]
    ? KindOf<Items[number]> extends "number" ? "number"
    : number extends Items["length"] ? (ValueKinds<Items[number], `${Depth}.`> extends "number" ? "number" : "either")
    : ItemKinds<Items, Indices<Items>, `${Depth}.`>
  : "either";

type ItemKinds<Items, Index, Depth extends string> = Index extends unknown
  ? ValueKinds<Get<Items, Index>, Depth>
  : never;

/** The twin of `ValueKinds`. `seen` ends the walk through a list that holds itself. */
export function holdsBigint(value: unknown, seen: Set<unknown> = new Set()): boolean {
  if (!isList(value) || seen.has(value)) return isBigint(value);
  seen.add(value);
  return value.some((item) => holdsBigint(item, seen));
}

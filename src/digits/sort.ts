// A radix sort over a union. It groups keys by their next digit, so it compares nothing and builds few tuples.
import type { Get, Table } from "../base/table.js";
import type { AsText, Char } from "../base/text.js";
import type { FirstCharacter, Indices, IsUnion } from "../base/unions.js";
import type { WithLength } from "./length.js";
import type { MapDigits } from "./repeat.js";
import type { NineMinus } from "./tables.generated.js";

/**
 * Digits that sort as the signed integer does. The length goes first, and a negative's digits are turned upside down.
 * `-` alone sorts below all.
 */
// prettier-ignore
type ValueDigits<Text extends string> =
  Text extends "-" ? "0"
  : Text extends `-${infer Magnitude}` ? `1${MapDigits<WithLength<Magnitude>, NineMinus>}`
  : `2${WithLength<Text>}`;

/** A key that puts equal integers in the order of `Index`. What follows the colon is the result of the sort. */
type SortKey<Text extends string, Index extends string> = `${ValueDigits<Text>}${WithLength<Index>}:${Index}`;

/** The indices in `Keys`, in sorted order. Keys that branch more than 16 levels deep give `"deep"` in their place. */
type SortedIndices<Keys extends string, Depth extends string = ""> = [Keys] extends [never]
  ? []
  : true extends IsUnion<Keys>
    ? true extends IsUnion<FirstCharacter<Keys>>
      ? Depth extends "................"
        ? ["deep"]
        : SortGroups<Groups<Keys>, `${Depth}.`>
      : SortedIndices<RestOf<Keys>, Depth>
    : Keys extends `${string}:${infer Index}`
      ? [Index]
      : never;

type RestOf<Key extends string> = Key extends `${Char}${infer Rest}` ? Rest : never;

type Groups<Keys extends string> = { [Key in Keys as FirstCharacter<Key>]: RestOf<Key> };

type SortGroups<Grouped extends Table, Depth extends string> = [
  ...SortGroup<Grouped["0"], Depth>,
  ...SortGroup<Grouped["1"], Depth>,
  ...SortGroup<Grouped["2"], Depth>,
  ...SortGroup<Grouped["3"], Depth>,
  ...SortGroup<Grouped["4"], Depth>,
  ...SortGroup<Grouped["5"], Depth>,
  ...SortGroup<Grouped["6"], Depth>,
  ...SortGroup<Grouped["7"], Depth>,
  ...SortGroup<Grouped["8"], Depth>,
  ...SortGroup<Grouped["9"], Depth>,
];

/** Sorts one group of keys by their next digit. A digit that no key has reads as `unknown`. */
type SortGroup<Keys, Depth extends string> = (
  [Keys] extends [string] ? SortedIndices<Keys, Depth> : []
) extends infer Sorted extends string[]
  ? Sorted
  : never;

/** The indices of a tuple of signed integers, from the least integer up. */
export type SortedOrder<Texts> = SortedIndices<KeysAt<Texts, Indices<Texts>>>;

type KeysAt<Texts, Index> = AsText<Index extends string ? SortKey<AsText<Get<Texts, Index>>, Index> : never>;

/** A union of decimal texts from the least up. One may end in `n`, and then follows the same digits with no `n`. */
export type SortedTexts<Texts extends string> = SortedIndices<OwnKeys<Texts>>;

// prettier-ignore
type OwnKeys<Text extends string> = AsText<
  Text extends `${infer Digits}n` ? `${ValueDigits<Digits>}1:${Text}` : `${ValueDigits<Text>}0:${Text}`>;

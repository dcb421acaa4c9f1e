// Numbers a list of bare names under the default rule. Each value follows from its index, so there is no loop. The loop
// of `by-counting.ts` would exhaust the compiler on a long list: 10,000 names take it 3 million instantiations.
import type { ArrayKey, Copy, Table } from "../../base/table.js";
import type { HasSeveral } from "../../base/unions.js";
import type { TwoToThe } from "../../integers/exact/arithmetic.js";
import type { CountingUp } from "../../sequences/rule.js";
import type { MemberType, Numbering } from "../member.js";
import type { IsBareName } from "../names.js";

/**
 * Each name's index, or a union of indices for a repeated name. It is copied, or each `keyof` would work the names out
 * again.
 */
type IndexByName<Entries extends Table> = Copy<{
  [Index in keyof Entries as Index extends ArrayKey ? never : `${Entries[Index]}`]: Index;
}>;

/** A result that includes `true` if some name is not bare, is one of a union, or is repeated. */
// prettier-ignore
type IsIrregular<Name extends string, Entries extends Table, IndexOf extends Table> =
  Name extends "_" ? false
  : IsBareName<Name> extends false ? true
  : Entries[IndexOf[Name]] extends Name ? HasSeveral<IndexOf[Name]>
  : true;

/** Each name's index, or `false` unless all entries are gaps and distinct, bare names. No entry is a pattern. */
// prettier-ignore
export type BareNames<Entries extends readonly string[]> =
  Entries[number] & `${string}=${string}` extends never
    ? true extends IsIrregular<Entries[number], Entries, IndexByName<Entries>> ? false
    : "_" extends Entries[number] ? WithoutGaps<IndexByName<Entries>>
    : IndexByName<Entries>
  : false;

type WithoutGaps<IndexOf> = { [Name in keyof IndexOf as Exclude<Name, "_">]: IndexOf[Name] };

/** The definition for a list of bare names, or `false` for any other list. */
// prettier-ignore
export type FromPlainList<Entries extends readonly string[], Settings extends Numbering> =
  [Settings["isFlags"], Settings["kinds"], "53"] extends [true, "number", keyof Entries] ? false // the loop reports the overflow
  : Settings extends { isFlags: true } | FromZero ? AtIndices<BareNames<Entries>, Settings>
  : false;

interface FromZero {
  rule: { code: CountingUp; starts: ["0"] };
}

/**
 * The members for names at known indices. An enum of numbers, the most common definition, skips the general conversion.
 */
// prettier-ignore
type AtIndices<IndexOf, Settings extends Numbering> =
  IndexOf extends false ? false
  : Settings extends { isFlags: false; kinds: "number" }
    ? { readonly [Name in keyof IndexOf]: AsNumber<IndexOf[Name]> }
  : { readonly [Name in keyof IndexOf]: AtIndex<IndexOf[Name], Settings> };

type AsNumber<Index> = Index extends `${infer Value extends number}` ? Value : never;

/** The value at one index. The compiler caches it, so definitions with the same options share their values. */
type AtIndex<Index, Settings extends Numbering> = Index extends string
  ? MemberType<Settings["isFlags"] extends true ? TwoToThe<Index> : Index, Settings>
  : never;

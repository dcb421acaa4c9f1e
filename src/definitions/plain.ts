// Bare names under the default numbering. Each value follows from its index, so there is no loop and no arithmetic.
import type { Table } from "../base/table.js";
import type { Digit, Padded } from "../base/text.js";
import type { Branded } from "../integers/brand.js";
import type { TwoToThe } from "../integers/exact/arithmetic.js";
import type { Kind } from "../integers/operand.js";
import type { Literal } from "../integers/result.js";
import type { CountingUp } from "../sequences/rule.js";
import type { Numbering, Numeric } from "./member.js";

/** Entries that may be more than a bare, valid name. */
type NotBare = "" | Numeric | Padded | `${Digit | "-" | "+" | "."}${string}` | `${string}${"=" | "|" | ","}${string}`;

/** One test lets the usual name past both. */
type NotBareOrGap = NotBare | "_";

/** The keys that every array has. */
type ArrayKey = keyof unknown[];

/** A repeated name gets a union of indices. */
type IndexByName<Entries extends Table> = {
  [Index in keyof Entries as Index extends ArrayKey ? never : Entries[Index]]: Index;
};

/** Includes `true` for a name that is not bare, shares its entry with others in a union, or is repeated. */
// prettier-ignore
type IsIrregular<Name extends string, Entries extends Table, Lookup extends Table> =
  Name extends NotBareOrGap ? (Name extends "_" ? false : true)
  : Entries[Lookup[Name]] extends Name ? HasSeveral<Lookup[Name]>
  : true;

/** Includes `true` for a union of literals, for less than `IsUnion` costs. */
type HasSeveral<Value, Whole = Value> = Value extends unknown ? (Whole extends Value ? false : true) : never;

/** Not empty, since the compiler lets an empty type pass for any mapped type of optional keys. */
interface Unindexed {
  "|": true;
}

/** `string` and patterns make an index signature, which an interface lacks. One test serves all the names. */
type HasPattern<Names extends string> = Unindexed extends Unindexed & { [Key in Names]?: true } ? false : true;

// prettier-ignore
type IsByIndex<Entries, How extends Numbering> =
  How["isFlags"] extends true
    ? [How["kinds"], "53"] extends ["number", keyof Entries] ? false : true // an overflow, which the loop reports
  : [How["rule"]["code"], How["rule"]["starts"]] extends [CountingUp, ["0"]] ? true
  : false;

// prettier-ignore
export type IsPlain<Entries extends readonly string[], How extends Numbering> =
  IsByIndex<Entries, How> extends false ? false
  : HasPattern<Entries[number]> extends true ? false
  : true extends IsIrregular<Entries[number], Entries, IndexByName<Entries>> ? false
  : true;

export type FromPlainList<Entries extends readonly string[], How extends Numbering> = AtIndices<
  "_" extends Entries[number] ? WithoutGaps<IndexByName<Entries>> : IndexByName<Entries>,
  How["isFlags"],
  How["kinds"],
  How["brand"]
>;

type WithoutGaps<Lookup> = { [Name in keyof Lookup as Exclude<Name, "_">]: Lookup[Name] };

/** The commonest definition, an enum of numbers, skips the general conversion. */
type AtIndices<Lookup, IsFlags, Kinds extends Kind, BrandName> = IsFlags extends true
  ? { readonly [Name in keyof Lookup]: Branded<Literal<TwoToThe<Lookup[Name] & string>, Kinds>, BrandName> }
  : [Kinds] extends ["number"]
    ? { readonly [Name in keyof Lookup]: Lookup[Name] extends `${infer Value extends number}` ? Value : never }
    : { readonly [Name in keyof Lookup]: Literal<Lookup[Name], Kinds> };

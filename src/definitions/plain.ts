// Bare names under the default numbering. Each value follows from its index, so there is no loop and no arithmetic.
import type { Digit, Padded } from "../base/text.js";
import type { IsUnion } from "../base/unions.js";
import type { TwoToThe } from "../integers/exact/arithmetic.js";
import type { MemberType, Numbering, Numeric } from "./member.js";

/** Entries that may be more than a bare, valid name. */
type NotBare = "" | Numeric | Padded | `${Digit | "-" | "+" | "."}${string}` | `${string}${"=" | "|" | ","}${string}`;

/** A repeated name gets a union of indices. */
type IndexByName<Entries> = {
  [Index in keyof Entries as Index extends Numeric ? Entries[Index] & string : never]: Index;
};

type Repeated<Lookup, Name extends keyof Lookup = keyof Lookup> = Name extends "_" ? false : IsUnion<Lookup[Name]>;

export type IsPlain<Entries extends readonly string[], How extends Numbering> = [
  Extract<Entries[number], NotBare>,
] extends [never]
  ? true extends Repeated<IndexByName<Entries>>
    ? false
    : How["isFlags"] extends true
      ? [How["kinds"], "53"] extends ["number", keyof Entries] // an overflow, which the loop reports
        ? false
        : true
      : [How["rule"]["code"], How["rule"]["starts"]] extends [" $prev #1 + ", ["0"]]
        ? true
        : false
  : false;

export type FromPlainList<Entries, How extends Numbering> = How extends unknown
  ? {
      readonly [
        Index in keyof Entries as Index extends Numeric ? Exclude<Entries[Index] & string, "_"> : never
      ]: MemberType<How["isFlags"] extends true ? TwoToThe<Index & string> : Index, How>;
    }
  : never;

// The option `strict`: one check over a finished definition, for the mistakes that change what stored values mean.
//
// A list's entries are compared in their order. An object has no order that the checker could see, so its names are sorted.
import type { Failure, Place, Stop, Unknown } from "../base/outcome.js";
import { quote, shorten, type Quote, type Shorten } from "../base/quote.js";
import type { Get, KeysOf } from "../base/table.js";
import type { AsText } from "../base/text.js";
import type { HasSeveral, Indices, Least } from "../base/unions.js";
import { mapKey } from "../base/value-key.js";
import type { WithLength } from "../digits/length.js";
import type { FromOctal, OrOfAll, ToOctal } from "../digits/octal.js";
import type { PowerOfTwo } from "../digits/powers.js";
import type { Compile } from "../expressions/link.js";
import type { NamesIn } from "../expressions/names.js";
import type { WithSpaces } from "../expressions/tokens.js";
import { fail } from "../fault.js";
import { exactPopCount } from "../integers/exact/bits.js";
import type { Operate } from "../integers/exact/operate.js";
import type { Integer, Read, Single } from "../integers/operand.js";
import type { EntryName, EntrySource } from "./lists/by-rule.js";
import type { NumberedEntry, Numbering } from "./member.js";

/** The settings of a strict definition. They have a shape of their own, so that no other definition pays for the check. */
export interface Strictly<Settings extends Numbering> {
  strict: Settings;
}

/** An entry. `Key` sorts as the entries do, `Value` is an outcome, and `Source` is `never` for an automatic value. */
interface Numbered<Key = string, Name = string, Value = string, Source = unknown, At = Place> {
  key: Key;
  name: Name;
  value: Value;
  source: Source;
  place: At;
}

/** The union of a list's entries, with its gaps. */
// prettier-ignore
export type ListEntries<Entries, Outcomes, Index = Indices<Entries>> =
  Index extends string
    ? Numbered<WithLength<Index>, EntryName<Get<Entries, Index>>, Get<Outcomes, Index>, EntrySource<Get<Entries, Index>>, `entry ${Index}`>
  : never;

/** The union of an object's entries. */
// prettier-ignore
export type ObjectEntries<Members, Definition, Name = keyof Definition> =
  Name extends string ? Numbered<Name, Name, Read<Single<Get<Definition, Name>>>, Get<Members, Name>, `member ${Name}`> : never;

/** The first mistake in a union of entries, or `never`. An entry with a wide value is left to the runtime. */
// prettier-ignore
export type StrictFailure<Entries, Definition, Settings extends Numbering> =
  [Entries] extends [never] ? never
  : FirstMistake<SharedValues<ByValue<Compared<Entries, Settings["isFlags"]>>, Definition, Settings["rule"]["scope"]>> extends infer Failed
    ? [Failed, Settings["isFlags"]] extends [never, true]
      ? FirstMistake<BadComposites<WithoutGap<Entries>, SingleBits<ValueIn<WithoutGap<Entries>>>, Definition, Settings["rule"]["scope"]>>
    : Failed
  : never;

/** Of a union of `[key, failure]`, the failure with the least key. */
type FirstMistake<Found> =
  Extract<Found, [Least<AsText<Get<Found, "0">>>, unknown]> extends infer First ? Get<First, "1"> : never;

/** The entries whose values have to differ. Flags of several bits may well be equal. */
// prettier-ignore
type Compared<Entry, IsFlags> =
  Entry extends Numbered
    ? Entry["value"] extends Stop ? never : IsFlags extends false ? Entry : Entry["value"] extends PowerOfTwo ? Entry : never
  : never;

type ByValue<Entries> = { [Entry in Entries as ValueIn<Entry>]: Entry };

type ValueIn<Entry> = Entry extends Numbered ? Entry["value"] : never;

/** A `[key, failure]` for each value that two entries have without one being the other's alias. */
// prettier-ignore
type SharedValues<Groups, Definition, Scope, Value extends keyof Groups = keyof Groups> =
  Value extends unknown
    ? true extends HasSeveral<Groups[Value]> ? SharedBy<WithoutAliases<Groups[Value], Definition, Scope>> : never
  : never;

// prettier-ignore
type WithoutAliases<Entry, Definition, Scope> =
  Entry extends Numbered
    ? CodeOfEntry<Entry, Scope> extends ` $${infer Name} `
      ? WithSpaces<Name> extends Entry["name"] ? Entry : WithSpaces<Name> extends KeysOf<Definition> ? never : Entry
    : Entry
  : never;

// prettier-ignore
type CodeOfEntry<Entry extends Numbered, Scope> =
  [Entry["source"]] extends [never] ? "" : [Entry["source"]] extends [string] ? Compile<Entry["source"], Scope> : "";

type Earliest<Entries> = Extract<Entries, { key: Least<AsText<Get<Entries, "key">>> }>;

const USE_ALIAS = "change one, or write one as the other's name";

const AVOID_RETIRED = "that value is retired, so choose another";

// prettier-ignore
type SharedBy<Entries, First = Earliest<Entries>> =
  true extends HasSeveral<Entries>
    ? [First, Earliest<Exclude<Entries, First>>] extends [infer Earlier extends Numbered, infer Later extends Numbered]
      ? [Later["key"], Failure<
          "duplicate",
          `${Quote<Earlier["name"]>} and ${Quote<Later["name"]>} share the value ${AsText<Shorten<Later["value"]>>}`,
          "_" extends Earlier["name"] | Later["name"] ? typeof AVOID_RETIRED : typeof USE_ALIAS,
          Later["place"]
        >]
    : never
  : never;

type WithoutGap<Entries> = Exclude<Entries, { name: "_"; place: `entry ${string}` }>;

/** The flags of one bit, joined. It is unknown if any value is. */
// prettier-ignore
type SingleBits<Values> =
  [Extract<Values, Stop>] extends [never] ? FromOctal<AsText<OrOfAll<OctalOfSingle<Values> | "">>> : Unknown;

type OctalOfSingle<Value> = Value extends PowerOfTwo ? ToOctal<Value> : never;

const JOIN_FLAGS = "write it as flags joined by |";

/** A `[key, failure]` for each flag of several bits that is not made of other flags. */
// prettier-ignore
type BadComposites<Entry, Singles extends string, Definition, Scope> =
  Entry extends Numbered
    ? Entry["value"] extends Stop | PowerOfTwo | "0" ? never
    : [Exclude<Extract<NamesIn<CodeOfEntry<Entry, Scope>>, KeysOf<Definition>>, Entry["name"]>] extends [never]
      ? NotMadeOfFlags<Entry, "has several bits, and names no other flag">
    : Operate<"&", Entry["value"], Singles> extends Entry["value"] | Stop ? never
    : NotMadeOfFlags<Entry, "has a bit that no flag of one bit has">
  : never;

type NotMadeOfFlags<Entry extends Numbered, What extends string> = [
  Entry["key"],
  Failure<"out-of-range", `${Quote<Entry["name"]>} ${What}`, typeof JOIN_FLAGS, Entry["place"]>,
];

/** The twin of `StrictFailure`. `members` are the entries without a list's gaps. */
export function checkStrictly(
  entries: readonly NumberedEntry[],
  members: readonly NumberedEntry[],
  isFlags: boolean,
): void {
  const names = new Set(members.map(([name]) => name));
  const namesOther = ([name, , program]: NumberedEntry): unknown =>
    program?.names.some((other) => other !== name && names.has(other));
  const isSingle = (value: Integer): boolean => exactPopCount(BigInt(value)) === 1n;
  const holders = new Map<unknown, string>();
  for (const entry of entries) {
    const [name, value, program] = entry;
    const isAlias = program?.steps.length === 1 && namesOther(entry);
    if (isAlias || (isFlags && !isSingle(value))) continue;
    const earlier = holders.get(mapKey(value));
    if (earlier) {
      const what = `${quote(earlier)} and ${quote(name)} share the value ${shorten(`${value}`)}`;
      fail("duplicate", what, [earlier, name].includes("_") ? AVOID_RETIRED : USE_ALIAS);
    }
    holders.set(mapKey(value), name);
  }
  if (!isFlags) return;
  const singles = members.reduce((all, [, value]) => (isSingle(value) ? all | BigInt(value) : all), 0n);
  for (const entry of members) {
    const [name, value] = entry;
    if (!value || isSingle(value)) continue;
    if (!namesOther(entry))
      fail("out-of-range", `${quote(name)} has several bits, and names no other flag`, JOIN_FLAGS);
    if (BigInt(value) & ~singles)
      fail("out-of-range", `${quote(name)} has a bit that no flag of one bit has`, JOIN_FLAGS);
  }
}

// From members in either form to a definition.
import type { KeyOnceKnown, Otherwise } from "../base/checked.js";
import { checkCount } from "../base/limits.js";
import type { StrayOption } from "../base/options.js";
import type { AnyFailure, ToFault } from "../base/outcome.js";
import type { IsLiteral, IsReadable } from "../base/text.js";
import type { AnyScope } from "../expressions/scope.js";
import { fail } from "../fault.js";
import type { Integer, Kind, KindOf } from "../integers/operand.js";
import type { OptionValues } from "../sequences/rule.js";
import { numberList, type EntryKinds, type FromList } from "./list.js";
import type { Context, Numbering, WideDefinition } from "./member.js";
import { numberObject, type FromObject, type MemberKinds } from "./object.js";
import type { FromPlainList, IsPlain } from "./plain.js";

/** A list of entries, or an object of integers and expressions. */
export type AnyMembers = readonly string[] | Readonly<Record<string, Integer | string>>;

/** A definition, or a `Fault`. `Known` is the options' interface. Generic code gets a wide definition. */
export type Define<Members, How extends Numbering, Options, Known> = (Exactly<
  Members,
  How,
  StrayOption<Options, Known>
> &
  Otherwise<{ readonly [name: string]: number | bigint }>)[KeyOnceKnown<MemberValues<Members> | OptionValues<Options>>];

type MemberValues<Members> = Members extends readonly unknown[] ? Members[number] : Members[keyof Members];

// prettier-ignore
interface Exactly<Members, How extends Numbering, Stray> {
  known:
    unknown extends Members ? WideDefinition<How, How["kinds"] | "either">
    : [Stray] extends [never]
      ? Members extends readonly string[] ? DefineList<Members, How> : DefineObject<Members, How>
    : ToFault<Stray>;
}

type WithKinds<How extends Numbering, More> = Numbering<
  How["isFlags"],
  How["rule"],
  How["kinds"] | Extract<More, Kind>,
  How["brand"]
>;

/** An unreadable entry may hold any name and any literal. */
// prettier-ignore
type DefineList<Entries extends readonly string[], How extends Numbering> =
  How["rule"]["code"] extends AnyFailure ? ToFault<How["rule"]["code"]>
  : number extends Entries["length"] ? WideDefinition<How, How["kinds"] | "either">
  : IsPlain<Entries, How> extends true ? FromPlainList<Entries, How>
  : false extends { [Index in keyof Entries]: IsReadable<Entries[Index]> }[number] ? WideDefinition<How, How["kinds"] | "either">
  : FromList<Entries, WithKinds<How, EntryKinds<Entries, How["rule"]["scope"]>>>;

// prettier-ignore
type DefineObject<Members, How extends Numbering> =
  How["rule"]["code"] extends AnyFailure ? ToFault<How["rule"]["code"]>
  : false extends KeysAreLiteral<keyof Members>
    ? WideDefinition<How, How["kinds"] | (KindOf<Members[keyof Members]> extends "number" ? "number" : "either")>
  : FromObject<Members, WithKinds<How, MemberKinds<Members, How["rule"]["scope"]>>>;

type KeysAreLiteral<Key> = Key extends string | number ? IsLiteral<`${Key}`> : true;

export function define(members: unknown, context: Context, most?: number): object {
  const isList = Array.isArray(members);
  if (!isList && (Object(members) !== members || Symbol.iterator in (members as object))) {
    fail("invalid-name", "the members are neither a list nor a plain object", "pass one of those");
  }
  checkCount((isList ? members : Object.keys(members as object)).length, "members", most);
  // `fromEntries` keeps V8's fast properties, and makes `__proto__` an ordinary key.
  return Object.freeze(
    Object.fromEntries(isList ? numberList(members, context) : numberObject(members as AnyScope, context)),
  );
}

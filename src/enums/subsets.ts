// A definition with some of another's members.
import type { Checked, KeyOnceKnown, Otherwise, UnlessSure, WithoutFollowUpErrors } from "../base/checked.js";
import { nearestAmong, spellingAdvice, type Suggestion } from "../base/nearest.js";
import type { Failure, ToFault } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { Copy, Get } from "../base/table.js";
import type { AsText, IsReadable } from "../base/text.js";
import type { Indices, Least } from "../base/unions.js";
import { freezeMembers } from "../definitions/form.js";
import { fail } from "../fault.js";
import type { AnyName, EnumLike, MembersOf, NamesOf, ValueOf } from "./definition.js";
import { memberIndex } from "./member-index.js";

/** The names that a list is sure to hold: those of its fixed elements that are one literal each. */
type SureNames<List, Index = Indices<List>> = AsText<Index extends unknown ? IfOneName<Get<List, Index>> : never>;

type IfOneName<Element> = [Element] extends [string]
  ? IsReadable<`${Element}`> extends true
    ? `${Element}`
    : never
  : never;

/** The members of these names. Filtering with `as` keeps their order, their doc comments and their links in the editor. */
type MembersNamed<Members, Names> = {
  readonly [Name in keyof Members as `${Name & (string | number)}` extends Names ? Name : never]: Members[Name];
};

/** The members that are kept. One that may be kept, but is not sure to be, is optional. */
type Subset<Members, Sure, Possible> = [Possible] extends [Sure]
  ? Copy<MembersNamed<Members, Sure>>
  : Copy<Partial<MembersNamed<Members, Possible>> & MembersNamed<Members, Sure>>;

/**
 * For the members `A`, `B` and `C` and the list `["A", "B" | "C"]`, `Sure` is `A` and `Possible` is all three. So a pick
 * has `A` and perhaps `B` and `C`, and an omission has perhaps `B` and `C`.
 */
// prettier-ignore
type Chosen<
  Members, List extends readonly string[], Action,
  All extends string = AsText<AnyName<Members>>, Sure extends string = SureNames<List>, Possible = NamesMatching<All, List[number]>,
> =
  string extends keyof Members ? Copy<Members>
  : [Sure] extends [All]
    ? Action extends "pick" ? Subset<Members, Sure, Possible> : Subset<Members, Exclude<All, Possible>, Exclude<All, Sure>>
  : NotAName<Least<Exclude<Sure, All>>, All>;

/** The names that a list's element may be. Only its text counts, so a branded name or a native enum's member works too. */
type NamesMatching<All, Element extends string> = Extract<All, Element extends object ? string : `${Element}`>;

type NotAName<Name extends string, All extends string> = ToFault<
  Failure<"unknown-name", `${Quote<Name>} is not a member`, AsText<Suggestion<Name, All>>>
>;

interface SubsetOnceKnown<Definition, List extends readonly string[], Action> {
  known: UnlessSure<ChosenFromEach<MembersOf<Definition>, List, Action>>;
}

// prettier-ignore
type ChosenFromEach<Members, List extends readonly string[], Action> =
  Members extends unknown ? (List extends unknown ? Chosen<Members, unknown extends List ? string[] : List, Action> : never) : never;

type SubsetOf<Definition, List extends readonly string[], Action> = (SubsetOnceKnown<Definition, List, Action> &
  Otherwise<{ readonly [name: string]: ValueOf<Definition> }>)[KeyOnceKnown<Definition | List[number]>];

/** The parameter for a list of names. The second part of the union makes an editor offer the names. */
type NameList<Definition, List, Result> = Checked<List | NoInfer<readonly NamesOf<Definition>[]>, Result>;

/** Keeps the listed members if `isListed` is true, and the others if it is false. */
function subset(definition: object, names: unknown, isListed: boolean): object {
  const index = memberIndex(definition);
  if (!Array.isArray(names)) fail("invalid-name", "the names are not a list", "pass one, as in ['Name']");
  const listed = new Set(names);
  for (const name of listed) {
    if (typeof name !== "string")
      fail("invalid-name", `a name is of type ${typeof name}`, "pass a member's name, not its value");
  }
  for (const name of [...listed].sort()) {
    if (index.byName.has(name)) continue;
    fail("unknown-name", `${quote(name)} is not a member`, spellingAdvice(nearestAmong(index.names)(name)));
  }
  return freezeMembers(index.entries.filter(([name]) => listed.has(name) === isListed));
}

/**
 * The type of {@link pickMembers}.
 * @example
 * type Example = PickMembers<{ a: 0; b: 1 }, ["b"]>; // is { b: 1 }
 */
export type PickMembers<Definition, Names extends readonly string[]> = SubsetOf<Definition, Names, "pick">;

/**
 * A frozen definition with only the named members, in declared order and with no reverse keys. If the list is not a
 * tuple, the members that it may name are optional.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @param names The names of the members to keep.
 * @example
 * const Role = defineEnum(["Viewer", "Editor", "Owner"]);
 * pickMembers(Role, ["Owner"]); // is { Owner: 2 }
 * pickMembers(Role, ["Ownr"]); // compile error: unknown-name
 */
export function pickMembers<Definition extends EnumLike<Definition>, const Names extends readonly string[]>(
  definition: Definition,
  names: NameList<Definition, Names, PickMembers<Definition, Names>>,
): WithoutFollowUpErrors<PickMembers<Definition, Names>>;
export function pickMembers(definition: object, names: unknown): unknown {
  return subset(definition, names, true);
}

/**
 * The type of {@link omitMembers}.
 * @example
 * type Example = OmitMembers<{ a: 0; b: 1 }, ["b"]>; // is { a: 0 }
 */
export type OmitMembers<Definition, Names extends readonly string[]> = SubsetOf<Definition, Names, "omit">;

/**
 * A frozen definition without the named members, in declared order and with no reverse keys. If the list is not a
 * tuple, the members that it may name are optional.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @param names The names of the members to leave out.
 * @example
 * const Role = defineEnum(["Viewer", "Editor", "Owner"]);
 * omitMembers(Role, ["Owner"]); // is { Viewer: 0, Editor: 1 }
 * omitMembers(Role, ["Ownr"]); // compile error: unknown-name
 */
export function omitMembers<Definition extends EnumLike<Definition>, const Names extends readonly string[]>(
  definition: Definition,
  names: NameList<Definition, Names, OmitMembers<Definition, Names>>,
): WithoutFollowUpErrors<OmitMembers<Definition, Names>>;
export function omitMembers(definition: object, names: unknown): unknown {
  return subset(definition, names, false);
}

// Finds the entry of a definition that is a failure's place, so that the compiler underlines that one.
import type { IsAboutOption, Refused, WithMessageAtOnePlace } from "../base/blame.js";
import type { InPlaceOf } from "../base/checked.js";
import type { MessageOf, PlaceOf, Stop } from "../base/outcome.js";
import type { Get } from "../base/table.js";
import type { AsText } from "../base/text.js";
import type { Indices, IsUnion } from "../base/unions.js";
import type { Order } from "../digits/compare.js";
import type { LeastIndex } from "../digits/length.js";
import type { AsOperand, Completions, ScopeOperands } from "../expressions/completion.js";
import type { ScopeIn } from "../sequences/rule.js";
import type { EntryName } from "./lists/by-rule.js";

/** The parameter of the members or the fields. An editor also completes from the type `ForCompletion`. */
// prettier-ignore
export type CheckedMembers<Members, Options, Outcome, ForCompletion = never> =
  Outcome | Stop extends Stop ? Refused<Members, Outcome, MarkedMembers<Members, Options, Outcome>>
  : Members | NoInfer<ForCompletion>;

// prettier-ignore
interface MarkedMembers<Members, Options, Failed> {
  known:
    IsAboutOption<Failed, Options> extends true ? unknown
    : Members extends readonly unknown[] ? MarkedAt<Members, IndexAt<Members, PlaceOf<Failed>>, Options, MessageOf<Failed>>
    : MarkedAt<Members, KeyAt<keyof Members, PlaceOf<Failed>>, Options, MessageOf<Failed>>;
}

// prettier-ignore
type MarkedAt<Members, Key, Options, Message> =
  WithMessageAtOnePlace<Members, Key, Message, InPlaceOf<Get<Members, Key>, Message> | EntryCompletions<Members, Key, Options, Message>>;

type KeyAt<Key, At> = Key extends string | number ? (`member ${Key}` extends At ? Key : never) : never;

// prettier-ignore
type IndexAt<Entries, At> =
  At extends `entry ${infer Index}` ? Index
  : At extends `member ${infer Name}` ? IndicesNamed<Entries, Name>
  : At extends `repeat ${infer Name}` ? SecondLeast<AsText<IndicesNamed<Entries, Name>>>
  : never;

// prettier-ignore
type IndicesNamed<Entries, Name, Index = Indices<Entries>> =
  Index extends unknown ? (Name extends NameOfEntry<Get<Entries, Index>> ? Index : never) : never;

type NameOfEntry<Entry> = AsText<Entry extends string ? EntryName<Entry> : `${keyof Entry & (string | number)}`>;

// prettier-ignore
type SecondLeast<Places extends string> =
  true extends IsUnion<Places> ? LeastIndex<Exclude<Places, LeastIndex<Places>>> : never;

/** The completions for an unfinished entry: its text, followed by each earlier member or each name of the scope. */
// prettier-ignore
type EntryCompletions<Members, Key, Options, Message> =
  Completions<Get<Members, Key>, Message, AsOperand<OtherNames<Members, Key>> | ScopeOperands<ScopeIn<Options>>>;

// prettier-ignore
type OtherNames<Members, Key, Index = Indices<Members>> =
  Members extends readonly unknown[]
    ? Index extends string ? (Order<Index, AsText<Key>> extends -1 ? NameOfEntry<Get<Members, Index>> : never) : never
  : Exclude<keyof Members, Key>;

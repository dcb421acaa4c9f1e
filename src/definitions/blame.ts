// Finds the entry of a definition that a fault's message is about, so that the compiler underlines that one.
import type { IsAboutOption, WithMessageAtOnePlace, Refused } from "../base/blame.js";
import type { InPlaceOf, Problem } from "../base/checked.js";
import type { Quote } from "../base/quote.js";
import type { Get } from "../base/table.js";
import type { AsText } from "../base/text.js";
import type { Indices } from "../base/unions.js";
import type { Order } from "../digits/compare.js";
import type { LeastIndex } from "../digits/length.js";
import type { AsOperand, Completions, ScopeOperands } from "../expressions/completion.js";
import type { ScopeIn } from "../sequences/rule.js";
import type { EntryName } from "./lists/by-rule.js";

/** The parameter of the members or the fields. `ForCompletion` is a further type for an editor to complete from. */
// prettier-ignore
export type CheckedMembers<Members, Options, Result, ForCompletion = never, Message = Problem<Result>> =
  [Message] extends [never] ? Members | NoInfer<ForCompletion>
  : Refused<Members, Message, MarkedMembers<Members, Options, Message>>;

// prettier-ignore
interface MarkedMembers<Members, Options, Message> {
  known:
    IsAboutOption<Message, Options> extends true ? unknown
    : Members extends readonly unknown[] ? MarkedAt<Members, ListCulprit<Members, Message>, Options, Message>
    : MarkedAt<Members, Culprits<keyof Members, Message>, Options, Message>;
}

// prettier-ignore
type MarkedAt<Members, Place, Options, Message> =
  WithMessageAtOnePlace<Members, Place, Message, InPlaceOf<Get<Members, Place>, Message> | EntryCompletions<Members, Place, Options, Message>>;

/** Whether a message is about the member of this name. */
// prettier-ignore
type Blames<Message, Name extends string, Shown extends string = AsText<Quote<Name>>> =
  Message extends `${string} in ${"member" | "field"} '${string}'; ${string}`
    ? Message extends `${string} in ${"member" | "field"} ${Shown}; ${string}` ? true : false
  : Message extends `${"duplicate:" | "cycle:" | "invalid-name: the name"} ${Shown} ${string}` ? true
  : false;

type Culprits<Name, Message> = Name extends string | number
  ? Blames<Message, `${Name}`> extends true
    ? Name
    : never
  : never;

type NameOfEntry<Entry> = AsText<Entry extends string ? EntryName<Entry> : `${keyof Entry & (string | number)}`>;

/** The index of the list's entry that a message is about. For a name that is declared twice, it is the second place. */
// prettier-ignore
type ListCulprit<Entries, Message, Places = EntryCulprits<Entries, Indices<Entries>, Message>> =
  Message extends `syntax: entry ${infer Index} is ${string}` ? Index
  : [Places] extends [never] ? never
  : Message extends `${string} is declared twice; ${string}` ? SecondLeast<AsText<Places>>
  : Places;

type SecondLeast<Places extends string, Later extends string = Exclude<Places, LeastIndex<Places>>> = [Later] extends [
  never,
]
  ? never
  : LeastIndex<Later>;

// prettier-ignore
type EntryCulprits<Entries, Index, Message> =
  Index extends unknown
    ? Message extends `invalid-name: the entry ${infer Shown} ends in ${string}`
      ? Quote<AsText<Get<Entries, Index>>> extends Shown ? Index : never
    : Blames<Message, NameOfEntry<Get<Entries, Index>>> extends true ? Index
    : never
  : never;

/** The completions for an unfinished entry: its text, followed by each earlier member or each name of the scope. */
// prettier-ignore
type EntryCompletions<Members, Place, Options, Message> =
  Completions<Get<Members, Place>, Message, AsOperand<OtherNames<Members, Place>> | ScopeOperands<ScopeIn<Options>>>;

// prettier-ignore
type OtherNames<Members, Place, Index = Indices<Members>> =
  Members extends readonly unknown[]
    ? Index extends string ? (Order<Index, AsText<Place>> extends -1 ? NameOfEntry<Get<Members, Index>> : never) : never
  : Exclude<keyof Members, Place>;

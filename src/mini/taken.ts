// Tests in the checker whether `enumetic/mini` takes a definition. Everything else about its types is the main entry's.
import type { NoSuchOption } from "../base/options.js";
import type { Failure, OrElse } from "../base/outcome.js";
import type { Quote } from "../base/quote.js";
import type { Empty, Get } from "../base/table.js";
import type { AsText, Digit, IsReadable, Trim } from "../base/text.js";
import type { Indices, Least } from "../base/unions.js";
import type { EntryName, EntrySource } from "../definitions/lists/by-rule.js";
import type { NotBareWord, Punctuation } from "../expressions/tokens.js";

type UseMainEntry = "enumetic/mini doesn't take this, so import from enumetic";

/** The failure for an option or a member that only the main entry takes, or else the main entry's outcome. */
// prettier-ignore
export type MiniOutcome<Members, Options, Allowed, Outcome> =
  OrElse<UntakenOption<Options, Allowed>, OrElse<UntakenMember<Members>, Outcome>>;

// prettier-ignore
export type UntakenOption<Options, Allowed> =
  [Options] extends [object] ? NoSuchOption<SureOptions<Options, Exclude<keyof Options, Allowed>>, UseMainEntry> : never;

// prettier-ignore
type SureOptions<Options, Name extends keyof Options> =
  Name extends string ? (Empty extends Pick<Options, Name> ? never : Name) : never;

/** Text that needs no closer look. `${bigint}` matches an integer's text in any base, with no `n`. */
type Usual = `${bigint}` | `${bigint} << ${bigint}`;

/** Text with a symbol other than `|`, or perhaps with a bigint. Any other is names and integers, or a mistake. */
type MaybeUnsupportedText = `${string}${Exclude<Punctuation, "|"> | "||" | `${Digit}${string}${"n" | "N"}`}${string}`;

/**
 * The failure for a member that only the main entry takes, or `never`. Most definitions pass one of the first tests as
 * a whole, at no cost for each member.
 */
// prettier-ignore
type UntakenMember<Members> =
  Members extends Readonly<Record<string, number | Usual>> | readonly Readonly<Record<string, number | Usual | null>>[] ? never
  : unknown extends Members ? never
  : Members extends readonly unknown[]
    ? IsTakenEntry<Members[number] & (object | `${string}=${string}`)> extends true ? never
    : NeedsMain<UntakenEntries<Members, Indices<Members>>>
  : NeedsMain<UntakenKeys<Members, keyof Members>>;

// prettier-ignore
type NeedsMain<Names extends string> =
  [Names] extends [never] ? never : Failure<"syntax", `the value of ${Quote<Least<Names>>} needs the main entry`, UseMainEntry, `member ${Least<Names>}`>;

// prettier-ignore
type UntakenKeys<Members, Name extends keyof Members> =
  Name extends string ? (true extends IsTaken<Members[Name]> ? never : Name) : never;

// prettier-ignore
type UntakenEntries<Entries, Index> = AsText<
  Index extends unknown
    ? true extends IsTakenEntry<Get<Entries, Index>> ? never
    : Get<Entries, Index> extends string ? EntryName<Get<Entries, Index>>
    : keyof Get<Entries, Index>
  : never>;

// prettier-ignore
type IsTakenEntry<Entry> =
  Entry extends `${string} = ${Usual}` ? true
  : Entry extends `${string}=${string}` ? IsTaken<EntrySource<Entry>>
  : Entry extends string ? true
  : IsTaken<Entry[keyof Entry]>;

/** Includes `true` unless the source surely needs the main entry. A mistake in it is the main entry's to name. */
// prettier-ignore
type IsTaken<Source> =
  Source extends Usual ? true
  : Source extends MaybeUnsupportedText ? (IsReadable<`${Source}`> extends true ? AreTerms<`${Source}`> : true)
  : Source extends bigint ? false
  : true;

// prettier-ignore
type AreTerms<Text extends string> =
  Text extends `${infer Term}|${infer Rest}` ? (IsTerm<Term> extends true ? AreTerms<Rest> : false) : IsTerm<Text>;

// prettier-ignore
type IsTerm<Text extends string> =
  Text extends `${infer Value}<<${infer Count}` ? IsOperand<Trim<Value>> | IsOperand<Trim<Count>> extends true ? true : false
  : IsOperand<Trim<Text>>;

// prettier-ignore
type IsOperand<Word> =
  Word extends `${Digit | "-"}${string}${"n" | "N"}` ? false
  : Word extends `-${infer Digits extends `${Digit}${string}`}` ? IsOperand<Digits>
  : Word extends NotBareWord ? false
  : true;

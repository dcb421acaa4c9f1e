// Finds the known name nearest to a wrong one: the same name in another letter case, or with other
// separators, or else one that is a typo away.
// Two texts are a typo apart if dropping at most one character from each makes them equal.
import { CHECK_SPELLING } from "./options.js";
import { quote, type Quote } from "./quote.js";
import type { Char, Chars160, Chars32, LongerThan, Swapped, Twice } from "./text.js";
import type { Least } from "./unions.js";

/** The advice for an unknown name. If several known names are near it, this offers the one that sorts first. */
export type Suggestion<Text extends string, Names extends string> =
  Near<Lowercase<Text>, Names> extends infer Found extends string
    ? [Found] extends [never]
      ? typeof CHECK_SPELLING
      : `did you mean ${Quote<Least<Found>>}?`
    : never;

/** The names that are `Lower` in lower case. */
export type SameLetters<Lower extends string, Names extends string> = Names extends unknown
  ? Lowercase<Names> extends Lower
    ? Names
    : never
  : never;

/** The nearest names. Short text gets none that is a typo away, since almost any name is that near to it. */
// prettier-ignore
type Near<Lower extends string, Names extends string> =
  [SameLetters<Lower, Names>] extends [never]
    ? [SameWords<Joined<Lower>, Names>] extends [never]
      ? Lower extends LongerThan<Twice<Char>> ? SharingSlip<Slips<Lower>, Names> : never
    : SameWords<Joined<Lower>, Names>
  : SameLetters<Lower, Names>;

// prettier-ignore
type SameWords<Wanted, Names extends string> =
  Names extends unknown ? (Joined<Lowercase<Names>> extends Wanted ? Names : never) : never;

/** Text without `_`, `-` and spaces. Long text stays as it is. */
// prettier-ignore
type Joined<Text extends string> =
  Text extends LongerThan<Chars160> ? Text
  : Text extends `${string}${"_" | "-" | " "}${string}` ? Swapped<Swapped<Swapped<Text, "_", "">, "-", "">, " ", "">
  : Text;

function joined(lower: string): string {
  return lower.length > 160 ? lower : lower.replace(/[-_ ]/g, "");
}

type SharingSlip<Wanted, Names extends string> = Names extends unknown
  ? [Wanted & Slips<Lowercase<Names>>] extends [never]
    ? never
    : Names
  : never;

type Slips<Text extends string> = Text extends LongerThan<Chars32> ? never : DropEach<Text, "", Text>;

type DropEach<Text extends string, Before extends string, Out> = Text extends `${infer First}${infer Rest}`
  ? DropEach<Rest, `${Before}${First}`, Out | `${Before}${Rest}`>
  : Out;

function slips(lower: string): string[] {
  if (lower.length > 32) return [];
  return Array.from({ length: lower.length + 1 }, (_, at) => lower.slice(0, at) + lower.slice(at + 1));
}

/** The most names whose typos are indexed. The typos of more would not fit a `Map`. */
const MAX_SLIPPED = 250_000;

/** Indexes the names once, and returns a function whose time doesn't grow with their number. */
export function nearestAmong(names: readonly string[]): (text: string) => string | undefined {
  const byLetters = new Map<string, string>();
  const byWords = new Map<string, string>();
  const bySlip = new Map<string, string>();
  // The loop runs backwards, so that each key is left with the name that sorts first.
  for (const name of [...names].sort().reverse()) {
    const lower = name.toLowerCase();
    byLetters.set(lower, name);
    byWords.set(joined(lower), name);
    if (names.length <= MAX_SLIPPED) for (const slip of slips(lower)) bySlip.set(slip, name);
  }
  return (text: string): string | undefined => {
    const lower = text.toLowerCase();
    const slipped = text.length > 2 ? slips(lower) : [];
    return (
      byLetters.get(lower) ?? byWords.get(joined(lower)) ?? slipped.flatMap((slip) => bySlip.get(slip) ?? []).sort()[0]
    );
  };
}

/** The twin of `Suggestion`, given the nearest name if there is one. */
export function spellingAdvice(near: string | undefined): string {
  return near === undefined ? CHECK_SPELLING : `did you mean ${quote(near)}?`;
}

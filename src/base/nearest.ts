// The known name nearest to a wrong one: the same in another letter case, or else one slip of the hand away.
// Two texts are a slip apart if dropping at most one character from each makes them equal.
import { quote, type Quote } from "./quote.js";
import type { Char, Chars32, LongerThan, Twice } from "./text.js";
import type { Least } from "./unions.js";

/** How to mend an unknown name. Of several near ones it offers the first in sorted order. */
export type Suggestion<Text extends string, Names extends string> =
  Near<Lowercase<Text>, Names> extends infer Found extends string
    ? [Found] extends [never]
      ? "check its spelling"
      : `did you mean ${Quote<Least<Found>>}?`
    : never;

/** The names that are `Lower` in lower case. */
export type SameLetters<Lower extends string, Names extends string> = Names extends unknown
  ? Lowercase<Names> extends Lower
    ? Names
    : never
  : never;

/** Below three characters almost anything is a slip away. */
type Near<Lower extends string, Names extends string> = [SameLetters<Lower, Names>] extends [never]
  ? Lower extends LongerThan<Twice<Char>>
    ? SharingSlip<Slips<Lower>, Names>
    : never
  : SameLetters<Lower, Names>;

type SharingSlip<Wanted, Names extends string> = Names extends unknown
  ? [Wanted & Slips<Lowercase<Names>>] extends [never]
    ? never
    : Names
  : never;

type Slips<Text extends string> = Text extends LongerThan<Chars32> ? never : DropEach<Text, "", Text>;

type DropEach<Text extends string, Before extends string, Out> = Text extends `${infer First}${infer Rest}`
  ? DropEach<Rest, `${Before}${First}`, Out | `${Before}${Rest}`>
  : Out;

function sameLetters(text: string, names: readonly string[]): string[] {
  const lower = text.toLowerCase();
  return names.filter((name: string): boolean => name.toLowerCase() === lower);
}

function slips(text: string): string[] {
  const lower = text.toLowerCase();
  if (lower.length > 32) return [];
  return Array.from(
    { length: lower.length + 1 },
    (_: unknown, at: number): string => lower.slice(0, at) + lower.slice(at + 1),
  );
}

export function suggestion(text: string, names: readonly string[]): string {
  let near = sameLetters(text, names);
  if (!near.length && text.length > 2) {
    const wanted = new Set(slips(text));
    near = names.filter((name: string): boolean => slips(name).some((slip: string): boolean => wanted.has(slip)));
  }
  return near.length ? `did you mean ${quote(near.sort()[0])}?` : "check its spelling";
}

// Counts a union of texts. Taking off one member at a time is cubic, so the union is split by its members' characters,
// as in a trie, until each part is one text.
import type { Unknown } from "../base/outcome.js";
import type { AsText, Pause } from "../base/text.js";
import type { AllOf, Alphabet, IsUnion } from "../base/unions.js";
import type { PlusOne } from "./add.js";

/** How many literals a union has, as an outcome: `Unknown` past 2,000, or where `IsTooVaried`. */
export type Tally<Texts extends string> = AsText<ResumeTally<[[Texts, "", CharacterAfter<Texts, "">, []], "0"]>>;

// prettier-ignore
type ResumeTally<Paused> =
  Paused extends [infer Stack, infer Total extends string]
    ? Stack extends [] ? Total : ResumeTally<SplitGroups<Stack, Total, "">>
  : Unknown;

/**
 * Each level of `Stack` has a group of texts, the prefix that they share, the next characters still to visit, and the
 * level below. For `"ab" | "ac" | "d"`:
 *
 *     Total "0", prefix "",  to visit "a" | "d"    only "d" starts with d, so it is counted
 *     Total "1", prefix "",  to visit "a"          two start with a, so they make a new level
 *     Total "1", prefix "a", to visit "b" | "c"    each of these leads to one text
 */
// prettier-ignore
type SplitGroups<Stack, Total extends string, Steps extends string> =
  Total extends "2001" ? Unknown
  : Steps extends Pause ? [Stack, Total]
  : Stack extends [infer Group, infer Prefix extends string, infer ToVisit, infer Below]
    ? [ToVisit] extends [never] ? SplitGroups<Below, Total, `${Steps}.`>
    : NeedsGrouping<ToVisit> extends true
      ? IsTooVaried<ToVisit> extends true ? Unknown
      : SplitGroups<[Group, Prefix, AFew<ToVisit>, [Group, Prefix, Exclude<ToVisit, AFew<ToVisit>>, Below]], Total, `${Steps}.`>
    : AnyOne<ToVisit> extends infer Next extends string
      ? Branch<Group, Prefix, Next> extends [infer Part, infer Longer extends string]
        ? SplitGroups<
            [Part, Longer, CharacterAfter<Part, Longer>, [Group, Prefix, Exclude<ToVisit, Next>, Below]],
            Total,
            `${Steps}.`
          >
      : SplitGroups<[Group, Prefix, Exclude<ToVisit, Next>, Below], PlusOne<Total>, `${Steps}.`>
    : never
  : [Stack, Total];

/** The texts that go on with `Next`, and their prefix; `[]` if there is only one. */
// prettier-ignore
type Branch<Group, Prefix extends string, Next extends string, Part = Group & `${Prefix}${Next}${string}`> =
  Next extends "" ? []
  : true extends IsUnion<Part> ? [Part, `${Prefix}${Next}`]
  : [];

/** The character that follows a prefix, or `""` for the text that ends there. */
type CharacterAfter<Text, Prefix extends string> = Text extends `${Prefix}${infer Next}${string}` ? Next : "";

/** A union as a list of overloads, which is what an intersection of functions is. Inference then reads the last one. */
type Overloads<Union> = AllOf<Union extends unknown ? () => Union : never>;

type AnyOne<Union> = Overloads<Union> extends () => infer Last ? Last : never;

// prettier-ignore
type AFew<Union> = Overloads<Union> extends {
  (): infer A; (): infer B; (): infer C; (): infer D; (): infer E; (): infer F; (): infer G; (): infer H;
  (): infer I; (): infer J; (): infer K; (): infer L; (): infer M; (): infer N; (): infer O; (): infer P;
} ? A | B | C | D | E | F | G | H | I | J | K | L | M | N | O | P : never;

/** Picks up to 128 members of a union. Each signature takes one, and the picks add up to a union. */
// prettier-ignore
type Many<Union> = Overloads<Union> extends {
  (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It;
  (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It;
  (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It;
  (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It;
  (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It;
  (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It;
  (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It;
  (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It;
  (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It;
  (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It;
  (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It;
  (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It;
  (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It;
  (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It;
  (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It;
  (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It; (): infer It;
} | object ? It : never;

/** Whether over 128 characters lie outside ASCII. Counting on would cost their cube. */
type IsTooVaried<Characters, Others = OutsideAscii<Characters>> = [Others] extends [Many<Others>] ? false : true;

/**
 * Whether the next characters have to be picked a few at a time. Outside ASCII there may be hundreds, and each pick
 * costs their square.
 */
type NeedsGrouping<Characters> = [OutsideAscii<Characters>] extends [never]
  ? false
  : [Characters] extends [AFew<Characters>]
    ? false
    : true;

type OutsideAscii<Character> = Character extends string
  ? Alphabet extends `${string}${Character}${string}`
    ? never
    : Character
  : never;

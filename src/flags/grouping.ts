// Refuses a number whose digits stand in groups, such as `1,152` or `0b1000 1000`, which would read as a list of masks.
// `scan.ts` has the grammar.
import type { Failure, Unknown } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { Digit, Pause, Space, Trim } from "../base/text.js";
import type { PowerOfTwo } from "../digits/powers.js";
import { readTypedInteger, type IsMadeOf } from "../enums/typed-integer.js";
import { fail } from "../fault.js";

const REMOVE_GROUPING = "remove the grouping, or write | between masks";

/**
 * The failure of the first text between bars that is grouped like `1,152`, or `never`. Such a number among other words
 * is left to the runtime.
 */
// prettier-ignore
export type Thousands<Text extends string, Steps extends string = ""> =
  Steps extends Pause ? Unknown
  : Text extends `${infer Part}|${infer Rest}`
    ? IsGrouped<Trim<Part>> extends true
      ? Failure<
          "syntax", `${Quote<Trim<Part>>} is grouped like thousands`, typeof REMOVE_GROUPING
        >
    : MayHoldGroups<Trim<Part>> extends true ? Unknown
    : Thousands<Rest, `${Steps}.`>
  : never;

/** Whether a part may have a grouped number with a fraction, or among other words. */
// prettier-ignore
type MayHoldGroups<Part extends string> =
  Part extends `${string}.${string}` ? (Part extends `${string}${Digit},${Digit}${string}` ? true : false)
  : Part extends `${string}${Space | ";"}${string}` ? HasGroupOfThree<Part>
  : false;

/** Whether three digits follow some comma. Text with too many commas to search counts as having them. */
// prettier-ignore
type HasGroupOfThree<Text extends string, Steps extends string = ""> =
  Steps extends Pause ? true
  : Text extends `${string},${infer First}${infer Second}${infer Third}${infer Rest}`
    ? First | Second | Third extends Digit ? true : HasGroupOfThree<`${First}${Second}${Third}${Rest}`, `${Steps}.`>
  : false;

type Pair = `${Digit}${Digit}`;
type Triple = `${Pair}${Digit}`;

/**
 * Whether text is a number with grouped digits. `Marks` is `"marked"` once a sign or a fraction has shown that it is
 * one number.
 */
// prettier-ignore
type IsGrouped<Text extends string, Marks = never> =
  Text extends `${"-" | "+"}${infer Unsigned extends `${Digit}${string}`}` ? IsGrouped<Unsigned, "marked">
  : Text extends `${infer Whole}.0${infer Zeros}` ? (IsMadeOf<Zeros, "0"> extends true ? HasGroups<Whole, "marked"> : false)
  : HasGroups<Text, Marks>;

/** Whether digits stand in threes, as in `1,234,567`, or in pairs before the last three, as in India's `12,34,567`. */
// prettier-ignore
type HasGroups<Text extends string, Marks> =
  Text extends `0${string}` ? false
  : Text extends `${infer First},${infer Rest}`
    ? First extends Triple ? HasOddGroup<Rest, Triple, First | Marks>
    : First extends Digit | Pair
      ? HasOddGroup<Rest, Triple, First | Marks> extends true ? true : HasOddGroup<Rest, Pair, First | Marks>
    : false
  : false;

/** Whether the text is `Inner` groups and then three digits, and one of them or of `Seen` is no power of two. */
// prettier-ignore
type HasOddGroup<Text extends string, Inner, Seen> =
  Text extends `${infer Next},${infer Rest}` ? (Next extends Inner ? HasOddGroup<Rest, Inner, Seen | Next> : false)
  : Text extends Triple ? ([Seen | Text] extends [PowerOfTwo] ? false : true)
  : false;

const THOUSANDS: RegExp = /^(?!0)(\d{1,3}(,\d{3})*|\d\d?(,\d\d)+),\d{3}$/;

/** The twin of `IsGrouped`. Groups with no sign and no fraction are a list if each is a single flag. */
function refuseThousands(number: string): void {
  // Where spaces part the groups, a comma may start the fraction.
  const withCommas = /\p{Zs}/u.test(number) ? number.replace(/,/g, ".").replace(/\p{Zs}/gu, ",") : number;
  const groups = withCommas.replace(/^[-+]|\.0+$/g, "");
  if (!THOUSANDS.test(groups)) return;
  if (groups !== withCommas || groups.split(",").some((group) => group[0] === "0" || +group & (+group - 1))) {
    fail("syntax", `${quote(number)} is grouped like thousands`, REMOVE_GROUPING);
  }
}

const WITH_FRACTION: RegExp = /(?<![\w.])\d{1,3}((,\d{2,3}){1,60}\.|(\p{Zs}\d{3}){1,60}[.,])0+(?!\w)/gu;

/** A prefixed literal, and a next word of two or more digits of its base. */
const PREFIXED: RegExp =
  /(?<!\w)(?:0b([01]+)\p{Zs}+([01]{2,})|0o([0-7]+)\p{Zs}+([0-7]{2,})|0x([\da-f]+)\p{Zs}+([\da-f]{2,}))(?!\w)/giu;

/**
 * Refuses a prefixed literal in groups. Groups are counted from the right, so the first is no longer than the second,
 * except that bits are grouped by field too.
 */
function refusePrefixed(text: string, isMember: (text: string) => boolean): void {
  for (const [number, ...groups] of text.matchAll(PREFIXED)) {
    const [first, second] = groups.filter(Boolean);
    if ((groups[0] || first.length <= second.length) && !isMember(second) && !isMember(number)) {
      fail("syntax", `${quote(number)} may be one number or two`, "remove the space, or write | between masks");
    }
  }
}

/**
 * Refuses a grouped number in the text, unless it is a member's name. `find` gives the mask that a piece of text stands
 * for, if any.
 */
export function refuseGroups(text: string, find: (piece: string) => unknown): void {
  if (!/\d/.test(text)) return;
  const isMember = (piece: string): boolean => readTypedInteger(piece) === undefined && find(piece) !== undefined;
  for (const part of text.split("|").map((each) => each.trim())) {
    if (isMember(part)) continue;
    // The number may be the whole part, one of its lines, or one of its words.
    for (const piece of [part, ...part.split(/,?[;\t\r\n]/), ...part.split(/,?[\s;]/)]) {
      if (!isMember(piece.trim())) refuseThousands(piece.trim());
    }
    // With a fraction it is one number wherever it stands. With none, `[1,152]` is a list in JSON.
    for (const [number] of part.matchAll(WITH_FRACTION)) refuseThousands(number);
    for (const piece of part.split(",")) if (!isMember(piece.trim())) refusePrefixed(piece, isMember);
  }
}

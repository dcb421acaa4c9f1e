// A number whose digits stand in groups, such as `1,152` or `0b1000 1000`, may as well be a list of masks.
import type { Failure, Unknown } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { Digit, Pause, Trim } from "../base/text.js";
import type { PowerOfTwo } from "../digits/powers.js";
import { fail } from "../fault.js";

/** The failure of the first text between bars that is grouped like `1,152`, or `never`. */
// prettier-ignore
export type Thousands<Text extends string, Steps extends string = ""> =
  Steps extends Pause ? Unknown
  : Text extends `${infer Part}|${infer Rest}`
    ? IsGrouped<Trim<Part>> extends true
      ? Failure<
          "syntax", `${Quote<Trim<Part>>} is grouped like thousands`, "remove the grouping, or write | between masks"
        >
    : Thousands<Rest, `${Steps}.`>
  : never;

type Pair = `${Digit}${Digit}`;
type Triple = `${Pair}${Digit}`;

/** Threes, as in `1,234,567`, or pairs before the last three, as India writes `12,34,567`. */
// prettier-ignore
type IsGrouped<Text extends string> =
  Text extends `0${string}` ? false
  : Text extends `${infer First},${infer Rest}`
    ? First extends Triple ? HasOddGroup<Rest, Triple, First>
    : First extends Digit | Pair
      ? HasOddGroup<Rest, Triple, First> extends true ? true : HasOddGroup<Rest, Pair, First>
    : false
  : false;

/** Whether the text is `Inner` groups and then three digits, and some group is no power of two. */
// prettier-ignore
type HasOddGroup<Text extends string, Inner, Seen> =
  Text extends `${infer Next},${infer Rest}` ? (Next extends Inner ? HasOddGroup<Rest, Inner, Seen | Next> : false)
  : Text extends Triple ? ([Seen | Text] extends [PowerOfTwo] ? false : true)
  : false;

/** The twin of `IsGrouped`. */
const THOUSANDS: RegExp = /^(?!0)(\d{1,3}(,\d{3})*|\d\d?(,\d\d)+),\d{3}$/;

/** Only where every group is a single flag is it surely a list. */
function refuseThousands(number: string): void {
  const listed = number.includes(",") ? number : number.replace(/\p{Zs}/gu, ",");
  if (!THOUSANDS.test(listed)) return;
  if (listed.split(",").some((group) => group[0] === "0" || +group & (+group - 1))) {
    fail("syntax", `${quote(number)} is grouped like thousands`, "remove the grouping, or write | between masks");
  }
}

/** A prefixed literal, and a next word of two or more digits of its base. */
const PREFIXED: RegExp =
  /(?<!\w)(?:0b([01]+)\p{Zs}+([01]{2,})|0o([0-7]+)\p{Zs}+([0-7]{2,})|0x([\da-f]+)\p{Zs}+([\da-f]{2,}))(?!\w)/giu;

/** Groups are counted from the right, so the first is no longer than the second. Bits are grouped by field too. */
function refusePrefixed(text: string, find: (word: string) => unknown): void {
  for (const [number, ...groups] of text.matchAll(PREFIXED)) {
    const [first, second] = groups.filter(Boolean);
    const isName = /^\D/.test(second) && find(second) !== undefined;
    if ((groups[0] || first.length <= second.length) && !isName) {
      fail("syntax", `${quote(number)} may be one number or two`, "remove the space, or write | between masks");
    }
  }
}

/** `find` gives what a word names, if anything. */
export function refuseGroups(text: string, find: (word: string) => unknown): void {
  for (const part of text.split("|")) refuseThousands(part.trim());
  refusePrefixed(text, find);
}

// The fault for a value that no member has.
import type { Failure } from "../base/outcome.js";
import { quote, shorten } from "../base/quote.js";
import { fail } from "../fault.js";
import { isBigint } from "../integers/operand.js";
import { magnitude } from "../integers/size.js";

const PASS_MEMBER = "pass a member's name or value";

export type NoSuchValue<Shown extends string> = Failure<
  "out-of-range",
  `no member has the value ${Shown}`,
  typeof PASS_MEMBER
>;

/** Any value as a message shows it. */
export function shownValue(value: unknown): string {
  if (typeof value === "string") return quote(value);
  // A huge bigint is not shown, since writing it out would be slow.
  const isShown = isBigint(value) ? !(magnitude(value) >> 1024n) : typeof value === "number" || value == null;
  return isShown ? shorten(`${value}`) : `this ${typeof value}`;
}

export function noSuchValue(value: unknown): never {
  return fail("out-of-range", `no member has the value ${shownValue(value)}`, PASS_MEMBER);
}

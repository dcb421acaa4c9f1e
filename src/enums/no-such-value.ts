// The fault for a value that no member has.
import type { Failure } from "../base/outcome.js";
import { quote, shorten } from "../base/quote.js";
import { fail } from "../fault.js";
import { isBigint } from "../integers/operand.js";
import { magnitude } from "../integers/size.js";

export type NoSuchValue<Shown extends string> = Failure<
  "out-of-range",
  `no member has the value ${Shown}`,
  "pass a member's name or value"
>;

export function noSuchValue(value: unknown): never {
  let shown = `this ${typeof value}`;
  if (typeof value === "string") shown = quote(value);
  else if (typeof value === "number" || value == null) shown = `${value}`;
  // Writing out a vast bigint would be slow.
  else if (isBigint(value) && !(magnitude(value) >> 1024n)) shown = shorten(`${value}`);
  return fail("out-of-range", `no member has the value ${shown}`, "pass a member's name or value");
}

// The rules for a member's name.
import type { Failure } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { Digit, Padded, Space } from "../base/text.js";
import { LITERAL, type ReadSignedLiteral } from "../expressions/literal.js";
import { fail } from "../fault.js";

export type Numeric = `${number}`;

/**
 * Matches text that has a separator, or a space at its end. No pattern can capture a last character, so each kind of
 * space needs its own.
 */
type HasOddPart = "" | `${string}${"=" | "|" | ","}${string}` | `${string}${Space}`;

/** A first character that may start a number or padding. Looking it up costs far less than a pattern for each. */
type OddStart = Space | Digit | "-" | "+" | ".";

/** Whether text is surely a valid name and nothing more. Any other text needs a closer look. */
// prettier-ignore
export type IsBareName<Text> =
  Text extends HasOddPart ? false
  : Text extends `${infer First}${string}` ? (First extends OddStart ? false : true)
  : true;

/** The members of a union that are not valid names. */
// prettier-ignore
export type BadNames<Name> =
  Name extends string
    ? IsBareName<Name> extends true ? never : [BadName<Name>] extends [never] ? never : Name
  : never;

/**
 * The interface that `HasPattern` tests with. It is not empty, since an empty type passes for any mapped type of
 * optional keys.
 */
interface Unindexed {
  "|": true;
}

/** Whether a union of texts has `string` or a pattern in it. Those make an index signature, which an interface lacks. */
export type HasPattern<Names extends string> = Unindexed extends Unindexed & { [Key in Names]?: unknown }
  ? false
  : true;

/** A failure if the text is not a valid name, or else `never`. */
// prettier-ignore
export type BadName<Name extends string> =
  Name extends "" ? InvalidName<Name, "is empty">
  : Name extends `${string}${"=" | "|" | ","}${string}` | Padded
    ? InvalidName<Name, "has =, |, a comma or outer spaces">
  : Name extends Numeric ? InvalidName<Name, "is a number">
  : Name extends `${Digit | "-" | "+"}${string}`
    ? [ReadSignedLiteral<Name>] extends [never] ? never : InvalidName<Name, "is a number">
  : never;

type InvalidName<Name extends string, Why extends string> = Failure<
  "invalid-name",
  `the name ${Quote<Name>} ${Why}`,
  "rename the member",
  `member ${Name}`
>;

export function checkName(name: string): void {
  const isNumber = isFinite(+name) || LITERAL.test(name);
  const why = !name
    ? "is empty"
    : /[=|,]|^\s|\s$/.test(name)
      ? "has =, |, a comma or outer spaces"
      : isNumber && "is a number";
  if (why) fail("invalid-name", `the name ${quote(name)} ${why}`, "rename the member");
}

export type Redeclared<Name extends string> = Failure<
  "duplicate",
  `${Quote<Name>} is declared twice`,
  "rename or remove one",
  `repeat ${Name}`
>;

export function redeclared(name: string): never {
  return fail("duplicate", `${quote(name)} is declared twice`, "rename or remove one");
}

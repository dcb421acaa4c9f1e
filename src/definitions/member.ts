// What holds for every member, in either form.
import type { AnyFailure, Failure, Located, Remembered } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { AsText, Digit, Padded } from "../base/text.js";
import { readLiteral, type ReadSignedLiteral } from "../expressions/literal.js";
import type { AnyScope } from "../expressions/scope.js";
import { fail } from "../fault.js";
import type { Branded } from "../integers/brand.js";
import type { Negative } from "../integers/exact/arithmetic.js";
import type { Integer, Kind } from "../integers/operand.js";
import { toResult, type Fit, type Literal, type Wide } from "../integers/result.js";
import { checkSize, sizeBudget } from "../integers/size.js";
import type { CompiledRule, Rule } from "../sequences/rule.js";

/** How one definition is numbered and typed. Flags have no rule but its scope. */
export interface Numbering<
  IsFlags extends boolean = boolean,
  Plan extends Rule = Rule,
  Kinds extends Kind = Kind,
  BrandName = unknown,
> {
  isFlags: IsFlags;
  rule: Plan;
  kinds: Kinds;
  brand: BrandName;
}

export type Numeric = `${number}`;

/** A failure if this is no name, else `never`. */
// prettier-ignore
export type BadName<Name extends string> =
  Name extends "" ? InvalidName<Name, "is empty">
  : Name extends `${string}${"=" | "|" | ","}${string}` | Padded ? InvalidName<Name, "has =, |, a comma or outer spaces">
  : Name extends Numeric ? InvalidName<Name, "is a number">
  : Name extends `${Digit | "-" | "+"}${string}` ? ([ReadSignedLiteral<Name>] extends [never] ? never : InvalidName<Name, "is a number">)
  : never;

type InvalidName<Name extends string, Why extends string> = Failure<
  "invalid-name",
  `the name ${Quote<Name>} ${Why}`,
  "rename the member"
>;

export function checkName(name: string): void {
  let why: string | undefined;
  if (!name) why = "is empty";
  else if (/[=|,]|^\s|\s$/.test(name)) why = "has =, |, a comma or outer spaces";
  else if (isFinite(+name) || readLiteral(name) !== undefined) why = "is a number";
  if (why) fail("invalid-name", `the name ${quote(name)} ${why}`, "rename the member");
}

export type InMember<Outcome, Name extends string> = AsText<
  Outcome extends AnyFailure ? Located<Outcome, `member ${Quote<Name>}`> : Outcome
>;

/** A computed value, checked against what the definition can hold. */
export type Settle<Outcome extends string, How extends Numbering> = AsText<
  [How["isFlags"], Outcome] extends [true, Negative]
    ? Failure<"negative", "a flag is below 0", "mask it, as in All & ~Read">
    : Remembered<Fit<Outcome, How["kinds"]>>
>;

export type MemberType<Outcome, How extends Numbering> = Branded<Literal<Outcome, How["kinds"]>, How["brand"]>;

/** A definition whose names are not known. */
export type WideDefinition<How extends Numbering, Kinds extends Kind> = How extends unknown
  ? { readonly [name: string]: Branded<Wide<Kinds>, How["brand"]> }
  : never;

/** What the two forms share while they number a definition. */
export interface Context {
  readonly scope: AnyScope;
  /** Left out for flags. */
  readonly rule?: CompiledRule;
  readonly asBigint: boolean;
}

/** Returns a function that does what `Settle` does, and counts the definition's size. */
export function settler(isFlags: boolean, asBigint: boolean): (value: bigint) => Integer {
  const spend = sizeBudget();
  return (value: bigint): Integer => {
    if (isFlags && value < 0n) fail("negative", "a flag is below 0", "mask it, as in All & ~Read");
    return toResult(spend(checkSize(value)), asBigint);
  };
}

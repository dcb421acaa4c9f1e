// The rules that hold for every member, in a list and in an object.
import type { AsciiCodes } from "../base/ascii.generated.js";
import type { Branded } from "../base/brand.js";
import type { AnyFailure, AsEarlierValue, FailureOf, Located, WithAdvice } from "../base/outcome.js";
import { quote, shorten, type Quote } from "../base/quote.js";
import type { AsText, Digit } from "../base/text.js";
import { mapKey } from "../base/value-key.js";
import type { Tally } from "../digits/tally.js";
import { compile, type Calling, type Environment } from "../expressions/link.js";
import type { Program } from "../expressions/parse.js";
import { checkQuotes } from "../expressions/unquoted.js";
import { fail, FaultError, located } from "../fault.js";
import type { Negative } from "../integers/exact/arithmetic.js";
import type { Operate } from "../integers/exact/operate.js";
import { isBigint, type Integer, type Kind } from "../integers/operand.js";
import { read } from "../integers/read.js";
import { toResult, type Fit, type Literal, type Wide } from "../integers/result.js";
import { checkSize, sizeBudget } from "../integers/size.js";
import type { CompiledRule, Rule, SharingBudget } from "../sequences/rule.js";

/** The settings by which one definition is numbered and typed. A set of flags uses only the scope of its rule. */
export interface Numbering<
  IsFlags extends boolean = boolean,
  NextRule extends Rule = Rule,
  Kinds extends Kind = Kind,
  BrandName = unknown,
> {
  isFlags: IsFlags;
  rule: NextRule;
  kinds: Kinds;
  brand: BrandName;
}

export type InMember<Outcome, Name extends string> = AsText<
  Outcome extends AnyFailure ? Located<Outcome, `member ${Quote<Name>}`, `member ${Name}`> : Outcome
>;

/** Whether a source looks like plain text, because it has none of the operators of an integer expression. */
type IsTextLike<Source> = Source extends `${Digit | "-"}${string}` | `${string}${Operator}${string}` ? false : true;

type Operator = "+" | "*" | "|" | "&" | "^" | "<" | ">" | "~" | "(" | "[" | "%" | " - " | " / ";

type QuotedCharacter = `'${keyof AsciiCodes}'` | `"${keyof AsciiCodes}"`;

const USE_CHAR_CODE = "use charCode for a character's code, or defineStringEnum for text";

const USE_STRING_ENUM = "for text, use defineStringEnum";

/** A member's failure, with the advice to use `defineStringEnum` if its source looks like the value of a string enum. */
// prettier-ignore
export type WithStringAdvice<Outcome, Source, Settings extends Numbering> = AsText<
  [Settings["isFlags"], Source] extends [false, QuotedCharacter] ? WithAdvice<Outcome, "syntax" | "unknown-name" | "cycle", typeof USE_CHAR_CODE>
  : [Settings["isFlags"], IsTextLike<Source>] extends [false, true]
    ? WithAdvice<Outcome, "syntax" | "unknown-name" | "cycle", typeof USE_STRING_ENUM>
  : Outcome>;

/** The twin of `WithStringAdvice`. */
export function withStringAdvice(error: unknown, source: unknown): unknown {
  if (typeof source !== "string" || !(error instanceof FaultError)) return error;
  const isCharacter = /^(['"])[^\x80-\uffff]\1$/.test(source);
  const isTextLike = !/^[\d-]|[+*|&^<>~([%]| [-/] /.test(source.trim());
  return (isCharacter || isTextLike) && /syntax|unknown-name|cycle/.test(error.code)
    ? new FaultError(error.code, error.what, isCharacter ? USE_CHAR_CODE : USE_STRING_ENUM)
    : error;
}

/** The twin of `InMember`, with advice. */
export function inMember<Value>(name: string, source: unknown, { rules }: Context, work: () => Value): Value {
  try {
    return located(work, () => `member ${quote(name)}`);
  } catch (error) {
    throw rules.withAdvice(error, source);
  }
}

/** Refuses a source in which another member's name, or one of the scope, lacks its quotes. */
export function checkQuotesIn(
  name: string,
  source: unknown,
  context: Context,
  isMember: (name: string) => boolean,
): void {
  const isOther = (other: string): boolean => other !== name && isMember(other);
  inMember(name, null, context, () => checkQuotes(source, context.environment.scope, isOther));
}

/** Compiles a member's source, which is text or an integer, to a program. */
export function programOf(source: unknown, { environment }: Context): Program {
  if (typeof source === "string") return compile(source, environment);
  const value = read(source);
  return { steps: [["value", value]], names: [], hasBigint: isBigint(source) };
}

const NEGATIVE_FLAG = ["negative", "a flag is below 0", "mask it, as in All & ~Read"] as const;

/** A computed value, checked against what the definition can hold. */
export type Settle<Outcome extends string, Settings extends Numbering> = AsText<
  [Settings["isFlags"], Outcome] extends [true, Negative]
    ? FailureOf<typeof NEGATIVE_FLAG>
    : AsEarlierValue<Fit<Outcome, Settings["kinds"]>>
>;

/** The type of a member with this outcome. An unbranded number, the usual member, skips the general conversion. */
// prettier-ignore
export type MemberType<Outcome, Settings extends Numbering> =
  Settings extends OfPlainNumbers
    ? Outcome extends `${infer Value extends number}` ? Value : Literal<Outcome, "number">
  : Branded<Literal<Outcome, Settings["kinds"]>, Settings["brand"]>;

export interface OfPlainNumbers {
  kinds: "number";
  brand: never;
}

export type WithKinds<Settings extends Numbering, More> = [More] extends [Settings["kinds"]]
  ? Settings
  : Numbering<Settings["isFlags"], Settings["rule"], Settings["kinds"] | Extract<More, Kind>, Settings["brand"]>;

/**
 * The settings with the checker's budget for calls shared out: among the sources that may have a call, and among the
 * `ByRule` entries of a list if the rule has one.
 */
// prettier-ignore
export type WithSharedBudget<Settings extends Numbering, Sources, ByRule extends number, Parsed extends Rule = Settings["rule"]> =
  [Extract<Parsed["scope"][keyof Parsed["scope"]], string>] extends [never] ? Settings
  : Numbering<
      Settings["isFlags"],
      SharingBudget<Parsed, Operate<"+", Parsed["code"] extends Calling ? `${ByRule}` : "0", Tally<Extract<Sources, `${string}(${string}`>>>>,
      Settings["kinds"], Settings["brand"]
    >;

/** A definition whose names are not known. */
export type WideDefinition<Settings extends Numbering, Kinds extends Kind> = Settings extends unknown
  ? { readonly [name: string]: Branded<Wide<Kinds>, Settings["brand"]> }
  : never;

/** An entry with its value, and its program unless the value is automatic. */
export type NumberedEntry = readonly [name: string, value: Integer, program: Program | undefined];

/** What the list form and the object form share while they number a definition. */
export interface Context {
  readonly environment: Environment;
  readonly asBigint: boolean;
  readonly strict: boolean | undefined;
  readonly rules: MemberRules;
}

/** Settings enums and flags differ. Each brings its own rules, so that a bundle with only one of them lacks the other's code. */
interface MemberRules {
  readonly isFlags: boolean;
  /** The value of an automatic member of an enum. A flag gets the next free bit instead. */
  readonly next: CompiledRule["next"] | null;
  /** Gives the error to throw for a member whose source failed. */
  readonly withAdvice: typeof withStringAdvice;
  /** Is called with each member of a list in turn. */
  readonly note: (name: string, value: Integer, isAutomatic: boolean) => void;
}

export const FLAG_RULES: MemberRules = { isFlags: true, next: null, withAdvice: (error) => error, note: () => {} };

export const GIVE_OWN_VALUE = "give it a value of its own";

export function enumRules({ next }: CompiledRule): MemberRules {
  const used = new Set<unknown>();
  function note(name: string, value: Integer, isAutomatic: boolean): void {
    if (isAutomatic && used.has(mapKey(value))) {
      fail("duplicate", `${quote(name)} would repeat the value ${shorten(`${value}`)}`, GIVE_OWN_VALUE);
    }
    used.add(mapKey(value));
  }
  return { isFlags: false, next, withAdvice: withStringAdvice, note };
}

/** Returns a function that does what `Settle` does, and counts the definition's size. */
export function settler(isFlags: boolean, asBigint: boolean): (value: bigint) => Integer {
  const spend = sizeBudget();
  return (value: bigint): Integer => {
    if (isFlags && value < 0n) fail(...NEGATIVE_FLAG);
    return toResult(spend(checkSize(value)), asBigint);
  };
}

import type { CheckedOptions } from "../base/blame.js";
import type { KeyOnceKnown, Otherwise, WithoutFollowUpErrors } from "../base/checked.js";
import { checkOptions, type NoOptions, type Omittable, type Option, type StrayOption } from "../base/options.js";
import type { ToFault } from "../base/outcome.js";
import { quote } from "../base/quote.js";
import type { Empty } from "../base/table.js";
import type { CheckedMembers } from "../definitions/blame.js";
import type { MemberValues } from "../definitions/define.js";
import { ENDS_IN_OPERATOR, splitEntry, type ListEntry } from "../definitions/documented.js";
import { freezeMembers, isListForm } from "../definitions/form.js";
import { GIVE_OWN_VALUE } from "../definitions/member.js";
import { checkName, redeclared } from "../definitions/names.js";
import { fail } from "../fault.js";
import { inCase, type LetterCase } from "./letter-case.js";
import { USE_OBJECT_FORM, type StringMembers } from "./string-members.js";

/**
 * The options of {@link defineStringEnum}. They shape automatic values only.
 * @example
 * const options = { case: "snake_case", prefix: "job." } as const satisfies StringEnumOptions;
 * defineStringEnum(["InProgress"], options); // is { InProgress: "job.in_progress" }
 */
export interface StringEnumOptions {
  /** The letter case of a value. Without it the value is the name as written. */
  readonly case?: LetterCase | undefined;
  /** Goes before each value, as it is. */
  readonly prefix?: string | undefined;
}

export type AnyStringMembers = readonly ListEntry<string>[] | Readonly<Record<string, string | null>>;

/**
 * The type of {@link defineStringEnum}.
 * @example
 * type Example = StringEnum<["Get", "Put"], { case: "UPPERCASE" }>; // is { Get: "GET", Put: "PUT" }
 */
export type StringEnum<Members extends AnyStringMembers, Options extends StringEnumOptions | undefined = Empty> =
  StringEnumOutcome<Members, Options> | 0 extends unknown
  ? ToFault<StringEnumOutcome<Members, Options>>
  : never;

export type StringEnumOutcome<Members, Options> = Members extends unknown
  ? (StringEnumOnceKnown<Members, Options> & Otherwise<{ readonly [name: string]: string }>)[KeyOnceKnown<
      MemberValues<Members> | Option<Options, "prefix", never> | Option<Options, "case", never>
    >]
  : never;

interface StringEnumOnceKnown<Members, Options> {
  known: [StrayOption<Options, StringEnumOptions>] extends [never]
    ? StringMembers<Members, Options>
    : StrayOption<Options, StringEnumOptions>;
}

type Source = readonly [name: string, text: unknown];

/** The twin of `OperatorEntry`. */
function splitStringEntry(entry: unknown, index: number): Source {
  if (typeof entry === "string" && ENDS_IN_OPERATOR.test(entry)) {
    fail("invalid-name", `the entry ${quote(entry)} ends in a symbol and =`, USE_OBJECT_FORM);
  }
  return splitEntry(entry, index);
}

/**
 * A frozen object of named strings, each typed as its literal. An automatic value, a bare name or `null`, is `prefix`
 * plus the name in `case`. An explicit value is taken as it is.
 * @param members A list of names and `"Name = value"` entries, or an object of values.
 * @param options `case` and `prefix`.
 * @example
 * defineStringEnum(["OnHold", "Sms = pay/sms"], { case: "kebab-case" }); // is { OnHold: "on-hold", Sms: "pay/sms" }
 * defineStringEnum({ Red: "#f00", Auto: null }); // is { Red: "#f00", Auto: "Auto" }
 */
export function defineStringEnum<
  const Members extends AnyStringMembers,
  const Options extends StringEnumOptions | undefined = NoOptions,
>(
  members: CheckedMembers<Members, Options, StringEnumOutcome<Members, Options>>,
  options: CheckedOptions<Options, StringEnumOptions, StringEnumOutcome<Members, Options>> | void,
): WithoutFollowUpErrors<StringEnum<Members, Options>>;
export function defineStringEnum(members: unknown, given: Omittable<StringEnumOptions>): unknown {
  const { case: letterCase, prefix = "" } = checkOptions(given, ["case", "prefix"]);
  const isList = isListForm(members);
  const sources: Source[] = isList
    ? Array.from(members, splitStringEntry).filter(([name]) => name !== "_")
    : Object.entries(members as object);
  const names = sources.map(([name]) => name).sort();
  names.forEach((name, place) => name === names[place + 1] && redeclared(name));
  names.forEach(checkName);

  const values = new Map<string, string>();
  const holders = new Map<string, string[]>();
  for (const [name, text] of sources) {
    const value = text === null ? typeof prefix === "string" && prefix + inCase(name, letterCase) : text;
    if (typeof value !== "string") fail("syntax", `the value of ${quote(name)} is not text`, "pass a string or null");
    values.set(name, value);
    if (!holders.has(value)) holders.set(value, []);
    holders.get(value)!.push(name);
  }
  const texts = new Map(sources);
  for (const name of names) {
    const value = values.get(name)!;
    const [first, second] = holders.get(value)!;
    // In a list the first holder owns the value. An object has no order that the checker could see.
    if (texts.get(name) === null && (isList ? first !== name : second !== undefined)) {
      fail("duplicate", `${quote(name)} would repeat the value ${quote(value)}`, GIVE_OWN_VALUE);
    }
  }
  return freezeMembers(values);
}

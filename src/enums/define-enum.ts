import type { CheckedOptions } from "../base/blame.js";
import type { WithoutFollowUpErrors } from "../base/checked.js";
import { checkOptions, type NoOptions, type Omittable, type Option } from "../base/options.js";
import type { ToFault } from "../base/outcome.js";
import type { Empty } from "../base/table.js";
import type { AsText } from "../base/text.js";
import type { CheckedMembers } from "../definitions/blame.js";
import { define, type AnyMembers, type Define, type NumberingOfOptions } from "../definitions/define.js";
import { enumRules, type Numbering } from "../definitions/member.js";
import { environmentOf } from "../expressions/link.js";
import {
  compileRule,
  type BigintOption,
  type RuleKinds,
  type RuleOf,
  type SequenceOptions,
} from "../sequences/rule.js";

/**
 * The options of {@link defineEnum}.
 * @example
 * const options = { start: 10, rule: "+= 10" } as const satisfies EnumOptions;
 * defineEnum(["a", "b"], options); // is { a: 10, b: 20 }
 */
export interface EnumOptions extends SequenceOptions {
  /** How automatic members are numbered: an expression over `i`, `prev`, `prev2` and the scope. */
  readonly rule?: string | undefined;
  /** Refuses two entries with one value, unless one is written as the other's name. A retired `"_"` counts as an entry. */
  readonly strict?: boolean | undefined;
}

type RuleSource<Options> = AsText<Option<Options, "rule", "prev + 1">>;

/**
 * The type of {@link defineEnum}: exact to at least 2,000 members.
 * @example
 * type Example = Enum<["a", "b"], { start: 1 }>; // is { a: 1, b: 2 }
 */
export type Enum<Members extends AnyMembers, Options extends EnumOptions | undefined = Empty> =
  EnumOutcome<Members, Options> | 0 extends unknown
  ? ToFault<EnumOutcome<Members, Options>>
  : never;

/** The definition, or a failure. The compiler caches a conditional type, and the signature uses this three times. */
export type EnumOutcome<Members, Options> = Members extends unknown
  ? Define<Members, EnumNumbering<Options>, Options>
  : never;

type EnumNumbering<Options> = Options | 0 extends unknown
  ? NumberingOfOptions<
      Options,
      EnumOptions,
      Numbering<
        false,
        RuleOf<RuleSource<Options>, Options>,
        BigintOption<Options> | RuleKinds<RuleSource<Options>, Options>,
        never
      >
    >
  : never;

/**
 * A frozen object of named integers, each typed as its literal. A list is numbered in order by `rule`, where `"_"`
 * uses up a value. An object gives every member an integer or an expression.
 * @param members A list of names and `"Name = value"` entries, or an object of values.
 * @param options `start`, `rule`, `scope`, `bigint` and `strict`.
 * @example
 * defineEnum(["Ok = 200", "Created", "_", "Partial"]); // is { Ok: 200, Created: 201, Partial: 203 }
 * defineEnum(["a = 1", "b", "c"], { rule: "<<= 1" }); // is { a: 1, b: 2, c: 4 }
 * defineEnum({ Ok: 200, Created: "Ok + 1" }); // is { Ok: 200, Created: 201 }
 */
export function defineEnum<const Members extends AnyMembers, const Options extends EnumOptions | undefined = NoOptions>(
  members: CheckedMembers<Members, Options, EnumOutcome<Members, Options>>,
  options: CheckedOptions<Options, EnumOptions, EnumOutcome<Members, Options>> | void,
): WithoutFollowUpErrors<Enum<Members, Options>>;
export function defineEnum(members: unknown, given: Omittable<EnumOptions>): unknown {
  const options = checkOptions(given, ["rule", "start", "scope", "bigint", "strict"]);
  const environment = environmentOf(options.scope);
  const rule = compileRule(options.rule ?? "prev + 1", options, environment);
  return define(members, {
    environment,
    strict: options.strict,
    rules: enumRules(rule),
    asBigint: rule.hasBigint || !!options.bigint,
  });
}

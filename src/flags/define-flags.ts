import type { CheckedOptions } from "../base/blame.js";
import type { WithoutFollowUpErrors } from "../base/checked.js";
import { MAX_FLAGS } from "../base/limits.js";
import { checkOptions, type NoOptions, type Omittable, type Option } from "../base/options.js";
import type { ToFault } from "../base/outcome.js";
import type { Empty } from "../base/table.js";
import type { CheckedMembers } from "../definitions/blame.js";
import { define, type AnyMembers, type Define, type NumberingOfOptions } from "../definitions/define.js";
import { FLAG_RULES, type Numbering } from "../definitions/member.js";
import { environmentOf } from "../expressions/link.js";
import type { BigintOption, Rule, ScopeIn } from "../sequences/rule.js";

/**
 * The options of {@link defineFlags}.
 * @example
 * const options = { bigint: true } as const satisfies FlagsOptions;
 * defineFlags(["A", "B"], options); // is { A: 1n, B: 2n }
 */
export interface FlagsOptions {
  /** The integers, lists and functions that expressions may name, and objects for `Other.Member`. */
  readonly scope?: object | undefined;
  /** Makes every flag a bigint, as a set of more than 53 needs. */
  readonly bigint?: boolean | undefined;
  /** Names the set, so that the compiler refuses another set's flags and bare numbers. */
  readonly brand?: string | undefined;
  /** Refuses two entries with one bit, other than an alias, and a flag of several bits that is not made of other flags. */
  readonly strict?: boolean | undefined;
}

/**
 * The type of {@link defineFlags}: exact to 532 bits.
 * @example
 * type Example = Flags<["A", "B", "Both = A | B"]>; // is { A: 1, B: 2, Both: 3 }
 */
export type Flags<Members extends AnyMembers, Options extends FlagsOptions | undefined = Empty> =
  FlagsOutcome<Members, Options> | 0 extends unknown
  ? ToFault<FlagsOutcome<Members, Options>>
  : never;

/** The definition, or a failure. The compiler caches a conditional type, and the signature uses this three times. */
export type FlagsOutcome<Members, Options> = Members extends unknown
  ? Define<Members, FlagsNumbering<Options>, Options>
  : never;

type FlagsNumbering<Options> = Options | 0 extends unknown
  ? NumberingOfOptions<
      Options,
      FlagsOptions,
      Numbering<true, Rule<"", [], ScopeIn<Options>>, BigintOption<Options>, Option<Options, "brand", never>>
    >
  : never;

/**
 * A frozen object of bit flags, each typed as its literal. An automatic member gets the bit above the highest so far.
 * @param members A list of names and `"Name = value"` entries, or an object of values.
 * @param options `brand`, `scope`, `bigint` and `strict`.
 * @example
 * defineFlags(["Read", "Write", "Edit = Read | Write", "Exec"]); // is { Read: 1, Write: 2, Edit: 3, Exec: 4 }
 * defineFlags({ Top: "1 << 31" }); // is { Top: 2147483648 }
 */
export function defineFlags<
  const Members extends AnyMembers,
  const Options extends FlagsOptions | undefined = NoOptions,
>(
  members: CheckedMembers<Members, Options, FlagsOutcome<Members, Options>>,
  options: CheckedOptions<Options, FlagsOptions, FlagsOutcome<Members, Options>> | void,
): WithoutFollowUpErrors<Flags<Members, Options>>;
export function defineFlags(members: unknown, given: Omittable<FlagsOptions>): unknown {
  const options = checkOptions(given, ["scope", "bigint", "brand", "strict"]);
  return define(
    members,
    {
      environment: environmentOf(options.scope),
      asBigint: !!options.bigint,
      strict: options.strict,
      rules: FLAG_RULES,
    },
    MAX_FLAGS,
  );
}

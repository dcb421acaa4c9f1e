// The three functions in which `enumetic/mini` differs. The build exports each under the main entry's name.
import type { CheckedOptions } from "../base/blame.js";
import type { WithoutFollowUpErrors } from "../base/checked.js";
import { MAX_FLAGS, MAX_ITEMS } from "../base/limits.js";
import type { NoOptions } from "../base/options.js";
import type { OrElse } from "../base/outcome.js";
import type { CheckedMembers } from "../definitions/blame.js";
import type { AnyMembers } from "../definitions/define.js";
import type { Enum, EnumOptions, EnumOutcome } from "../enums/define-enum.js";
import type {
  AnyStringMembers,
  StringEnum,
  StringEnumOptions,
  StringEnumOutcome,
} from "../enums/define-string-enum.js";
import type { Flags, FlagsOptions, FlagsOutcome } from "../flags/define-flags.js";
import { checkMembers, checkOptionNames } from "./members.js";
import { countingUp, nextFreeBit, numberMembers } from "./numbers.js";
import { nameStrings } from "./strings.js";
import type { MiniOutcome, UntakenOption } from "./taken.js";

type MiniEnumOutcome<Members, Options> = MiniOutcome<Members, Options, never, EnumOutcome<Members, Options>>;

/**
 * A frozen object of named integers, each typed as its literal. A list counts up from 0, where `"_"` uses up a value. A
 * value is an integer or another member, or several of those joined by `<<` and `|`. For more, import from `enumetic`.
 * @param members A list of names and `"Name = value"` entries, or an object of values.
 * @param options There are none in `enumetic/mini`.
 * @example
 * defineEnum(["Ok = 200", "Created", "_", "Partial"]); // is { Ok: 200, Created: 201, Partial: 203 }
 */
export function miniEnum<const Members extends AnyMembers, const Options extends EnumOptions | undefined = NoOptions>(
  members: CheckedMembers<Members, Options, MiniEnumOutcome<Members, Options>>,
  options: CheckedOptions<Options, NoOptions, MiniEnumOutcome<Members, Options>> | void,
): WithoutFollowUpErrors<Enum<Members, Options>>;
export function miniEnum(members: unknown, options: unknown): unknown {
  checkOptionNames(options, []);
  checkMembers(members, MAX_ITEMS);
  return numberMembers(members, 0, countingUp());
}

type MiniFlagsOutcome<Members, Options> = MiniOutcome<Members, Options, "brand", FlagsOutcome<Members, Options>>;

/**
 * A frozen object of bit flags, each typed as its literal. An automatic member gets the bit above the highest so far. A
 * value is an integer or another member, or several of those joined by `<<` and `|`. For more, import from `enumetic`.
 * @param members A list of names and `"Name = value"` entries, or an object of values.
 * @param options `brand`.
 * @example
 * defineFlags(["Read", "Write", "Edit = Read | Write", "Exec"]); // is { Read: 1, Write: 2, Edit: 3, Exec: 4 }
 */
export function miniFlags<const Members extends AnyMembers, const Options extends FlagsOptions | undefined = NoOptions>(
  members: CheckedMembers<Members, Options, MiniFlagsOutcome<Members, Options>>,
  options: CheckedOptions<Options, Pick<FlagsOptions, "brand">, MiniFlagsOutcome<Members, Options>> | void,
): WithoutFollowUpErrors<Flags<Members, Options>>;
export function miniFlags(members: unknown, options: unknown): unknown {
  checkOptionNames(options, ["brand"]);
  checkMembers(members, MAX_FLAGS);
  return numberMembers(members, 1, nextFreeBit());
}

type MiniStringOutcome<Members, Options> = OrElse<UntakenOption<Options, never>, StringEnumOutcome<Members, Options>>;

/**
 * A frozen object of named strings, each typed as its literal. A bare name, or `null`, has the name as its value. For a
 * letter case or a prefix, import from `enumetic`.
 * @param members A list of names and `"Name = value"` entries, or an object of values.
 * @param options There are none in `enumetic/mini`.
 * @example
 * defineStringEnum(["Open", "Sms = pay/sms"]); // is { Open: "Open", Sms: "pay/sms" }
 */
export function miniStringEnum<
  const Members extends AnyStringMembers,
  const Options extends StringEnumOptions | undefined = NoOptions,
>(
  members: CheckedMembers<Members, Options, MiniStringOutcome<Members, Options>>,
  options: CheckedOptions<Options, NoOptions, MiniStringOutcome<Members, Options>> | void,
): WithoutFollowUpErrors<StringEnum<Members, Options>>;
export function miniStringEnum(members: unknown, options: unknown): unknown {
  checkOptionNames(options, []);
  checkMembers(members, MAX_ITEMS);
  return nameStrings(members);
}

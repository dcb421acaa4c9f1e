import type { Checked, UnlessSure } from "../base/checked.js";
import { MAX_TEXT, checkCount } from "../base/limits.js";
import { checkOptions, type NoOptions, type StrayOption } from "../base/options.js";
import type { OrElse, Stop, ToFault } from "../base/outcome.js";
import type { Shorten } from "../base/quote.js";
import type { Empty } from "../base/table.js";
import type { AsText, IsReadable, Trim } from "../base/text.js";
import { readLiteral, type ReadSignedLiteral } from "../expressions/literal.js";
import { isBigint, type Integer, type Read } from "../integers/operand.js";
import {
  findValue,
  noSuchValue,
  type AnyValue,
  type EnumLike,
  type IsExact,
  type MemberValue,
  type NamesOf,
  type NoSuchValue,
} from "./members.js";
import {
  misspelt,
  spellingIndex,
  type Misspelt,
  type Offering,
  type ParseEnumOptions,
  type Spelt,
  type WithKey,
} from "./spelling.js";

/**
 * The type of {@link parseEnum}.
 * @example
 * type Example = ParseEnum<{ Red: 0; Blue: 2 }, " Blue ">; // is 2
 */
export type ParseEnum<Definition, Input, Options extends ParseEnumOptions = Empty> =
  Definition | Input | 0 extends unknown
  ? ParseInEach<Definition, Input, Options>
  : never;

// prettier-ignore
type ParseInEach<Definition, Input, Options> =
  Definition extends unknown
    ? unknown extends Input ? AnyValue<Definition>
    : [StrayOption<Options, ParseEnumOptions>] extends [never] ? UnlessSure<FromInput<Definition, Input, Options>>
    : ToFault<StrayOption<Options, ParseEnumOptions>>
  : never;

// prettier-ignore
type FromInput<Definition, Input, Options> =
  Input extends string ? (IsReadable<`${Input}`> extends true ? FromText<Definition, `${Input}`, Options> : AnyValue<Definition>)
  : Input extends Integer ? (Read<Input> extends Stop ? AnyValue<Definition> : FromInteger<Definition, Read<Input>>)
  : AnyValue<Definition>;

// prettier-ignore
type FromText<Definition, Raw extends string, Options, Text extends string = Trim<Raw>> =
  IsExact<Definition> extends false ? WhereWide<Definition, Raw, Text>
  : [Spelt<Definition, Raw>] extends [never]
    ? [Spelt<Definition, Text>] extends [never]
      ? [ReadSignedLiteral<Text>] extends [never] ? Misspelt<Definition, Text, Options> : FromInteger<Definition, ReadSignedLiteral<Text>>
      : Spelt<Definition, Text>
    : Spelt<Definition, Raw>;

/** Among wide integers a name is still known; a wide string could be any text. */
// prettier-ignore
type WhereWide<Definition, Raw extends string, Text extends string> =
  Raw extends keyof Definition ? Definition[Raw]
  : AnyValue<Definition> extends Integer ? (Text extends keyof Definition ? Definition[Text] : AnyValue<Definition>)
  : AnyValue<Definition>;

// prettier-ignore
type FromInteger<Definition, Text extends string> =
  Text extends Stop ? AnyValue<Definition>
  : IsExact<Definition> extends false ? AnyValue<Definition>
  : OrElse<WithKey<AnyValue<Definition>, Text | `${Text}n`>, ToFault<NoSuchValue<AsText<Shorten<Text>>>>>;

/** An integer finds a member of either kind, as long as converting it loses nothing. */
function fromInteger(definition: object, value: Integer): MemberValue {
  const otherKind = Number.isSafeInteger(Number(value)) ? (isBigint(value) ? Number : BigInt)(value) : value;
  return (findValue(definition, value) ?? findValue(definition, otherKind) ?? noSuchValue(value)).value;
}

/**
 * A member's value from untrusted input: a name, a value or an integer's text, trimmed. Anything else is an
 * `unknown-name` or `out-of-range` fault.
 * @example
 * const Color = defineEnum(["Red", "Green", "Blue"]);
 * parseEnum(Color, "Blue"); // is 2
 * parseEnum(Color, " 0x1\n"); // is 1
 * parseEnum(Color, "blue"); // barred unknown-name
 */
export function parseEnum<
  Definition extends EnumLike<Definition>,
  const Input extends Offering<NamesOf<Definition>>,
  const Options extends ParseEnumOptions = NoOptions<ParseEnumOptions>,
>(
  definition: Definition,
  input: Checked<Input, ParseEnum<Definition, Input, Options>>,
  options?: Options,
): ParseEnum<Definition, Input, Options>;
export function parseEnum(definition: object, input: unknown, options: ParseEnumOptions = {}): unknown {
  checkOptions(options, ["ignoreCase"]);
  if (typeof input === "number" || isBigint(input)) return fromInteger(definition, input);
  if (typeof input !== "string") return noSuchValue(input);
  checkCount(input.length, "characters", MAX_TEXT);
  const { exact } = spellingIndex(definition);
  const text = input.trim();
  const value = exact.get(input) ?? exact.get(text);
  if (value !== undefined) return value;
  const literal = readLiteral(text);
  return literal === undefined ? misspelt(definition, text, options.ignoreCase) : fromInteger(definition, literal);
}

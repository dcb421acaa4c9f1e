import type { OnceKnown, Problem, Unless, UnlessSure, UnlessUnknown } from "../base/checked.js";
import { MAX_TEXT, checkCount } from "../base/limits.js";
import { checkOptions, type NoOptions, type Offered, type Omittable, type StrayOption } from "../base/options.js";
import type { OrElse, Stop, ToFault } from "../base/outcome.js";
import type { Shorten } from "../base/quote.js";
import type { Empty } from "../base/table.js";
import type { AsText, IsReadable, Trim } from "../base/text.js";
import type { WideIfLarge } from "../guards/large-unions.js";
import { isBigint, type Integer, type Read } from "../integers/operand.js";
import type {
  AnyValue,
  EnumLike,
  ForeignBrand,
  IsExact,
  MembersOf,
  MemberValue,
  NamesOf,
  ValueOf,
} from "./definition.js";
import { findValue } from "./member-index.js";
import { noSuchName } from "./no-such-name.js";
import { noSuchValue, type NoSuchValue } from "./no-such-value.js";
import {
  findLoosely,
  spellingsOf,
  type Misspelt,
  type Offering,
  type ParseEnumOptions,
  type Spelt,
  type WithKey,
} from "./spelling.js";
import { readTypedInteger, type ReadTypedInteger } from "./typed-integer.js";
import { insideBrackets, insideQuotes, type Opener } from "./wrapping.js";

/**
 * The type of {@link parseEnum}.
 * @example
 * type Example = ParseEnum<{ Red: 0; Blue: 2 }, " Blue ">; // is 2
 */
export type ParseEnum<Definition, Input, Options extends ParseEnumOptions | undefined = Empty> =
  Definition | UnlessUnknown<Input> | 0 extends unknown
  ? OnceKnown<
      Definition,
      OnceKnown<
        Input,
        UnlessSure<ParseInEach<MembersOf<Definition>, WideIfLarge<Input>, Options>>,
        ValueOf<Definition>
      >,
      Definition[keyof Definition]
    >
  : never;

// prettier-ignore
type ParseInEach<Definition, Input, Options> =
  Definition extends unknown
    ? unknown extends Input ? AnyValue<Definition>
    : [StrayOption<Options, ParseEnumOptions>] extends [never] ? FromInput<Definition, Input, Options>
    : ToFault<StrayOption<Options, ParseEnumOptions>>
  : never;

// prettier-ignore
type FromInput<Definition, Input, Options> =
  Input extends string
    ? IsReadable<`${Input}`> extends true ? FromText<Definition, `${Input}`, Options> : AnyValue<Definition>
  : Input extends Integer ? (Read<Input> extends Stop ? AnyValue<Definition> : FromInteger<Definition, Read<Input>>)
  : AnyValue<Definition>;

// prettier-ignore
type FromText<Definition, Raw extends string, Options, Text extends string = Trim<Raw>> =
  IsExact<Definition> extends false ? WhereWide<Definition, Raw, Text>
  : [Spelt<Definition, Raw>] extends [never]
    ? [Spelt<Definition, Text>] extends [never]
      ? [ReadTypedInteger<Text>] extends [never] 
        ? Misspelt<Definition, Text, Options, `${Opener}${string}`, AnyValue<Definition>>
        : FromInteger<Definition, ReadTypedInteger<Text>>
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

function fromText(definition: object, text: string, ignoreCase: boolean | undefined): MemberValue | undefined {
  const exact = spellingsOf(definition).get(text);
  if (exact !== undefined) return exact;
  const literal = readTypedInteger(text);
  return literal === undefined ? findLoosely(definition, text, ignoreCase) : fromInteger(definition, literal);
}

/**
 * A member's value from untrusted input: a name, a value or an integer's text, trimmed. Anything else is an
 * `unknown-name` or `out-of-range` fault.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @param input A name, a value, or an integer's text.
 * @param options `ignoreCase`.
 * @example
 * const Color = defineEnum(["Red", "Green", "Blue"]);
 * parseEnum(Color, "Blue"); // is 2
 * parseEnum(Color, " 0x1\n"); // is 1
 * parseEnum(Color, "blue"); // compile error: unknown-name
 */
export function parseEnum<
  Definition extends EnumLike<Definition>,
  const Input extends Offering<NamesOf<Definition>>,
  const Options extends ParseEnumOptions | undefined = NoOptions,
>(
  definition: Definition,
  input: Unless<Input, Problem<ParseEnum<Definition, Input, Options>> | ForeignBrand<Input, Definition>>,
  options: (Options & Offered<ParseEnumOptions, Options>) | void,
): ParseEnum<Definition, Input, Options>;
export function parseEnum(definition: object, input: unknown, given: Omittable<ParseEnumOptions>): unknown {
  const options = checkOptions(given, ["ignoreCase"]);
  if (typeof input === "number" || isBigint(input)) return fromInteger(definition, input);
  if (typeof input !== "string") return noSuchValue(input);
  checkCount(input.length, "characters", MAX_TEXT);
  const text = input.trim();
  const value = spellingsOf(definition).get(input) ?? fromText(definition, text, options.ignoreCase);
  if (value !== undefined) return value;
  const bracketed = insideBrackets(text) ?? text;
  const bare = insideQuotes(bracketed) ?? bracketed;
  return (
    (bare === text ? undefined : fromText(definition, bare, options.ignoreCase)) ??
    noSuchName(bare, spellingsOf(definition))
  );
}

import type { OnceKnown, Problem, Unless, UnlessSure, UnlessUnknown } from "../base/checked.js";
import { checkCount, MAX_TEXT } from "../base/limits.js";
import { checkOptions, type Completable, type NoOptions, type Omittable, type StrayOption } from "../base/options.js";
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
  ValueAt,
  ValueOf,
} from "./definition.js";
import { findValue } from "./member-index.js";
import { noSuchName } from "./no-such-name.js";
import { noSuchValue, type NoSuchValue } from "./no-such-value.js";
import {
  findLoosely,
  spellingsOf,
  type Offering,
  type ParseEnumOptions,
  type ResultOfMisspelling,
  type ValueOfSpelling,
  type WithKey,
} from "./spelling.js";
import { readTypedInteger, type ReadTypedInteger } from "./typed-integer.js";
import { insideBrackets, insideQuotes, type Opener } from "./wrapping.js";

/**
 * The type of {@link parseEnum}: wide for text of over 4,096 characters.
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

/** The value or the `Fault` for each definition and input. `IfUnsure` is added where only the runtime can tell which. */
// prettier-ignore
export type ParseInEach<Members, Input, Options, IfUnsure = never> =
  Members extends unknown
    ? unknown extends Input ? AnyValue<Members> | IfUnsure
    : [StrayOption<Options, ParseEnumOptions>] extends [never] ? FromInput<Members, Input, Options, AnyValue<Members> | IfUnsure>
    : ToFault<StrayOption<Options, ParseEnumOptions>>
  : never;

// prettier-ignore
type FromInput<Members, Input, Options, Unsure> =
  Input extends string
    ? IsReadable<`${Input}`> extends true ? MemberForText<Members, `${Input}`, Options, Unsure> : Unsure
  : Input extends Integer ? (Read<Input> extends Stop ? Unsure : MemberForInteger<Members, Read<Input>, Unsure>)
  : Unsure;

/** Tries the text as it is, then trimmed, then as an integer. For `{ Red: 0 }`, `"Red"`, `" Red"` and `"0x0"` all give 0. */
// prettier-ignore
type MemberForText<Members, Raw extends string, Options, Unsure, Text extends string = Trim<Raw>> =
  IsExact<Members> extends false ? WhereWide<Members, Raw, Text, Unsure>
  : [ValueOfSpelling<Members, Raw>] extends [never]
    ? [ValueOfSpelling<Members, Text>] extends [never]
      ? [ReadTypedInteger<Text>] extends [never]
        ? ResultOfMisspelling<Members, Text, Options, `${Opener}${string}`, Unsure>
        : MemberForInteger<Members, ReadTypedInteger<Text>, Unsure>
      : ValueOfSpelling<Members, Text>
    : ValueOfSpelling<Members, Raw>;

/**
 * The result for a definition with wide values. If they are integers, a name is still known. If they are strings, one
 * of them could be the untrimmed text.
 */
// prettier-ignore
type WhereWide<Members, Raw extends string, Text extends string, Unsure> =
  string extends keyof Members ? Unsure
  : Raw extends keyof Members ? ValueOfName<Members, Raw, Unsure>
  : AnyValue<Members> extends Integer ? (Text extends keyof Members ? ValueOfName<Members, Text, Unsure> : Unsure)
  : Unsure;

/** An optional member may be absent. Its name is then refused, or read as another member's text. */
// prettier-ignore
type ValueOfName<Members, Name extends keyof Members, Unsure> =
  Members extends Record<Name, unknown> ? Members[Name] : ValueAt<Members, Name> | Unsure;

// prettier-ignore
type MemberForInteger<Members, Text extends string, Unsure> =
  Text extends Stop ? Unsure
  : IsExact<Members> extends false ? Unsure
  : OrElse<WithKey<AnyValue<Members>, Text | `${Text}n`>, ToFault<NoSuchValue<AsText<Shorten<Text>>>>>;

/**
 * Finds the member with an integer's value. A number finds a bigint and the other way round, if converting it loses
 * nothing.
 */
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
  options: (Options & Completable<ParseEnumOptions, Options>) | void,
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

import type { Branded, BrandOf } from "../base/brand.js";
import type { OnceKnown, Problem, Unless, UnlessSure, UnlessUnknown } from "../base/checked.js";
import {
  checkOptions,
  type Completable,
  type NoOptions,
  type Omittable,
  type Option,
  type StrayOption,
} from "../base/options.js";
import type { AnyFailure, Failure, ToFault, Unknown } from "../base/outcome.js";
import { quote, shorten, type Shorten } from "../base/quote.js";
import type { Empty } from "../base/table.js";
import type { AsText } from "../base/text.js";
import type { ResultOf } from "../base/twin.js";
import type { ToHex } from "../digits/radix.js";
import type { ForeignBrand, MembersOf, NamesOf, ValueOf } from "../enums/definition.js";
import type { Offering, ParseEnumOptions } from "../enums/spelling.js";
import { fail } from "../fault.js";
import type { WideIfLarge } from "../guards/large-unions.js";
import type { Negative } from "../integers/exact/arithmetic.js";
import type { FromBits } from "../integers/exact/bits.js";
import type { AsExpected } from "../integers/expected.js";
import { isBigint, type Integer, type KindOf } from "../integers/operand.js";
import { toResult, type Result } from "../integers/result.js";
import type { CombineTwo } from "./combine.js";
import { hasAll } from "./has.js";
import { flagIndex, type KnownBits, type UnionOfAll } from "./known.js";
import type { FlagsLike, Mask } from "./mask.js";
import { intersection } from "./operations.js";
import type { ReadParts } from "./parts.js";
import { isMaskLike, isWord } from "./quick.js";
import { readParts } from "./scan.js";
import { unsignedMasks, type Obstacle } from "./unsigned.js";

/**
 * The options of {@link parseFlags} and {@link tryParseFlags}.
 * @example
 * const options: ParseFlagsOptions = { unknownBits: "drop" };
 * parseFlags(defineFlags(["A"]), 0x81, options); // gives 1
 */
export interface ParseFlagsOptions extends ParseEnumOptions {
  /** What to do with bits that no member has. The default is `"reject"`. */
  readonly unknownBits?: "reject" | "keep" | "drop" | undefined;
  /** What to do with a name that the set lacks, such as a newer release writes. The default is `"reject"`. */
  readonly unknownNames?: "reject" | "drop" | undefined;
}

/**
 * The type of {@link parseFlags}: wide for text of over 4,096 characters.
 * @example
 * type Example = ParseFlags<{ A: 1; C: 4 }, "A | C">; // is 5
 */
export type ParseFlags<Definition, Input, Options extends ParseFlagsOptions | undefined = Empty> =
  Definition | UnlessUnknown<Input> | 0 extends unknown
  ? OnceKnown<
      Definition,
      OnceKnown<Input, MaskInEach<MembersOf<Definition>, WideIfLarge<Input>, Options>, Mask<Definition>>,
      Mask<Definition>
    >
  : never;

type MaskInEach<Members, Input, Options> = [StrayOption<Options, ParseFlagsOptions>] extends [never]
  ? UnlessSure<Members extends unknown ? Branded<ParseEach<Members, Input, Options>, BrandOf<ValueOf<Members>>> : never>
  : ToFault<StrayOption<Options, ParseFlagsOptions>>;

/** The mask or the `Fault` for each input, with no brand. It is wide where only the runtime can tell. */
export type ParseEach<Definition, Input, Options> = Input extends unknown
  ? Result<FromParts<ReadParts<Definition, Input, Options>, Definition, Options>, KindOf<ValueOf<Definition>>>
  : never;

// prettier-ignore
type FromParts<Parts extends string, Definition, Options> = AsText<
  [Parts] extends [AnyFailure] ? Parts
  : Unknown extends Parts ? Unknown
  : [Obstacle<Parts | KnownBits<Definition>>] extends [never]
    ? ApplyPolicy<Option<Options, "unknownBits", "reject">, UnionOfAll<Parts>, KnownBits<Definition>, Parts>
  : Obstacle<Parts | KnownBits<Definition>>>;

const READ_AS_UNSIGNED = "the mask is negative, so read it with toUnsigned(mask, bits)";

const ALLOW_UNKNOWN_BITS = "remove it, or set unknownBits to keep or drop";

// prettier-ignore
type ApplyPolicy<Policy, Value extends string, Known extends string, Parts> =
  Policy extends "keep" ? Value
  : Policy extends "drop" ? FromBits<CombineTwo<"&", Value, Known>>
  : FromBits<CombineTwo<"&~", Value, Known>> extends infer Stray extends string
    ? Stray extends "0" ? Value
    : Failure<
        "unknown-bits",
        `no member has ${Shorten<`0x${AsText<ToHex<Stray>>}`>}`,
        [Extract<Parts, Negative>] extends [never] ? typeof ALLOW_UNKNOWN_BITS
        : typeof READ_AS_UNSIGNED
      >
  : never;

export function checkParseOptions(given: Omittable<ParseFlagsOptions>): ParseFlagsOptions {
  const options = checkOptions(given, ["ignoreCase", "unknownBits", "unknownNames"]);
  checkSetting("unknownBits", options.unknownBits, ["reject", "keep"]);
  checkSetting("unknownNames", options.unknownNames, ["reject"]);
  return options;
}

/** Each option takes `"drop"`, and these `others`. */
function checkSetting(option: string, setting: string | undefined, others: readonly string[]): void {
  if (setting === undefined || setting === "drop" || others.includes(setting)) return;
  fail("unknown-name", `${quote(String(setting))} is not a setting of ${option}`, `use ${others.join(", ")} or drop`);
}

/**
 * A mask from untrusted input: an integer, a list or a `Set`, or text of names and integers between `|`, `,`, `;` or
 * spaces. The result is of the set's own kind, so `parseFlags(F, String(mask))` is the way back from JSON.
 * @param definition The set of flags.
 * @param input An integer, text, or a list or a `Set` of those.
 * @param options `ignoreCase`, `unknownBits` and `unknownNames`.
 * @example
 * const Perm = defineFlags(["Read", "Write", "Exec"]);
 * parseFlags(Perm, "Read | Exec"); // is 5
 * parseFlags(Perm, ["Read", "Write"]); // is 3
 * parseFlags(Perm, 0x81); // compile error: unknown-bits
 */
export function parseFlags<
  Definition extends FlagsLike<Definition>,
  const Input extends Offering<NamesOf<Definition>>,
  const Options extends ParseFlagsOptions | undefined = NoOptions,
  Want = unknown,
>(
  definition: Definition,
  input: Unless<
    // The second part makes an editor offer the names inside a list.
    Input | NoInfer<readonly NamesOf<Definition>[]>,
    | Problem<ParseFlags<Definition, Input, Options>>
    | ForeignBrand<Input extends Iterable<infer Part> ? Part : Input, Definition>
  >,
  options: (Options & Completable<ParseFlagsOptions, Options>) | void,
): AsExpected<
  ResultOf<
    Definition | UnlessUnknown<Input>,
    ParseFlags<Definition, Input, Options>,
    { twin: ParseFlags<Definition, Input, Options> }
  >,
  ValueOf<Definition>,
  Want
>;
export function parseFlags(definition: object, input: unknown, given: Omittable<ParseFlagsOptions>): unknown {
  const options = given === undefined ? undefined : checkParseOptions(given);
  const { all } = flagIndex(definition);
  // An integer of the set's own kind needs no reading, though a negative or -0 still loses its sign.
  if (isMaskLike(all, input)) {
    if (options?.unknownBits === "drop") return intersection(all, input);
    if (options?.unknownBits === "keep" || hasAll(all, input)) return isWord(input) ? input >>> 0 : input;
  }
  return readMask(definition, all, input, options ?? {});
}

function readMask(definition: object, all: Integer, input: unknown, options: ParseFlagsOptions): Integer {
  const given = readParts(definition, input, options);
  const [known, ...parts] = unsignedMasks([all, ...given]);
  const value = parts.reduce((mask, part) => mask | part, 0n);
  const stray = value & ~known;
  if (stray && (options.unknownBits ?? "reject") === "reject") {
    fail(
      "unknown-bits",
      `no member has ${shorten(`0x${stray.toString(16)}`)}`,
      given.some((part) => part < 0) ? READ_AS_UNSIGNED : ALLOW_UNKNOWN_BITS,
    );
  }
  return toResult(options.unknownBits === "drop" ? value & known : value, isBigint(all));
}

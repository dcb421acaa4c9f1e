import { attempt, type Attempt } from "../base/attempt.js";
import type { KnownOptions } from "../base/blame.js";
import type { Branded, BrandOf } from "../base/brand.js";
import type { KeyOnceKnown, Otherwise, UnlessUnknown } from "../base/checked.js";
import type { NoOptions, Omittable } from "../base/options.js";
import type { Empty } from "../base/table.js";
import type { ResultOf } from "../base/twin.js";
import type { MembersOf, NamesOf, ValueOf } from "../enums/definition.js";
import type { Offering } from "../enums/spelling.js";
import type { WideIfLarge } from "../guards/large-unions.js";
import type { AsExpected } from "../integers/expected.js";
import { flagIndex } from "./known.js";
import type { FlagsLike, Mask } from "./mask.js";
import { checkParseOptions, parseFlags, type ParseEach, type ParseFlagsOptions } from "./parse-flags.js";

/**
 * The type of {@link tryParseFlags}: wide for text of over 4,096 characters.
 * @example
 * type Example = TryParseFlags<{ A: 1; C: 4 }, string>; // typed number | undefined
 */
export type TryParseFlags<
  Definition,
  Input,
  Options extends ParseFlagsOptions | undefined = Empty,
> = (TryParseFlagsOnceKnown<Definition, Input, Options> & Otherwise<Mask<Definition> | undefined>)[KeyOnceKnown<
  Definition | UnlessUnknown<Input>
>];

interface TryParseFlagsOnceKnown<Definition, Input, Options> {
  known: TryInEach<MembersOf<Definition>, WideIfLarge<Input>, Options>;
}

type TryInEach<Members, Input, Options> = Members extends unknown
  ? Branded<UndefinedIfWide<Attempt<ParseEach<Members, Input, Options>>>, BrandOf<ValueOf<Members>>>
  : never;

/**
 * Adds `undefined` to a wide mask. That means that the checker could not read the input, which the runtime may then
 * refuse.
 */
type UndefinedIfWide<Parsed> = number extends Parsed
  ? Parsed | undefined
  : bigint extends Parsed
    ? Parsed | undefined
    : Parsed;

/**
 * What {@link parseFlags} gives, or `undefined` if it refuses the input. A bad definition or option still throws.
 * @param definition The set of flags.
 * @param input Any value, such as a query parameter.
 * @param options `ignoreCase`, `unknownBits` and `unknownNames`.
 * @example
 * const Perm = defineFlags(["Read", "Write"]);
 * tryParseFlags(Perm, "Read | Write"); // is 3
 * tryParseFlags(Perm, "Fly") ?? 0; // is 0
 */
export function tryParseFlags<
  Definition extends FlagsLike<Definition>,
  const Input extends Offering<NamesOf<Definition>>,
  const Options extends ParseFlagsOptions | undefined = NoOptions,
  Want = unknown,
>(
  definition: Definition,
  // The second part makes an editor offer the names inside a list.
  input: Input | NoInfer<readonly NamesOf<Definition>[]>,
  options: KnownOptions<Options, ParseFlagsOptions> | void,
): AsExpected<
  ResultOf<
    Definition | UnlessUnknown<Input>,
    TryParseFlags<Definition, Input, Options>,
    { twin: TryParseFlags<Definition, Input, Options> }
  >,
  ValueOf<Definition>,
  Want
>;
export function tryParseFlags(definition: object, input: unknown, given: Omittable<ParseFlagsOptions>): unknown {
  const options = checkParseOptions(given);
  // A bad definition throws here, outside the attempt.
  flagIndex(definition);
  return attempt(() => parseFlags(definition as Empty, input, options));
}

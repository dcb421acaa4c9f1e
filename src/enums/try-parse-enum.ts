import { attempt, type Attempt } from "../base/attempt.js";
import type { KnownOptions } from "../base/blame.js";
import type { KeyOnceKnown, Otherwise, UnlessUnknown } from "../base/checked.js";
import { checkOptions, type NoOptions, type Omittable } from "../base/options.js";
import type { Empty } from "../base/table.js";
import type { ResultOf } from "../base/twin.js";
import type { WideIfLarge } from "../guards/large-unions.js";
import type { EnumLike, MembersOf, NamesOf, ValueOf } from "./definition.js";
import { memberIndex } from "./member-index.js";
import { parseEnum, type ParseInEach } from "./parse-enum.js";
import type { Offering, ParseEnumOptions } from "./spelling.js";

/**
 * The type of {@link tryParseEnum}: wide for text of over 4,096 characters.
 * @example
 * type Example = TryParseEnum<{ Red: 0; Blue: 2 }, string>; // typed 0 | 2 | undefined
 */
export type TryParseEnum<
  Definition,
  Input,
  Options extends ParseEnumOptions | undefined = Empty,
> = (TryParseEnumOnceKnown<Definition, Input, Options> & Otherwise<ValueOf<Definition> | undefined>)[KeyOnceKnown<
  Definition | UnlessUnknown<Input>
>];

interface TryParseEnumOnceKnown<Definition, Input, Options> {
  known: Attempt<ParseInEach<MembersOf<Definition>, WideIfLarge<Input>, Options, undefined>>;
}

/**
 * What {@link parseEnum} gives, or `undefined` if it refuses the input. A bad definition or option still throws.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @param input Any value, such as a query parameter.
 * @param options `ignoreCase`.
 * @example
 * const Role = defineStringEnum(["Viewer", "Editor"], { case: "lowercase" });
 * tryParseEnum(Role, "editor"); // is "editor"
 * tryParseEnum(Role, "guest") ?? Role.Viewer; // is "viewer"
 */
export function tryParseEnum<
  Definition extends EnumLike<Definition>,
  const Input extends Offering<NamesOf<Definition>>,
  const Options extends ParseEnumOptions | undefined = NoOptions,
>(
  definition: Definition,
  input: Input,
  options: KnownOptions<Options, ParseEnumOptions> | void,
): ResultOf<
  Definition | UnlessUnknown<Input>,
  TryParseEnum<Definition, Input, Options>,
  { twin: TryParseEnum<Definition, Input, Options> }
>;
export function tryParseEnum(definition: object, input: unknown, given: Omittable<ParseEnumOptions>): unknown {
  const options = checkOptions(given, ["ignoreCase"]);
  // A bad definition throws here, outside the attempt.
  memberIndex(definition);
  return attempt(() => parseEnum(definition as Empty, input, options));
}

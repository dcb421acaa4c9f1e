// Counts a definition's members. The checker does this work only where a program asks for the count.
import type { OnceKnown } from "../base/checked.js";
import type { Unknown } from "../base/outcome.js";
import type { AsText } from "../base/text.js";
import type { ResultOf } from "../base/twin.js";
import type { ValueKey } from "../base/value-key.js";
import type { HasPattern } from "../definitions/names.js";
import type { Tally } from "../digits/tally.js";
import type { Literal } from "../integers/result.js";
import type { AnyName, AnyValue, EnumLike, IsExact, MembersOf } from "./definition.js";
import { memberIndex } from "./member-index.js";

/** Without `strictNullChecks`, the compiler types an inline `undefined` as `any`. */
type MayHideUndefined<Members> = undefined extends string
  ? 0 extends 1 & Members[keyof Members]
    ? true
    : false
  : false;

/** Whether each name is known, and sure to be there. */
// prettier-ignore
export type HasFixedNames<Members> =
  HasPattern<AnyName<Members>> extends true ? false
  : MayHideUndefined<Members> extends true ? false
  : Members extends Required<Members> ? true
  : false;

export type NameCount<Members> = AsText<HasFixedNames<Members> extends true ? CountOfTexts<AnyName<Members>> : Unknown>;

export type ValueCount<Members> = AsText<
  IsExact<Members> extends true ? CountOfTexts<ValueKey<AnyValue<Members>>> : Unknown
>;

type CountOfTexts<Texts extends string> = [Texts] extends [never] ? "0" : Tally<Texts>;

/**
 * The type of {@link enumCount}: exact to 2,000 members.
 * @example
 * type Example = EnumCount<{ a: 0; b: 0 }>; // is 2
 */
export type EnumCount<Definition> = OnceKnown<Definition, CountEach<MembersOf<Definition>>, number>;

type CountEach<Members> = Members extends unknown ? Literal<NameCount<Members>, "number"> : never;

/**
 * The number of names, aliases included. It is a literal up to 2,000, unless the names start with over 128 different
 * characters outside ASCII.
 * @param definition The enum: ours, a native one, or an `as const` object.
 * @example
 * enumCount(defineEnum(["Red", "Green", "Crimson = Red"])); // is 3
 */
export function enumCount<Definition extends EnumLike<Definition>>(
  definition: Definition,
): ResultOf<Definition, EnumCount<Definition>, { twin: EnumCount<Definition> }> {
  return memberIndex(definition).names.length as never;
}

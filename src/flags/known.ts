// Works out the known bits of a set of flags: those that some flag has.
import type { BrandOf, Branded } from "../base/brand.js";
import { perDefinition } from "../base/cache.js";
import type { KeyOnceKnown, OnceKnown, Otherwise } from "../base/checked.js";
import type { AnyFailure, Unknown } from "../base/outcome.js";
import type { AsText } from "../base/text.js";
import type { ResultOf } from "../base/twin.js";
import type { FromOctal, OrOfAll, ToOctal } from "../digits/octal.js";
import type { AnyValue, IsExact, MembersOf, ValueOf } from "../enums/definition.js";
import { memberIndex } from "../enums/member-index.js";
import type { Concrete, Guarded, Narrowed } from "../guards/narrowing.js";
import type { AsExpected } from "../integers/expected.js";
import { isBigint, type Integer, type KindOf, type Operand, type Read, type Single } from "../integers/operand.js";
import { highHalf } from "../integers/quick.js";
import type { Literal, Wide } from "../integers/result.js";
import { combine, or } from "./combine.js";
import { hasAll } from "./has.js";
import type { MixableWith, FlagsLike, Mask } from "./mask.js";
import { difference, type Difference } from "./operations.js";
import { isMaskLike } from "./quick.js";
import { unsignedMasks, type Obstacle, type ReadMask, type Unsigned } from "./unsigned.js";

/** The union of a definition's flags, as an outcome. */
export type KnownBits<Members> = AsText<
  IsExact<Members> extends true ? UnionOfAll<ReadEachMask<AnyValue<Members>>> : Unknown
>;

type ReadEachMask<Value> = Value extends unknown ? ReadMask<Value> : never;

/** `|` over a union of outcomes from `ReadMask`. */
export type UnionOfAll<Outcomes extends string> = AsText<
  [Extract<Outcomes, AnyFailure>] extends [never]
    ? [Obstacle<Outcomes>] extends [never]
      ? FromOctal<AsText<OrOfAll<ToOctal<Unsigned<Outcomes>>>>>
      : Obstacle<Outcomes>
    : Extract<Outcomes, AnyFailure>
>;

/**
 * The type of {@link allFlags}.
 * @example
 * type Example = AllFlags<{ A: 1; C: 4 }>; // is 5
 */
export type AllFlags<Definition> = OnceKnown<Definition, ExactlyAll<Definition>, Mask<Definition>>;

type ExactlyAll<Definition> = Definition extends unknown
  ? Branded<Literal<KnownBits<MembersOf<Definition>>, KindOf<ValueOf<Definition>>>, BrandOf<ValueOf<Definition>>>
  : never;

interface FlagIndex {
  readonly names: readonly string[];
  readonly bits: readonly bigint[];
  /** The low and the high half of each flag, if the flags are all numbers. */
  readonly halves: readonly [lows: Int32Array, highs: Int32Array] | undefined;
  readonly all: Integer;
}

export const flagIndex: (definition: object) => FlagIndex = /* @__PURE__ */ perDefinition((definition) => {
  const { names, byName } = memberIndex(definition);
  const values = [...byName.values()];
  const bits = unsignedMasks(values);
  const all = combine([0, ...values], or) as Integer;
  const numbers = isBigint(all) ? undefined : bits.map(Number);
  const halves = numbers && ([Int32Array.from(numbers), Int32Array.from(numbers, highHalf)] as const);
  return { names: [...names], bits, halves, all };
});

/**
 * Every bit that some member has.
 * @param definition The set of flags.
 * @example
 * allFlags(defineFlags(["A", "_", "C"])); // is 5
 */
export function allFlags<Definition extends FlagsLike<Definition>, Want = unknown>(
  definition: Definition,
): AsExpected<AllFlags<Definition>, ValueOf<Definition>, Want> {
  return flagIndex(definition).all as never;
}

/** The known bits, for combining with a value. A wide value spares the checker the union of all flags. */
type KnownBitsFor<Definition, Value> = Extract<
  Read<Value> extends Unknown
    ? Branded<Wide<KindOf<ValueOf<Definition>>>, BrandOf<ValueOf<Definition>>>
    : ExactlyAll<Definition>,
  Operand
>;

/** The bits that only the set has, or only the value. Generic code gets the set's `Mask`. */
type OnlyIn<Side, Definition, Value extends Operand> = (ExactlyOnlyIn<Side, Definition, Value> &
  Otherwise<Mask<Definition> | (Value extends bigint ? bigint : 0)>)[KeyOnceKnown<Definition | Value>];

interface ExactlyOnlyIn<Side, Definition, Value extends Operand> {
  known: Definition extends unknown
    ? Side extends "definition"
      ? Difference<KnownBitsFor<Definition, Value>, Value>
      : Difference<Value, KnownBitsFor<Definition, Value>>
    : never;
}

/**
 * The type of {@link complement}.
 * @example
 * type Example = Complement<{ A: 1; C: 4 }, 1>; // is 4
 */
export type Complement<Definition, Value extends Operand> = OnlyIn<"definition", Definition, Value>;

/**
 * The known bits that `value` lacks.
 * @param definition The set of flags.
 * @param value A flag, or a combination of flags.
 * @example
 * complement(defineFlags(["A", "B", "C"]), 0x81); // is 6
 */
export function complement<Definition extends FlagsLike<Definition>, Value extends Operand, Want = unknown>(
  definition: Definition,
  value: MixableWith<Value, ValueOf<Definition>>,
): AsExpected<
  ResultOf<Value, Complement<Definition, Single<Value>>, { twin: Complement<Definition, Value> }>,
  ValueOf<Definition>,
  Want
>;
export function complement(definition: object, value: Integer): unknown {
  return difference(flagIndex(definition).all, value);
}

/**
 * The type of {@link unknownBits}.
 * @example
 * type Example = UnknownBits<{ A: 1; C: 4 }, 7>; // is 2
 */
export type UnknownBits<Definition, Value extends Operand> = OnlyIn<"value", Definition, Value>;

/**
 * The bits of `value` that no member has.
 * @param definition The set of flags.
 * @param value A flag, or a combination of flags.
 * @example
 * unknownBits(defineFlags(["A", "B", "C"]), 0x81); // is 0x80
 */
export function unknownBits<Definition extends FlagsLike<Definition>, Value extends Operand, Want = unknown>(
  definition: Definition,
  value: MixableWith<Value, ValueOf<Definition>>,
): AsExpected<
  ResultOf<Value, UnknownBits<Definition, Single<Value>>, { twin: UnknownBits<Definition, Value> }>,
  ValueOf<Definition>,
  Want
>;
export function unknownBits(definition: object, value: Integer): unknown {
  return difference(value, flagIndex(definition).all);
}

/**
 * Whether `input` is an integer of the set's kind, number or bigint, with known bits only.
 * @param definition The set of flags.
 * @param input Any value.
 * @example
 * const Perm = defineFlags(["Read", "Write"]);
 * isFlags(Perm, 3); // gives true
 * isFlags(Perm, 4); // gives false
 */
export function isFlags<Definition extends FlagsLike<Definition>, Input>(
  definition: Concrete<Definition>,
  input: Guarded<Input>,
): input is Narrowed<Input, Mask<Definition>, false>;
/** The signature for a generic helper, in which the set or the input is a type parameter. */
export function isFlags<Definition extends FlagsLike<Definition>, Input>(
  definition: Definition,
  input: Guarded<Input>,
): input is Mask<Definition> & (unknown extends Input ? unknown : { readonly "~checked": true });
export function isFlags(definition: object, input: unknown): boolean {
  const { all } = flagIndex(definition);
  return isMaskLike(all, input) && hasAll(all, input as Integer);
}

// The type of a mask, and the rule for which masks may be combined.
import type { AnyBrand, Brand, Branded, BrandOf, ZeroOf } from "../base/brand.js";
import type { Unless } from "../base/checked.js";
import type { IsUnion } from "../base/unions.js";
import type { Companion, OptionalKeys, ValueOf } from "../enums/definition.js";
import type { Fault } from "../fault.js";
import type { Integer, KindOf, Operand, Single } from "../integers/operand.js";

/**
 * A constraint for a helper of your own that takes any set of flags: ours, a native enum, or an `as const` object.
 * @example
 * const read = <F extends AnyFlags>(flags: F, input: unknown): Mask<F> => parseFlags(flags, input);
 * read(defineFlags(["Read", "Write"]), "Write"); // gives 2
 */
export type AnyFlags = {
  // Only `any` lets in the reverse index of a native enum. The pattern below still holds each member to an integer.
  /* eslint-disable @typescript-eslint/no-explicit-any */
  readonly [name: string]: any;
} & { readonly [name: `${any}${string}`]: number | bigint };
/* eslint-enable */

/**
 * The constraint on a set of flags. Naming `Self` in its own constraint lets native enums and interfaces in. A number's
 * key may be a reverse key.
 */
export type FlagsLike<Self> = OptionalKeys<keyof Self & string, Integer | undefined | Companion<Self>>;

/**
 * The type of a stored combination of a set's flags: `number` or `bigint`, with the set's brand if it has one.
 * @example
 * const Perm = defineFlags(["Read", "Write"], { brand: "Perm" });
 * let mask: Mask<typeof Perm> = 0;
 * mask = union(mask, Perm.Write); // gives 2
 * mask = 64; // compile error
 */
export type Mask<Definition> = MaskKinds<BrandOf<ValueOf<Definition>>>[MaskKind<Definition>];

/**
 * The type of a mask, for each kind of set. It is a look-up and not a conditional type, because generic code can assign
 * to a look-up: the compiler then takes the key from the type parameter's constraint.
 */
interface MaskKinds<Name> {
  number: number;
  bigint: bigint;
  either: number | bigint;
  "branded number": Branded<number, Name> | ZeroOf<0, Name>;
  "branded bigint": Branded<bigint, Name> | ZeroOf<0n, Name>;
  "branded either": Branded<Integer, Name> | ZeroOf<0 | 0n, Name>;
}

type MaskKind<Definition> = Definition extends unknown
  ? `${[BrandOf<ValueOf<Definition>>] extends [never] ? "" : "branded "}${KindOf<ValueOf<Definition>>}`
  : never;

/**
 * Widens a union as `Single` does, but keeps 0. Widened, 0 would be a bare number, which can't be combined with a
 * brand.
 */
// prettier-ignore
export type SingleMask<Value, Whole = Value> =
  Value extends 0 ? (Value extends Partial<Brand<infer Name>> ? ZeroOf<0, Name> : 0) : Single<Value, Whole>;

export type SingleMasks<Masks extends readonly Operand[]> = { [Index in keyof Masks]: SingleMask<Masks[Index]> };

/** The reason why these masks can't be combined, or `never`. */
// prettier-ignore
export type Mismatch<Masks, Names = BrandOf<Masks>> =
  [Names] extends [never] ? never
  : true extends IsUnion<Names> ? "these flags belong to different sets"
  : [Masks] extends [AnyBrand | 0 | 0n | Fault] ? never
  // The compiler infers the constraint itself for an argument that doesn't fit it.
  : Operand extends Masks ? "a name or a list is not a mask; pass a flag, as in Perm.Read, or combine flags with union"
  : `a bare number can't mix with ${Names & string} flags; read it with parseFlags or isFlags`;

/** A parameter that takes `Value` if it may be combined with `Others`. */
export type MixableWith<Value, Others> = Unless<Value, Mismatch<Value | Others>>;

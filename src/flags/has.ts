// Tests whether a mask has some bits.
import type { AnyFailure, Stop, ToFault } from "../base/outcome.js";
import type { ResultOf } from "../base/twin.js";
import type { Operand, Read, Single } from "../integers/operand.js";
import { highHalf } from "../integers/quick.js";
import { and, combine, type CombineMasks } from "./combine.js";
import type { MixableWith } from "./mask.js";
import { isBigMask, isSafeMask, isWord } from "./quick.js";
import type { Unsigned } from "./unsigned.js";

type Test<Value extends Operand, Wanted extends Operand, Question> = Value extends unknown
  ? Wanted extends unknown
    ? Verdict<CombineMasks<"&", [Value, Wanted]>, Wanted, Question>
    : never
  : never;

// prettier-ignore
type Verdict<Shared, Wanted, Question> =
  Shared extends AnyFailure ? ToFault<Shared>
  : Shared extends Stop ? boolean
  : Question extends "any" ? (Shared extends "0" ? false : true)
  : Shared extends Unsigned<Read<Wanted>> ? true
  : false;

/**
 * The type of {@link hasAll}.
 * @example
 * type Example = HasAll<5, 4>; // is true
 */
export type HasAll<Value extends Operand, Wanted extends Operand> = Value | Wanted | 0 extends unknown
  ? Test<Value, Wanted, "all">
  : never;

/**
 * Whether `value` has every bit of `mask`. Every value has all of 0.
 * @param value A flag, or a combination of flags.
 * @param mask The bits to look for.
 * @example
 * const Perm = defineFlags(["Read", "Write", "Edit = Read | Write"]);
 * hasAll(Perm.Edit, Perm.Read); // is true
 * hasAll(Perm.Read, Perm.Edit); // is false
 */
export function hasAll<Value extends Operand, Wanted extends Operand>(
  value: Value,
  mask: MixableWith<Wanted, Value>,
): ResultOf<Value | Wanted, HasAll<Single<Value>, Single<Wanted>>, { twin: HasAll<Value, Wanted> }>;
export function hasAll(value: unknown, mask: unknown): unknown {
  if (isWord(value) && isWord(mask)) return (~value & mask) === 0;
  if (isSafeMask(value) && isSafeMask(mask)) return ((~value & mask) | (~highHalf(value) & highHalf(mask))) === 0;
  if (isBigMask(value) && isBigMask(mask)) return (value & mask) === mask;
  return !combine([value, mask], (held, wanted) => ~held & wanted);
}

/**
 * The type of {@link hasAny}.
 * @example
 * type Example = HasAny<5, 6>; // is true
 */
export type HasAny<Value extends Operand, Wanted extends Operand> = Value | Wanted | 0 extends unknown
  ? Test<Value, Wanted, "any">
  : never;

/**
 * Whether `value` has at least one bit of `mask`. No value has any of 0.
 * @param value A flag, or a combination of flags.
 * @param mask The bits to look for.
 * @example
 * const Perm = defineFlags(["Read", "Write", "Edit = Read | Write"]);
 * hasAny(Perm.Read, Perm.Edit); // is true
 */
export function hasAny<Value extends Operand, Wanted extends Operand>(
  value: Value,
  mask: MixableWith<Wanted, Value>,
): ResultOf<Value | Wanted, HasAny<Single<Value>, Single<Wanted>>, { twin: HasAny<Value, Wanted> }>;
export function hasAny(value: unknown, mask: unknown): unknown {
  if (isWord(value) && isWord(mask)) return (value & mask) !== 0;
  if (isSafeMask(value) && isSafeMask(mask)) return ((value & mask) | (highHalf(value) & highHalf(mask))) !== 0;
  if (isBigMask(value) && isBigMask(mask)) return (value & mask) !== 0n;
  return !!combine([value, mask], and);
}

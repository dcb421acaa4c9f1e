// Making masks from masks. None of these knows the definition, so unknown bits are kept.
//
// Each tries 32 bits, then 53, then bigint, and leaves mixed kinds and faults to `combine`. While a rest parameter is
// only indexed by constants and spread, V8 makes no array for it.
import type { OnceKnown } from "../base/checked.js";
import type { ResultOf } from "../base/twin.js";
import { fail } from "../fault.js";
import type { AsExpected } from "../integers/expected.js";
import { notEmpty } from "../integers/list.js";
import type { Operand } from "../integers/operand.js";
import { fromHalves, highHalf } from "../integers/quick.js";
import { and, combine, combineAll, or, type Combined } from "./combine.js";
import type { MixableWith, Mismatch, SingleMask, SingleMasks } from "./mask.js";
import { isBigMask, isSafeMask, isWord } from "./quick.js";

/** A rest parameter that takes `Masks` if they may be combined. */
type MixableMasks<Masks extends readonly Operand[], Message = Mismatch<Masks[number]>> = [Message] extends [never]
  ? Masks
  : OnceKnown<Message, Message[], Masks>;

/**
 * The type of {@link union}.
 * @example
 * type Example = Union<[1, 4]>; // is 5
 */
export type Union<Masks extends readonly Operand[]> = Combined<"|", Masks>;

/**
 * The bits that any mask has: `|` at any width. With no masks it is the number 0, so give a spread of bigints a start,
 * as in `union(0n, ...flags)`.
 * @param masks Flags, or combinations of them.
 * @example
 * const Perm = defineFlags(["Read", "Write", "Exec"]);
 * union(Perm.Read, Perm.Exec); // is 5
 */
export function union<const Masks extends readonly Operand[], Want = unknown>(
  ...masks: MixableMasks<Masks>
): AsExpected<ResultOf<Masks[number], Union<SingleMasks<Masks>>, { twin: Union<Masks> }>, Masks[number], Want>;
export function union(...masks: unknown[]): unknown {
  if (masks.length < 4 && isWord(masks[0]) && isWord(masks[1])) {
    const third = masks.length > 2 ? masks[2] : 0;
    if (isWord(third)) return (masks[0] | masks[1] | third) >>> 0;
  }
  if (masks.length < 3 && isBigMask(masks[0]) && isBigMask(masks[1])) return masks[0] | masks[1];
  return combineAll(or, 0, ...masks);
}

/**
 * The type of {@link intersection}.
 * @example
 * type Example = Intersection<[7, 12]>; // is 4
 */
export type Intersection<Masks extends readonly Operand[]> = Combined<"&", Masks>;

/**
 * The bits that every mask has: `&` at any width. It needs at least one mask.
 * @param masks Flags, or combinations of them.
 * @example
 * intersection(0b0111, 0b1100); // is 4
 */
export function intersection<const Masks extends readonly Operand[], Want = unknown>(
  ...masks: MixableMasks<Masks>
): AsExpected<
  ResultOf<Masks[number], Intersection<SingleMasks<Masks>>, { twin: Intersection<Masks> }>,
  Masks[number],
  Want
>;
export function intersection(...masks: unknown[]): unknown {
  if (masks.length < 4 && isWord(masks[0]) && isWord(masks[1])) {
    const third = masks.length > 2 ? masks[2] : -1;
    if (isWord(third)) return (masks[0] & masks[1] & third) >>> 0;
  }
  if (masks.length < 3 && isBigMask(masks[0]) && isBigMask(masks[1])) return masks[0] & masks[1];
  return masks.length ? combineAll(and, -1, ...masks) : notEmpty([]);
}

/**
 * The type of {@link difference}.
 * @example
 * type Example = Difference<7, 2>; // is 5
 */
export type Difference<Value extends Operand, Removed extends Operand> = Combined<"&~", [Value, Removed]>;

/**
 * `value` without the bits of `mask`.
 * @param value A flag, or a combination of flags.
 * @param mask The bits to clear.
 * @example
 * difference(0x83, 1); // is 0x82
 */
export function difference<Value extends Operand, Removed extends Operand, Want = unknown>(
  value: Value,
  mask: MixableWith<Removed, Value>,
): AsExpected<
  ResultOf<Value | Removed, Difference<SingleMask<Value>, SingleMask<Removed>>, { twin: Difference<Value, Removed> }>,
  Value | Removed,
  Want
>;
export function difference(value: unknown, mask: unknown): unknown {
  if (isWord(value) && isWord(mask)) return (value & ~mask) >>> 0;
  if (isSafeMask(value) && isSafeMask(mask)) return fromHalves(highHalf(value) & ~highHalf(mask), value & ~mask);
  if (isBigMask(value) && isBigMask(mask)) return value & ~mask;
  return combine([value, mask], (left, right) => left & ~right);
}

/**
 * The type of {@link toggle}.
 * @example
 * type Example = Toggle<5, 3>; // is 6
 */
export type Toggle<Value extends Operand, Flipped extends Operand> = Combined<"^", [Value, Flipped]>;

/**
 * `value` with the bits of `mask` flipped.
 * @param value A flag, or a combination of flags.
 * @param mask The bits to flip.
 * @example
 * toggle(5, 3); // is 6
 */
export function toggle<Value extends Operand, Flipped extends Operand, Want = unknown>(
  value: Value,
  mask: MixableWith<Flipped, Value>,
): AsExpected<
  ResultOf<Value | Flipped, Toggle<SingleMask<Value>, SingleMask<Flipped>>, { twin: Toggle<Value, Flipped> }>,
  Value | Flipped,
  Want
>;
export function toggle(value: unknown, mask: unknown): unknown {
  if (isWord(value) && isWord(mask)) return (value ^ mask) >>> 0;
  if (isSafeMask(value) && isSafeMask(mask)) return fromHalves(highHalf(value) ^ highHalf(mask), value ^ mask);
  if (isBigMask(value) && isBigMask(mask)) return value ^ mask;
  return combine([value, mask], (left, right) => left ^ right);
}

/**
 * The type of {@link setFlag}.
 * @example
 * type Example = SetFlag<5, 2, true>; // is 7
 */
export type SetFlag<Value extends Operand, Changed extends Operand, On extends boolean> = On | 0 extends unknown
  ? On extends true
    ? Union<[Value, Changed]>
    : Difference<Value, Changed>
  : never;

/**
 * `value` with the bits of `mask` set if `on`, and cleared if not, as a checkbox needs.
 * @param value A flag, or a combination of flags.
 * @param mask The bits to change.
 * @param on Whether to set the bits or to clear them.
 * @example
 * const Perm = defineFlags(["Read", "Write", "Exec"]);
 * setFlag(Perm.Read, Perm.Exec, true); // is 5
 * setFlag(7, Perm.Exec, false); // is 3
 */
export function setFlag<Value extends Operand, Changed extends Operand, On extends boolean, Want = unknown>(
  value: Value,
  mask: MixableWith<Changed, Value>,
  on: On,
): AsExpected<
  ResultOf<Value | Changed, SetFlag<SingleMask<Value>, SingleMask<Changed>, On>, { twin: SetFlag<Value, Changed, On> }>,
  Value | Changed,
  Want
>;
export function setFlag(value: Operand, mask: unknown, on: unknown): unknown {
  if (typeof on !== "boolean") fail("out-of-range", "the argument on is not a boolean", "pass true or false");
  return on ? union(value, mask as never) : difference(value, mask as never);
}

// Making masks from masks. None of these knows the definition, so unknown bits are kept.
import type { OnceKnown } from "../base/checked.js";
import type { AsExpected } from "../integers/expected.js";
import { notEmpty } from "../integers/list.js";
import { isBigint, type Operand } from "../integers/operand.js";
import { combine, type Combined } from "./combine.js";
import type { Beside, Mismatch, SingleMask, SingleMasks } from "./mask.js";
import { isInt32 } from "./unsigned.js";

/** A rest parameter that takes `Masks` if they may meet. */
type Together<Masks extends readonly Operand[], Message = Mismatch<Masks[number]>> = [Message] extends [never]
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
 * @example
 * const Perm = defineFlags(["Read", "Write", "Exec"]);
 * union(Perm.Read, Perm.Exec); // is 5
 */
export function union<const Masks extends readonly Operand[], Want = unknown>(
  ...masks: Together<Masks>
): AsExpected<Union<SingleMasks<Masks>>, Masks[number], Want>;
export function union(...masks: unknown[]): unknown {
  if (masks.length === 2) {
    const left = masks[0];
    const right = masks[1];
    if (isInt32(left) && isInt32(right)) return (left | right) >>> 0;
    if (isBigint(left) && isBigint(right)) {
      // The result is below 0 only if an operand is.
      const result = left | right;
      if (result >= 0n) return result;
    }
  }
  return combine([0, ...masks], (left: bigint, right: bigint): bigint => left | right);
}

/**
 * The type of {@link intersection}.
 * @example
 * type Example = Intersection<[7, 12]>; // is 4
 */
export type Intersection<Masks extends readonly Operand[]> = Combined<"&", Masks>;

/**
 * The bits that every mask has: `&` at any width. It needs at least one mask.
 * @example
 * intersection(0b0111, 0b1100); // is 4
 */
export function intersection<const Masks extends readonly Operand[], Want = unknown>(
  ...masks: Together<Masks>
): AsExpected<Intersection<SingleMasks<Masks>>, Masks[number], Want>;
export function intersection(...masks: unknown[]): unknown {
  if (masks.length === 2 && isInt32(masks[0]) && isInt32(masks[1])) return (masks[0] & masks[1]) >>> 0;
  return combine(notEmpty(masks), (left: bigint, right: bigint): bigint => left & right);
}

/**
 * The type of {@link difference}.
 * @example
 * type Example = Difference<7, 2>; // is 5
 */
export type Difference<Value extends Operand, Removed extends Operand> = Combined<"&~", [Value, Removed]>;

/**
 * `value` without the bits of `mask`.
 * @example
 * difference(0x83, 1); // is 0x82
 */
export function difference<Value extends Operand, Removed extends Operand, Want = unknown>(
  value: Value,
  mask: Beside<Removed, Value>,
): AsExpected<Difference<SingleMask<Value>, SingleMask<Removed>>, Value | Removed, Want>;
export function difference(value: unknown, mask: unknown): unknown {
  if (isInt32(value) && isInt32(mask)) return (value & ~mask) >>> 0;
  return combine([value, mask], (left: bigint, right: bigint): bigint => left & ~right);
}

/**
 * The type of {@link toggle}.
 * @example
 * type Example = Toggle<5, 3>; // is 6
 */
export type Toggle<Value extends Operand, Flipped extends Operand> = Combined<"^", [Value, Flipped]>;

/**
 * `value` with the bits of `mask` flipped.
 * @example
 * toggle(5, 3); // is 6
 */
export function toggle<Value extends Operand, Flipped extends Operand, Want = unknown>(
  value: Value,
  mask: Beside<Flipped, Value>,
): AsExpected<Toggle<SingleMask<Value>, SingleMask<Flipped>>, Value | Flipped, Want>;
export function toggle(value: unknown, mask: unknown): unknown {
  if (isInt32(value) && isInt32(mask)) return (value ^ mask) >>> 0;
  return combine([value, mask], (left: bigint, right: bigint): bigint => left ^ right);
}

// Patterns of up to 53 bits, with no bigint, in fields that have no coding. A function gives `undefined` where it isn't
// sure, and the general path then gives the result or the fault. A shift's count wraps at 32, so `(x << -n) >>> -n` is
// the low `n` bits of `x`. It is written out wherever it is used, since V8 makes slower code of a helper.
import type { Integer } from "../integers/operand.js";
import { twoToThe } from "../integers/quick.js";
import type { ByPattern, Field } from "./field.js";

/** The bits of a safe integer from `shift` up, in two's complement. Dividing by a power of two is exact. */
export function bitsAt(word: number, shift: number, width: number): number {
  const above = Math.floor(word / twoToThe(shift));
  return width > 32 ? above - Math.floor(above / twoToThe(width)) * twoToThe(width) : (above << -width) >>> -width;
}

/** A pattern read with its sign. */
export function withSign(pattern: number, width: number): number {
  return width > 32 ? pattern - bitsAt(pattern, width - 1, 1) * twoToThe(width) : (pattern << -width) >> -width;
}

/** Each kind has a `return` of its own. If a signed and an unsigned value met in a variable, V8 would make both floats. */
export function plainValue(field: Field, pattern: number): Integer | boolean | undefined {
  const { kind } = field;
  if (kind === "unsigned") return pattern;
  if (kind === "signed") return withSign(pattern, field.width);
  if (kind === "boolean") return pattern > 0;
  if (kind === "enum") return (field.known as ByPattern)[pattern];
  return typeof field.known === "number" ? pattern : undefined;
}

/** A number whose low bits are the pattern of `given`, if that is a value of a field at all. */
export function asBits(given: unknown): number {
  return typeof given === "number" ? given : +(given === true);
}

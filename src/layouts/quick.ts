// Patterns of up to 53 bits, with no bigint, in fields that have no coding. Each function gives `undefined` where it
// isn't sure, and the general path then gives the result or the fault.
import type { Integer } from "../integers/operand.js";
import { twoToThe } from "../integers/quick.js";
import type { ByPattern, Field } from "./field.js";

/** The low bits of an integer, up to 32, and signed if asked. */
export function lowBits(value: number, width: number, signed?: boolean): number {
  return signed ? (value << -width) >> -width : (value << -width) >>> -width;
}

/** The bits of a safe integer from `shift` up, signed if asked. Dividing by a power of two is exact. */
export function bitsAt(word: number, shift: number, width: number, signed?: boolean): number {
  const above = Math.floor(word / twoToThe(shift));
  if (width <= 32) return lowBits(above, width, signed);
  const bits = above - Math.floor(above / twoToThe(width)) * twoToThe(width);
  return signed && bits >= twoToThe(width - 1) ? bits - twoToThe(width) : bits;
}

/** `bits` are the field's, with their sign if its kind is signed. */
export function plainValue(field: Field, bits: number): Integer | boolean | undefined {
  const { kind } = field;
  if (kind === "boolean") return bits > 0;
  if (kind === "enum") return (field.known as ByPattern)[bits];
  return kind === "flags" && typeof field.known === "bigint" ? undefined : bits;
}

/** A value as an integer that fits the field. It is negative where the value of a signed field is. */
export function plainInput(field: Field, given: unknown): number | undefined {
  const { kind, width } = field;
  if (kind === "boolean") return given === true ? 1 : given === false ? 0 : undefined;
  if (typeof given !== "number") return undefined;
  const fitted = kind === "enum" ? (field.known as ByPattern)[given] : fittedTo(given, width, kind === "signed");
  return fitted === given ? given : undefined;
}

/** The value itself if it is an integer that fits, else another. */
export function fittedTo(value: number, width: number, signed: boolean): number {
  return width <= 32 ? lowBits(value, width, signed) : bitsAt(value, 0, width, signed);
}

// Fields in words of up to 53 bits, with no bigint. Each function gives `undefined` where it isn't sure, and the
// general path then gives the result or the fault.
import type { Integer } from "../integers/operand.js";
import { twoToThe } from "../integers/quick.js";
import type { ByPattern, Field } from "./field.js";

/** The pattern of a field that ends below bit 53. Dividing by a power of two is exact. */
export function patternIn({ shift, width }: Field, word: number): number {
  const fromField = Math.floor(word / twoToThe(shift));
  return fromField - Math.floor(fromField / twoToThe(width)) * twoToThe(width);
}

/** `value` is the field's bits, with their sign if the field is signed. */
export function quickResult({ kind, known }: Field, value: number): Integer | boolean | undefined {
  if (kind === "enum") return (known as ByPattern)[value];
  return kind === "boolean" ? value > 0 : typeof known === "bigint" ? undefined : value;
}

/** A value as an integer that fits the field. */
export function quickInput({ kind, width, known }: Field, given: unknown): number | undefined {
  if (kind === "boolean") return given === true ? 1 : given === false ? 0 : undefined;
  if (!Number.isInteger(given) || width > 53) return undefined;
  const value = given as number;
  if (kind === "enum") return (known as ByPattern)[value] === value ? value : undefined;
  const end = twoToThe(kind === "signed" ? width - 1 : width);
  return value < end && value >= (kind === "signed" ? -end : 0) ? value : undefined;
}

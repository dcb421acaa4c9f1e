// What `quick.ts` does, for a field with a coding too. A program that uses only `getField` and `setField` ships none.
import type { Integer } from "../integers/operand.js";
import { isSafe } from "../integers/quick.js";
import type { Coding, Field } from "./field.js";
import { asBits, bitsAt, plainValue, withSign } from "./quick.js";

/** The value of a pattern. */
export function quickValue(field: Field, pattern: number): Integer | boolean | undefined {
  return field.coding == null ? plainValue(field, pattern) : codedValue(field, field.coding, pattern);
}

function codedValue(field: Field, coding: Coding, pattern: number): Integer | boolean | undefined {
  if (coding.bigint) return undefined;
  let value = field.members || field.kind === "boolean" ? plainValue(field, pattern) : undefined;
  if (value === undefined && (!field.members || coding.open)) {
    const product = (coding.signed ? withSign(pattern, field.width) : pattern) * (coding.scale as number);
    value = product + (coding.offset as number);
    if (!isSafe(product) || !isSafe(value)) return undefined;
  }
  return (coding.value ?? value) === value ? value : undefined;
}

/** The pattern of a value. It is a guess, which counts if it reads back as that value. */
export function quickPattern(field: Field, given: unknown): number | undefined {
  const { width, coding } = field;
  if (width > 53 || given === undefined || coding?.bigint) return undefined;
  const steps = coding == null ? asBits(given) : (asBits(given) - (coding.offset as number)) / (coding.scale as number);
  const pattern = width > 32 ? bitsAt(steps, 0, width) : (steps << -width) >>> -width;
  return quickValue(field, pattern) === given ? pattern : undefined;
}

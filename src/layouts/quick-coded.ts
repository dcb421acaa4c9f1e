// What `quick.ts` does, for a field with a coding too. A program that uses only `getField` and `setField` ships none.
import type { Integer } from "../integers/operand.js";
import { isSafe, twoToThe } from "../integers/quick.js";
import type { Coding, Field } from "./field.js";
import { fittedTo, plainInput, plainValue } from "./quick.js";

/** The value of a pattern. */
export function quickValue(field: Field, pattern: number): Integer | boolean | undefined {
  if (field.coding) return codedValue(field, field.coding, pattern);
  return field.kind === "signed" ? fittedTo(pattern, field.width, true) : plainValue(field, pattern);
}

function codedValue(field: Field, coding: Coding, pattern: number): Integer | boolean | undefined {
  if (coding.bigint) return undefined;
  let value = field.members || field.kind === "boolean" ? plainValue(field, pattern) : undefined;
  if (value === undefined && (!field.members || coding.open)) {
    const product = fittedTo(pattern, field.width, coding.signed) * (coding.scale as number);
    value = product + (coding.offset as number);
    if (!isSafe(product) || !isSafe(value)) return undefined;
  }
  return (coding.value ?? value) === value ? value : undefined;
}

/** A value as an integer that fits the field. It is negative where the field's bits are signed and below 0. */
export function quickInput(field: Field, given: unknown): number | undefined {
  return field.coding ? codedInput(field, field.coding, given) : plainInput(field, given);
}

function codedInput(field: Field, coding: Coding, given: unknown): number | undefined {
  if (coding.bigint || (coding.value ?? given) !== given) return undefined;
  if (field.kind === "boolean" || (field.members && !coding.open)) return plainInput(field, given);
  if (!isSafe(given)) return undefined;
  const above = given - (coding.offset as number);
  const steps = fittedTo(above / (coding.scale as number), field.width, coding.signed);
  return isSafe(above) && steps * (coding.scale as number) === above ? steps : undefined;
}

/** The pattern of a value. */
export function quickPattern(field: Field, given: unknown): number | undefined {
  const value = field.width > 53 ? undefined : quickInput(field, given);
  return value !== undefined && value < 0 ? value + twoToThe(field.width) : value;
}

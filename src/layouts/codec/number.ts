// Converts a pattern of up to 53 bits to its field's value and back, with no bigint. Both ways give `undefined` if in
// doubt.
import { bitsAt, isSafe, lowBits, withSign } from "../../integers/quick.js";
import type { ByPattern, FieldMeaning, DecodedValue } from "../field.js";

export function quickValue(field: FieldMeaning, pattern: number): DecodedValue | undefined {
  return field.coding ? codedValue(field, pattern) : plainValue(field, pattern);
}

function plainValue(field: FieldMeaning, pattern: number): DecodedValue | undefined {
  const { kind } = field;
  if (kind === "unsigned") return pattern;
  if (kind === "signed") return withSign(pattern, field.width);
  if (kind === "boolean") return pattern > 0;
  if (kind === "enum") return (field.known as ByPattern)[pattern];
  return typeof field.known === "number" ? pattern : undefined;
}

function codedValue(field: FieldMeaning, pattern: number): DecodedValue | undefined {
  const coding = field.coding!;
  if (coding.bigint) return undefined;
  let value =
    plainValue(field, pattern) ??
    (coding.open ? (coding.signed ? withSign(pattern, field.width) : pattern) : undefined);
  if (typeof value === "number") {
    const product = value * (coding.scale as number);
    value = product + (coding.offset as number);
    if (!isSafe(product) || !isSafe(value)) return undefined;
  }
  return (coding.value ?? value) === value ? value : undefined;
}

/** The pattern for a value. It is a guess, which only counts if it reads back as the value. */
export function quickPattern(field: FieldMeaning, value: unknown): number | undefined {
  const { width } = field;
  if (typeof value !== "number" || field.coding || width > 32) return anyPattern(field, value);
  const pattern = lowBits(value, width);
  return plainValue(field, pattern) === value ? pattern : undefined;
}

function anyPattern(field: FieldMeaning, value: unknown): number | undefined {
  const { width, coding } = field;
  if (width > 53 || value === undefined || coding?.bigint) return undefined;
  const integer = typeof value === "number" ? value : +(value === true);
  const steps = coding ? (integer - (coding.offset as number)) / (coding.scale as number) : integer;
  const pattern = bitsAt(steps, 0, width);
  return quickValue(field, pattern) === value ? pattern : undefined;
}

// From a field's pattern to its value and back, in bigint. It takes every field, and throws every fault.
import { shorten } from "../../base/quote.js";
import { fail } from "../../fault.js";
import { isWord } from "../../flags/quick.js";
import { checkInteger, isBigint, type Integer } from "../../integers/operand.js";
import { toResult } from "../../integers/result.js";
import { isSigned, type ByPattern, type DecodedValue, type FieldMeaning } from "../field.js";
import { fits } from "../fit.js";
import { NOT_BOOLEAN } from "./type.js";

function badValue(what: string): never {
  return fail("out-of-range", what, "check the value");
}

function noMember(value: Integer): never {
  return badValue(`no member has the value ${shorten(`${value}`)}`);
}

function checkConstant(given: DecodedValue, { coding }: FieldMeaning): void {
  const wanted = coding?.value ?? given;
  // `!=` compares a number with a bigint by their values.
  if (given != wanted) badValue(`${shorten(`${given}`)} is not the constant ${shorten(`${wanted}`)}`);
}

export function memberAt({ kind, known }: FieldMeaning, pattern: bigint): Integer | undefined {
  return kind === "enum" ? (known as ByPattern)[`${pattern}`] : undefined;
}

/** The value that a pattern stands for, even if the field may not hold that value. */
export function valueOfPattern(field: FieldMeaning, pattern: bigint): DecodedValue {
  const { kind, width, coding } = field;
  if (kind === "boolean") return pattern > 0n;
  const steps = isSigned(field) ? BigInt.asIntN(width, pattern) : pattern;
  return memberAt(field, pattern) ?? (coding ? steps * BigInt(coding.scale) + BigInt(coding.offset) : steps);
}

/** The twin of `Decode`, except that its caller adds the field's name to a fault. */
export function decode(field: FieldMeaning, pattern: bigint): DecodedValue {
  const { kind, width, known, coding } = field;
  let value = valueOfPattern(field, pattern);
  if (isBigint(value) && memberAt(field, pattern) === undefined) {
    if (kind === "enum" && !coding?.open) noMember(pattern);
    value = toResult(value, kind === "flags" ? isBigint(known) : (coding?.bigint ?? width > 53));
  }
  checkConstant(value, field);
  return value;
}

/** The twin of `PatternOf`. */
export function encode(field: FieldMeaning, given: unknown): bigint {
  const { kind, width, coding } = field;
  if (kind === "boolean") {
    if (typeof given !== "boolean") fail(...NOT_BOOLEAN);
    checkConstant(given, field);
    return BigInt(given);
  }
  const value = BigInt(checkInteger(kind === "flags" && isWord(given) ? given >>> 0 : given));
  checkConstant(value, field);
  const steps = coding ? (value - BigInt(coding.offset)) / BigInt(coding.scale) : value;
  const pattern = BigInt.asUintN(width, steps);
  const signed = isSigned(field);
  if (kind === "enum" && !coding?.open) {
    if (memberAt(field, pattern) != value) noMember(value);
  } else if (!fits(steps, width, signed) || valueOfPattern(field, pattern) != value) {
    const scaling = coding && (coding.scale > 1 || coding.offset) ? ` × ${coding.scale} + ${coding.offset}` : "";
    badValue(`${shorten(`${value}`)} doesn't fit ${width} ${signed ? "signed" : "unsigned"} bits${shorten(scaling)}`);
  }
  return pattern;
}

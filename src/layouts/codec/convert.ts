// Every function on words and bytes turns patterns into values and back here: by numbers if it can, and else by bigint.
import type { Integer } from "../../integers/operand.js";
import { asPattern, inField, type Field, type DecodedValue } from "../field.js";
import { decode, encode } from "./bigint.js";
import { quickPattern, quickValue } from "./number.js";

export function toValue(field: Field, pattern: Integer): DecodedValue {
  return (typeof pattern === "number" ? quickValue(field, pattern) : undefined) ?? exactValue(field, pattern);
}

export function toPattern(field: Field, value: unknown): Integer {
  return quickPattern(field, value) ?? exactPattern(field, value);
}

function exactValue(field: Field, pattern: Integer): DecodedValue {
  return inField(field.name, () => decode(field, BigInt(pattern)));
}

function exactPattern(field: Field, value: unknown): Integer {
  return inField(field.name, () => asPattern(field, encode(field, value)));
}

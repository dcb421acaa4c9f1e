// Turns a pattern of any width into its value and back: by `short.ts` if it can, and else by `bigint.ts`.
import type { Integer } from "../../integers/operand.js";
import { asPattern, inField, type DecodedValue } from "../field.js";
import type { Prepared } from "../prepared.js";
import { decode, encode } from "./bigint.js";
import { shortPattern, shortValue } from "./short.js";

export function toValue(prepared: Prepared, pattern: Integer): DecodedValue {
  const { field, below } = prepared;
  const short = typeof pattern === "number" ? shortValue(prepared, pattern << below) : undefined;
  return short ?? inField(field.name, () => decode(field, BigInt(pattern)));
}

export function toPattern(prepared: Prepared, value: unknown): Integer {
  const { field, below } = prepared;
  const raised = shortPattern(prepared, value);
  return raised === undefined ? inField(field.name, () => asPattern(field, encode(field, value))) : raised >>> below;
}

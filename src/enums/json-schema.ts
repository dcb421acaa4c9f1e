// Describes members in JSON Schema. Every keyword used here means the same in all three targets.
import { quote } from "../base/quote.js";
import { fail } from "../fault.js";
import { isBigint } from "../integers/operand.js";
import type { MemberValue } from "./definition.js";

export type JsonSchema = Record<string, unknown>;

export function checkTarget(target: unknown): void {
  if (!["draft-2020-12", "draft-07", "openapi-3.0"].includes(target as string)) {
    fail("unknown-name", `${quote(String(target))} is not a target`, "use draft-2020-12, draft-07 or openapi-3.0");
  }
}

export function refuseBigint(): never {
  return fail(
    "out-of-range",
    "the output is a bigint, which JSON can't hold",
    "describe the input, or send it as text",
  );
}

/** A schema that takes any of the choices. With no choices, it takes nothing. */
export function anyOf(choices: readonly JsonSchema[]): JsonSchema {
  return choices.length > 1 ? { anyOf: choices } : (choices[0] ?? { not: {} });
}

/** One `enum` for each JSON type among the values, since many consumers want a `type` beside it. */
export function listsOf(values: readonly MemberValue[]): JsonSchema[] {
  const texts = new Set<string>();
  const numbers = new Set<number>();
  for (const value of values) {
    if (typeof value === "string" || isBigint(value)) texts.add(`${value}`);
    if (typeof value !== "string" && Math.abs(Number(value)) < (isBigint(value) ? 2 ** 53 : Infinity)) {
      numbers.add(Number(value));
    }
  }
  return [
    { type: "string", enum: [...texts] },
    { type: [...numbers].every(Number.isInteger) ? "integer" : "number", enum: [...numbers] },
  ].filter((list) => list.enum.length > 0);
}

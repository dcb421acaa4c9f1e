// Converts a pattern of up to 32 bits to its field's value and back, with no bigint. Both ways give `undefined` for a
// field or a value that needs `bigint.ts`.
//
// Here a pattern is raised: it stands at the top of a 32-bit integer. One shift then reads it, with its sign or without.
import type { DecodedValue } from "../field.js";
import type { Prepared } from "../prepared.js";

/** The bits below the pattern may be anything. */
export function shortValue(prepared: Prepared, raised: number): DecodedValue | undefined {
  const { form, below } = prepared;
  if (form === "plain") return raised >>> below;
  if (form === "linear")
    return (prepared.isSigned ? raised >> below : raised >>> below) * prepared.scale + prepared.offset;
  return prepared.table?.[raised >>> below];
}

/** The raised pattern for a value. It is a guess, which only counts if it reads back as the value. */
export function shortPattern(prepared: Prepared, value: unknown): number | undefined {
  if (prepared.form !== "plain" || typeof value !== "number") return otherPattern(prepared, value);
  const raised = value << prepared.below;
  return raised >>> prepared.below === value ? raised : undefined;
}

function otherPattern(prepared: Prepared, value: unknown): number | undefined {
  const { scale, offset, below } = prepared;
  const steps = typeof value === "number" ? value - offset : +(value === true);
  const raised = (scale === 1 ? steps : steps / scale) << below;
  return value !== undefined && shortValue(prepared, raised) === value ? raised : undefined;
}

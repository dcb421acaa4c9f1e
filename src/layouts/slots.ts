// A layout's fields as the loops over all of them read them. Fields come in four shapes and slots in one, which V8 reads
// faster.
import { perDefinition } from "../base/cache.js";
import type { Integer } from "../integers/operand.js";
import { liesInOneRun, type ByPattern, type Field } from "./field.js";
import { quickPattern, quickValue } from "./quick-coded.js";

export interface Slot {
  readonly field: Field;
  readonly name: string;
  readonly shift: number;
  readonly width: number;
  readonly isOneRun: boolean;
  /** The field's kind, if it is one run with no coding and no bigint. */
  readonly kind: Field["kind"] | "other";
  readonly known: ByPattern;
}

export function slotOf(field: Field): Slot {
  const { name, kind, shift, width, known, coding } = field;
  const isOneRun = liesInOneRun(field);
  const isPlain = isOneRun && !coding && typeof known !== "bigint";
  return { field, name, shift, width, isOneRun, kind: isPlain ? kind : "other", known: known as ByPattern };
}

/** Like `perDefinition`, but it keeps the last layout: in a loop over one, the look-up costs as much as a field. */
export function perLayout<Derived>(derive: (layout: object) => Derived): (layout: object) => Derived {
  const lookUp = perDefinition(derive);
  let lastLayout: object | undefined;
  let last: Derived | undefined;
  return (layout: object): Derived => {
    if (layout !== lastLayout || last === undefined) [last, lastLayout] = [lookUp(layout), layout];
    return last;
  };
}

/** Twin of `quickValue`. */
export function slotValue({ field, kind, width, known }: Slot, pattern: number): Integer | boolean | undefined {
  if (kind === "unsigned" || kind === "flags") return pattern;
  if (kind === "signed") return (pattern << -width) >> -width;
  if (kind === "boolean") return pattern > 0;
  return kind === "enum" ? known[pattern] : quickValue(field, pattern);
}

/** Twin of `quickPattern`. Each kind has a comparison of its own, which V8 can then make for one type of value. */
export function slotPattern({ field, kind, width, known }: Slot, value: unknown): number | undefined {
  if (typeof value === "number") {
    const pattern = (value << -width) >>> -width;
    if (kind === "unsigned" || kind === "flags") return pattern === value ? pattern : undefined;
    if (kind === "signed") return (value << -width) >> -width === value ? pattern : undefined;
    if (kind === "enum") return known[pattern] === value ? pattern : undefined;
  } else if (kind === "boolean") return value === true ? 1 : value === false ? 0 : undefined;
  return quickPattern(field, value);
}

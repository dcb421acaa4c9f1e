// Fields and layouts are plain data that a build may ship, so a field's keys must keep their meaning.
import { perDefinition } from "../base/cache.js";
import type { AnyFailure, Located } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { AsText } from "../base/text.js";
import { fail, located } from "../fault.js";
import type { Integer } from "../integers/operand.js";

/**
 * Any field of a layout.
 * @example
 * const isTop = (field: Field) => field.shift + field.width === 8;
 * isTop(defineLayout([{ low: 4 }, { high: 4 }]).high); // gives true
 */
export interface Field {
  readonly name: string;
  readonly kind: "unsigned" | "signed" | "boolean" | "enum" | "flags";
  /** The position of the field's lowest bit. */
  readonly shift: number;
  readonly width: number;
  /** The field's bits, in place. */
  readonly mask: number | bigint;
  /** The enum or the set of flags, in a field of such a kind. */
  readonly members?: object | undefined;
  /** Beside `members`: the union of the flags, or the enum's values by the bits that stand for them. */
  readonly known?: number | bigint | object | undefined;
}

/** Naming `Self` in its own constraint lets interfaces in. */
export type LayoutLike<Self> = Readonly<Record<keyof Self, Field>>;

export type InField<Outcome, Name extends string> = AsText<
  Outcome extends AnyFailure ? Located<Outcome, `field ${Quote<Name>}`> : Outcome
>;

export function inField<Value>(name: string, work: () => Value): Value {
  return located(work, (): string => `field ${quote(name)}`);
}

/** An enum field's `known`. It is not frozen, since V8 then takes three times as long to read it. */
export type ByPattern = Readonly<Record<number | string, Integer | undefined>>;

function isField(field: unknown): field is Field {
  return (field as Field | undefined)?.mask !== undefined;
}

export function checkField(field: unknown): Field {
  return isField(field) ? field : fail("invalid-name", "this is not a field", "pass one of a layout");
}

export const fieldsOf: (layout: object) => readonly Field[] = /* @__PURE__ */ perDefinition(
  (layout: object): Field[] => {
    const fields = Object(layout) === layout && Object.values(layout);
    return fields && fields.every(isField)
      ? fields
      : fail("invalid-name", "this is not a layout", "pass the result of defineLayout first");
  },
);

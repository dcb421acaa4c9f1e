import { fail } from "../fault.js";
import type { Integer } from "../integers/operand.js";

export type Entry = readonly [name: string, value: Integer | string];

/** A native numeric enum also maps each value back to its name. */
export function isReverseKey(definition: object, key: string, value: unknown): boolean {
  const back = typeof value === "string" && (definition as Record<string, unknown>)[value];
  return typeof back === "number" && `${back}` === key;
}

/** The members of any definition, without reverse keys and without the functions and objects of a merged namespace. */
export function readEntries(definition: object): Entry[] {
  if (Object(definition) !== definition) {
    fail("invalid-name", "the definition is not an object", "pass the enum or the flags first");
  }
  return Object.entries(definition).filter(
    ([name, value]) => Object(value) !== value && !isReverseKey(definition, name, value),
  );
}

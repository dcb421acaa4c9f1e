import { fail } from "../fault.js";
import type { Integer } from "../integers/operand.js";

export type Entry = readonly [name: string, value: Integer | string];

/**
 * An object's entries, without the keys by which a numeric enum maps each value back to its name. A spread that drops or
 * replaces a member leaves such a key behind. So if one number leads back to its member, no number is a member's name.
 */
export function withoutReverseKeys(definition: object): [key: string, value: unknown][] {
  const entries = Object.entries(definition);
  const leadsBack = ([key, name]: [string, unknown]): boolean => {
    const value = typeof name === "string" && (definition as Record<string, unknown>)[name];
    return typeof value === "number" && `${value}` === key;
  };
  return entries.some(leadsBack)
    ? entries.filter(([key, value]) => typeof value !== "string" || `${+key}` !== key)
    : entries;
}

/** The members of any definition, without reverse keys and without the functions and objects of a merged namespace. */
export function readEntries(definition: object): Entry[] {
  if (Object(definition) !== definition) {
    fail("invalid-name", "the definition is not an object", "pass an enum as the first argument");
  }
  return withoutReverseKeys(definition).filter(([, value]) => Object(value) !== value) as Entry[];
}

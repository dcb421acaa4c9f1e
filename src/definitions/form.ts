// Checks the members that go into a definition, and freezes the object that comes out.
import { checkCount } from "../base/limits.js";
import { fail } from "../fault.js";

/** Tells a list from a plain object, and refuses anything else or more than `most` members. */
export function isListForm(members: unknown, most?: number): members is readonly unknown[] {
  const isList = Array.isArray(members);
  if (!isList && (Object(members) !== members || Symbol.iterator in (members as object))) {
    fail(
      "invalid-name",
      "the members are neither a list nor a plain object",
      "pass a list of names, or an object of values",
    );
  }
  checkCount((isList ? members : Object.keys(members as object)).length, "members", most);
  return isList;
}

/** The fault for `null` in an object of integers, which has no order to number it by. */
export const UNORDERED = [
  "not-integer",
  "null is not an integer",
  "automatic values need an order, so use a list",
] as const;

/** Makes a definition's frozen object. `fromEntries` keeps V8's fast properties, and makes `__proto__` an ordinary key. */
export function freezeMembers(members: Iterable<readonly [name: string, value: unknown, ...unknown[]]>): object {
  return Object.freeze(Object.fromEntries(members));
}

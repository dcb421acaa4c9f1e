// Remembers the objects that enumetic's own functions have returned, in any file.
import { isObject } from "../unknown.js";

const defined = new WeakSet<object>();

/** The objects in a value, itself included. */
export function objectsIn(value: unknown, found: Set<object> = new Set()): Set<object> {
  if (!isObject(value) || found.has(value)) return found;
  found.add(value);
  for (const part of Object.values(value)) objectsIn(part, found);
  return found;
}

export function noteResult(result: unknown): void {
  if (Object.isFrozen(result)) for (const part of objectsIn(result)) if (Object.isFrozen(part)) defined.add(part);
}

/** Whether an object is the frozen result of a call, or frozen inside one. */
export function isDefined(value: unknown): boolean {
  return isObject(value) && defined.has(value);
}

/** Whether no code can change a value. */
export function isSealed(value: unknown): boolean {
  return !isObject(value) || defined.has(value) || (Object.isFrozen(value) && Object.values(value).every(isSealed));
}

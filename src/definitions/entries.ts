import { fail } from "../fault.js";
import type { Integer } from "../integers/operand.js";

export type Entry = readonly [name: string, value: Integer | string];

/** Whether a key is a number's text. `1e3` and `01` are not, since no number is written so. */
// prettier-ignore
type IsNumberKey<Key> =
  Key extends number ? true : Key extends `${infer Value extends number}` ? (number extends Value ? false : true) : false;

/** Whether a key is numeric and may hold text, as a reverse key does. */
// prettier-ignore
export type IsTextAtNumber<Holder, Key extends keyof Holder> =
  IsNumberKey<Key> extends true ? ([Extract<Holder[Key], string>] extends [never] ? false : true) : false;

/** The part of a union that is native enums' members. Only those are literals that take `number`. */
export type NativeValues<Value> = Value extends number
  ? 0.5 extends Value
    ? never
    : number extends Value
      ? Value
      : never
  : never;

/**
 * Whether an object may have reverse keys: a numeric key holds text, and that key is a member's value or that text names
 * a member that is a number. A native enum's members are taken to bring their own, which a spread's type may not show.
 */
// prettier-ignore
export type MayHaveReverseKeys<Holder, Numbers extends number = Extract<Holder[keyof Holder], number>> =
  [Numbers] extends [never] ? false
  : number extends keyof Holder ? true
  : [NativeValues<Numbers>] extends [never] ? (true extends LeadsToMember<Holder, keyof Holder, `${Numbers}`> ? true : false)
  : true;

// prettier-ignore
type LeadsToMember<Holder, Key extends keyof Holder, Values> =
  Key extends string | number
    ? IsTextAtNumber<Holder, Key> extends false ? false
    : `${Key}` extends Values ? true
    : [Extract<Holder[Extract<keyof Holder, Holder[Key]>], number>] extends [never] ? false
    : true
  : false;

/**
 * An object's entries without its reverse keys, by which a numeric enum maps each value back to its name. The rule is that
 * of `MayHaveReverseKeys`. It decides for all such keys at once, since a spread that drops a member leaves its key behind.
 */
export function withoutReverseKeys(definition: object): [key: string, value: unknown][] {
  const entries = Object.entries(definition);
  const kindAt = (key: unknown): string => typeof (definition as Record<string, unknown>)[key as string];
  const isTextAtNumber = ([key, value]: [string, unknown]): boolean => typeof value === "string" && `${+key}` === key;
  const isLinked = (entry: [string, unknown]): boolean =>
    typeof entry[1] === "number"
      ? kindAt(entry[1]) === "string"
      : isTextAtNumber(entry) && kindAt(entry[1]) === "number";
  return entries.some(isLinked) ? entries.filter((entry) => !isTextAtNumber(entry)) : entries;
}

/** The members of any definition. A reverse key, an `undefined`, and a merged namespace's function or object are none. */
export function readEntries(definition: object): Entry[] {
  if (Object(definition) !== definition) {
    fail("invalid-name", "the definition is not an object", "pass an enum as the first argument");
  }
  return withoutReverseKeys(definition).filter(
    ([, value]) => value !== undefined && Object(value) !== value,
  ) as Entry[];
}

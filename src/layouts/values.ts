// An object of values for a layout's fields, as `pack`, `packBytes` and `setFields` take it.
import { attempt } from "../base/attempt.js";
import type { AnyFailure, Failure, Unknown } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { Empty, Get, IsOpaque } from "../base/table.js";
import type { Least } from "../base/unions.js";
import { fail } from "../fault.js";
import type { SingleMask } from "../flags/mask.js";
import type { Integer } from "../integers/operand.js";
import { toPattern } from "./codec/convert.js";
import { shortPattern } from "./codec/short.js";
import type { Encode, OtherSet } from "./codec/type.js";
import type { Field, Uncoded } from "./field.js";
import type { FieldNamed, NamedField, PreparedLayout } from "./prepared-layout.js";
import type { Prepared } from "./prepared.js";

/** Values for some fields. A missing one, or one of the wrong kind, is reported by name in a short message. */
export type Inputs<Fields> = { readonly [Name in keyof Fields]?: number | bigint | boolean | undefined };

/** Whether the checker can't tell which fields there are, or which have a value. */
export type HasUnknownKeys<Fields, Values> = string extends keyof Fields | keyof Values ? true : IsOpaque<Values>;

/** The keys that are sure to be there. */
type SureKeys<Values, Name extends keyof Values = keyof Values> = Name extends string
  ? Empty extends Pick<Values, Name>
    ? never
    : Name
  : never;

/**
 * A failure for a key that is no field, or `never`. An instance's members may lie on its prototype, where the runtime
 * doesn't look, so only the type of an object literal is judged. Only that has an implied index signature.
 */
// prettier-ignore
export type StrayKey<Fields, Values, Others = Exclude<keyof Values, keyof Fields>> =
  [Others] extends [never] ? never
  : Values extends Readonly<Record<string, unknown>> ? NotAField<SureKeys<Values, Others & keyof Values>>
  : never;

type NotAField<Names extends string> = [Names] extends [never]
  ? never
  : Failure<"unknown-name", `${Quote<Least<Names>>} is not a field`, "remove it">;

/**
 * A failure for a field that may have no value, or `never`. To complete keys, an editor checks the call with `Inputs` as
 * the values, so that type is accepted too.
 */
// prettier-ignore
export type MissingKey<Fields, Values> =
  Values extends Record<keyof Fields, unknown> ? never
  : [Inputs<Fields>, keyof Fields] extends [Values, keyof Values] ? never
  : NoValue<Needed<Fields, Exclude<keyof Fields, SureKeys<Values>>>>;

/** Of these fields, those that need a value because they are surely no constants. */
// prettier-ignore
type Needed<Fields, Name extends keyof Fields> =
  Name extends string ? (Fields[Name] extends Uncoded | { coding: { value: null } } ? Name : never) : never;

type NoValue<Names extends string> = [Names] extends [never]
  ? never
  : Failure<"unknown-name", `field ${Quote<Least<Names>>} has no value`, "give every field one">;

/** The pattern of each field that is given, as an outcome. A value that may be `undefined` may not be given. */
export type Patterns<Fields, Values> = {
  [Name in keyof Fields & keyof Values]: [Values, Extract<Values[Name], undefined>] extends [
    Record<Name, unknown>,
    never,
  ]
    ? Encode<NamedField<Fields, Name>, SingleMask<Values[Name]>>
    : Unknown;
};

/**
 * The failure among the fields' patterns. Of several, the checker and the runtime both report the name that sorts
 * first.
 */
export type BadPattern<Each> = [Extract<Each[keyof Each], AnyFailure>] extends [never]
  ? never
  : Get<Each, Least<NamesWith<Each, keyof Each, AnyFailure>>>;

export type NamesWith<Each, Name extends keyof Each, Wanted> = Name extends string
  ? [Each[Name]] extends [Wanted]
    ? Name
    : never
  : never;

export type OtherSets<Fields, Values> = {
  [Name in keyof Fields & keyof Values]: OtherSet<FieldNamed<Fields, Name>, Exclude<Values[Name], undefined>>;
}[keyof Fields & keyof Values];

export type GivenValues = Readonly<Record<string, unknown>>;

/** The value that an object gives a field. An inherited `constructor` doesn't count as one. */
function valueFor({ name }: Field, values: GivenValues): unknown {
  return name in Object.prototype && !Object.hasOwn(values, name) ? undefined : values[name];
}

/** The twin of `StrayKey`. It gives the fields in the order of their names, in which the checker reports faults. */
function checkKeys({ prepared, places }: PreparedLayout, values: GivenValues): Prepared[] {
  for (const name of Object.keys(values).sort()) {
    if (!places.has(name)) fail("unknown-name", `${quote(name)} is not a field`, "remove it");
  }
  return [...prepared].sort((left, right) => (left.field.name < right.field.name ? -1 : 1));
}

/** The pattern of each field that has a value. */
export function somePatterns(whole: PreparedLayout, given: unknown): Map<Prepared, Integer> {
  if (Object(given) !== given) fail("syntax", "the values are not an object", "pass { name: value }");
  const patterns = new Map<Prepared, Integer>();
  for (const prepared of checkKeys(whole, given as GivenValues)) {
    const value = valueFor(prepared.field, given as GivenValues);
    if (value !== undefined) patterns.set(prepared, toPattern(prepared, value));
  }
  return patterns;
}

export function fieldsOf(patterns: ReadonlyMap<Prepared, Integer>): Field[] {
  return Array.from(patterns.keys(), ({ field }) => field);
}

/** The pattern of every field, in the layout's order. */
export function allPatterns(whole: PreparedLayout, values: unknown): Integer[] {
  return quickPatterns(whole, values as GivenValues) ?? exactPatterns(whole, Object(values));
}

/**
 * The patterns, if all values are valid and are the object's own keys. `for…in` reads a value several times as fast as
 * a look-up does.
 */
function quickPatterns({ prepared, names, places }: PreparedLayout, values: GivenValues): Integer[] | undefined {
  const patterns = new Array<Integer | undefined>(names.length);
  let count = 0;
  for (const name in values) {
    const place = count < names.length && names[count] === name ? count : places.get(name);
    const pattern = place === undefined ? place : validPattern(prepared[place], values[name]);
    if (pattern === undefined) return undefined;
    patterns[place!] = pattern;
    count++;
  }
  for (let place = 0; count < names.length && place < names.length; place++) {
    patterns[place] ??= validPattern(prepared[place], prepared[place].field.coding?.value);
    if (patterns[place] === undefined) return undefined;
  }
  return patterns as Integer[];
}

function validPattern(prepared: Prepared, value: unknown): Integer | undefined {
  const raised = shortPattern(prepared, value);
  if (raised !== undefined) return raised >>> prepared.below;
  return prepared.form === "none" ? attempt(() => toPattern(prepared, value)) : undefined;
}

/** The patterns for any object of values. It throws the fault that the checker would report. */
function exactPatterns(whole: PreparedLayout, values: GivenValues): Integer[] {
  const given = checkKeys(whole, values).map((prepared): [Prepared, unknown] => {
    const { name, coding } = prepared.field;
    const value = valueFor(prepared.field, values);
    if (value !== undefined) return [prepared, value];
    if (coding?.value == null && !Object.hasOwn(values, name)) {
      fail("unknown-name", `field ${quote(name)} has no value`, "give every field one");
    }
    return [prepared, coding?.value ?? value];
  });
  const patterns: Integer[] = [];
  for (const [prepared, value] of given) patterns[whole.places.get(prepared.field.name)!] = toPattern(prepared, value);
  return patterns;
}

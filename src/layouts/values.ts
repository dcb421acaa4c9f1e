// An object of values for a layout's fields, as `pack`, `packBytes` and `setFields` take it.
import type { AnyFailure, Failure, Unknown } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { Empty, Get } from "../base/table.js";
import type { Least } from "../base/unions.js";
import { fail } from "../fault.js";
import type { SingleMask } from "../flags/mask.js";
import type { Integer } from "../integers/operand.js";
import { encode, type Encode, type OtherSet } from "./encode.js";
import { fieldsOf, inField, type Field, type Uncoded } from "./field.js";
import { quickPattern } from "./quick-coded.js";
import { perLayout, slotOf, slotPattern, type Slot } from "./slots.js";

export type FieldAt<Fields, Name extends keyof Fields> = Extract<Fields[Name], Field>;

/** Values for some fields. A missing one, or one of the wrong kind, is reported by name in a short message. */
export type Inputs<Fields> = { readonly [Name in keyof Fields]?: number | bigint | boolean };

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

/** A failure for a field that may have no value, or `never`. An editor completes from `Inputs` itself, so that passes. */
// prettier-ignore
export type MissingKey<Fields, Values> =
  Values extends Record<keyof Fields, unknown> ? never
  : [Inputs<Fields>, keyof Fields] extends [Values, keyof Values] ? never
  : NoValue<Needed<Fields, Exclude<keyof Fields, SureKeys<Values>>>>;

/** The fields among these that are surely no constants. */
// prettier-ignore
type Needed<Fields, Name extends keyof Fields> =
  Name extends string ? (Fields[Name] extends Uncoded | { coding: { value: null } } ? Name : never) : never;

type NoValue<Names extends string> = [Names] extends [never]
  ? never
  : Failure<"unknown-name", `field ${Quote<Least<Names>>} has no value`, "give every field one">;

/** The pattern of each field that is given, as an outcome. */
export type Patterns<Fields, Values> = {
  [Name in keyof Fields & keyof Values]: Values extends Record<Name, unknown>
    ? Encode<FieldAt<Fields, Name>, SingleMask<Values[Name]>>
    : Unknown;
};

/** Of several faulty fields, the checker and the runtime both report the name that sorts first. */
export type BadPattern<Each> = [Extract<Each[keyof Each], AnyFailure>] extends [never]
  ? never
  : Get<Each, Least<NamesWith<Each, keyof Each, AnyFailure>>>;

export type NamesWith<Each, Name extends keyof Each, Wanted> = Name extends string
  ? [Each[Name]] extends [Wanted]
    ? Name
    : never
  : never;

export type OtherSets<Fields, Values> = {
  [Name in keyof Fields & keyof Values]: OtherSet<FieldAt<Fields, Name>, Exclude<Values[Name], undefined>>;
}[keyof Fields & keyof Values];

export type GivenValues = Readonly<Record<string, unknown>>;

/** Twin of `StrayKey`. */
export function checkKeys(layout: object, values: GivenValues): void {
  for (const name of Object.keys(values).sort()) {
    if (!Object.hasOwn(layout, name)) fail("unknown-name", `${quote(name)} is not a field`, "remove it");
  }
}

/** A pattern: a number up to 53 bits, where it can be. */
export function patternOf(field: Field, value: unknown): Integer {
  return quickPattern(field, value) ?? inField(field.name, (): bigint => encode(field, value));
}

/** What is worked out once for a layout. */
export interface Packing {
  readonly layout: object;
  readonly fields: readonly Field[];
  readonly slots: readonly Slot[];
  /** Whether the word is a number, and no field is split. */
  readonly isSum: boolean;
  /** The places in `fields`, in the order of their names. */
  readonly sorted: readonly number[];
  readonly places: ReadonlyMap<string, number>;
  /** Each constant's pattern, and -1 for any other field. */
  readonly constants: readonly Integer[];
  readonly neededCount: number;
}

export const packingOf: (layout: object) => Packing = /* @__PURE__ */ perLayout((layout: object): Packing => {
  const fields = fieldsOf(layout);
  const constants = fields.map((field: Field): Integer => {
    const value = field.coding?.value ?? null;
    return value === null ? -1 : patternOf(field, value);
  });
  return {
    layout,
    fields,
    slots: fields.map(slotOf),
    isSum: fields.every(({ mask, coding }: Field): boolean => typeof mask === "number" && !coding?.parts),
    sorted: [...fields.keys()].sort((left: number, right: number): number =>
      fields[left].name < fields[right].name ? -1 : 1,
    ),
    places: new Map(fields.map(({ name }: Field, place: number): [string, number] => [name, place])),
    constants,
    neededCount: constants.filter((pattern: Integer): boolean => pattern < 0).length,
  };
});

/** The pattern of every field, in declared order. `for…in` reads a value several times as fast as a look-up does. */
export function patternsOf(packing: Packing, values: GivenValues): Integer[] {
  const { slots, constants } = packing;
  const patterns = constants.slice();
  let missing = packing.neededCount;
  let place = 0;
  for (const name in values) {
    if (place >= slots.length || slots[place].name !== name) place = packing.places.get(name) ?? -1;
    if (place < 0) return exactPatterns(packing, values);
    const value = values[name];
    const pattern = slotPattern(slots[place], value) ?? widePattern(slots[place].field, value);
    if (pattern === undefined) return exactPatterns(packing, values);
    if (constants[place] === -1) missing--;
    patterns[place++] = pattern;
  }
  return missing ? exactPatterns(packing, values) : patterns;
}

function widePattern({ kind, width, coding }: Field, value: unknown): bigint | undefined {
  const isPlain = typeof value === "bigint" && kind === "unsigned" && !coding;
  return isPlain && BigInt.asUintN(width, value) === value ? value : undefined;
}

/** The same for any object. It throws the fault that the checker would report. */
function exactPatterns({ layout, fields, sorted, constants }: Packing, given: unknown): Integer[] {
  const values: GivenValues = Object(given);
  checkKeys(layout, values);
  for (const place of sorted) {
    const { name } = fields[place];
    if (constants[place] < 0 && !(name in values)) {
      fail("unknown-name", `field ${quote(name)} has no value`, "give every field one");
    }
  }
  const patterns = constants.slice();
  for (const place of sorted) {
    const value = values[fields[place].name];
    if (value !== undefined || constants[place] < 0) patterns[place] = patternOf(fields[place], value);
  }
  return patterns;
}

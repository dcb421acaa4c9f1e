// A layout is any object of fields, also one that was picked, renamed or spread from others. Its keys name the values.
import { perDefinition } from "../base/cache.js";
import { fail } from "../fault.js";
import { isBigint } from "../integers/operand.js";
import { inField, isField, partsOf, type Field } from "./field.js";
import { takenTwice } from "./positions.js";
import { byteOfBit, WithRecord, type Prepared } from "./prepared.js";

/** The field under one key, with that key as its name. */
// prettier-ignore
export type NamedField<Fields, Name extends keyof Fields, Found extends Field = FieldNamed<Fields, Name>> =
  Found["name"] extends Name ? Found : Extract<Renamed<Found, `${Name & (string | number)}`>, Field>;

type Renamed<Of, Name> = { readonly [Key in keyof Of]: Key extends "name" ? Name : Of[Key] };

export type FieldNamed<Fields, Name extends keyof Fields> = Extract<Fields[Name], Field>;

export type MaskOf<Fields> = FieldNamed<Fields, keyof Fields>["mask"];

/** The facts about a layout that are worked out once, on first use. */
export interface PreparedLayout {
  /** The fields in the order of the layout's keys, each with its key as its name. */
  readonly fields: readonly Field[];
  readonly prepared: readonly Prepared[];
  readonly names: readonly string[];
  readonly places: ReadonlyMap<string, number>;
  /** Whether the fields lie apart in a number of 32 bits. */
  readonly isShort: boolean;
  /** Whether a word is a bigint. */
  readonly isBig: boolean;
  /** The bits of the widest layout that a field comes from. */
  readonly wordWidth: number;
  /** The bytes that all fields take, or 0 if one has no endian. */
  readonly size: number;
  /** Whether two fields share a bit of a word, or of bytes. */
  readonly overlapsInWord: boolean;
  readonly overlapsInBytes: boolean;
  /** Makes a plain object for the values. With a constructor of its own, V8 sizes it for this layout's keys. */
  readonly Blank: new () => Record<string, unknown>;
}

/** A function that numbers a field's bits, so that two fields that share a bit give it the same number. */
export type BitNumbering = (field: Field, bit: number) => number;

export const IN_WORD: BitNumbering = (_: Field, bit: number): number => bit;

export const IN_BYTES: BitNumbering = (field: Field, bit: number): number => byteOfBit(field, bit) * 8 + (bit & 7);

/** The first field that has a bit of an earlier one, with that bit. */
function findOverlap(fields: readonly Field[], numberOf: BitNumbering): [field: Field, bit: number] | undefined {
  const taken = new Set<number>();
  for (const field of fields) {
    for (const [shift, width] of partsOf(field)) {
      for (let bit = shift; bit < shift + width; bit++) {
        if (taken.has(numberOf(field, bit))) return [field, bit];
        taken.add(numberOf(field, bit));
      }
    }
  }
  return undefined;
}

export function refuseOverlap(fields: readonly Field[], numberOf: BitNumbering): void {
  const found = findOverlap(fields, numberOf);
  if (found) inField(found[0].name, () => takenTwice(found[1], "write only one of the two fields"));
}

function blankFor(layout: object): PreparedLayout["Blank"] {
  // Assigning to an inherited key may call a setter, as `__proto__` does, or meet a frozen prototype.
  const isRisky = Object.keys(layout).some((name) => name in Object.prototype);
  const Blank = isRisky
    ? function (): object {
        return { ...layout };
      }
    : function (): void {};
  Blank.prototype = Object.prototype;
  return Blank as never;
}

export const prepareLayout: (layout: object) => PreparedLayout = /* @__PURE__ */ perDefinition((layout) => {
  if (Object(layout) !== layout || !Object.values(layout).every(isField)) {
    fail("invalid-name", "the first argument is not a layout", "pass the result of defineLayout");
  }
  const fields = Object.entries(layout).map(([name, field]) => (field.name === name ? field : { ...field, name }));
  const prepared = fields.map(WithRecord.of);
  const overlapsInWord = !!findOverlap(fields, IN_WORD);
  const wordWidth = fields.reduce((most, field) => Math.max(most, field.wordWidth ?? 0), 0);
  const size = fields.every(({ endian }) => endian) ? wordWidth / 8 : 0;
  return {
    fields,
    prepared,
    names: Object.keys(layout),
    places: new Map(fields.map(({ name }, place): [string, number] => [name, place])),
    isBig: fields.some(({ mask }) => isBigint(mask)),
    wordWidth,
    size,
    overlapsInWord,
    isShort: !overlapsInWord && prepared.every(({ shortMask }) => shortMask),
    overlapsInBytes: size > 0 && !!findOverlap(fields, IN_BYTES),
    Blank: blankFor(layout),
  };
});

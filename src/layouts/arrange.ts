// Gives each field of a layout its bits, at run time. `place.ts` does the same in the checker.
import { onlyMember } from "../definitions/documented.js";
import { redeclared } from "../definitions/names.js";
import { fail } from "../fault.js";
import { checkInteger } from "../integers/operand.js";
import type { Draft } from "./coding.js";
import { readShape, type FieldOptions } from "./entry.js";
import { conflict, inField, type Part } from "./field.js";
import { CHANGE_WIDTH, MIXED_BITS_AND_WIDTHS, PADDING_HAS_VALUE, STATE_WIDTH } from "./place.js";
import { markBitsTaken } from "./positions.js";

export interface ListedField {
  readonly name: string;
  readonly draft: Draft;
  /** The field's position, if it states one. */
  readonly parts: readonly Part[] | undefined;
  /** In a layout by width, how many bits the entries before it take. */
  readonly start: number;
}

interface FieldList {
  /** The fields, without the padding. */
  readonly fields: readonly ListedField[];
  /** Whether the entries have `bits`. Otherwise they have widths. */
  readonly isByPosition: boolean;
  /** The sum of the widths, or the bit above the highest position. */
  readonly bitCount: number;
}

/** Checks the entries one after the other, so that the first bad one is reported. */
export function readFieldList(entries: readonly unknown[]): FieldList {
  const fields = new Map<string, ListedField>();
  const taken: boolean[] = [];
  let isByPosition: boolean | undefined;
  let bitCount = 0;
  for (const [index, entry] of entries.entries()) {
    const [name, source] = onlyMember(Object(entry) === entry ? entry! : {}, index);
    if (fields.has(name)) redeclared(name);
    inField(name, () => {
      const [draft, parts] = readShape(source);
      if (name !== "_") fields.set(name, { name, draft, parts, start: bitCount });
      else if ((source as FieldOptions).value !== undefined) fail(...PADDING_HAS_VALUE);
      isByPosition ??= !!parts;
      if (isByPosition !== !!parts) fail(...MIXED_BITS_AND_WIDTHS);
      markBitsTaken(parts ?? [], taken);
      bitCount = isByPosition ? taken.length : bitCount + draft.width;
    });
  }
  return { fields: [...fields.values()], isByPosition: !!isByPosition, bitCount };
}

interface WordOptions {
  readonly width?: number | undefined;
  readonly order?: string | undefined;
  readonly endian?: string | undefined;
}

type Arrangement = readonly [wordWidth: number, partsOf: (field: ListedField) => readonly Part[]];

function wrongTotal(bitCount: number, width: number, advice: string): never {
  return fail("out-of-range", `the fields take ${bitCount} bits, but width is ${width}`, advice);
}

function notWholeBytes(advice: string): never {
  return fail("out-of-range", "endian needs a width of whole bytes", advice);
}

/** The fields follow each other, and fill the word. */
export function arrangeByWidth(
  { bitCount }: FieldList,
  { width, endian }: WordOptions,
  isHighFirst: boolean,
): Arrangement {
  const advice = CHANGE_WIDTH;
  if (width !== undefined && Number(checkInteger(width)) !== bitCount) wrongTotal(bitCount, width, advice);
  if (endian && bitCount % 8) notWholeBytes(advice);
  return [bitCount, ({ draft: { width }, start }) => [[isHighFirst ? bitCount - start - width : start, width]]];
}

/** Each field states its bits, and the word may be wider than they are. */
export function arrangeByPosition({ bitCount }: FieldList, { width, order, endian }: WordOptions): Arrangement {
  const advice = STATE_WIDTH;
  if (order === "high-first") conflict("order can't be combined with bits");
  if (width !== undefined && checkInteger(width) < bitCount) wrongTotal(bitCount, width, advice);
  const wordWidth = Number(width ?? bitCount);
  if (endian && (wordWidth % 8 || !width)) notWholeBytes(advice);
  return [wordWidth, ({ parts }) => parts!];
}

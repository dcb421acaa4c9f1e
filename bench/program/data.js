// Seeded input for the layouts, and the peers' parsers. Making it calls every function on every layout.
import { Parser } from "binary-parser";
import * as enumetic from "enumetic";
import { BitFieldMixin } from "structurae";
import { seeded, times } from "../../toolkit/random.js";
import { COUNT } from "../race.js";
import * as layouts from "./layouts.js";

export { BitView } from "bit-buffer";

const random = seeded(8);

/** @param {import("enumetic").Field} field */
function someValue({ kind, width, coding }) {
  if (kind === "boolean") return random.chance(0.5);
  if (kind === "signed") return random.between(-(2 ** (width - 1)), -1) * Number(coding?.scale ?? 1);
  return coding?.value ?? random.between(0, kind === "enum" ? 2 : 2 ** width - 1) * Number(coding?.scale ?? 1);
}

/** @param {import("enumetic").AnyLayout} layout */
function samplesOf(layout) {
  const fields = Object.values(layout);
  const values = times(COUNT, () => Object.fromEntries(fields.map((field) => [field.name, someValue(field)])));
  const words = values.map((each) => enumetic.pack(layout, each));
  const size = fields[0].endian ? enumetic.byteLength(layout) : 0;
  const bytes = new Uint8Array(size * COUNT);
  words.forEach((word, index) => {
    const field = random.choose(fields);
    enumetic.setField(field, word, enumetic.getField(field, word));
    enumetic.unpack(layout, word);
    if (!size) return;
    enumetic.packBytes(layout, values[index], bytes, index * size);
    enumetic.writeField(field, bytes, enumetic.readField(field, bytes, index * size), index * size);
    enumetic.unpackBytes(layout, bytes, index * size);
  });
  return { values, words, bytes, view: new DataView(bytes.buffer) };
}

export const samples = Object.fromEntries(Object.entries(layouts).map(([name, layout]) => [name, samplesOf(layout)]));

/** structurae's classes, for the layouts of up to 31 bits. They have all been used, as ours have. */
export const classes = Object.fromEntries(
  Object.entries(layouts).map(([name, layout]) => {
    const fields = Object.values(layout).slice(0, name === "Cell" ? 6 : 2);
    const Class = BitFieldMixin(Object.fromEntries(fields.map((field) => [field.name, field.width])));
    times(COUNT, (index) => Class.encode(Class.decode(index)));
    return [name, Class];
  }),
);

/** binary-parser's parser of one header. It makes its code from text, on its first use. */
export function parserOf(layout) {
  const withField = (parser, { name, shift, width }) =>
    width % 8 || shift % 8 ? parser[`bit${width}`](name) : parser[`uint${width}`](name);
  return Object.values(layout).reduce(withField, new Parser());
}

export const bulkParserOf = (layout) => new Parser().array("all", { type: parserOf(layout), length: COUNT });

// Layouts as strings of binary digits, so the model shares no shift or mask with the library.
import { times } from "../../toolkit/random.js";
import { sourceOf } from "../../toolkit/source.js";
import { caseOf, refuse } from "./cases.js";

const fromBinary = (digits) => BigInt(`0b0${digits}`);

/** Zeros, ones, the top bit alone, or any. */
const randomBits = (random, width) =>
  random.choose([
    "0".repeat(width),
    "1".repeat(width),
    "1".padEnd(width, "0"),
    ...times(3, () => times(width, () => random.choose("01")).join("")),
  ]);

function randomField(random, name, width) {
  const kind = random.choose(["unsigned", "unsigned", "signed", "enum", "signed enum", "flags", "padding"]);
  const signed = kind.startsWith("signed");
  const isBig = width > 53 || (/enum|flags/.test(kind) && random.chance(0.2));
  const valueOf = (bits) =>
    (isBig ? BigInt : Number)(signed ? BigInt.asIntN(width, fromBinary(bits)) : fromBinary(bits));
  const field = { name, width, signed, valueOf, someBits: () => randomBits(random, width) };
  if (kind === "padding") return { ...field, name: "_", source: `${width}` };
  if (width === 1 && random.chance(0.7)) return { ...field, source: '"boolean"', valueOf: (bits) => bits === "1" };
  if (kind === "unsigned") return { ...field, source: `${width}` };
  if (kind === "signed") return { ...field, source: `{ width: ${width}, signed: true }` };
  const patterns = times(3, field.someBits);
  const members = sourceOf(Object.fromEntries(patterns.map((bits, place) => [`m${place}`, valueOf(bits)])));
  if (kind === "flags") return { ...field, source: `{ width: ${width}, flags: ${members} }` };
  return {
    ...field,
    source: `{ width: ${width}, signed: ${signed}, enum: ${members} }`,
    someBits: () => random.choose(patterns),
  };
}

/** `fields` are in declared order, and each knows where its digits start in the word's text. */
export function randomLayout(random, total) {
  const isHighFirst = random.chance(0.5);
  const bigint = total > 53 || random.chance(0.15);
  const fields = [];
  for (let used = 0; used < total; used += fields.at(-1).width) {
    const width = Math.min(total - used, random.choose([1, random.between(1, 8), random.between(1, total)]));
    const start = isHighFirst ? used : total - used - width;
    fields.push({ ...randomField(random, `f${fields.length}`, width), start });
  }
  const options = sourceOf({ order: isHighFirst ? "high-first" : "low-first", width: total, bigint });
  const zeros = "0".repeat(total);
  const withBits = (digits, { start, width }, bits) => digits.slice(0, start) + bits + digits.slice(start + width);
  return {
    total,
    bigint,
    source: `defineLayout([${fields.map(({ name, source }) => `{ ${name}: ${source} }`)}], ${options})`,
    fields: fields.filter(({ name }) => name !== "_"),
    withBits,
    wordOf: (digits) => (bigint ? BigInt : Number)(fromBinary(digits)),
    zeros,
    unpadded: (digits) =>
      fields.reduce(
        (kept, field) => (field.name === "_" ? withBits(kept, field, zeros.slice(-field.width)) : kept),
        digits,
      ),
    someDigits: () => fields.reduce((digits, field) => withBits(digits, field, field.someBits()), zeros),
    valueIn: (digits, { start, width, valueOf }) => valueOf(digits.slice(start, start + width)),
  };
}

export const TOTALS = [1, 8, 16, 31, 32, 32, 32, 33, 52, 53, 54, 64, 128];

function casesOn(random, { total, bigint, source, fields, withBits, wordOf, zeros, unpadded, someDigits, valueIn }) {
  if (!fields.length) return [];
  const field = random.choose(fields);
  const [digits, bits, at] = [someDigits(), field.someBits(), `${source}.${field.name}`];
  const word = sourceOf(total === 32 && !bigint && random.chance(0.3) ? wordOf(digits) | 0 : wordOf(digits));
  const values = Object.fromEntries(fields.map((each) => [each.name, valueIn(digits, each)]));
  const tooFar = field.signed ? -(2n ** BigInt(field.width - 1)) - 1n : 2n ** BigInt(field.width);
  return [
    caseOf(`${at}.shift`, () => total - field.start - field.width),
    caseOf(`${at}.mask`, () => wordOf(withBits(zeros, field, "1".repeat(field.width)))),
    caseOf(`getField(${at}, ${word})`, () => values[field.name]),
    caseOf(`setField(${at}, ${word}, ${sourceOf(field.valueOf(bits))})`, () => wordOf(withBits(digits, field, bits))),
    caseOf(`setField(${at}, ${word}, ${tooFar}n)`, () => refuse("out-of-range"), "barred"),
    caseOf(`unpack(${source}, ${word})`, () => values),
    caseOf(`pack(${source}, ${sourceOf(values)})`, () => wordOf(unpadded(digits))),
  ].flat();
}

export function layoutCases(random, count) {
  const totalAt = (index) => (index ? (index % 8 ? random.choose(TOTALS) : random.between(1, 512)) : 512);
  return times(count, (index) => casesOn(random, randomLayout(random, totalAt(index)))).flat();
}

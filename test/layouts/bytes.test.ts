// Values alone, so that many more formats can be tried than the checker has time for.
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import {
  defineLayout,
  getField,
  pack,
  packBytes,
  readField,
  setFields,
  unpack,
  unpackBytes,
  writeField,
} from "enumetic";
import { expect, test } from "vitest";
import { seeded, times } from "../../toolkit/random.js";
import { randomFormat } from "../models/formats.js";

const random = seeded(20);

const MODELS = times(780, (index) => {
  const widest = (index % 130) + 1;
  const model = randomFormat(random, Math.ceil(widest / 8) + random.between(0, 3), widest);
  return { ...model, layout: new Function("defineLayout", `return ${model.source}`)(defineLayout) };
});

/** The bytes from index 2 of a `Buffer` that has a `byteOffset`, with a guard on each side. */
const framed = (bytes) => Buffer.from([9, 9, 9, 0xaa, 0x55, ...bytes, 0xaa]).subarray(3);

test("bytes and words hold what the model says", () => {
  for (const { layout, source, someWord, unpadded, valuesIn, bytesOf, integerOf } of MODELS) {
    const word = someWord();
    const values = valuesIn(word);
    const bytes = framed(bytesOf(word));
    expect(unpackBytes(layout, bytes, 2), source).toEqual(values);
    expect(unpack(layout, integerOf(word)), source).toEqual(values);
    expect(pack(layout, values), source).toBe(integerOf(unpadded(word)));
    expect([...packBytes(layout, values)], source).toEqual(bytesOf(unpadded(word)));
    expect([...packBytes(layout, values, bytes, 2)], source).toEqual([...framed(bytesOf(unpadded(word)))]);
  }
});

test("a write changes no other bit, and one that fails changes none", () => {
  for (const { layout, source, fields, someWord, withDigits, valuesIn, bytesOf, integerOf } of MODELS) {
    const [word, field] = [someWord(), random.choose(fields)];
    const digits = field.someDigits();
    const [bytes, value, changed] = [framed(bytesOf(word)), field.valueOf(digits), withDigits(word, field, digits)];
    const fault = new RegExp(`^out-of-range: .* in field '${field.name}'`);
    const tooHigh = field.bits.length < 40 ? Number(field.tooHigh) : field.tooHigh;
    expect(() => writeField(layout[field.name], bytes, tooHigh, 2), source).toThrow(fault);
    expect(() => packBytes(layout, { ...valuesIn(word), [field.name]: tooHigh }, bytes, 2), source).toThrow(fault);
    expect([...bytes], source).toEqual([...framed(bytesOf(word))]);
    writeField(layout[field.name], bytes, value, 2);
    expect([...bytes], source).toEqual([...framed(bytesOf(changed))]);
    expect(readField(layout[field.name], bytes, 2), source).toBe(value);
    expect(setFields(layout, integerOf(word), { [field.name]: value }), source).toBe(integerOf(changed));
    expect(getField(layout[field.name], integerOf(changed)), source).toBe(value);
  }
});

const Pair = defineLayout([{ a: 8 }, { b: 8 }], { endian: "big" });

test.each([
  ["another realm", runInNewContext("new Uint8Array(2)")],
  ["shared memory", new Uint8Array(new SharedArrayBuffer(2))],
])("bytes may be of %s", (_, bytes) => {
  expect(packBytes(Pair, { a: 1, b: 2 }, bytes)).toBe(bytes);
  writeField(Pair.a, bytes, readField(Pair.b, bytes));
  expect(unpackBytes(Pair, bytes)).toEqual({ a: 2, b: 2 });
});

test.each([
  [[1, 2], 0, "the bytes are not a Uint8Array"],
  [new Int8Array(2), 0, "the bytes are not a Uint8Array"],
  [new Uint8ClampedArray(2), 0, "the bytes are not a Uint8Array"],
  [new ArrayBuffer(2), 0, "the bytes are not a Uint8Array"],
  [{ length: 2, [Symbol.toStringTag]: "Uint8Array" }, 0, "the bytes are not a Uint8Array"],
  [null, 0, "the bytes are not a Uint8Array"],
  [new Uint8Array(1), 0, "the layout needs 2 bytes at 0, but there are 1 in all"],
  [new Uint8Array(4), 3, "the layout needs 2 bytes at 3, but there are 4 in all"],
  ...[-1, 0.5, NaN, "1", 1n, null].map((at) => [new Uint8Array(4), at, "the argument at is not an index"]),
])("%o at %o is refused", (bytes, at, what) => {
  expect(() => readField(Pair.a, bytes, at)).toThrow(`out-of-range: ${what} in field 'a'`);
  expect(() => writeField(Pair.a, bytes, 1, at)).toThrow(`out-of-range: ${what} in field 'a'`);
  expect(() => unpackBytes(Pair, bytes, at)).toThrow(`out-of-range: ${what}`);
  expect(() => packBytes(Pair, { a: 1, b: 2 }, bytes, at)).toThrow(`out-of-range: ${what}`);
});

test("a detached view has no bytes", () => {
  const Pair = defineLayout([{ low: 8 }, { high: 8 }], { endian: "big" });
  for (const View of [DataView, Uint8Array]) {
    const view = new View(new ArrayBuffer(2));
    structuredClone(view.buffer, { transfer: [view.buffer] });
    expect(() => unpackBytes(Pair, view)).toThrow(/^out-of-range: .* there are 0/);
  }
});

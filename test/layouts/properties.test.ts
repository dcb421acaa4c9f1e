// Values alone, so that many more layouts can be tried than the checker has time for.
import { defineEnum, defineLayout, getField, pack, packBytes, setField, unpack, writeField } from "enumetic";
import { expect, test } from "vitest";
import { seeded, times } from "../../toolkit/random.js";
import { randomLayout, TOTALS } from "../models/layouts.js";

const random = seeded(11);
const MODELS = times(1500, (index) => randomLayout(random, index < 512 ? index + 1 : random.choose(TOTALS)))
  .filter(({ fields }) => fields.length)
  .map((model) => ({ ...model, layout: new Function("defineLayout", `return ${model.source}`)(defineLayout) }));

test("unpack reads what the model reads, and undoes pack", () => {
  for (const { layout, fields, someDigits, unpadded, wordOf, valueIn } of MODELS) {
    const digits = someDigits();
    const values = Object.fromEntries(fields.map((field) => [field.name, valueIn(digits, field)]));
    expect(pack(layout, values)).toBe(wordOf(unpadded(digits)));
    expect(unpack(layout, wordOf(digits))).toEqual(values);
  }
});

test("setField changes no other bit, padding included", () => {
  for (const { layout, total, fields, wordOf, withBits } of MODELS) {
    const [field, digits] = [random.choose(fields), times(total, () => random.choose("01")).join("")];
    const bits = field.someBits();
    const word = setField(layout[field.name], wordOf(digits), field.valueOf(bits));
    expect(word).toBe(wordOf(withBits(digits, field, bits)));
    expect(getField(layout[field.name], word)).toBe(field.valueOf(bits));
  }
});

function outcome(work) {
  try {
    const result = work();
    return typeof result === "boolean" ? result : BigInt(result);
  } catch (error) {
    return error.message;
  }
}

test("the paths for numbers give what the one for bigint gives, faults included", () => {
  const near = (bits) => Math.min(2 ** bits + random.between(-2, 1), Number.MAX_SAFE_INTEGER);
  for (const { layout } of MODELS.filter(({ total }) => total <= 64)) {
    for (const field of Object.values(layout)) {
      const word = Math.abs(near(random.choose([0, 30, 31, 32, 52, 53, field.shift + field.width])));
      const value = near(field.width - random.between(0, 1)) * (field.kind === "flags" ? 1 : random.choose([1, -1]));
      if (field.kind === "flags" && value < 0) continue;
      expect(outcome(() => getField(field, word))).toBe(outcome(() => getField(field, BigInt(word))));
      expect(outcome(() => setField(field, word, value))).toBe(
        outcome(() => setField(field, BigInt(word), BigInt(value))),
      );
    }
  }
});

test("every writer refuses a value of another type, whose bits would fit", () => {
  const [FromOne, FromZero] = [defineEnum(["A = 1"]), defineEnum(["A"])];
  const notIntegers = [undefined, null, true, false, "1", [1], NaN, Infinity, 0.5];
  const kinds = [
    ["boolean", [undefined, null, 0, 1, 1n, "true", NaN]],
    ...[
      8,
      40,
      { width: 8, signed: true },
      { width: 40, signed: true },
      { width: 8, enum: FromOne },
      { width: 8, enum: FromZero },
      { width: 8, enum: FromOne, open: true },
      { width: 8, flags: FromOne },
      { width: 8, scale: 2 },
    ].map((source) => [source, notIntegers]),
  ];
  for (const [source, values] of kinds) {
    const layout = defineLayout([{ it: source }, { _: source === "boolean" ? 7 : 8 }], { endian: "little" });
    for (const it of values) {
      const faults = [
        () => setField(layout.it, 0, it),
        () => pack(layout, { it }),
        () => writeField(layout.it, new Uint8Array(6), it),
        () => packBytes(layout, { it }),
      ].map(outcome);
      expect(faults).toEqual(times(4, () => outcome(() => setField(layout.it, 0n, it))));
      expect(faults[0]).toMatch(/^(not-integer|out-of-range): .* in field 'it'/);
    }
  }
});

test("an object that only looks like a field or a layout is refused, also after a real one", () => {
  const Pair = defineLayout([{ low: 4 }, { high: 4 }]);
  expect(unpack(Pair, pack(Pair, { low: 5, high: 3 }))).toEqual({ low: 5, high: 3 });
  for (const other of [undefined, null, 5, { shift: 0, width: 4 }]) {
    expect(() => getField(other, 5)).toThrow("the first argument is not a field");
    expect(() => setField(other, 5, 1)).toThrow("the first argument is not a field");
    times(2, () => expect(() => unpack(other, 5)).toThrow("the first argument is not a layout"));
    times(2, () => expect(() => pack(other, {})).toThrow("the first argument is not a layout"));
  }
});

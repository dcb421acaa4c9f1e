// A field keeps a record of its own, which must not show, and which a copy must not need.
import { defineLayout, getField, readField, setField } from "enumetic";
import { expect, test } from "vitest";

const Frame = defineLayout(
  [
    { plain: { bits: "2:0" } },
    { split: { bits: "15, 6:4", signed: true, scale: 2 } },
    { kind: { bits: "9:8", enum: { A: 1, B: 2 } } },
    { fixed: { bits: "14:12", value: 5 } },
  ],
  { endian: "big", width: 16 },
);

const COPIES = {
  spread: (field) => ({ ...field }),
  "frozen spread": (field) => Object.freeze({ ...field }),
  clone: (field) => structuredClone(field),
  JSON: (field) => JSON.parse(JSON.stringify(field)),
  heir: (field) => Object.create(field),
  Proxy: (field) => new Proxy(field, {}),
};

test.each(Object.keys(Frame))("the field %s has no key but its data", (name) => {
  expect(Reflect.ownKeys(Frame[name])).toEqual(Object.keys(Frame[name]));
  expect(Object.getPrototypeOf(Frame[name])).toBe(Object.prototype);
});

test.each(Object.entries(COPIES))("a field's %s reads and writes as the field does", (_, copyOf) => {
  const results = Object.values(Frame).map((field) => {
    const copy = copyOf(field);
    const value = getField(copy, 0xd235);
    return [value, readField(copy, Uint8Array.of(0xd2, 0x35)), setField(copy, 0, value)];
  });
  expect(results).toEqual([
    [5, 5, 5],
    [-10, -10, 0x8030],
    [2, 2, 0x200],
    [5, 5, 0x5000],
  ]);
});

test("a copy that is not frozen is read anew after it has changed", () => {
  const copy = { ...Frame.plain };
  expect(getField(copy, 0x35)).toBe(5);
  expect(getField(Object.assign(copy, { shift: 4, mask: 0x70 }), 0x35)).toBe(3);
});

// A fast path gives what the general one gives, faults included. A bigint operand forces the general path of
// arithmetic, and the masks' model knows no path at all.
import * as enumetic from "enumetic";
import { expect, test } from "vitest";
import { memberNames, seeded, times } from "../toolkit/random.js";
import { exact, isBigint, ModelFault, refuse, toKind } from "./models/cases.js";
import { MODELS } from "./models/integers.js";

const random = seeded(13);
const ODD = [-0, 0.5, NaN, Infinity, 2 ** 53, -(2 ** 53), "1", null, undefined];

function nearBoundary() {
  const value = 2 ** random.choose([0, 1, 5, 26, 30, 31, 31, 32, 32, 33, 52, 53]) + random.between(-2, 1);
  const mixed = random.chance(0.3) ? random.between(0, value) : value;
  return random.chance(0.2) ? -mixed : mixed;
}

const operand = (bigintShare) =>
  random.chance(0.02) ? random.choose(ODD) : (random.chance(bigintShare) ? BigInt : Number)(nearBoundary());

function outcome(work) {
  try {
    return work();
  } catch (error) {
    return { fault: error instanceof ModelFault ? error.message : error.code };
  }
}

/** `toEqual` tells 0 from -0. */
function agrees(name, operands, model, ...leading) {
  expect([name, operands, outcome(() => enumetic[name](...leading, ...operands))]).toEqual([
    name,
    operands,
    outcome(model),
  ]);
}

test.each("add subtract multiply divide remainder bitAnd bitOr bitXor shiftLeft shiftRight".split(" "))(
  "%s",
  (name) => {
    times(3000, () => {
      const operands = [operand(0), name.startsWith("shift") ? random.between(-1, 56) : operand(0)];
      agrees(name, operands, () => toKind(MODELS[name](...operands.map(exact)), false));
    });
  },
);

function unsigned(masks) {
  const values = masks.map((mask) =>
    exact(mask) < (isBigint(mask) ? 0 : -(2 ** 31)) ? refuse("negative") : exact(mask),
  );
  if (values.some((value) => value < 0n) && values.some((value) => value >= 2n ** 32n)) refuse("negative");
  return values.map((value) => (value < 0n ? value + 2n ** 32n : value));
}

const ofMasks = (masks, operation) => toKind(unsigned(masks).reduce(operation), masks.some(isBigint));
const without = (left, right) => left & ~right;

const MASK_MODELS = {
  union: (masks) => ofMasks(masks, MODELS.bitOr),
  intersection: (masks) => ofMasks(masks, MODELS.bitAnd),
  difference: (masks) => ofMasks(masks, without),
  toggle: (masks) => ofMasks(masks, MODELS.bitXor),
  hasAll: (masks) => !ofMasks(masks, (value, mask) => mask & ~value),
  hasAny: (masks) => !!ofMasks(masks, MODELS.bitAnd),
};

test.each(Object.keys(MASK_MODELS))("%s", (name) => {
  times(4000, () => {
    const bigintShare = random.choose([0, 0, 0, 0.3, 1]);
    const masks = times(/union|intersection/.test(name) ? random.between(1, 6) : 2, () => operand(bigintShare));
    agrees(name, masks, () => MASK_MODELS[name](masks));
  });
});

test.each([30, 31, 32, 33, 53, 64])("the helpers of a set of %i bits", (bits) => {
  const Set = enumetic.defineFlags(memberNames(bits).with(1, "_"), { bigint: bits > 53 });
  const all = enumetic.allFlags(Set);
  times(1500, () => {
    const mask = operand(bits > 53 ? 0.8 : 0.1);
    if (typeof mask === "string") return;
    const held = () => unsigned([mask, all])[0];
    const names = () => Object.keys(Set).filter((name) => held() & BigInt(Set[name]));
    agrees("flagNames", [mask], () => (held(), names()), Set);
    agrees(
      "isFlags",
      [mask],
      () => typeof mask === typeof all && outcome(() => without(held(), BigInt(all))) === 0n,
      Set,
    );
    for (const unknownBits of ["reject", "keep", "drop"]) {
      // In a list, the same integer takes the general path.
      agrees(
        "parseFlags",
        [mask, { unknownBits }],
        () => outcome(() => enumetic.parseFlags(Set, [mask], { unknownBits })),
        Set,
      );
    }
  });
});

test("a value is found on both sides of the array's end", () => {
  const Enum = Object.fromEntries([1020, 0, 1028, 1029, 1030].map((value) => [`m${value}`, value]));
  for (const value of [-1, 2 ** 32, ...times(1040, (small) => small)]) {
    expect(enumetic.nameOf(Enum, value)).toBe(Object.keys(Enum).find((name) => Enum[name] === value));
  }
  expect([-0, 0n, "0", 0.5, NaN].map((value) => enumetic.isValue(Enum, value))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

test.each([53, 54, 61, 62, 63])("a shift by %i is past the quick path, and still right", (count) => {
  expect([enumetic.shiftRight(5, count), enumetic.shiftRight(-5, count), enumetic.shiftLeft(0, count)]).toEqual([
    0, -1, 0,
  ]);
});

import * as enumetic from "enumetic";
import fc from "fast-check";
import { expect, test } from "vitest";
import { MASK_MODELS, SET_MODELS } from "../models/masks.js";

const { allFlags, defineFlags, FaultError, flagNames, formatFlags, isFlags, parseEnum, parseFlags } = enumetic;

/** A set with zero members, aliases and overlapping composites, and two masks that may have unknown bits. */
const sets = fc.oneof(fc.integer({ min: 1, max: 200 }), fc.constantFrom(3, 31, 32, 33, 53)).chain((width) => {
  const bit = fc.integer({ min: 0, max: width - 1 }).map((place) => 1n << BigInt(place));
  const flag = fc.oneof(
    bit,
    fc.array(bit, { maxLength: 3 }).map((bits) => MASK_MODELS.union(...bits)),
  );
  const mask = fc.oneof(flag, fc.bigInt(0n, (1n << BigInt(width)) - 1n));
  return fc.tuple(fc.array(flag, { minLength: 1, maxLength: 30 }), mask, mask).map(([flags, left, right]) => {
    const inKind = width > 53 ? BigInt : Number;
    const Set = defineFlags(
      flags.map((value, index) => `f${index} = ${value}`),
      { bigint: width > 53 },
    );
    return { Set, flags, left, right, inKind };
  });
});

const always = (...property) => fc.assert(fc.property(...property), { seed: 3, numRuns: 1000 });

test("each operation equals the BigInt model", () => {
  always(sets, ({ Set, flags, left, right, inKind }) => {
    const all = MASK_MODELS.union(...flags);
    for (const [name, model] of Object.entries(MASK_MODELS)) {
      const expected = model(left, right);
      expect(enumetic[name](inKind(left), inKind(right))).toBe(
        typeof expected === "bigint" ? inKind(expected) : expected,
      );
    }
    for (const [name, model] of Object.entries(SET_MODELS))
      expect(enumetic[name](Set, inKind(left))).toBe(inKind(model(all, left)));
    expect(allFlags(Set)).toBe(inKind(all));
    expect(isFlags(Set, inKind(left))).toBe((left | all) === all);
  });
});

test("flagNames lists each contained member that adds a bit", () => {
  always(sets, ({ Set, flags, left, inKind }) => {
    let listed = 0n;
    const expected = flags.flatMap((flag, index) => {
      if ((flag & left) !== flag || (flag | listed) === listed) return [];
      listed |= flag;
      return [`f${index}`];
    });
    expect(flagNames(Set, inKind(left))).toEqual(expected);
  });
});

test("formatted text and JSON text parse back", () => {
  always(sets, ({ Set, left, inKind }) => {
    for (const text of [formatFlags(Set, inKind(left)), String(left)]) {
      expect(parseFlags(Set, text, { unknownBits: "keep" })).toBe(inKind(left));
    }
  });
});

test("any input gives a value or a FaultError", () => {
  const nearMisses = fc
    .array(fc.constantFrom("f0", "F1", "|", ",", " ", "0x", "1", "-", "n"))
    .map((parts) => parts.join(""));
  always(
    sets,
    fc.oneof(nearMisses, fc.string({ unit: "binary" }), fc.anything({ withBigInt: true })),
    ({ Set }, input) => {
      for (const parse of [parseFlags, parseEnum]) {
        let outcome;
        try {
          outcome = parse(Set, input);
        } catch (error) {
          outcome = error;
        }
        expect(outcome instanceof FaultError ? outcome.message.length <= 160 : isFlags(Set, outcome)).toBe(true);
      }
    },
  );
});

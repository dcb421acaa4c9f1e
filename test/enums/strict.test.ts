// The seeded cases of `models/strict.js` cover literal definitions of each form.
import { PermissionFlagsBits } from "discord-api-types/v10";
import { defineFlags } from "enumetic";
import { expect, test } from "vitest";
import { sourceOf } from "../../toolkit/source.js";
import { holds } from "../holds.js";

holds(
  "strict works with a brand, a rule, a scope and no members",
  `
  defineFlags(["A", "B", "Both = A | B"], { strict: true, brand: "P" }).Both; // typed 3 & Brand<"P">
  defineFlags({ A: 1, B: 1 }, { strict: true, brand: "P" }); // barred duplicate
  defineFlags(["A = 1n << 70", "B = A | 1"], { strict: true }); // barred out-of-range
  defineEnum(["A", "_", "B"], { strict: true, rule: "i / 2" }); // barred duplicate
  defineEnum(["A = 1", "B = one"], { strict: true, scope: { one: 1 } }); // barred duplicate
  defineEnum(["A = 1", "B = Old.A"], { strict: true, scope: { Old: { A: 1 } } }); // barred duplicate
  defineEnum(["a b", "C = 'a b'"], { strict: true }); // is { "a b": 0, C: 0 }
  defineFlags(["A", "B", "_ = 3", "C"], { strict: true }); // is { A: 1, B: 2, C: 4 }
  defineFlags({ A: 1, B: 2, _: 3 }, { strict: true }); // barred out-of-range
  defineFlags([], { strict: true }); // is {}
  defineFlags({}, { strict: true }); // is {}
  `,
);

holds(
  "what the checker can't see is refused at run time",
  `
  defineEnum({ A: 1, B: 1 as number }, { strict: true }); // throws duplicate
  defineEnum({ A: 1, B: 1, C: 2 as number }, { strict: true }); // barred duplicate
  defineEnum(["A", { B: 0 as number }], { strict: true }); // throws duplicate
  defineEnum(["A", "B = 0"] as string[], { strict: true }); // throws duplicate
  defineEnum({ A: 1, B: "A" as string }, { strict: true }); // gives { A: 1, B: 1 }
  defineFlags({ A: 1 as number, B: 2, C: "B | 1" }, { strict: true }); // gives { A: 1, B: 2, C: 3 }
  defineEnum({ A: 1, B: 1 }, { strict: Date.now() < 0 }); // is { A: 1, B: 1 }
  defineEnum({ A: 1, B: 1 }, { strict: Date.now() > 0 }); // throws duplicate
  defineEnum({ A: 1, B: 1 }, { strict: undefined }); // is { A: 1, B: 1 }
  `,
);

test("the message names both entries, and says when a value is retired", () => {
  expect(() => defineFlags({ Billing: 16, Audit: 16 }, { strict: true })).toThrow(
    "'Audit' and 'Billing' share the value 16",
  );
  expect(() => defineFlags(["_", "Export = 1"], { strict: true })).toThrow("that value is retired");
});

// Discord renamed one permission, and its package gives both names the same number. Here the old one is an alias.
const PERMISSIONS = sourceOf({ ...PermissionFlagsBits, ManageEmojisAndStickers: "ManageGuildExpressions" });

holds(
  "Discord's permissions are strict once their alias is written as one",
  `
  defineFlags(${PERMISSIONS}, { strict: true }); // is ${sourceOf({ ...PermissionFlagsBits })}
  defineFlags(${sourceOf({ ...PermissionFlagsBits })}, { strict: true }); // barred duplicate
  `,
);

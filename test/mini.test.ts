// `enumetic/mini` beside the main entry.
import * as main from "enumetic";
import * as mini from "enumetic/mini";
import { expect, test } from "vitest";
import { compile } from "../toolkit/compiler.js";
import { memberNames, seeded, times } from "../toolkit/random.js";
import { sourceOf } from "../toolkit/source.js";
import { declaredTypes, typeText } from "../toolkit/types.js";
import { holds } from "./holds.js";
import { carelessDefinition, miniDefinition, UNTAKEN } from "./models/mini.js";

const IMPORT = 'import * as mini from "enumetic/mini";';
const random = seeded(process.env.SEED ?? 1);

/** The members in their order, or the fault's code. */
function outcome(entry, [name, ...given]) {
  try {
    return Object.entries(entry[name](...given));
  } catch (error) {
    return error instanceof main.FaultError ? error.code : error;
  }
}

const isSound = (definition) => Array.isArray(outcome(main, definition));

/** Definitions that the main entry takes, and the same with one member's name or source changed. */
function pairs(count, odd) {
  return times(count, () => random.between(1, 1e9))
    .map((seed) => [miniDefinition(seeded(seed)), miniDefinition(seeded(seed), odd?.())])
    .filter(([plain]) => isSound(plain));
}

const sound = (count) => pairs(count).map(([plain]) => plain);
const mistaken = (count) => pairs(count, () => "a mistake").map(([, changed]) => changed);
const untaken = (count) =>
  pairs(count, () => random.choose(UNTAKEN))
    .map(([, changed]) => changed)
    .filter((changed) => changed[0] !== "defineStringEnum" && isSound(changed));

test("all but three exports are the main entry's own", () => {
  expect(Object.keys(mini).sort()).toEqual(Object.keys(main).sort());
  expect(
    Object.keys(main)
      .filter((name) => mini[name] !== main[name])
      .sort(),
  ).toEqual(["defineEnum", "defineFlags", "defineStringEnum"]);
});

test("seeded definitions give the same members in the same order, or the same fault", () => {
  for (const definition of [...sound(2000), ...mistaken(2000)]) {
    expect(outcome(mini, definition), sourceOf(definition)).toEqual(outcome(main, definition));
  }
});

test("with any number of mistakes, the result is the main entry's members or a fault", () => {
  const definitions = times(10_000, () => carelessDefinition(random));
  const taken = definitions.filter((definition) => typeof outcome(mini, definition) !== "string");
  expect(taken.length).toBeGreaterThan(1000);
  for (const definition of taken) {
    expect(outcome(mini, definition), sourceOf(definition)).toEqual(outcome(main, definition));
  }
});

test("what only the main entry takes is refused, and the fault names that entry", () => {
  for (const [name, members] of untaken(500)) {
    expect(() => mini[name](members), sourceOf(members)).toThrow(/^syntax: .*import from enumetic/);
  }
});

test("the checker gives the main entry's types, and refuses what the runtime refuses, with the same code", () => {
  const definitions = [...sound(120), ...mistaken(120), ...untaken(80)];
  const calls = (entry) =>
    definitions.map(([name, members], index) => `const ${entry}${index} = ${entry}.${name}(${sourceOf(members)});`);
  const compiled = compile(
    [...calls("mini"), ...calls("main"), IMPORT, 'import * as main from "enumetic";'].join("\n"),
  );
  const types = declaredTypes(compiled);
  definitions.forEach((definition, index) => {
    const [code, source] = [outcome(mini, definition), sourceOf(definition)];
    const errors = compiled.errors.filter(({ line }) => line === index).map(({ message }) => message);
    const [ours, theirs] = ["mini", "main"].map((entry) => typeText(compiled.checker, types.get(entry + index)));
    if (Array.isArray(code)) expect([errors, ours], source).toEqual([[], theirs]);
    // A value of another type needs no message of ours.
    else expect(errors.join(), source).toMatch(/true|:5\b|: 5\b/.test(source) ? /./ : `"${code}: `);
  });
});

test("a long list may have as many gaps as members", () => {
  const entries = [...memberNames(100_000), ...times(100_000, () => "_"), "Last"];
  expect(mini.defineEnum(entries).Last).toBe(200_000);
});

test.each([
  ["members", "limit", ["defineEnum", new Array(2 ** 30)]],
  ["strings", "limit", ["defineStringEnum", new Array(2 ** 30)]],
  ["flags", "limit", ["defineFlags", memberNames(16_385)]],
  ["characters", "limit", ["defineEnum", { Long: "1".padEnd(65_537) }]],
  ["bits", "overflow", ["defineEnum", { Huge: "1 << 10000000000" }]],
  [
    "members that each need the next",
    "syntax",
    ["defineEnum", Object.fromEntries(times(9000, (index) => [`m${index}`, index < 8999 ? `m${index + 1}` : 1]))],
  ],
])("too many %s are refused", (_, code, definition) => {
  expect(outcome(mini, definition)).toBe(code);
});

holds(
  "options, and arguments that are no literals",
  `${IMPORT}
  mini.defineFlags(["Read", "Write"], { brand: "Perm" }).Write; // typed 2 & Brand<"Perm">
  mini.defineFlags(["Read"], undefined); // is { Read: 1 }
  mini.defineEnum(["A"], { rule: "+= 2" }); // rejected
  mini.defineFlags(["A"], { bigint: true }); // rejected
  mini.defineStringEnum(["A"], { case: "lowercase" }); // rejected
  mini.defineEnum(["A"], { start: 1 } as never); // throws unknown-name
  mini.defineEnum(["A", "B"] as string[]); // gives { A: 0, B: 1 }
  mini.defineEnum({ A: Number("3"), B: "A" }); // gives { A: 3, B: 3 }
  mini.defineEnum(["A = 1 + 1" as string]); // throws syntax
  mini.defineEnum(new Set(["A"]) as never); // throws invalid-name
  mini.defineEnum(["Low = 1 << 2000 | -1"]); // gives { Low: -1 }
  mini.defineEnum({ _: 1, Late: "Later", Later: "_" }); // is { _: 1, Late: 1, Later: 1 }
  mini.defineEnum(["_ = 4", "Next = _"] as string[]); // throws unknown-name
  enum Native { Low, High }
  Object.keys(mini.defineEnum(Native)); // gives ["Low", "High"]
  Object.keys(mini.defineEnum(["__proto__", "B"])); // gives ["__proto__", "B"]
  Object.isFrozen(mini.defineStringEnum(["A"])); // gives true`,
);

// How the command answers a new error: which fix it tries, and which enum it leaves. Each case is a file of one project.
import { beforeAll, expect, test } from "vitest";
import { projects } from "./project.js";

const project = projects();

/** `left` gives the reason of each enum that stays, and every other enum moves. `writes` is part of the new text. */
const CASES = {
  "an enum stays if a native enum takes a value from it, however far down": {
    text: `enum Low { A = 1 } enum Middle { A = Low.A } export enum Top { A = Middle.A, B = 0.5 }`,
    left: { Low: "Middle stays an enum", Middle: "Top stays an enum", Top: "fraction" },
  },
  "an error that was there before stops nothing": {
    text: `export enum E { A, B }\nexport const wrong: string = E.A;`,
    writes: "const wrong: string = E.A;",
  },
  "a look-up that was sure gets a !": {
    text: `export enum E { A, B }\nexport const size = (it: E): number => E[it].length;`,
    writes: "E[it]!.length",
  },
  "a field that is set by a member gets a !": {
    text: `enum E { A = "a" }\nexport class C { a: number; constructor() { this[E.A] = 1; } }`,
    writes: "a!: number;",
  },
  "an enum that was blamed wrongly moves after all": {
    text: `enum Near { A = "a" } enum Guilty { B = "b" }
      function take(near: Near, guilty: Guilty) { return [near, guilty]; }
      // @ts-expect-error
      export const taken = take(Near.A, "b");`,
    left: { Guilty: "TS2578" },
  },
  "an enum in a global script stays": { text: "enum Global { A }", left: { Global: "global script" } },
  ...Object.fromEntries(
    [
      'Object.defineProperty(E, "B", { value: 1 })',
      "Object.defineProperties(E, {})",
      "Object.assign(E, {})",
      "Object.setPrototypeOf(E, null)",
      'Reflect.set(E, "B", 1)',
      'Reflect.defineProperty(E, "B", {})',
      'Reflect.deleteProperty(E, "A")',
      "Reflect.setPrototypeOf(E, null)",
    ].map((write) => [`${write} is a write`, { text: `export enum E { A }\n${write};`, left: { E: "written to" } }]),
  ),
  "a number deep inside a value opens the type": {
    text: `export enum E { A, B }\nconst rows = [{ at: Number("1") }];\nexport const all: { at: E }[] = rows;`,
    writes: "type E = number;",
  },
  "a number beside a member doesn't": {
    text: `enum E { A, B }\nconst row = { at: E.A, size: 1 };\nexport const put = (next: { at: E; size: number }) => { let it = row; it = next; return it.size; };`,
    writes: "type E = (typeof E)[",
  },
  "an alias made with import = must compile to the same code": {
    text: `export namespace N { export const one = 1; export const enum E { A } }\nimport Short = N.E;\nexport const a: number = Short.A;`,
    left: { E: "other JavaScript" },
  },
};

const cases = Object.entries(CASES).map(([name, each], index) => ({ name, file: `case${index}.ts`, ...each }));

let made, before, said;
beforeAll(() => {
  const files = Object.fromEntries(cases.map(({ file, text }) => [file, text]));
  made = project(files, { noUncheckedIndexedAccess: true, moduleDetection: "legacy" });
  before = made.behaviour().errors;
  const { stdout, stderr } = made.migrate("--force");
  said = stdout + stderr;
}, 600_000);

test.each(cases)("$name", ({ file, left = {}, writes = "" }) => {
  const reasons = [...said.matchAll(new RegExp(`^  ${file}:\\d+  (\\w+): (.*)`, "gm"))].map((found) => found.slice(1));
  expect(said).toMatch(/^Moved/);
  expect(Object.fromEntries(reasons)).toEqual(
    Object.fromEntries(Object.entries(left).map(([name, why]) => [name, expect.stringContaining(why)])),
  );
  expect(made.read(file)).toContain(writes);
});

test("the project has its one old error, and no new one", () => {
  expect([before.length, made.behaviour().errors.length]).toEqual([1, 1]);
});

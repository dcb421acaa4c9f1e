import { expect, test } from "vitest";
import { compile } from "../../toolkit/compiler.js";
import { isAtLimit, problemsOf, programOf, shapeCases } from "../shapes/cases.js";

test("each call on a union of 10,000 members compiles, and its value belongs to its type", () => {
  const cases = shapeCases().filter(isAtLimit);
  expect(cases.length).toBeGreaterThan(50);
  expect(problemsOf(cases, compile(programOf(cases)).errors)).toEqual([]);
});

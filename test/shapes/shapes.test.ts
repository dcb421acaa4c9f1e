// Every public function meets every shape of argument that it can take. The largest unions are in `test/limits`.
import * as enumetic from "enumetic";
import { expect, test } from "vitest";
import { compile, compileTogether } from "../../toolkit/compiler.js";
import { isAtLimit, LISTED, problemsOf, programOf, shapeCases, withLines } from "./cases.js";

const problemsIn = (cases) => problemsOf(cases, compile(programOf(cases)).errors);

test("every function has a row in test/shapes/functions.js", () => {
  expect(Object.keys(enumetic).filter((name) => !(name in LISTED))).toEqual(["FaultError"]);
});

// A module for each function: in one long module the checker takes three times as long.
const NAMES = Object.keys(LISTED);
const CASES = NAMES.map((name) => shapeCases([name]).filter((each) => !isAtLimit(each)));
const check = compileTogether(CASES.map(programOf));

test.each(NAMES)("each call of %s compiles, and its value belongs to its type", (name) => {
  const place = NAMES.indexOf(name);
  expect(problemsOf(CASES[place], check(place).errors)).toEqual([]);
});

test("a wrong type, never, any, a compile error and a throw are each noticed", () => {
  const wrong = [
    "2 as unknown as 3",
    "2 as unknown as 2n",
    '2 as unknown as "2"',
    "2 as unknown as Small.One",
    "2 as unknown as 3 & Id",
    "2 as never",
    'JSON.parse("2")',
    "[1] as unknown as string[]",
    "[1] as unknown as [1, 1]",
    "({ a: 1 }) as unknown as { a: never }",
    "({ a: 1 }) as unknown as { a: 1; b: 2 }",
    "undefined as unknown as number",
    "add(1, 1, 1)",
    "divide(1, 0 as number)",
  ];
  expect(problemsIn(withLines(wrong.map((source) => ({ source }))))).toHaveLength(wrong.length);
});

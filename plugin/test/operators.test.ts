// Each operator that the plugin computes gives what the engine gives.
import { expect, test } from "vitest";
import { operate } from "../dist/values/operators.js";

const BINARY = "+ - * | & ^ << >> === !== < <= > >=".split(" ");
const UNARY = ["-", "~", "!"];
const LEFT_TO_THE_ENGINE = "/ % ** >>> == != in instanceof".split(" ");

const OPERANDS = [
  [0, -0, 1, 3, 6, -5, 31, 32, 1.5, 2 ** 31, 2 ** 53],
  [0n, 1n, 3n, 6n, -5n, 70n],
  ["", "a", "B", "10", "9"],
  [true, false],
];

test.each(BINARY)("a %s b", (operator) => {
  const engine = new Function("a", "b", `return a ${operator} b`);
  for (const values of OPERANDS) {
    for (const a of values) for (const b of values) expect(operate(operator, [a, b]), `${a}, ${b}`).toBe(engine(a, b));
  }
});

test.each(UNARY)("%sa", (operator) => {
  const engine = new Function("a", `return ${operator}a`);
  for (const a of OPERANDS.flat()) expect(operate(operator, [a]), `${a}`).toBe(engine(a));
});

test.each(LEFT_TO_THE_ENGINE)("%s is left for run time", (operator) => {
  expect(operate(operator, [6, 3])).toBeUndefined();
});

test.each([
  ["+", [1, 1n]],
  ["+", [1, "1"]],
  ["+", [{}, {}]],
  ["<<", [1n, 5000n]],
  ["*", [1n << 9000n, 2n]],
  ["+", ["a".repeat(70_000), ""]],
])("%s is left for operands of two types, objects and huge values: case %#", (operator, operands) => {
  expect(operate(operator, operands)).toBeUndefined();
});

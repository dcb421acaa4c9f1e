// The test of shapes on every supported compiler.
import { expect, test } from "vitest";
import { problemsOf, programOf, shapeCases } from "../test/shapes/cases.js";
import { ROOT } from "../toolkit/compiler.js";
import { COMPILERS, runCompiler } from "../toolkit/compilers.js";

test.each(Object.keys(COMPILERS))("on TypeScript %s each value belongs to its call's type", (version) => {
  const cases = shapeCases();
  const { errors } = runCompiler(version, `${ROOT}.work/shapes`, { "main.mts": programOf(cases) });
  const located = errors.map((message) => ({ message, line: Number(/^main\.mts\((\d+),/.exec(message)?.[1]) - 1 }));
  expect(problemsOf(cases, located)).toEqual([]);
});

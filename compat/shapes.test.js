// The test of shapes on every supported compiler.
import { expect, test } from "vitest";
import { LISTED, problemsOf, programOf, shapeCases } from "../test/shapes/cases.js";
import { ROOT } from "../toolkit/compiler.js";
import { COMPILERS, runCompiler } from "../toolkit/compilers.js";

test.each(Object.keys(COMPILERS))("on TypeScript %s each value belongs to its call's type", (version) => {
  // A module for each function: in one long module the checker takes several times as long.
  const modules = Object.keys(LISTED).map((name, place) => [`shapes${place}.mts`, shapeCases([name])]);
  const files = Object.fromEntries(modules.map(([file, cases]) => [file, programOf(cases)]));
  const { errors } = runCompiler(version, `${ROOT}.work/shapes`, files);
  const located = (message) => ({ message, line: Number(/\((\d+),/.exec(message)?.[1]) - 1 });
  const errorsIn = (file) => errors.filter((message) => message.startsWith(`${file}(`)).map(located);
  expect(modules.flatMap(([file, cases]) => problemsOf(cases, errorsIn(file)))).toEqual([]);
  expect(errors).toEqual([]);
});

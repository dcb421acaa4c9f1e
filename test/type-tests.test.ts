// `npm run test:types` runs the type tests. This checks that they leave no export out.
import { readdirSync, readFileSync } from "node:fs";
import * as enumetic from "enumetic";
import { expect, test } from "vitest";
import { ROOT } from "../toolkit/compiler.js";
import { publicNames } from "../toolkit/exports.js";
import { assertedNames } from "../toolkit/type-tests.js";

const texts = readdirSync(`${ROOT}type-tests`)
  .filter((name) => !name.startsWith("canary"))
  .map((name) => readFileSync(`${ROOT}type-tests/${name}`, "utf8"));

function missing(names, ...assertions) {
  const asserted = texts.map((text) => assertedNames(text, assertions));
  return names.filter((name) => !asserted.some((found) => found.has(name)));
}

test("every export has a tsd assertion", () => {
  expect(missing(publicNames(), "expectType", "expectAssignable")).toEqual([]);
});

test("every function has a call that is refused", () => {
  expect(missing(Object.keys(enumetic), "expectError")).toEqual([]);
});

test("a name that is only imported or called is not asserted", () => {
  const text = 'import { add, pow, sum } from "enumetic"; const a = add(1, 1), b = pow(1, 1); expectType<2>(a);';
  expect(["add", "pow", "sum"].filter((name) => assertedNames(text, ["expectType"]).has(name))).toEqual(["add"]);
});

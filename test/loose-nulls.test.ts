// Without `strictNullChecks`, `null` and `undefined` are assignable to everything. A type may then be wide, not wrong.
import { expect, test } from "vitest";
import { withImports } from "../toolkit/claims.js";
import { compile } from "../toolkit/compiler.js";
import { admits, declaredTypes, typeText } from "../toolkit/types.js";
import { generatedCases } from "./models/index.js";

test.each(Object.entries(generatedCases()))("with strict off, each value belongs to its type: %s", (_, all) => {
  // Here `undefined` belongs to every type, so such a case says nothing.
  const cases = all.filter(({ verb, expected }) => verb === "is" && expected !== "undefined").slice(-60);
  const text = cases.map(({ source }, place) => `const got${place} = ${source};`).join("\n");
  const compiled = compile(withImports(text), { strict: false });
  const types = declaredTypes(compiled);
  const wrong = cases.flatMap(({ expected, source }, place) => {
    const type = types.get(`got${place}`);
    const value = new Function(`return ${expected}`)();
    return admits(compiled.checker, type, value) ? [] : [`${source} => ${typeText(compiled.checker, type)}`];
  });
  expect([...compiled.errors.map(({ message }) => message), ...wrong]).toEqual([]);
});

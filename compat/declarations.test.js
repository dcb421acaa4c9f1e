// The shipped declarations are marked `@ts-nocheck`, so that users don't pay to check them. These tests check them instead.
import { readFileSync } from "node:fs";
import { describe, expect, inject, test } from "vitest";
import { COMPILERS, runCompiler } from "../toolkit/compilers.js";

const MARK = "// @ts-nocheck\n";

function withoutMark(name) {
  const text = readFileSync(`${inject("app")}/node_modules/enumetic/dist/${name}`, "utf8");
  expect(text.startsWith(MARK)).toBe(true);
  return text.slice(MARK.length);
}

describe.each(Object.keys(COMPILERS))("TypeScript %s without skipLibCheck", (version) => {
  const compile = (files, options) =>
    runCompiler(version, `${inject("app")}/declarations-${version}`, files, { skipLibCheck: false, ...options });

  test.each([
    ["strict", {}],
    ["the strictest options", { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true }],
    ["strict off", { strict: false }],
  ])("finds no error in an unmarked copy of the declarations, under %s", (_, options) => {
    expect(compile({ "core.d.ts": withoutMark("core.d.ts") }, options).errors).toEqual([]);
  });

  test("finds an error that is added to the unmarked copy", () => {
    const { errors } = compile({ "core.d.cts": `${withoutMark("core.d.cts")}type Bad = Add<"1", 2>;` });
    expect(errors).toEqual([expect.stringContaining("TS2344")]);
  });

  test.each(["one.mts", "one.cts"])("takes few instantiations for one enum in %s, and reports its mistake", (name) => {
    const { errors, instantiations } = compile({
      [name]: `import { defineEnum } from "enumetic";
        export const Light = defineEnum(["Red", "Amber", "Green"]);
        export const wrong: 2 = Light.Amber;`,
    });
    expect(errors).toEqual([expect.stringContaining("TS2322")]);
    // TypeScript 7 also counts the check of its own `lib` files.
    const baseline = version === "7.1" ? compile({ [name]: "export {};" }).instantiations : 0;
    expect(instantiations - baseline).toBeLessThan(5000);
  });
});

// The plugin runs last, so what it reads is a compiler's output.
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../toolkit/compiler.js";
import { writeFiles } from "../../toolkit/compilers.js";
import { behaviourOf, folded, folding } from "./run.js";

const compiled = (code, module = "esnext") => ts.transpile(code, { module, target: "es2022", removeComments: true });
const IMPORT = 'import { add, defineEnum, defineFlags, hasAll, union } from "enumetic";\n';

describe("var", () => {
  test("folds like const if it is set once", async () => {
    const code = `${IMPORT}var names = ["A", "B"]; export var Perm = defineFlags(names);
      function inner() { var Own = defineEnum(["C"]); return Own.C; } log(union(Perm.A, Perm.B), inner());`;
    expect(await folded(code)).not.toMatch(/enumetic|Perm\.A/);
    expect(behaviourOf(await folded(code))).toEqual(behaviourOf(code));
  });

  test.each([
    "var one = 1; one = 2;",
    "var one = 1; var one = 2;",
    "var one = 1; { var [one] = [2]; }",
    "var one = 1; for (var one of [2]);",
    "var one = 1; (() => one++)();",
    "if (!log) var one = 1;",
    "attempt(() => add(one, 1)); var one = 1;",
  ])("is left in %s", async (start) => {
    const code = `${IMPORT}${start} attempt(() => add(one, 1));`;
    expect((await folding(code)).notes.join()).toContain("left add");
    expect(behaviourOf(await folded(code))).toEqual(behaviourOf(code));
  });
});

describe("CommonJS", () => {
  const behaviour = (code) => behaviourOf(`const exports = module.exports; ${code}`);

  test("folds within the file, drops the require, and says what it leaves", async () => {
    const code = compiled(
      `${IMPORT}const Own = defineFlags(["A", "B"]); export const both = union(Own.A, Own.B);`,
      "commonjs",
    );
    const { output, notes } = await folding(code);
    expect(output.code).toMatch(/^(?![^]*require)[^]*exports\.both = 3/);
    expect(behaviour(output.code)).toEqual(behaviour(code));
    expect(notes).toEqual([
      "/app/main.ts: left its exports and imports, because a compiler has turned it into CommonJS",
    ]);
  });

  test("keeps the require for a call that is left", async () => {
    const code = compiled(`${IMPORT}log(add(1, 2), hasAll(log.length, 1));`, "commonjs");
    expect(await folded(code)).toMatch(/require\("enumetic"\)[^]*log\(3,/);
    expect(behaviour(await folded(code))).toEqual(behaviour(code));
  });

  test.each(["enumetic_1.add = log;", "log(enumetic_1);"])("leaves a file that has %s", async (use) => {
    expect((await folding(compiled(`${IMPORT}log(add(1, 2));`, "commonjs") + use)).output).toBeUndefined();
  });
});

describe.each(["esnext", "commonjs"])("places, after compiling to %s", (module) => {
  const folder = `${ROOT}.work/compiled`;
  const written = (name, text) => (writeFiles(folder, { [name]: text }), `${folder}/${name}`);
  const SOURCE = `${IMPORT}interface Gap {\n  size: 1;\n}\n// As in defineEnum(["Red", "Red"]), but right.
export const Good = defineEnum(["Blue"]);\nexport const Bad = defineEnum([\n  'Red',\n  'Red',\n] as const);`;

  test("a bad definition has the line that the user wrote", async () => {
    await expect(folded(compiled(SOURCE, module), written("bad.ts", SOURCE))).rejects.toThrow("bad.ts:7:20: duplicate");
  });

  test("so it has in a component, and after a framework removed another call", async () => {
    const id = `${written("Bad.vue", `<template><p>It's here</p></template>\n<script>\n${SOURCE}\n</script>`)}?vue&type=script`;
    const code = compiled(SOURCE.replace(/^export const Good.*/m, ""), module);
    await expect(folded(code, id)).rejects.toThrow("Bad.vue:9:20: duplicate");
  });

  test("each of two equal calls has its own line", async () => {
    const source = `${IMPORT}type Gap = 0;\n\nlog(hasAll(log.length, 1));\n\nlog(hasAll(log.length, 1));`;
    const { notes } = await folding(compiled(source, module), written("twice.ts", source));
    expect(notes.join().match(/ts:\d+:\d+/g)).toEqual(["ts:4:5", "ts:6:5"]);
  });

  test("a definition that is not in the user's file is placed in the compiled code", async () => {
    await expect(folded(compiled(SOURCE, module), written("made.ts", "export {};"))).rejects.toThrow(
      /made\.ts \(line \d+ of its compiled code\): duplicate/,
    );
  });
});

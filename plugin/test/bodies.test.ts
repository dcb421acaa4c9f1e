// A body is parsed only once a question needs it, and that changes no answer.
import { readdirSync, readFileSync } from "node:fs";
import { parseSync } from "oxc-parser";
import { expect, test } from "vitest";
import { ROOT } from "../../toolkit/compiler.js";
import { seeded, times } from "../../toolkit/random.js";
import { bodiesIn } from "../dist/reading/bodies.js";
import { Module } from "../dist/reading/module.js";
import { behaviourOf, folded } from "./run.js";

const bodyTexts = (code, language = "ts") => bodiesIn(code, language).map(({ start, end }) => code.slice(start, end));

const withoutParents = (tree) =>
  JSON.stringify(tree, (key, value) => (key === "parent" ? undefined : typeof value === "bigint" ? `${value}` : value));

/** The tree after a question about each word, and the tree from one parse. */
function bothTrees(code, lang = "ts") {
  const module = new Module(code, lang);
  for (const word of new Set(code.match(/[\w$]+/g))) module.mentions(word);
  return [module.program, parseSync(`module.${lang}`, code, { lang, sourceType: "module" }).program].map(
    withoutParents,
  );
}

/** Statements whose braces, quotes and slashes are not what they seem. */
const TRICKY = [
  'a = "}";',
  "a = '{\\'';",
  "a = `}${b}{`;",
  "a = `${`${{ b: '`' }.b}`}`;",
  "a = `$ \\${ ${() => { return b; }}`;",
  "a = /[/}]/.test(b);",
  "a = b / c; d = { e: 1 / 2 };",
  "a = (b) / 2; c = '/';",
  "a = b[0] / 2 / c;",
  "a = b++ / 2; c = '/}';",
  "a = b! / 2; c = '/}';",
  "if (a) /}/.test(b);",
  "a = typeof /'/;",
  "a = b.in / 2; c = '/{';",
  "{} /}'/.test(a);",
  "// }\n",
  "/* { */",
  "a = class extends b() { c = 1; d() { return e; } };",
  "switch (a) { case 1: { b(); } }",
  "switch (a) { /* first */ case 1: b(); }",
  "a = (): { b: 1 } => { return c; };",
  "type A = () => { b: string };",
  "type B = (a: 1) => { b(): void };",
  "a = b ? (c) : { d: 1 };",
  "for (;;) { if (a) { break; } else { continue; } }",
  "a = { b() { super.c(); }, get d() { return new.target; } };",
  "a = class { #b = 1; c() { return this.#b; } };",
  "a = async function* () { await (yield b); };",
  "a = '😀é'; b = () => { return 'é' + c; };",
  "\\u0061 = 1;",
];

test.each([
  ["function a() { b(); }", ["{ b(); }"]],
  ["const a = (): void => { b = '}'; }, c = { d: 1 };", ["{ b = '}'; }"]],
  ["class A { b(): Promise<C[]> { d(); } }", ["{ d(); }"]],
  ["try { a(); } catch (b) { c(); } finally { d(); }", ["{ a(); }", "{ c(); }", "{ d(); }"]],
  ["if (a) { b = /}/; } else { c = `}${d}`; }", ["{ b = /}/; }", "{ c = `}${d}`; }"]],
  ["#!/bin/it's\nif (a) { b(); }", ["{ b(); }"]],
  ["if (a) { b(); } c = d++ / 2 + '/'; if (e) { f(); }", ["{ b(); }"]],
])("the bodies of %s", (code, expected) => {
  expect(bodyTexts(code)).toEqual(expected);
});

test("a file with JSX is parsed whole, since its text may hold any quote", () => {
  const code = "function a() { return <b>it's {c}</b>; } function d() { return <e>it's</e>; }";
  expect(bodyTexts(code, "tsx")).toEqual([]);
});

test("a body that no question is about stays empty", () => {
  const module = new Module("function a() { b(); } function c() { d(); }", "ts");
  expect(module.mentions("d")).toHaveLength(1);
  expect(module.program.body.map(({ body }) => body.body.length)).toEqual([0, 1]);
});

test("seeded files of tricky statements give the tree of one parse", () => {
  const random = seeded(19);
  const statements = (depth) =>
    times(random.between(1, 3), () =>
      depth && random.between(0, 1) ? `f(() => { ${statements(depth - 1)} });` : random.choose(TRICKY),
    ).join(random.choose([" ", "\n"]));
  for (const code of [...TRICKY.map((each) => `function f() { ${each} g(); }`), ...times(500, () => statements(3))]) {
    const [lazy, whole] = bothTrees(code);
    expect(lazy, code).toBe(whole);
  }
});

test.each(["plugin/src", "migrate/src", "src"])("each file of %s gives the tree of one parse", (folder) => {
  const files = readdirSync(ROOT + folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  expect(files.length).toBeGreaterThan(5);
  for (const name of files) {
    const [lazy, whole] = bothTrees(readFileSync(`${ROOT}${folder}/${name}`, "utf8"));
    expect(lazy === whole, name).toBe(true);
  }
});

test.each(["list.push('C')", "\\u006cist.push('C')", "eval('0'), list.push('C')", "`${list.push('C')}`"])(
  "a change inside a body is seen: %s",
  async (change) => {
    const code = `import { defineEnum } from "enumetic";
      const list = ["A", "B"];
      (() => { if (log) { ${change}; } })();
      log(defineEnum(list));`;
    expect(behaviourOf(await folded(code))).toEqual(behaviourOf(code));
  },
);

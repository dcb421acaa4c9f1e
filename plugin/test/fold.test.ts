import * as enumetic from "enumetic";
import { describe, expect, test } from "vitest";
import { plainCall, valuesOf } from "../../test/shapes/cases.js";
import { isFoldable, returnsItsArgument, TABLES } from "../dist/values/library.js";
import { behaviourOf, folded, folding } from "./run.js";

const IMPORT = `import { ${Object.keys(enumetic)} } from "enumetic";\n`;
const PERM = 'const Perm = defineFlags(["Read", "Write"]);\n';

async function sameBehaviour(code, id, loader) {
  const result = await folded(code, id);
  expect(behaviourOf(result, loader)).toEqual(behaviourOf(code, loader));
  return result;
}

test("a definition ships as a frozen object, and a read of it as a literal", async () => {
  expect(await folded(`${IMPORT}export ${PERM}export const mask = union(Perm.Read, 4), write = Perm.Write;`)).toBe(
    "export {};\nexport const Perm = /* @__PURE__ */ Object.freeze({ Read: 1, Write: 2 });\nexport const mask = 5, write = 2;",
  );
});

test("the user's own annotation goes with its call", async () => {
  const code = `${IMPORT}/* @__PURE__ */ add(1, 1); log(/* @__PURE__ */ powers(2, 1), typeof/*#__PURE__*/add(1, 2));`;
  expect((await sameBehaviour(code)).match(/__PURE__/g)).toHaveLength(1);
});

describe("nothing of enumetic is left", async () => {
  test.each([
    'log(defineEnum(["a", "b"] as const satisfies string[], <const>{ start: -1n })!, (calc)<"1">(`1`));',
    'log(defineEnum({ a: 1 << 2, "b c": -(2 + 1), ["d" + "e"]: ~0, f: 1n << 70n }));',
    'const names = ["a", "b"], start = 5; log(defineEnum([...names, "c"], { start }), defineFlags(names), names[0], names.length);',
    `const crc = "(c, n) => n == 0 ? c : crc(c & 1 ? c >> 1 ^ 0xEDB88320 : c >> 1, n - 1)", sizes = [[4], [2]] as const;
      export const table = sequence(256 as number, "crc(i, 8)", { scope: { crc } });
      log(table, table[255], sequence(2, "sizes[i][0] + table[i]", { scope: { sizes, table } }));`,
    'const Code = defineEnum({ Less: charCode("<"), Tab: charCode("\\t") }); log(Code, sortedNames(Code), charCodes("RIFF"));',
    'export const names = Object.freeze(["a"] as const); log(defineEnum(names));',
    `${PERM}log(defineFlags({ ...Perm, All: "Read | Perm.Write" }, { scope: { Perm } }), sum(...powers(2, 4)));`,
    `export function early() { return Perm.Read; }\n${PERM}log(early(), (() => hasAll(3, Perm?.["Write"]))());`,
    `${PERM}const Cell = defineLayout([{ p: { width: 2, flags: Perm } }, { e: { width: 2, enum: { A: 1 } } }]);
      log(Cell, Perm, Cell.e.mask, pack(Cell, { p: 1, e: 1 }), [4].map(() => unpack(Cell, 4)));`,
    'staticAssert(isPrime(7), "prime"); if (log) staticAssert(true, "x"); else log(1); log(staticAssert(true, "y"));',
    'log(defineEnum(["__proto__", "constructor"]), defineStringEnum({ ["__proto__"]: "a" }));',
    'log(defineStringEnum({ "a\\"}": "\\u2028`${1}`*/</script>\\ud800\\\\", "//": null }), nameOf({}, 1));',
    `${PERM}const Same = assertUnique(Perm), New = assertUnique(defineEnum(["a"])); assertUnique(New);
      log(Perm, Same, New, New.a, Same.Write, assertUnique({ a: 1 }), assertUnique(assertUnique(Same)));`,
    `${PERM}const Some = omitMembers(Perm, ["Read"]); log(Some, Some.Write, pickMembers(Perm, ["Read"]), singleFlags(Perm));`,
    `${PERM}log(tryParseEnum(Perm, "Fly") ?? 7, tryParseFlags(Perm, "Read, Write"));`,
    "const make = () => powers(2, 2); log(make() === make());",
    "const E = defineEnum({ Neg: -2, One: 1 }); log(1-E.Neg, E.Neg ** 2, E.One.toFixed(1), -E.Neg, E.One/2, 4/add(1,1))",
    "const E = defineEnum({ Neg: -2 })\nlog(1)\nE.Neg.toFixed()\npowers(2, 2).forEach((value) => log(value))\nadd(1, 1)\n;[1].map(log)",
    "function f() { return(add)(1, 2)in[0] } log(f(), typeof(add)(1, 1), 1/powers(2, 1).length);",
    `${PERM}attempt(() => { Perm.Read = 5; }); attempt(() => delete Perm.Read); attempt(() => Perm.Read++);
      attempt(() => ([Perm.Read] = [1])); attempt(() => ({ a: Perm.Read } = { a: 1 })); attempt(() => Perm.Read());
      attempt(() => { for (Perm.Read of [1]); }); attempt(() => ((Perm.Read as number) = 2)); log(Perm.Nope, Perm.toString);`,
    `${PERM}log(((Perm) => Perm.Read)({ Read: 9 }), ((union) => union(1, 2))(Math.max));`,
  ])("%s", async (code) => {
    expect(await sameBehaviour(IMPORT + code)).not.toContain("enumetic");
  });

  test.each([
    'import { add as plus } from "enumetic"; log(plus(1, 2));',
    "import * as e from 'enumetic'; log(e.add(1, 2), e['union'](1, 2));",
    'import { add } from "enumetic"; import { pow, type Add } from "enumetic"; log(add(pow(2, 3), 1));',
  ])("%s", async (code) => {
    expect(await sameBehaviour(code)).not.toContain("enumetic");
  });

  test.each([
    ["/app/view.tsx", "tsx", "log(<b title={add<1, 2>(1, 2)}>é😀{add(3, 4)}</b>);"],
    ["/app/view.js", "jsx", "log(<b>{add(3, 4)}</b>);"],
    ["/app/App.vue?vue&type=script&lang.ts", "ts", "log(<number>add(3, 4));"],
  ])("in %s", async (id, loader, code) => {
    expect(await sameBehaviour(IMPORT + code, id, loader)).not.toContain("enumetic");
  });
});

test.each([
  ["log(add(1, 2), hasAll(log.length, 1)); export { union };", 'import { hasAll, union } from "enumetic";'],
  ["let total: ReturnType<typeof add> = add(1, 2);", 'import type { add } from "enumetic"; export {};'],
])("the import keeps what is still read in %s", async (code, line) => {
  expect((await sameBehaviour(IMPORT + code)).split("\n")[0]).toBe(line);
});

test.each([
  "function f() { { var add = Math.max; } return add(1, 2); } log(f());",
  "{ log(add(1, 2)); function add() { return 7; } }",
  "try { throw Math.max; } catch (add) { log(add(1, 2)); }",
  "for (const [{ add = Math.max }] of [[{}]]) log(add(1, 2));",
  "switch (1) { case 0: let add; default: attempt(() => add(1, 2)); }",
  "log((function add(a) { return a ? add(0, 2) : 7; })(1));",
  "class A { constructor(private add = Math.max) { log(add(1, 2)); } } new A();",
  "namespace N { export const add = Math.max; log(add(1, 2)); }",
  "namespace N { export const add = Math.max; } namespace N { log(add(1, 2)); }",
])("a shadowing name is not ours: %s", async (code) => {
  expect(await sameBehaviour(`${IMPORT}log(pow(2, 2)); ${code}`)).toMatch(/add\(\d, 2\)/);
});

test.each([
  "function f(a = add(log.length, 2)) { var add; return a; } log(f());",
  "switch (add(log.length, 2)) { default: let add; }",
  "log({ add });",
])("a name that only looks shadowed keeps its import: %s", async (code) => {
  expect(await sameBehaviour(`${IMPORT}log(pow(2, 2)); ${code}`)).toContain("import { add }");
});

const LIST = 'const names = ["a"]; ';
const USE = " log(defineEnum(names));";

test.each([
  [`${LIST}names.push("b");${USE}`, "'names' may have been changed"],
  [`${LIST}(names as string[])[0] = "b";${USE}`, "may have been changed"],
  [`${LIST}const alias = { names }; alias.names.pop();${USE}`, "may have been changed"],
  [`${LIST}Reflect.set(names, 0, "b");${USE}`, "may have been changed"],
  [`${LIST}lookup(defineRanges([[0, 1, names]]), 0).pop();${USE}`, "may have been changed"],
  [`export ${LIST}${USE}`, "may have been changed"],
  [`${LIST}export { names };${USE}`, "may have been changed"],
  [`const names = Object.freeze([{ a: 1 }]); names[0].a = 2;${USE}`, "may have been changed"],
  [`const names = [{ a: 1 }]; [...names][0].a = 2;${USE}`, "may have been changed"],
  [`const names = flagNames({ a: 1 }, 1); names.pop();${USE}`, "may have been changed"],
  [
    `const Kind = { A: 0 }; const L = defineLayout([{ k: { width: 1, enum: Kind } }]); L.k.members.A = 1; log(L, nameOf(Kind, 1));`,
    "may have been changed",
  ],
  ["const raw = { a: 1 }, same = assertUnique(raw); same.a = 2; log(defineEnum(raw));", "may have been changed"],
  [`let names = ["a"];${USE}`, "is not a const"],
  [`attempt(() => {${USE} }); ${LIST}`, "may be read before it is set"],
  [`attempt(early); ${LIST}function early() {${USE} }`, "may be read before it is set"],
  [`${LIST}eval("names.pop()");${USE}`, "it may use eval"],
  ["log(defineEnum({ __proto__: null, a: 1 }));", "sets its prototype"],
  ["log(defineEnum({ get a() { log(0); return 1; } }));", "not constant"],
  ['log(defineEnum(["a"].concat("b")));', "another function's result"],
  ["log(((Object) => powers(2, 2))());", "'Object' means something else"],
  ["log(intRange(0, 1000000).at(-1));", "far larger than the call"],
  ['log(lookup(defineRanges([[0, 9, "a"]]), 1));', "plain data"],
  [`${PERM}log(enumNames(Perm) === enumNames(Perm));`, "can't be written as a constant"],
  ["attempt(() => add(1n << 100000000n, 1));", "'<<' is not computed here"],
  ["divide(1, 0);", "it throws division-by-zero"],
  ['attempt(() => defineEnum(["a", "a"]));', "it throws duplicate"],
  ['try { defineEnum(["a", "a"]); } catch {}', "it throws duplicate"],
  ['log.nothing && staticAssert(false, "no"); log.nothing?.(defineFlags(["-1"]));', "it throws assertion"],
])("it leaves %s", async (code, reason) => {
  await sameBehaviour(IMPORT + code);
  expect((await folding(IMPORT + code)).notes.join("\n")).toContain(reason);
});

test("a note has the place, the function and the reason", async () => {
  expect((await folding(`${IMPORT}\n  export const f = (mask) => hasAll(mask, 1);`)).notes).toEqual([
    "/app/main.ts:3:30: left hasAll, because 'mask' is not a const",
  ]);
});

test.each([
  ['export const E = defineEnum(["a", "a"]);', "2:18: duplicate: 'a' is declared twice; rename or remove one"],
  ['\r\nstaticAssert(isPrime(25), "é😀 not prime");', "3:1: assertion: é😀 not prime"],
  ["export const E = assertUnique(defineEnum({ a: 1, b: 1 }));", "2:18: duplicate: 'a' and 'b' share the value 1"],
  ["const raw = { a: 1, b: 1 }; assertUnique(raw);", "2:29: duplicate"],
  ["export default { cell: defineLayout([{ a: 0 }]) };", "2:24: out-of-range: the width is below 1"],
  ["const table = defineRanges([[0, 5, 1], [5, 9, 2]]);", "2:15: overlap"],
  ['const names = enumNames(defineFlags(["1"]));', "2:25: invalid-name"],
])("%s fails the build", async (code, message) => {
  await expect(folded(IMPORT + code)).rejects.toThrow(`/app/main.ts:${message}`);
});

test("text that doesn't parse is left to the bundler", async () => {
  expect((await folding(`${IMPORT}add(1, 2`)).output).toBeUndefined();
});

// These give shared or changeable data, or a function, or they call the user's code or a random source.
const UNFOLDABLE = `enumEntries enumNames enumValues nameTuple valueTuple readField writeField writeFields packBytes
  unpackBytes FaultError bounded enumRecord enumSchema flagsSchema lookup match pick`.split(/\s+/);

test("each export is listed as foldable in values/library.ts, or as unfoldable here", () => {
  const left = Object.keys(enumetic).filter((name) => !isFoldable(name) && !TABLES.has(name));
  expect(left.sort()).toEqual([...UNFOLDABLE].sort());
});

test.each(Object.keys(enumetic).filter((name) => isFoldable(name) && !returnsItsArgument(name)))(
  "%s gives the same plain data at each call, unshared",
  (name) => {
    const [first, second] = valuesOf([plainCall(name), plainCall(name)]).map((call) => call());
    expect(structuredClone(first)).toStrictEqual(second);
    if (Object(first) === first) {
      expect(first).not.toBe(second);
      expect([Object.prototype, Array.prototype]).toContain(Object.getPrototypeOf(first));
    }
  },
);

test("enumetic/mini folds with its own functions, so what it refuses still throws", async () => {
  const mini = IMPORT.replace("enumetic", "enumetic/mini");
  expect(await sameBehaviour(`${mini}log(withReverseKeys(defineEnum(["A = -1", "B", "C = B"])));`)).not.toContain(
    "enumetic",
  );
  expect(await sameBehaviour(`${mini}attempt(() => defineEnum(["A = 1 + 1"]));`)).toContain("A = 1 + 1");
});

test.each(["list.push('C')", "\\u006cist.push('C')", "`${list.push('C')}`"])(
  "a change deep in a function is seen: %s",
  async (change) => {
    const code = `${IMPORT}const list = ["A", "B"]; (() => { if (log) { ${change}; } })(); log(defineEnum(list));`;
    expect(await sameBehaviour(code)).toContain("defineEnum(list)");
  },
);

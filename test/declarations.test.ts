// What a user's compiler emits for a generic wrapper with no return type, and for documented members.
import { expect, test } from "vitest";
import { compileTogether } from "../toolkit/compiler.js";
import { withImports } from "../toolkit/claims.js";
import { operationsOf } from "./models/integers.js";

const PARAMETERS =
  "<N extends number, D extends Record<string, number>, S extends string, F extends Field, L extends Record<string, Field>>(n: N, d: D, s: S, f: F, l: L)";

const callsOf = (names, ...lists) => names.split(" ").flatMap((name) => lists.map((list) => `${name}(${list})`));

const CALLS = [
  ...callsOf(`${operationsOf(2)} intRange powers`, "1, n", "n, 1"),
  ...callsOf(operationsOf(0), "n, 1"),
  ...callsOf(`${operationsOf(1)} primes pascalRow fibonacciNumbers`, "n"),
  ...callsOf("union intersection difference toggle hasAll hasAny", "n, 1", "1, n"),
  ...callsOf("enumNames enumValues enumEntries enumSchema flagsSchema allFlags enumCount nameTuple valueTuple", "d"),
  ...callsOf(
    "nameOf parseEnum nextValue complement unknownBits flagNames formatFlags parseFlags",
    "d, 1",
    "{ A: 1 } as const, n",
  ),
  ...callsOf("calc", "s", '"n + 1", { n }'),
  ...callsOf("sequence", 'n, "i"', "3, s", '3, "+= 1", { start: n }'),
  ...callsOf("defineEnum", "[s]", '["a"], { start: n }'),
  ...callsOf("defineFlags", "[s]", "d"),
  ...callsOf("defineStringEnum", "[s]", '["a"], { prefix: s }', "{ a: s }"),
  ...callsOf("defineLayout", "[{ a: n }]", "[{ a: { width: 4, enum: d } }]"),
  ...callsOf("getField", "f, 1", "defineLayout([{ a: 4 }]).a, n"),
  ...callsOf("setField", "f, 1, 1", "defineLayout([{ a: 4 }]).a, n, 1", "defineLayout([{ a: 4 }]).a, 1, n"),
  ...callsOf("unpack", "l, 1", "defineLayout([{ a: 4 }]), n"),
  ...callsOf("pack", "defineLayout([{ a: 4 }]), { a: n }", "l, unpack(l, 1)"),
  ...callsOf("setFields", "defineLayout([{ a: 4 }]), n, { a: 1 }", "l, 1, unpack(l, 1)"),
  "setFlag(n, 1, true)",
  "byteLength(l)",
  "readField(f, new Uint8Array(1))",
  "unpackBytes(l, new Uint8Array(1))",
  "packBytes(l, unpack(l, 1))",
  "lookup(defineRanges([[0, 9, 1]]), n)",
  "defineRanges([[0, 9, s]])",
  "bounded(0, n)",
];

const DOCUMENTED = [
  "export const It = defineEnum({ § A: 1, B: -2 });",
  "export const It = defineFlags({ § A: 1n, B: 2n });",
  'export const It = defineStringEnum({ § A: "a" });',
  'export const It: { § readonly A: 0; readonly B: 1 } = defineEnum(["A", "B"]);',
].map((source) => source.replace("§", "\n/** Kept. */\n"));

const SOURCES = [...CALLS.map((call) => `export const wrapper = ${PARAMETERS} => ${call};`), ...DOCUMENTED];
const check = compileTogether(SOURCES.map(withImports), {
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
});

function declarationAt(index) {
  const { program, source, errors } = check(index);
  let declared;
  const { diagnostics } = program.emit(source, (_, emitted) => (declared = emitted));
  expect([...errors, ...diagnostics.map(({ messageText }) => messageText)]).toEqual([]);
  return declared;
}

test.each(CALLS)("%s is declared by public names", (call) => {
  expect(declarationAt(CALLS.indexOf(call)).length).toBeLessThan(2000);
});

test.each(DOCUMENTED)("%j keeps its doc comment", (source) => {
  expect(declarationAt(SOURCES.indexOf(source))).toMatch(/Kept\. \*\/\s+readonly A:/);
});

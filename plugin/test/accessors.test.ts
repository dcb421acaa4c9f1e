// The function that the plugin writes for a field or a layout gives the library's result or its fault, on any input.
import * as enumetic from "enumetic";
import { expect, test } from "vitest";
import { randomFormat } from "../../test/models/formats.js";
import { randomLayout } from "../../test/models/layouts.js";
import { withImports } from "../../toolkit/claims.js";
import { seeded, times } from "../../toolkit/random.js";
import { sourceOf } from "../../toolkit/source.js";
import { behaviourOf, folded, folding } from "./run.js";

const random = seeded(21);

const ODD =
  '-1, -0, 0.5, 1e-20, NaN, 2 ** 31, -(2 ** 31), 2 ** 32, 2 ** 53 - 1, 2 ** 53, 1n, -1n, "1", true, null, undefined';

/** `words` and `values` are sound input. Each call also meets values one step off, and `ODD` ones. */
function programFor(source, name, words, values, bytes) {
  const inBytes = `
    for (const at of [0, 1, 2, ...odd]) attempt(() => [readField(It.${name}, buffer(), at), unpackBytes(It, buffer(), at)]);
    for (const bytes of [buffer().subarray(2), [...buffer()], null]) attempt(() => unpackBytes(It, bytes));
    for (const value of given) { const bytes = buffer(); attempt(() => writeField(It.${name}, bytes, value, 1)); log(bytes.join()); }
    for (const all of objects) { const bytes = buffer(); attempt(() => packBytes(It, all, bytes, 1) === bytes); log(bytes.join()); }
    for (const at of [0, 1]) attempt(() => packBytes(It, objects[0], undefined, at).join());`;
  return withImports(`
    const It = ${source};
    const [odd, words, values] = [[${ODD}], ${sourceOf(words)}, ${sourceOf(values)}];
    const buffer = () => Uint8Array.of(7, ...${sourceOf(bytes ?? [])});
    const given = [...values.flatMap((all) => [-1, 0, 1].map((step) => Number(all.${name}) + step)), false, ...odd];
    const objects = [...values, ...given.map((value) => ({ ...values[0], ${name}: value })), { ...values[0], stray: 1 }, {}, null];
    for (const word of [...words, ...odd]) { attempt(() => getField(It.${name}, word)); attempt(() => unpack(It, word)); }
    for (const word of [...words, -5, 2 ** 40, 5n]) for (const value of given) attempt(() => setField(It.${name}, word, value));
    for (const all of objects) attempt(() => pack(It, all));
    ${bytes ? inBytes : ""}`);
}

function formatProgram() {
  const { source, fields, someWord, integerOf, valuesIn, bytesOf } = randomFormat(
    random,
    random.choose([1, 2, 4, 4, 6, 12]),
    53,
  );
  const words = times(3, someWord);
  return programFor(source, random.choose(fields).name, words.map(integerOf), words.map(valuesIn), bytesOf(words[0]));
}

function layoutProgram() {
  const { source, fields, someDigits, wordOf, valueIn } = randomLayout(random, random.choose([8, 31, 32, 33, 53]));
  if (!fields.length) return layoutProgram();
  const words = times(3, someDigits);
  const values = words.map((digits) => Object.fromEntries(fields.map((field) => [field.name, valueIn(digits, field)])));
  return programFor(source, random.choose(fields).name, words.map(wordOf), values);
}

test("seeded layouts, with bad values, short buffers and bigint words", async () => {
  let written = 0;
  for (const program of [...times(50, formatProgram), ...times(40, layoutProgram)]) {
    const text = await folded(program);
    written += text.match(/^function /gm)?.length ?? 0;
    expect(behaviourOf(text), text).toEqual(behaviourOf(program));
  }
  expect(written).toBeGreaterThan(250);
});

test("each is written once, and its arguments are evaluated once and in order", async () => {
  const program = withImports(`
    const Pair = defineLayout([{ low: 4 }, { high: 4 }]);
    const noted = (value) => (log(value), value);
    log(setField(Pair.low, noted(0x30), noted(5)), setField(Pair.low, noted(0n), noted(1)));
    attempt(() => setField(Pair.low, ...[0, noted(16)]));`);
  const text = await folded(program);
  expect(text.match(/^function /gm)).toHaveLength(1);
  expect(behaviourOf(text)).toEqual(behaviourOf(program));
});

test("values that a Proxy or a prototype gives are packed as the library packs them", async () => {
  const program = withImports(`
    const Pair = defineLayout([{ low: 4 }, { high: 4 }], { endian: "big" });
    const given = [new Proxy({}, { get: () => 1 }), Object.create({ low: 1, high: 2 }), Object.create({ low: 1, high: 2, stray: 3 })];
    for (const values of given) { attempt(() => pack(Pair, values)); attempt(() => packBytes(Pair, values).join()); }`);
  const text = await folded(program);
  expect(text.match(/^function /gm)).toHaveLength(2);
  expect(behaviourOf(text)).toEqual(behaviourOf(program));
});

test("a field with a key that this plugin doesn't know gets no function", async () => {
  const later = (key) => ({
    ...enumetic,
    defineLayout: (fields) => Object.freeze({ low: Object.freeze({ ...enumetic.defineLayout(fields).low, ...key }) }),
  });
  const program = withImports(
    "const It = defineLayout([{ low: 4 }]); export const low = (word) => getField(It.low, word);",
  );
  const functionsFor = async (key) =>
    (await folding(program, undefined, { enumetic: later(key) })).output.code.match(/^function /gm)?.length;
  expect(await Promise.all([{}, { gray: true }, { kind: "float" }].map(functionsFor))).toEqual([
    1,
    undefined,
    undefined,
  ]);
});

// Layouts with positions, splits, scales, constants and a byte order. A word is a list of digits, with bit 0 first, so
// the model shares no shift or mask with the library.
import { times } from "../../toolkit/random.js";
import { sourceOf } from "../../toolkit/source.js";
import { caseOf, refuse } from "./cases.js";

const fromDigits = (highFirst) => BigInt(`0b0${highFirst.join("")}`);

const someDigits = (random, width) =>
  random.choose([
    times(width, () => 0),
    times(width, () => 1),
    ...times(3, () => times(width, () => random.between(0, 1))),
  ]);

/** `bits` are the field's places in the word, the highest part first. */
function randomField(random, name, bits) {
  const width = bits.length;
  const style = width === 1 && random.chance(0.6) ? "boolean" : random.choose(["plain", "plain", "scaled", "open"]);
  const signed = style !== "boolean" && random.chance(0.3);
  const options = style === "boolean" ? { boolean: true } : signed ? { signed } : {};
  const isBig = width > 53 || (style === "scaled" && (width > 40 || random.chance(0.2)));
  const kind = isBig ? BigInt : Number;
  if (style === "scaled") {
    Object.assign(options, { scale: kind(random.choose([1, 2, 7])), offset: kind(random.choose([0, -40, 1980])) });
  }
  function valueOf(digits) {
    if (style === "boolean") return digits[0] === 1;
    const steps = fromDigits(digits) - (signed && digits[0] ? 2n ** BigInt(width) : 0n);
    return kind(steps * BigInt(options.scale ?? 1) + BigInt(options.offset ?? 0));
  }
  if (style === "open") Object.assign(options, { open: true, enum: { Known: valueOf(times(width, () => 1)) } });
  const constant = random.chance(0.15) ? someDigits(random, width) : undefined;
  if (constant) options.value = valueOf(constant);
  const tooHigh = 2n ** BigInt(width) * BigInt(options.scale ?? 1) + BigInt(options.offset ?? 0);
  return { name, bits, options, constant, valueOf, tooHigh, someDigits: () => constant ?? someDigits(random, width) };
}

/** The word cut into runs of bits, from bit 0 up. Each run lists its highest bit first. */
function randomRuns(random, total, widest) {
  const runs = [];
  for (let used = 0; used < total; used += runs.at(-1).length) {
    const width = Math.min(total - used, random.choose([1, random.between(1, 9), random.between(1, widest), widest]));
    runs.push(times(width, (place) => used + width - 1 - place));
  }
  return runs;
}

export function randomFormat(random, size, widest = 130) {
  const total = size * 8;
  const endian = random.choose(["big", "little"]);
  const runs = randomRuns(random, total, widest);
  const [fields, entries, options] = [[], [], { endian }];
  const add = (bits, where) => {
    const field = randomField(random, `f${fields.length}`, bits);
    fields.push(field);
    entries.push({ [field.name]: { ...where, ...field.options } });
  };
  if (random.chance(0.5)) {
    options.width = total;
    for (const left = random.shuffle(runs); left.length;) {
      const parts = left.splice(0, random.choose([1, 1, 2, 4]));
      const text = parts.map((run) => (run.length > 1 ? `${run[0]}:${run.at(-1)}` : run[0])).join(", ");
      if (!fields.length || random.chance(0.85)) add(parts.flat(), { bits: text });
    }
  } else {
    if (random.chance(0.2)) options.order = random.choose(["low-first", "high-first"]);
    const isHighFirst = options.order ? options.order === "high-first" : endian === "big";
    for (const run of isHighFirst ? runs.toReversed() : runs) {
      if (!fields.length || random.chance(0.85)) add(run, { width: run.length });
      else entries.push({ _: run.length });
    }
  }
  const withDigits = (word, { bits }, digits) => word.map((digit, bit) => digits[bits.indexOf(bit)] ?? digit);
  const filled = (word) => fields.reduce((sofar, field) => withDigits(sofar, field, field.someDigits()), word);
  return {
    size,
    fields,
    source: `defineLayout(${sourceOf(entries)}, ${sourceOf(options)})`,
    withDigits,
    /** A valid word, with noise in its padding. */
    someWord: () => filled(someDigits(random, total)),
    unpadded: (word) => word.map((digit, bit) => (fields.some(({ bits }) => bits.includes(bit)) ? digit : 0)),
    valuesIn: (word) => Object.fromEntries(fields.map((it) => [it.name, it.valueOf(it.bits.map((bit) => word[bit]))])),
    integerOf: (word) => (total > 53 ? BigInt : Number)(fromDigits(word.toReversed())),
    bytesOf(word) {
      const lowFirst = times(size, (place) => Number(fromDigits(word.slice(place * 8, place * 8 + 8).toReversed())));
      return endian === "big" ? lowFirst.toReversed() : lowFirst;
    },
  };
}

function casesOn(random, { size, fields, source, withDigits, someWord, unpadded, valuesIn, integerOf }) {
  const field = random.choose(fields);
  const [word, digits, at] = [someWord(), field.someDigits(), `${source}.${field.name}`];
  const [given, value] = [sourceOf(integerOf(word)), sourceOf(field.valueOf(digits))];
  const changed = () => integerOf(withDigits(word, field, digits));
  return [
    caseOf(`byteLength(${source})`, () => size),
    caseOf(`${at}.mask`, () => integerOf(word.map((_, bit) => +field.bits.includes(bit)))),
    caseOf(`setField(${at}, ${given}, ${value})`, changed),
    caseOf(`setFields(${source}, ${given}, { ${field.name}: ${value} })`, changed),
    caseOf(`setField(${at}, ${given}, ${field.tooHigh}n)`, () => refuse("out-of-range"), "barred"),
    caseOf(`unpack(${source}, ${given})`, () => valuesIn(word)),
    caseOf(`pack(${source}, ${sourceOf(valuesIn(word))})`, () => integerOf(unpadded(word))),
  ].flat();
}

export function formatCases(random, count) {
  return times(count, () => casesOn(random, randomFormat(random, random.choose([1, 2, 4, 4, 6, 8, 17])))).flat();
}

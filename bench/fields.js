// Layouts at run time, beside shifts and masks written by hand, which check nothing.
import { defineEnum, defineFlags, defineLayout, getField, pack, setField, unpack } from "enumetic";
import { seeded, times } from "../toolkit/random.js";
import { COUNT, HEADER, loop, race } from "./race.js";
import { printTable } from "./report.js";

const random = seeded(8);

const Token = defineLayout([
  { language: 8 },
  { kind: { width: 2, enum: defineEnum(["Other", "Comment", "String"]) } },
  { balanced: "boolean" },
  { style: { width: 4, flags: defineFlags(["Italic", "Bold"]) } },
  { color: 9 },
  { offset: { width: 8, signed: true } },
]);
const Long = defineLayout([{ low: 22 }, { middle: 20 }, { high: 11 }]);
const Id = defineLayout([{ increment: 12 }, { process: 5 }, { worker: 5 }, { time: 42 }], { bigint: true });

const tokens = times(COUNT, () => ({
  language: random.between(0, 255),
  kind: random.between(0, 2),
  balanced: random.chance(0.5),
  style: random.between(0, 15),
  color: random.between(0, 511),
  offset: random.between(-128, -1),
}));

const VALUES = {
  ...{ Token, Long, Id, getField, setField, pack, unpack, tokens },
  words: tokens.map((token) => pack(Token, token)),
  longs: times(COUNT, () => random.between(2 ** 52, 2 ** 53 - 1)),
  ids: times(COUNT, () => random.digits(19)),
  kept: [],
};

/** @type {(mask: string, shift: number, value: string) => string} */
const set = (mask, shift, value) => `((words[i] & ~${mask}) | (${value} << ${shift})) >>> 0`;

/** Each job's term, ours and by hand. */
const JOBS = {
  "getField, unsigned": ["getField(Token.color, words[i])", "(words[i] >>> 15) & 511"],
  "getField, signed": ["getField(Token.offset, words[i])", "words[i] >> 24"],
  "getField, boolean": ["+getField(Token.balanced, words[i])", "+((words[i] & 0x400) !== 0)"],
  "getField, enum": ["getField(Token.kind, words[i])", "(words[i] >>> 8) & 3"],
  "getField, flags": ["getField(Token.style, words[i])", "(words[i] >>> 11) & 15"],
  "setField, unsigned": ["setField(Token.color, words[i], i & 511)", set("0xff8000", 15, "(i & 511)")],
  "setField, signed": ["setField(Token.offset, words[i], i | -128)", set("0xff000000", 24, "(i | -128)")],
  "setField, boolean": ["setField(Token.balanced, words[i], i > 99)", set("0x400", 10, "+(i > 99)")],
  "setField, enum": ["setField(Token.kind, words[i], i & 1)", set("0x300", 8, "(i & 1)")],
  "setField, flags": ["setField(Token.style, words[i], i & 15)", set("0x7800", 11, "(i & 15)")],
  "getField, 53 bits": ["getField(Long.middle, longs[i])", "Math.floor(longs[i] / 2 ** 22) & 0xfffff"],
  "setField, 53 bits": [
    "+(setField(Long.middle, longs[i], i) > longs[i])",
    "+(longs[i] + (i - (Math.floor(longs[i] / 2 ** 22) & 0xfffff)) * 2 ** 22 > longs[i])",
  ],
  "getField, bigint": ["getField(Id.worker, ids[i])", "Number((ids[i] >> 17n) & 31n)"],
  "setField, bigint": [
    "+(setField(Id.worker, ids[i], i & 31) > ids[i])",
    "+(((ids[i] & ~0x3e0000n) | (BigInt(i & 31) << 17n)) > ids[i])",
  ],
  "pack, six fields": [
    "pack(Token, tokens[i])",
    `((it) => (it.language | (it.kind << 8) | (+it.balanced << 10) | (it.style << 11) | (it.color << 15) | (it.offset << 24)) >>> 0)(tokens[i])`,
  ],
  "unpack, six fields": [
    "(kept[0] = unpack(Token, words[i])).color",
    `((it) => kept[0] = { language: it & 255, kind: (it >>> 8) & 3, balanced: (it & 0x400) !== 0, style: (it >>> 11) & 15, color: (it >>> 15) & 511, offset: it >> 24 })(words[i]).color`,
  ],
};

export function report() {
  const rows = Object.entries(JOBS).map(([name, terms]) =>
    race(name, "by hand", loop(terms[0], VALUES), loop(terms[1], VALUES)),
  );
  printTable("Layouts, in ns for each call; words have 32 bits, with bit 31 set, unless a row says more", HEADER, rows);
}

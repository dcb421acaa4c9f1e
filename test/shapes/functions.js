// Every public function, with a slot for each argument. A function may have several lists of slots.
import { operationsOf } from "../models/integers.js";
import {
  either,
  ENUMS,
  FLAGS,
  inside,
  integer,
  list,
  mask,
  only,
  optional,
  options,
  spread,
  text,
} from "./arguments.js";

const each = (names, ...calls) => Object.fromEntries(names.split(" ").map((name) => [name, calls]));
const inList = (slot, wrap) => inside(slot, (source) => `[${wrap(source)}]`);
const without = (slot, pattern) => Object.fromEntries(Object.entries(slot).filter(([name]) => !pattern.test(name)));
const OPERANDS = spread(list("1", "2n", "(number | bigint)"));
const SCOPE = either({
  value: inside(integer(2), (source) => `{ k: ${source} }`),
  nested: { native: "{ k: 2, Merged }" },
  whole: { union: "no ? { k: 1 } as const : { k: 2n, j: 3 } as const", object: "{ k: 2 } as object" },
});
const LISTS = either({
  list: list("2", "3n", "(number | bigint)"),
  item: inList(integer(2), (item) => item),
  typed: { numbers: "Uint8Array.of(2)", bigints: "BigInt64Array.of(2n)" },
});
const SCOPED = inside(SCOPE, (scope) => `{ scope: ${scope} }`);
const STARTS = either({ one: integer(2), list: list("2", "3", "number"), optional: optional("2") });
const STARTED = inside(STARTS, (start) => `{ start: ${start} }`);
const MEMBERS = either({
  list: list('"a"', '"b = 8"', "string"),
  name: inList(text("a"), (name) => `${name}, "z"`),
  entry: inList(text("a = 4", "a = 2"), (entry) => `${entry}, "z"`),
  value: inside(integer(2), (value) => `{ a: ${value}, z: 4 }`),
  "value that is named": inside(integer(2), (value) => `{ a: ${value}, z: "a + 1" }`),
  expression: inside(text("1 << 2", "8"), (source) => `{ a: ${source}, z: 1 }`),
  documented: inList({ ...integer(2), "perhaps null": "no ? 2 : null" }, (value) => `{ a: ${value} }, "z"`),
  "documented expression": inList(text("1 << 2", "8"), (source) => `{ a: ${source} }, { z: null }`),
  "either entry": only('[no ? { a: null } as const : { b: 2 } as const, "z"]'),
  "shift or bigint": only('{ a: "1n << 2" as "1n << 2" | "1 << 1", z: 1 }'),
  "number or bigint": only("{ a: 1 as 1 | 2n, z: 1 }"),
  object: {
    native: "Small",
    dropped: "Dropped",
    replaced: "{ ...Small, Eight: 16 } as const",
    ours: "Perm",
    union: "no ? Color : Perm",
    record: "Perm as Record<string, number>",
  },
});
const STRINGS = either({
  list: list('"aB"', '"b = c"', "string"),
  name: inList(text("aB"), (name) => `${name}, "z"`),
  entry: inList(text("a = 4", "a = 2"), (entry) => `${entry}, "z"`),
  value: inside({ ...text("v"), "perhaps null": "no ? 'v' : null" }, (value) => `{ aB: ${value}, z: null }`),
  "only value": inside(text("v"), (value) => `{ a: ${value} }`),
  documented: inList({ ...text("v"), "perhaps null": "no ? 'v' : null" }, (value) => `{ aB: ${value} }, "z"`),
  object: { native: "Side", union: "no ? Side : { A: null } as const", record: "Side as Record<string, string>" },
});
const WITH_ONE = without(ENUMS, /strings/);
const NUMBER = only("1 as number");
const INPUTS = either({
  integer: mask(1),
  text: text("Read", "Write"),
  other: { unknown: '"Read" as unknown', nullable: '"Read" as string | null' },
});
const fieldWith = (source, options = "{}") => `defineLayout([{ it: ${source} }, { top: 1 }], ${options}).it`;
const holding = (key, slot) =>
  inside(slot, (members) => fieldWith(`{ width: 80, ${key}: ${members} }`, "{ bigint: true }"));
const WIDTHS = integer(4, /bigint/);
const TRUTHS = {
  literal: "true",
  wide: "yes",
  any: "true as any",
  "type parameter": { constraint: "boolean", source: "true" },
};
const SOURCES = either({
  width: WIDTHS,
  "width in an object": inside(WIDTHS, (width) => `{ width: ${width}, signed: true }`),
  signed: inside({ ...TRUTHS, ...optional("true") }, (signed) => `{ width: 4, signed: ${signed} }`),
  enum: inside(optional("Color"), (members) => `{ width: 4, enum: ${members} }`),
  flags: inside(optional("Perm"), (members) => `{ width: 4, flags: ${members} }`),
  scale: inside({ ...integer(2), ...optional("2") }, (scale) => `{ width: 4, scale: ${scale} }`),
  offset: inside(integer(2), (offset) => `{ width: 4, offset: ${offset} }`),
  value: inside({ ...integer(2), ...optional("2") }, (value) => `{ width: 4, value: ${value} }`),
  open: inside({ ...TRUTHS, ...optional("true") }, (open) => `{ width: 4, enum: Color, open: ${open} }`),
  boolean: inside({ ...TRUTHS, ...optional("true") }, (boolean) => `{ width: 1, boolean: ${boolean} }`),
  whole: { "width or boolean": 'no ? 4 : "boolean"', "number or object": "no ? 4 : { width: 2, signed: true }" },
});
const ENTRIES = either({
  source: inList(SOURCES, (source) => `{ a: ${source} }, { z: 3 }`),
  position: inList(text("7:4, 9", "6"), (bits) => `{ a: { bits: ${bits} } }, { z: { bits: "0" } }`),
  list: list("{ a: 2 }", "{ b: 3 }", "Record<string, number>"),
  other: {
    "either entry": "[no ? { a: 1 } as const : { b: 2 } as const, { z: 1 }]",
    "not const": "(() => [{ a: 1 }, { b: 2 }])()",
    any: "[{ a: 1 }] as any",
  },
});
/** Fields at bit 0 that take 1. */
const FIELDS = either({
  field: {
    unsigned: "Token.size",
    "of a bigint layout": "Long.size",
    "of bigints": fieldWith("60", "{ bigint: true }"),
    "of either layout": fieldWith("60 as number", "{ bigint: yes }"),
    "union of fields": "no ? Token.delta : Token.size",
    "union of kinds": "no ? Token.size : Long.size",
    "our interface": "Token.size as Field",
    any: "Token.size as any",
    "type parameter": { constraint: "Field", source: "Token.size" },
  },
  scale: inside({ ...integer(1), ...optional("1") }, (scale) => fieldWith(`{ width: 4, scale: ${scale} }`)),
  constant: inside({ ...integer(1), ...optional("1") }, (value) => fieldWith(`{ width: 4, value: ${value} }`)),
  split: inside(text("5, 0", "0"), (bits) => `defineLayout([{ it: { bits: ${bits} } }]).it`),
  enum: holding("enum", without(WITH_ONE, /mixed|negative|native flags|text at/)),
  flags: holding("flags", FLAGS),
  width: inside(WIDTHS, (width) => fieldWith(`{ width: ${width}, signed: true }`)),
});
/** Layouts of one field, `size`. */
const sized = (source, options = "{}") => `defineLayout([{ size: ${source} }], ${options})`;
/** The same, put together from the fields of others. */
const assembled = (options) => ({
  "either field": `{ size: no ? defineLayout([{ other: 8 }, { size: 8 }], ${options}).size : ${sized("8", options)}.size }`,
  picked: `{ size: defineLayout([{ other: 8 }, { size: 8 }], ${options}).size }`,
  renamed: `{ size: defineLayout([{ old: 8 }], ${options}).old }`,
  spread: `{ ...${sized("64", "{ bigint: true }")}, ...${sized("8", options)} }`,
  "class instance": `new (class { readonly size = ${sized("8", options)}.size })()`,
  Proxy: `new Proxy(${sized("8", options)}, {})`,
});
/** An object with this one member that is no plain literal. */
const unusual = (name, value) => ({
  "class instance": `new (class { ${name} = ${value} })()`,
  "inherited getter": `new (class { get ${name}() { return ${value}; } })()`,
  Proxy: `new Proxy({ ${name}: ${value} }, {})`,
});
const VALUES = { literal: "{ size: 1 }", object: "{ size: 1 } as object", ...unusual("size", "1") };
const LAYOUTS = {
  ours: sized("4"),
  bigint: sized("60", "{ bigint: true }"),
  "wide width": sized("4 as number"),
  "wide names": `${sized("4")} as Record<string, Field>`,
  "union of layouts": `no ? ${sized("4")} : ${sized("60", "{ bigint: true }")}`,
  any: `${sized("4")} as any`,
  ...assembled("{}"),
};
const ANY_LAYOUTS = {
  ...LAYOUTS,
  "type parameter": { constraint: "Record<string, Field>", source: sized("4") },
};
const inBytes = (source, endian = '"big"') => sized(source, `{ endian: ${endian} }`);

const BYTE_LAYOUTS = {
  ours: inBytes("8"),
  bigint: inBytes("64"),
  scaled: inBytes("{ width: 8, offset: 1n }"),
  "wide width": inBytes("64 as number"),
  "either order": inBytes("8", 'no ? "big" : "little"'),
  "perhaps an order": inBytes("64", 'yes ? "big" : undefined'),
  "wide names": `${inBytes("8")} as Record<string, Field>`,
  "union of layouts": `no ? ${inBytes("8")} : ${inBytes("64")}`,
  any: `${inBytes("8")} as any`,
  ...assembled('{ endian: "big" }'),
};
const ANY_BYTE_LAYOUTS = {
  ...BYTE_LAYOUTS,
  "type parameter": { constraint: "Record<string, Field>", source: inBytes("8") },
};
const BYTE_FIELDS = {
  ...inside(BYTE_LAYOUTS, (layout) => `(${layout}).size`),
  "type parameter": { constraint: "Field", source: `${inBytes("8")}.size` },
};
const BYTES = { array: "new Uint8Array(9)", view: "new DataView(new ArrayBuffer(10), 1)" };

const RANGES = 'defineRanges([[0, 3, "low"], [8, null, "high"]])';
const TABLES = {
  ours: RANGES,
  union: `no ? ${RANGES} : defineThresholds([[0, 7]])`,
  "our interface": `${RANGES} as RangeTable`,
};
const WEIGHTS = 'defineWeights([[1, "a"]])';

export const FUNCTIONS = {
  ...each(`${operationsOf(2)} powers`, [integer(3), integer(2)]),
  ...each("toSigned toUnsigned", [integer(3), integer(8)]),
  ...each(`${operationsOf(1)} primes pascalRow fibonacciNumbers`, [integer(3)]),
  ...each(operationsOf(0), [integer(3), integer(2)], [only("4"), OPERANDS]),
  intRange: [[integer(1), integer(8), { ...integer(2), ...optional("2") }]],
  calc: [
    [text("k + 1", "k + 2"), SCOPE],
    [only('"1"'), optional("{ k: 2 }")],
    [only('"k[0] + k.length"'), inside(LISTS, (items) => `{ k: ${items} }`)],
    [only('"f(1)"'), inside(text("x => x + 1", "x => x > 1"), (body) => `{ f: ${body} }`)],
    [only('"f(1)"'), inside(integer(2), (value) => `{ f: "x => x + k", k: ${value} }`)],
    [only('"Other.k >>> 1"'), inside(SCOPE, (scope) => `{ Other: ${scope} }`)],
  ],
  sequence: [
    [integer(3), text("+= 2", "i"), { ...options("SequenceOptions", "{ start: 5n }", "{ start: 1 }"), ...STARTED }],
    [only("1"), only('"k[i]"'), inside(LISTS, (items) => `{ scope: { k: ${items} } }`)],
    [only("2"), only('"f(i)"'), inside(text("x => x + 1", "x => 1n"), (body) => `{ scope: { f: ${body} } }`)],
    [only("2"), only('"k"'), { ...SCOPED, "our interface": "{ scope: { k: 1n } } as SequenceOptions" }],
  ],
  charCode: [[text("a")]],
  charCodes: [[{ ...text("ab"), "outside ASCII": '"é😀"' }]],
  staticAssert: [[only("true"), text("why")]],

  defineEnum: [
    [MEMBERS, { ...optional("{}"), bigint: "{ bigint: true }" }],
    [only('["a", "b"]'), { ...options("EnumOptions", '{ start: 5, rule: "+= 2" }', "{ bigint: true }"), ...STARTED }],
    [only('["a", "b"]'), inside(text("+= 2", "+= 3"), (rule) => `{ rule: ${rule} }`)],
    [only('["a = k", "b"]'), { ...SCOPED, "our interface": "{ scope: { k: 1n } } as EnumOptions" }],
  ],
  defineFlags: [
    [MEMBERS],
    [without(MEMBERS, /^object|value that is named|^number or bigint/), only("{ strict: true }")],
    [only('["a", "b"]'), options("FlagsOptions", "{ bigint: true }", '{ brand: "B" }')],
    [only('{ a: "k" }'), { ...SCOPED, "our interface": "{ scope: { k: 1n } } as FlagsOptions" }],
  ],
  defineStringEnum: [
    [STRINGS, optional('{ case: "snake_case" }')],
    [only('["aB", "c = d"]'), options("StringEnumOptions", '{ case: "kebab-case", prefix: "x." }', '{ prefix: "y" }')],
    [only("{ aB: null }"), inside(text("x."), (prefix) => `{ prefix: ${prefix} }`)],
  ],
  withReverseKeys: [[without(FLAGS, /bigint|brand|kinds|merged|^object|numeric name/)]],
  ...each("enumNames enumValues enumEntries enumCount nameTuple valueTuple", [ENUMS]),
  ...each("sortedValues sortedNames", [without(ENUMS, /strings|mixed|text at/)]),
  ...each(
    "nameOf",
    [ENUMS, only("1")],
    [ENUMS, NUMBER],
    [only("Color"), integer(1)],
    [only("Small"), integer(1)],
    [only("Side"), text("left")],
  ),
  ...each(
    "nextValue previousValue",
    [ENUMS, NUMBER],
    [ENUMS, only("1"), only("{ wrap: true }")],
    [only("Color"), integer(2), options("NeighbourOptions", "{ wrap: true }")],
    [only("Side"), text("left")],
  ),
  match: [
    [ENUMS, NUMBER, only("{ _: (value) => value }")],
    [only("Color"), integer(1), only('{ Green: (value) => value, _: () => "other" }')],
    [only("Merged"), only("Merged.One as Merged.One | Merged.Two"), only("{ One: () => 1, Two: () => null }")],
    [
      only("Color"),
      only("1 as ValueOf<typeof Color>"),
      {
        "class instance": 'new (class { Green() { return "green" as const; } _ = () => 0 as const; })()',
        Proxy: 'new Proxy({ Green: () => "green" as const, _: () => 0 as const }, {})',
      },
    ],
    [only("Side"), text("left"), only("{ Left: (value) => value, _: () => 0 }")],
  ],
  parseEnum: [
    [WITH_ONE, only("1")],
    [WITH_ONE, only('"1" as string')],
    [only("Perm"), INPUTS],
    [only("Side"), text("left", "Right")],
    [only("Perm"), only('"Read"'), options("ParseEnumOptions", "{ ignoreCase: true }")],
  ],
  tryParseEnum: [
    [ENUMS, only("1")],
    [ENUMS, only('"Read"')],
    [ENUMS, only('"Nope" as string')],
    [only("Perm"), either({ one: INPUTS, refused: text("Nope", "Read"), "refused integer": mask(3) })],
    [only("Perm"), only('"READ"'), options("ParseEnumOptions", "{ ignoreCase: true }")],
  ],
  enumSchema: [[ENUMS, options("EnumSchemaOptions", '{ ignoreCase: true, message: "Pick one" }')]],
  ...each(
    "pickMembers omitMembers",
    [ENUMS, only("[]")],
    [ENUMS, only("[] as string[]")],
    [
      only("Perm"),
      either({ list: list('"Read"', '"Exec"', "string"), name: inList(text("Read", "Write"), (name) => name) }),
    ],
    [
      { native: "Small", merged: "Merged", dropped: "Dropped", record: "Small as Record<string, number | string>" },
      only('["One"]'),
    ],
  ),
  assertUnique: [[without(ENUMS, /alias|negative|the first|merged|replaced|two enums|spread|Proxy|class/)]],
  enumRecord: [[without(ENUMS, /bigint|a user's brand|mixed|branded/), only("(value) => value")]],

  ...each("union intersection", [mask(3), mask(2), mask(8)], [only("3"), OPERANDS], [integer(3), only("0")]),
  ...each("difference toggle hasAll hasAny", [mask(3), mask(2)], [integer(3), only("0")]),
  setFlag: [
    [mask(3), mask(2), TRUTHS],
    [integer(3), only("0"), only("no")],
  ],
  allFlags: [[{ ...FLAGS, branded: "Mine" }]],
  ...each(
    "complement unknownBits flagNames formatFlags",
    [FLAGS, only("1")],
    [FLAGS, NUMBER],
    [only("Perm"), mask(1)],
    [only("Big"), mask(1)],
  ),
  parseFlags: [
    [FLAGS, only("1")],
    [FLAGS, only('"1" as string')],
    [only("Perm"), either({ one: INPUTS, list: list('"Read"', '"Exec"', "string") })],
    [
      only("Perm"),
      {
        set: 'new Set(["Read"])',
        "no instance": '{ has: () => true, [Symbol.iterator]: () => ["Read"].values() } as unknown as Set<string>',
        Proxy: 'new Proxy(["Read"] as const, {})',
      },
    ],
    [only("Perm"), inList(INPUTS, (part) => `${part}, "Exec"`)],
    [only("Perm"), only("1"), options("ParseFlagsOptions", '{ unknownBits: "drop" }')],
    [only("Perm"), text("Nope", "Read"), only('{ unknownNames: "drop" }')],
    [only("Perm"), only("9"), only('yes ? { unknownBits: "keep" } : undefined')],
  ],
  tryParseFlags: [
    [FLAGS, only("1")],
    [FLAGS, only("1024")],
    [FLAGS, only('"Nope" as string')],
    [
      only("Perm"),
      either({
        one: INPUTS,
        refused: text("Nope", "Read"),
        "refused mask": mask(8),
        list: list('"Read"', '"Nope"', "string"),
      }),
    ],
    [only("Perm"), only("9"), options("ParseFlagsOptions", '{ unknownBits: "drop" }')],
  ],
  singleFlags: [
    [{ ...FLAGS, branded: "Mine" }, optional("0")],
    [only("Perm"), mask(3)],
    [only("Big"), mask(1)],
  ],
  flagsSchema: [[FLAGS, options("FlagsSchemaOptions", '{ unknownBits: "keep" }')]],

  defineLayout: [
    [ENTRIES, { ...optional("{}"), "high first": '{ order: "high-first" }' }],
    [only("[{ a: 1 }, { b: 3 }]"), options("LayoutOptions", '{ order: "high-first", bigint: true }', "{ width: 4 }")],
    [only("[{ a: 1 }, { b: 7 }]"), options("LayoutOptions", '{ endian: "big" }', '{ endian: "little" }')],
    [only("[{ a: 1 }, { b: 63 }]"), inside(optional('"big"'), (endian) => `{ endian: ${endian}, bigint: true }`)],
    [only("[{ a: 1 }, { b: 3 }]"), inside(WIDTHS, (width) => `{ width: ${width} }`)],
  ],
  getField: [
    [FIELDS, only("1")],
    [FIELDS, NUMBER],
    [only("Token.size"), integer(3)],
    [only("Token.on"), integer(3)],
    [only("Long.rest"), integer(3)],
    [only(fieldWith("{ width: 2, flags: Mine }")), integer(3)],
  ],
  setField: [
    [FIELDS, only("2"), only("1")],
    [FIELDS, NUMBER, NUMBER],
    [only("Token.delta"), integer(3), integer(2)],
    [only("Token.color"), only("0"), integer(2, /small union|union of number/)],
    [only("Token.perm"), only("0"), mask(2)],
    [only("Long.rest"), integer(3), integer(2)],
    [only("Token.on"), only("0"), TRUTHS],
  ],
  pack: [
    [LAYOUTS, VALUES],
    [only("Long"), inside(integer(2), (size) => `{ size: ${size}, rest: 1n }`)],
    [only(sized('"boolean"')), inside(TRUTHS, (size) => `{ size: ${size} }`)],
    [
      only("Token"),
      {
        unpacked: "unpack(Token, 0x80000123 as number)",
        changed: "{ ...unpack(Token, 0x80000123), size: 9 }",
        union: "no ? unpack(Token, 1) : unpack(Token, 2)",
        any: "unpack(Token, 1) as any",
        "type parameter": { constraint: "Unpack<typeof Token>", source: "unpack(Token, 1)" },
      },
    ],
  ],
  setFields: [
    [LAYOUTS, only("2"), { ...VALUES, undefined: "{ size: no ? 1 : undefined }" }],
    [only("Token"), integer(3), inside(integer(2), (size) => `{ size: ${size} }`)],
    [only("Long"), only("3"), { optional: "{ size: 1 } as { size?: 1 }", absent: "{} as { size?: 1 }" }],
  ],
  byteLength: [[ANY_BYTE_LAYOUTS]],
  readField: [[BYTE_FIELDS, BYTES, optional("1")]],
  writeField: [[BYTE_FIELDS, BYTES, integer(2), optional("1")]],
  writeFields: [
    [BYTE_LAYOUTS, BYTES, inside(integer(2), (size) => `{ size: ${size} }`), optional("1")],
    [only(inBytes("8")), only("new Uint8Array(1)"), { ...VALUES, undefined: "{ size: no ? 1 : undefined }" }],
  ],
  unpackBytes: [[ANY_BYTE_LAYOUTS, BYTES, optional("1")]],
  ...each("unpack formatLayout", [ANY_LAYOUTS, only("1")], [ANY_LAYOUTS, NUMBER], [only("Token"), integer(3)]),

  packBytes: [
    [BYTE_LAYOUTS, inside(integer(2), (size) => `{ size: ${size} }`), optional("new Uint8Array(9)")],
    [only(inBytes("8")), VALUES],
  ],
  defineRanges: [
    [inList(integer(1), (low) => `[${low}, 20, "a"]`)],
    [inList(integer(1), (high) => `[30, 40, "b"], [0, ${high}, "a"]`)],
    [list('[5, 9, "b"]', '[0, 4n, "a"]', "(readonly [number, number | bigint, string])")],
  ],
  defineThresholds: [
    [inList(integer(1), (from) => `[null, "a"], [${from}, "b"]`), options("ThresholdsOptions", "{ last: 20 }")],
    [list('[5, "b"]', '[0, "a"]', "(readonly [number, string])"), inside(integer(8), (last) => `{ last: ${last} }`)],
  ],
  defineWeights: [
    [inList(integer(1), (weight) => `[${weight}, "a"], [2, "b"]`)],
    [list('[5, "b"]', '[1n, "a"]', "(readonly [number | bigint, string])")],
  ],
  lookup: [[TABLES, integer(2)]],
  pick: [[{ ours: WEIGHTS, union: `no ? ${WEIGHTS} : defineWeights([[2n, 7]])` }, optional("() => 0")]],
  bounded: [[integer(1), integer(8)]],
};

/** Calls of what a function returns. */
export const METHODS = { "bounded(-2147483648, 9999)": [[integer(2)]] };

// A native enum may hold a combination that its type has no member for, which no guard can know.
const GUARDED = (value) =>
  either({
    integer: integer(value, value > 2 ? /native flags/ : undefined),
    other: { unknown: `${value} as unknown` },
  });

/** A guard's input is marked `guarded`. Each guard meets input that passes and input that fails. */
const guarded = (slot) => ({ guarded: slot });
const bothWays = (passing, failing, make) => [passing, failing].map((slot) => make(guarded(slot)));

export const GUARDS = {
  isName: [
    ...bothWays(text("Red", "Pink"), text("Pink", "Red"), (input) => [only("Color"), input]),
    ...["Red", "Read", "One"].flatMap((name) => [
      [ENUMS, guarded(only(`"${name}" as "Red" | "Read" | "One"`))],
      [ENUMS, guarded(only(`"${name}" as string`))],
    ]),
  ],
  isValue: [
    ...["Color", "Small", "Mine", "Wide", "Computed"].flatMap((name) =>
      bothWays(GUARDED(1), GUARDED(8), (input) => [only(name), input]),
    ),
    ...bothWays(text("left"), text("up", "left"), (input) => [only("Side"), input]),
    ...["0", "1", "4", '"left"'].map((value) => [ENUMS, guarded(only(`${value} as 0 | 1 | 4 | "left"`))]),
    [ENUMS, guarded(NUMBER)],
  ],
  isFlags: [
    ...["Perm", "Big", "Mine", "Yours", "Bits"].flatMap((name) =>
      bothWays(GUARDED(1), GUARDED(8), (input) => [only(name), input]),
    ),
    ...["1", "1n"].map((value) => [FLAGS, guarded(only(`${value} as number | bigint`))]),
  ],
  isBetween: [
    ...[
      ["0", "3"],
      ["0n", "3n"],
      ["0", "3 as number"],
      ["4", "65535"],
    ].flatMap((ends) => bothWays(GUARDED(1), GUARDED(8), (input) => [input, ...ends.map(only)])),
    [guarded(only("1 as Between<0, 9999>")), only("0"), only("9999")],
    [guarded(NUMBER), only("0"), only("9999")],
    ...bothWays(only("2 as 2 | 20"), only("20 as 2 | 20"), (input) => [input, integer(1), integer(3)]),
  ],
};

// What users store: a definition's values, a layout's bit positions, and the text that `formatFlags` writes.
// Add cases freely. Never change or remove one: every release has to read what an earlier release wrote.
import { holds } from "./holds.js";

holds(
  "the numbers of an enum",
  `
  defineEnum(["a", "b", "_", "c"]); // is { a: 0, b: 1, c: 3 }
  defineEnum(["a = 200", "b", "alias = a", "c = b + 100", "d"]); // is { a: 200, b: 201, alias: 200, c: 301, d: 302 }
  defineEnum(["a = 10", "b = -2", "c"]); // is { a: 10, b: -2, c: -1 }
  defineEnum(["a", "_ = 7", "b"]); // is { a: 0, b: 8 }
  defineEnum(["a = 1", "b", "_", "c"], { rule: "<<= 1" }); // is { a: 1, b: 2, c: 8 }
  defineEnum(["a", "b", "c"], { rule: "*= 1 + 2", start: 2 }); // is { a: 2, b: 6, c: 18 }
  defineEnum(["a", "_", "b = 9", "c"], { rule: "(i + 1) * 10" }); // is { a: 10, b: 9, c: 40 }
  defineEnum(["a", "b", "c", "d"], { rule: "prev + prev2", start: [2, 1] }); // is { a: 2, b: 1, c: 3, d: 4 }
  defineEnum(["a", "b", "c"], { rule: "prev + prev2 + 1", start: 5 }); // is { a: 5, b: 6, c: 12 }
  defineEnum(["a = 1", "b = a + k"], { scope: { a: 50, k: 2n } }); // is { a: 1n, b: 3n }
  defineEnum({ b: "a * -7 / 2", a: 1, c: "b >> 1" }); // is { b: -3, a: 1, c: -2 }
  `,
);

holds(
  "the numbers of flags",
  `
  defineFlags(["None = 0", "A", "_", "B"]); // is { None: 0, A: 1, B: 4 }
  defineFlags(["High = 0x50", "Low = 1", "Next"]); // is { High: 80, Low: 1, Next: 128 }
  defineFlags(["A", "B", "AB = A | B", "Old = A", "C"]); // is { A: 1, B: 2, AB: 3, Old: 1, C: 4 }
  defineFlags(["A = 1 << 30", "B", "C"]); // is { A: 1073741824, B: 2147483648, C: 4294967296 }
  defineFlags(["A", "_ = 1n << 63", "B"]); // is { A: 1n, B: 18446744073709551616n }
  `,
);

const NAMES = ["XMLHttpRequest", "Base64URL", "utf8", "HTTP2Server", "already_snake", "dotted.name", "two words", "A"];

const CASES = {
  lowercase: "xmlhttprequest,base64url,utf8,http2server,already_snake,dotted.name,two words,a",
  UPPERCASE: "XMLHTTPREQUEST,BASE64URL,UTF8,HTTP2SERVER,ALREADY_SNAKE,DOTTED.NAME,TWO WORDS,A",
  snake_case: "xml_http_request,base64_url,utf8,http2_server,already_snake,dotted_name,two_words,a",
  SCREAMING_SNAKE_CASE: "XML_HTTP_REQUEST,BASE64_URL,UTF8,HTTP2_SERVER,ALREADY_SNAKE,DOTTED_NAME,TWO_WORDS,A",
  "kebab-case": "xml-http-request,base64-url,utf8,http2-server,already-snake,dotted-name,two-words,a",
  camelCase: "xmlHttpRequest,base64Url,utf8,http2Server,alreadySnake,dottedName,twoWords,a",
  PascalCase: "XmlHttpRequest,Base64Url,Utf8,Http2Server,AlreadySnake,DottedName,TwoWords,A",
};

function caseClaim([letterCase, texts]) {
  const members = Object.fromEntries(texts.split(",").map((text, place) => [NAMES[place], text]));
  return `defineStringEnum(${JSON.stringify(NAMES)}, { case: "${letterCase}" }); // is ${JSON.stringify(members)}`;
}

holds(
  "the values of a string enum",
  `${Object.entries(CASES).map(caseClaim).join("\n")}
  defineStringEnum(["ÜberGröße", "ΑλφαΒήτα", "名前Id"], { case: "kebab-case" }); // gives { ÜberGröße: "über-größe", ΑλφαΒήτα: "αλφα-βήτα", 名前Id: "名前-id" }`,
);

holds(
  "the bit positions of a layout",
  `
  const fields = [{ a: 3 }, { b: "boolean" }, { _: 2 }, { c: { width: 10, signed: true } }] as const;
  const [Low, High] = [defineLayout(fields), defineLayout(fields, { order: "high-first" })];
  [Low.a.mask, Low.b.mask, Low.c.mask] as const; // is [0x7, 0x8, 0xffc0]
  [High.a.mask, High.b.mask, High.c.mask] as const; // is [0xe000, 0x1000, 0x3ff]
  pack(Low, { a: 5, b: true, c: -2 }); // is 0xff8d
  pack(High, { a: 5, b: true, c: -2 }); // is 0xb3fe
  pack(defineLayout([{ a: 60 }, { b: { width: 4, signed: true, enum: { Down: -1 } } }], { bigint: true }), { a: 1, b: -1 }); // is 0xf000000000000001n
  `,
);

holds(
  "bytes, positions, splits and scales",
  `
  const fields = [{ a: 4 }, { b: 12 }] as const;
  [...packBytes(defineLayout(fields, { endian: "big" }), { a: 1, b: 0x234 })]; // gives [0x12, 0x34]
  [...packBytes(defineLayout(fields, { endian: "little" }), { a: 1, b: 0x234 })]; // gives [0x41, 0x23]
  [...packBytes(defineLayout(fields, { endian: "big", order: "low-first" }), { a: 1, b: 0x234 })]; // gives [0x23, 0x41]
  pack(defineLayout([{ a: { bits: "3:0, 15:12" } }, { b: { bits: "8", boolean: true } }]), { a: 0x12, b: true }); // is 0x2101
  pack(defineLayout([{ a: { width: 4, signed: true, scale: 3, offset: 10 } }, { b: { width: 4, value: 5 } }]), { a: 4 }); // is 0x5e
  `,
);

holds(
  "fields as the plugin of 0.2.0 wrote them",
  `
  const Old = {
    a: { name: "a", kind: "enum", shift: 0, width: 2, mask: 3, members: { Down: -1 }, known: { 3: -1 } },
    b: { name: "b", kind: "flags", shift: 2, width: 2, mask: 12, members: { X: 1 }, known: 1 },
    c: { name: "c", kind: "signed", shift: 4, width: 36, mask: 1099511627760 },
  } as const;
  unpack(Old, 0xffffffffeb); // is { a: -1, b: 2, c: -2 }
  pack(Old, { a: -1, b: 2, c: -2 }); // is 0xffffffffeb
  setFields(Old, 0xffffffffeb, { b: 0 }); // is 0xffffffffe3
  `,
);

holds(
  "fields as the plugin of 0.3.1 wrote them, and their bytes",
  `
  const plain = { parts: null, scale: 1, offset: 0, value: null, open: false, signed: false, bigint: false } as const;
  const [big, little] = [{ wordWidth: 24, endian: "big" }, { wordWidth: 16, endian: "little" }] as const;
  const Old = {
    magic: { name: "magic", kind: "unsigned", shift: 16, width: 8, mask: 16711680, ...big, coding: { ...plain, value: 71 } },
    year: { name: "year", kind: "unsigned", shift: 9, width: 7, mask: 65024, ...big, coding: { ...plain, offset: 1980 } },
    on: { name: "on", kind: "boolean", shift: 8, width: 1, mask: 256, ...big, coding: null },
    kind: { name: "kind", kind: "enum", shift: 4, width: 4, mask: 240, members: { A: 1 }, known: { 1: 1 }, ...big, coding: { ...plain, open: true } },
    step: { name: "step", kind: "signed", shift: 0, width: 4, mask: 15, ...big, coding: { ...plain, scale: 3, signed: true } },
  } as const;
  unpackBytes(Old, Uint8Array.of(71, 93, 158)); // gives { magic: 71, year: 2026, on: true, kind: 9, step: -6 }
  [...packBytes(Old, { year: 2026, on: true, kind: 9, step: -6 })]; // gives [71, 93, 158]
  const Split = {
    split: { name: "split", kind: "unsigned", shift: 0, width: 12, mask: 61695, ...little, coding: { ...plain, parts: [[0, 8], [12, 4]] } },
    big: { name: "big", kind: "unsigned", shift: 8, width: 4, mask: 3840, ...little, coding: { ...plain, scale: 2n, bigint: true } },
  } as const;
  unpackBytes(Split, Uint8Array.of(171, 197)); // gives { split: 0xabc, big: 10n }
  [...packBytes(Split, { split: 0xabc, big: 10n })]; // gives [171, 197]
  `,
);

const SETS = `
  const Small = defineFlags(["None = 0", "A", "B", "AB = A | B", "Old = A", "read only", "Größe", "Top = 1 << 31"]);
  const Grouped = defineFlags({ All: 7, A: 1, B: 2 });
  const Big = defineFlags(["Low", "High = 1n << 70"]);`;

const TEXTS = [
  ["Small", "0", ""],
  ["Small", "1", "A"],
  ["Small", "3", "A | B"],
  ["Small", "12", "read only | Größe"],
  ["Small", "2147483650", "B | Top"],
  ["Small", "0xab1", "A | 0xab0"],
  ["Small", "4294967296", "0x100000000"],
  ["Grouped", "7", "All"],
  ["Grouped", "6", "B | 0x4"],
  ["Big", "0x400000000000000001n", "Low | High"],
  ["Big", "0xc00000000000000002n", "High | 0x800000000000000002"],
];

const claimsFor = ([set, value, text]) => `
  formatFlags(${set}, ${value}); // gives "${text}"
  parseFlags(${set}, "${text}", { unknownBits: "keep" }); // is ${value}`;

holds("the text of a mask", SETS + TEXTS.map(claimsFor).join(""));

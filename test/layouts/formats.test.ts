import { DEFINITIONS } from "../fixtures/definitions.js";
import { holds } from "../holds.js";

const FORMATS = `${DEFINITIONS}
  const wide = (value: unknown) => value as number;
  const Frame = defineLayout([{ sync: { width: 8, value: 0x47 } }, { on: "boolean" }, { _: 2 }, { id: 13 }], { endian: "big" });
  const Time = defineLayout([{ second: { width: 5, scale: 2 } }, { year: { width: 7, offset: 1980 } }]);
  const Branch = defineLayout([{ rs: { bits: "19:15" } }, { imm: { bits: "31, 7, 30:25, 11:8", signed: true, scale: 2 } }]);`;

holds(
  "a constant field is written without being given, and checked when read",
  `${FORMATS}
  getField(Frame.sync, wide(0x470000)); // is 0x47
  readField(Frame.sync, Uint8Array.of(0x47, 0, 0)); // is 0x47
  pack(Frame, { on: true, id: 1 }); // is 0x478001
  pack(Frame, { id: 1, sync: 0x47, on: true }); // is 0x478001
  getField(defineLayout([{ a: { width: 64, value: 5 } }], { bigint: true }).a, 5n as bigint); // is 5n
  pack(defineLayout([{ a: { boolean: true, value: true } }, { b: { width: 2, enum: Color, value: 2 } }]), {}); // is 5
  getField(Frame.sync, 0x480000); // barred out-of-range
  unpack(Frame, 0); // barred out-of-range
  setField(Frame.sync, wide(0), 0x48); // barred out-of-range
  setField(defineLayout([{ a: { boolean: true, value: true } }]).a, wide(0), false); // barred out-of-range
  packBytes(Frame, { sync: 0, on: true, id: 1 }); // barred out-of-range
  packBytes(Frame, { on: true }); // barred unknown-name
  unpackBytes(Frame, new Uint8Array(3)); // throws out-of-range
  defineLayout([{ a: { width: 4, value: 16 } }]); // barred out-of-range
  defineLayout([{ a: { width: 4, value: true } }]); // barred not-integer
  defineLayout([{ _: { width: 4, value: 1 } }]); // barred syntax
  `,
);

holds(
  "scale and offset",
  `${FORMATS}
  unpack(Time, 0x3f); // is { second: 62, year: 1981 }
  getField(Time.year, wide(0)); // typed number
  setField(Time.second, 0, 3); // barred out-of-range
  setField(Time.second, wide(0), 64); // barred out-of-range
  setField(Time.year, 0, 1979); // barred out-of-range
  setField(Branch.imm, 0, 4096); // barred out-of-range
  setField(Time.second, 0, wide(1.5)); // throws not-integer
  getField(defineLayout([{ a: { width: 4, offset: 1n } }]).a, 2); // is 3n
  getField(defineLayout([{ a: { width: 4, offset: wide(10) } }]).a, 2); // typed number
  getField(defineLayout([{ a: { width: 53, scale: 2 } }]).a, 9007199254740991); // barred overflow
  defineLayout([{ a: { width: 4, scale: 0 } }]); // barred out-of-range
  defineLayout([{ a: { width: 4, scale: 0.5 } }]); // barred not-integer
  defineLayout([{ a: { width: 4, offset: 0.5 } }]); // barred not-integer
  defineLayout([{ a: { width: 4, enum: Color, scale: 2 } }]); // barred syntax
  defineLayout([{ a: { boolean: true, offset: 2 } }]); // barred syntax
  `,
);

holds(
  "a field lies at the bits that it states",
  `${FORMATS}
  [Branch.imm.mask, Branch.imm.shift, Branch.imm.width] as const; // is [0xfe000f80, 7, 12]
  defineLayout([{ a: { bits: " 07 : 04 ,0" } }, { _: { bits: "3:1" } }]).a.mask; // is 0xf1
  defineLayout([{ a: { bits: "0" } }], { width: 64, endian: "big" }).a.mask; // is 1n
  defineLayout([{ a: { bits: "600" } }], { bigint: true }).a.shift; // gives 600
  defineLayout([{ a: { bits: text("3:2") } }]).a.mask; // typed number
  defineLayout([{ a: { bits: "4:7" } }]); // barred out-of-range
  defineLayout([{ a: { bits: "7-4" } }]); // barred syntax
  defineLayout([{ a: { bits: "7:4," } }]); // barred syntax
  defineLayout([{ a: { bits: "" } }]); // barred syntax
  defineLayout([{ a: { bits: 3 as never as string } }]); // throws syntax
  defineLayout([{ a: { bits: "99999999999" } }]); // throws limit
  defineLayout([{ a: { bits: "7:4", width: 4 } }]); // barred syntax
  defineLayout([{ a: { bits: "7:4, 5" } }]); // barred overlap
  defineLayout([{ a: { bits: "12:4" } }, { b: { bits: "15:9" } }]); // barred overlap
  defineLayout([{ a: { bits: "7:4" } }, { b: 4 }]); // barred syntax
  defineLayout([{ b: 4 }, { a: { bits: "7:4" } }]); // barred syntax
  defineLayout([{ a: { bits: "8" } }], { width: 8 }); // barred out-of-range
  defineLayout([{ a: { bits: "7:0" } }], { endian: "big" }); // barred out-of-range
  defineLayout([{ a: { bits: "7:0" } }], { order: "high-first" }); // barred syntax
  defineLayout([{ a: { bits: "60" } }]); // barred overflow
  defineLayout([{ a: { bits: "1:0", boolean: true } }]); // barred syntax
  defineLayout([{ a: { signed: true } }]); // barred not-integer
  `,
);

holds(
  "an open enum",
  `${FORMATS}
  const Open = defineLayout([{ a: { width: 4, enum: Color, open: true } }, { b: { width: 4, enum: Native, open: true, signed: true } }]);
  unpack(Open, 0x99); // is { a: 9, b: -7 }
  getField(Open.a, wide(2)); // typed number
  pack(Open, { a: 15, b: -8 }); // is 0x8f
  setField(Open.a, 0, 16); // barred out-of-range
  defineLayout([{ a: { width: 4, open: true } }]); // barred syntax
  `,
);

holds(
  "a byte order",
  `${FORMATS}
  byteLength(Frame); // is 3
  defineLayout([{ a: 12 }], { endian: "little" }); // barred out-of-range
  defineLayout([{ a: 8 }], { endian: "BE" as "big" }); // throws unknown-name
  byteLength(Time); // barred syntax
  readField(Long.size, new Uint8Array(8)); // barred syntax
  unpackBytes(Time, new Uint8Array(8)); // barred syntax
  writeField(Frame.id, new Uint8Array(3), 8192); // barred out-of-range
  packBytes(Frame, { on: true, id: 1 }, undefined, 1); // throws out-of-range
  unpackBytes(JSON.parse(JSON.stringify(Frame)) as typeof Frame, Uint8Array.of(0x47, 0, 1)).id; // gives 1
  `,
);

holds(
  "setFields changes the named fields and keeps the others",
  `${FORMATS}
  setFields(Branch, 0x63, { imm: -4, rs: 1 }); // is 0xfe008ee3
  setFields(Time, -1, {}); // is 0xffffffff
  setFields(Time, 0n, { second: 2 }); // is 1n
  setFields(Time, 0, { second: 2 } as { second?: 2 }); // typed number
  setFields(Time, wide(0), { second: 3 }); // barred out-of-range
  setFields(Time, 0, { second: 2, minute: 1 }); // barred unknown-name
  setFields(Time, 0, { second: wide(null) }); // throws not-integer
  setFields(Time, 0, null as never); // throws syntax
  `,
);

holds(
  "a negative word can't be written to in a layout of over 32 bits",
  `${FORMATS}
  const Halves = defineLayout([{ low: 20 }, { high: 20 }]);
  setField(Halves.low, -5, 1); // barred negative
  setField(Long.size, wide(-5), 1); // throws negative
  setFields(Halves, -5, { low: 1 }); // barred negative
  getField(Halves.low, -5); // is 0xffffb
  `,
);

holds(
  "pack takes what the runtime takes",
  `${FORMATS}
  class Moment { second = 2; get year() { return 1981; } get label() { return "now"; } }
  pack(Time, new Moment()); // gives 33
  const labelled: { second: number; year: number; label?: string } = { second: 2, year: 1981 };
  pack(Time, labelled); // gives 33
  pack(Time, { ...labelled, label: "now" } as typeof labelled); // throws unknown-name
  pack(Time, { second: 2 } as { second: number; year?: number }); // barred unknown-name
  `,
);

holds(
  "formatLayout shows split and coded fields",
  `${FORMATS}
  formatLayout(Time).split("\\n").slice(1); // gives ["4-0   second  unsigned × 2", "11-5  year    unsigned + 1980"]
  formatLayout(Branch, 0xfe000ee3).split("\\n")[2]; // gives "31,7,30-25,11-8  imm      111111111110  -4"
  formatLayout(Frame).split("\\n")[1]; // gives "23-16  sync   unsigned = 71"
  formatLayout(Frame, 0x480000).split("\\n")[1]; // gives "23-16  sync   01001000       72 (not 71)"
  formatLayout(Frame).split("\\n")[4]; // gives "3 bytes, big-endian"
  `,
);

// Layouts that a user put together from fields, and values and bytes that are not quite plain.
import { holds } from "../holds.js";

const LAYOUTS = `
  const Pair = defineLayout([{ a: 4 }, { b: 4 }], { endian: "big" });
  const Big = defineLayout([{ x: 16 }, { _: 16 }], { endian: "big" });
  const Little = defineLayout([{ _: 16 }, { y: 16 }], { endian: "little" });
  const Short = defineLayout([{ first: 8 }], { endian: "big" });
  const Mode = defineLayout([{ on: "boolean" }, { speed: 3 }]);
  const no = Date.now() < 0;`;

holds(
  "a layout's own keys name its values",
  `${LAYOUTS}
  unpack({ hi: Pair.a }, 0x12); // is { hi: 1 }
  unpack({ b: Pair.b }, 0x12); // is { b: 2 }
  unpack({ a: Pair.b, b: Pair.a }, 0x12); // is { a: 2, b: 1 }
  pack({ hi: Pair.a }, { hi: 1 }); // is 0x10
  setFields({ hi: Pair.a }, 2, { hi: 1 }); // is 0x12
  setFields({ hi: Pair.a }, 0, { hi: 16 }); // barred out-of-range
  setFields({ hi: Pair.a }, 0, { hi: 1, a: 1 }); // barred unknown-name
  unpackBytes({ hi: Pair.a }, Uint8Array.of(0x12)); // gives { hi: 1 }
  [...packBytes({ hi: Pair.a }, { hi: 1 })]; // gives [0x10]
  formatLayout({ hi: Pair.a }).includes("hi"); // gives true`,
);

holds(
  "each field keeps its byte order and its place",
  `${LAYOUTS}
  unpackBytes({ ...Big, ...Little }, Uint8Array.of(1, 2, 3, 4)); // gives { x: 0x0102, y: 0x0403 }
  [...packBytes({ ...Big, ...Little }, { x: 0x0102, y: 0x0403 })]; // gives [1, 2, 3, 4]
  unpackBytes({ ...Short, ...Little }, Uint8Array.of(1, 2, 3, 4)); // gives { first: 1, y: 0x0403 }
  unpackBytes({ ...Short, ...Little }, Uint8Array.of(1)); // throws out-of-range
  byteLength({ ...Short, ...Little }); // gives 4
  unpackBytes({ ...Short, ...Mode }, Uint8Array.of(1)); // throws syntax`,
);

holds(
  "fields that share a bit can be read, but not written together",
  `${LAYOUTS}
  unpack({ ...Short, ...Pair }, 0x12); // is { first: 0x12, a: 1, b: 2 }
  pack({ ...Short, ...Pair }, { first: 1, a: 1, b: 1 }); // throws overlap
  packBytes({ ...Short, ...Big }, { first: 1, x: 1 }); // throws overlap
  setFields({ ...Short, ...Pair }, 0, { first: 1, b: 1 }); // throws overlap
  setFields({ ...Short, ...Pair }, 0, { a: 1, b: 2 }); // is 0x12`,
);

holds(
  "values that the checker can't list",
  `${LAYOUTS}
  const loose: object = { a: 3 };
  setFields(Pair, 0, loose); // typed number
  pack({ a: Pair.a }, loose); // typed number
  packBytes({ a: Pair.a }, loose)[0]; // gives 0x30
  setFields(Pair, 0x12, {}); // is 0x12
  setFields(Pair, 0x12, { a: no ? 3 : undefined }); // gives 0x12
  setFields(Pair, 0x12, { a: undefined, b: 3 }); // gives 0x13
  setFields(Mode, 1, { on: no ? false : undefined }); // gives 1
  pack(Pair, new Proxy({} as Unpack<typeof Pair>, { get: () => 1 })); // gives 0x11`,
);

holds(
  "generic helpers take any layout and keep its types",
  `${LAYOUTS}
  const patch = <L extends AnyLayout>(layout: L, word: number, values: Partial<Unpack<L>>) => setFields(layout, word, values);
  const read = <L extends AnyLayout, K extends keyof L>(layout: L, name: K, word: number): Unpack<L>[K] => unpack(layout, word)[name];
  patch(Pair, 0x12, { b: 7 }); // gives 0x17
  read(Mode, "on", 1); // typed boolean`,
);

holds(
  "a DataView is read and written over its own range",
  `${LAYOUTS}
  const bytes = Uint8Array.of(9, 0x12, 0x34);
  const view = new DataView(bytes.buffer, 1, 1);
  readField(Pair.b, view); // gives 2
  unpackBytes(Pair, new DataView(bytes.buffer), 2); // gives { a: 3, b: 4 }
  unpackBytes(Pair, view, 1); // throws out-of-range
  writeField(Pair.a, view, 7);
  [...bytes]; // gives [9, 0x72, 0x34]
  packBytes(Pair, { a: 5, b: 6 }, view).getUint8(0); // gives 0x56
  unpackBytes(Pair, new Uint16Array(1) as never); // throws out-of-range`,
);

holds(
  "of several bad fields, the fault names the first in the layout",
  `const Png = defineLayout([{ magic: { width: 8, value: 0x89 } }, { length: { width: 8, value: 13 } }], { endian: "big" });
  const blamed = (work: () => unknown) => { try { work(); } catch (error) { return (error as FaultError).what; } };
  blamed(() => unpackBytes(Png, new Uint8Array(2))); // gives "0 is not the constant 137 in field 'magic'"
  blamed(() => unpack(Png, Number(0))); // gives "0 is not the constant 137 in field 'magic'"`,
);

holds(
  "a product past 2^53 is not rounded on its way to a safe value",
  `const { it } = defineLayout([{ it: { width: 52, scale: 3, offset: -4503599627370496 } }]);
  getField(it, 4503599627370495); // is 9007199254740989
  setField(it, 0, 9007199254740989); // is 4503599627370495`,
);

holds(
  "a field that may be one of several gives a wide type",
  `
  const Port = defineLayout([{ pin0: 2 }, { pin1: 3 }, { on: { width: 1, value: 1 } }, { off: { width: 1, value: 0 } }]);
  const [pin, state] = ["pin1" as "pin0" | "pin1", "on" as "on" | "off"];
  pack({ mode: Port[pin] }, { mode: 5 }); // typed number
  pack({ mode: Port[pin] }, { mode: 5 }); // gives 20
  pack({ state: Port[state] }, {}); // gives 32
  setFields({ mode: Port[pin] }, 0, { mode: 1 }); // gives 4
  unpack({ mode: Port[pin] }, 6).mode; // typed 1 | 2
  `,
);

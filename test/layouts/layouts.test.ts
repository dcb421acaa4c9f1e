import { DEFINITIONS } from "../fixtures/definitions.js";
import { holds } from "../holds.js";

holds(
  "a layout is plain, frozen data",
  `${DEFINITIONS}
  Token.delta; // is { name: "delta", kind: "signed", shift: 24, width: 8, mask: 0xff000000 }
  Object.keys(Token); // gives ["size", "on", "color", "perm", "delta"]
  [Token, ...Object.values(Token)].every(Object.isFrozen); // gives true
  unpack(JSON.parse(JSON.stringify(Token)) as typeof Token, 0x43).color; // is 2
  Long.rest.mask; // is 0xfffffffffffffff0n
  defineLayout([]); // is {}
  const Odd = defineLayout([{ ["__proto__"]: 2 }, { constructor: 2 }]);
  Object.entries(unpack(Odd, 9)); // gives [["__proto__", 1], ["constructor", 2]]
  pack(Odd, unpack(Odd, 9)); // is 9
  `,
);

holds(
  "a bad definition is one error",
  `${DEFINITIONS}
  defineLayout([{ a: 4 }, { _: 1 }, { _: 1 }, { a: 4 }]); // barred duplicate
  defineLayout([{ a: 0 }]); // barred out-of-range
  defineLayout([{ _: -1 }]); // barred out-of-range
  defineLayout([{ a: { width: 1.5 } }]); // barred not-integer
  defineLayout([{ a: 4 }, { b: 3 }], { width: 8 }); // barred out-of-range
  defineLayout([{ a: 30 }, { _: 24 }]); // barred overflow
  defineLayout([{ a: 1, b: 1 }]); // barred syntax
  defineLayout([{ 7: 1 }]); // barred invalid-name
  defineLayout([{ a: { width: 1, enum: Color } }]); // barred out-of-range
  defineLayout([{ a: { width: 8, enum: Native } }]); // barred out-of-range
  defineLayout([{ a: { width: 2, enum: Color, signed: true } }]); // barred out-of-range
  defineLayout([{ a: { width: 2, flags: Perm } }]); // barred out-of-range
  defineLayout([{ a: { width: 8, enum: Side } }]); // barred not-integer
  defineLayout([{ a: { width: 8, flags: Side } }]); // barred not-integer
  defineLayout([{ a: { width: 8, flags: Perm, enum: Color } }]); // barred syntax
  defineLayout([{ a: { width: 8, flags: Perm, signed: true } }]); // barred syntax
  defineLayout([{ a: { width: 8, singed: true } }]); // barred unknown-name
  defineLayout([{ a: 8 }], { width: 8, ordre: "high-first" }); // barred unknown-name
  defineLayout([{ a: 8 }], { order: "msb" as "high-first" }); // throws unknown-name
  defineLayout([{ a: "bool" as "boolean" }]); // throws not-integer
  defineLayout({ a: 8 } as any); // throws invalid-name
  defineLayout(["a"] as any); // throws syntax
  `,
);

holds(
  "a value that doesn't fit is a fault, and a compile error where it is a literal",
  `${DEFINITIONS}
  const wide = (value: unknown) => value as number;
  setField(Token.size, 0, 16); // barred out-of-range
  setField(Token.size, wide(0), -1); // barred out-of-range
  setField(Token.delta, 0, 128); // barred out-of-range
  setField(Token.delta, 0, -129); // barred out-of-range
  setField(Token.color, 0, 3); // barred out-of-range
  setField(Token.perm, 0, 16); // barred out-of-range
  setField(Token.on, 0, 1); // barred out-of-range
  setField(Token.size, 0, true); // barred not-integer
  setField(Token.size, 0, 0.5); // barred not-integer
  setField(Long.rest, 0n, 0x1000000000000000n); // barred out-of-range
  setField(Token.size, 0, wide(2 ** 32)); // throws out-of-range
  setField(Token.size, 0, wide(NaN)); // throws not-integer
  setField(Token.size, 0, wide(undefined)); // throws not-integer
  setField(Token.size, 0, wide("1")); // throws not-integer
  setField(Token.on, 0, undefined as unknown as boolean); // throws out-of-range
  getField(Token.color, 0x60); // barred out-of-range
  unpack(Token, 0x60); // barred out-of-range
  unpack(Token, wide(0x60)); // throws out-of-range
  pack(Long, { size: 16, rest: -1 }); // barred out-of-range
  pack(Long, { size: 1, rest: 1, more: 1 }); // barred unknown-name
  pack(Long, { size: 1 }); // rejected
  pack(Long, { size: 1 } as any); // throws unknown-name
  pack(Long, { size: 1, rest: undefined } as any); // throws not-integer
  pack(Long, null as any); // throws unknown-name
  const said = (work: () => unknown) => { try { work(); } catch (error) { return (error as FaultError).what; } };
  said(() => setField(Token.delta, 0, wide(128))); // gives "128 doesn't fit 8 signed bits in field 'delta'"
  said(() => pack(Long, { size: wide(NaN), rest: 1 })); // gives "NaN is not an integer in field 'size'"
  `,
);

holds(
  "a word is read as a mask is",
  `${DEFINITIONS}
  getField(Token.delta, -1); // is -1
  setField(Token.size, -1, 0); // is 0xfffffff0
  setField(Token.size, 0x10000000000, 1); // is 0x10000000001
  setField(Token.size, 0n, 1); // is 1n
  setField(Long.size, 0, 1); // is 1n
  getField(Long.rest, 0x35); // is 3n
  getField(Long.rest, -1); // barred negative
  unpack(Long, -1n); // barred negative
  getField(Token.size, 0.5); // barred not-integer
  getField(Token.size, 2 ** 53); // throws overflow
  getField(Token as any, 1); // throws invalid-name
  setField(undefined as any, 1, 1); // throws invalid-name
  unpack(Token.size as any, 1); // throws invalid-name
  `,
);

holds(
  "enum and flags fields",
  `${DEFINITIONS}
  const Odd = defineLayout([{ mine: { width: 3, flags: Mine } }, { native: { width: 2, enum: Native, signed: true } }]);
  getField(Token.color, 0 as number); // typed 0 | 1 | 2
  getField(Token.perm, 0xf00); // is 15
  getField(Odd.native, 0x18); // is -1
  setField(Odd.native, 0, Native.Minus); // is 0x18
  getField(Odd.mine, 0 as number) satisfies Mask<typeof Mine>; // gives 0
  setField(Odd.mine, 0, union(Mine.Read, Mine.Write)); // is 3
  setField(Odd.mine, 7, getField(Odd.mine, 1 as number)); // gives 1
  setField(Odd.mine, 7, 0); // is 0
  setField(Odd.mine, 0, Yours.X); // rejected
  pack(Odd, { mine: 1, native: 0 }); // rejected
  setField(defineLayout([{ all: { width: 32, flags: Bits } }]).all, 0, Bits.Top); // is 0x80000000
  getField(defineLayout([{ few: { width: 2, flags: Wide } }]).few, 3); // is 3n
  `,
);

holds(
  "generic code can copy a word",
  `${DEFINITIONS}
  const copy = <Of extends Field>(field: Of, from: number, to: number) => setField(field, to, getField(field, from));
  copy(Token.size, 0x35, 0x70); // gives 0x75
  `,
);

holds(
  "formatLayout shows each field of a word with its bits",
  `${DEFINITIONS}
  formatLayout(Long).split("\\n"); // gives ["bits  field  kind", "3-0   size   unsigned", "63-4  rest   unsigned"]
  const lines = formatLayout(Token, 0xff000bf1).split("\\n");
  lines.slice(0, 3); // gives ["bits   field    binary    value", "3-0    size     0001      1", "4      on       1         true"]
  lines.slice(3, 5); // gives ["6-5    color    11        3 (no member)", "11-8   perm     1011      11 (Read | Write | 0x8)"]
  lines.slice(5); // gives ["31-24  delta    11111111  -1", "       (other)            0x80"]
  formatLayout(Token, 0x20).includes("1 (Green)"); // gives true
  `,
);

holds(
  "the edges of the quick paths",
  `
  const Zeros = defineLayout([{ none: { width: 4, value: 0 } }]);
  getField(Zeros.none, Number("1")); // throws out-of-range
  setField(Zeros.none, 0, Number("1")); // throws out-of-range
  const Odd = defineLayout([{ low: 32 }, { top: 1 }]);
  getField(Odd.top, Number("-1")); // throws negative
  setField(Odd.low, Number("-1"), 0); // throws negative
  `,
);

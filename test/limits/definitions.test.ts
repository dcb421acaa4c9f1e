// The limits of docs/limits.md on definitions, at each limit and past it.
import { memberNames as names } from "../../toolkit/random.js";
import { sourceOf } from "../../toolkit/source.js";
import { holdsAlone } from "../holds.js";

const object = (count, valueOf) =>
  sourceOf(Object.fromEntries(names(count).map((name, index) => [name, valueOf(index)])));

holdsAlone(
  "2,000 enum members",
  `
  defineEnum(${sourceOf(names(2000))}); // is ${object(2000, (index) => index)}
  defineEnum(${sourceOf(names(2000))}, { rule: "+= 3" }); // is ${object(2000, (index) => 3 * index)}
  defineEnum(${sourceOf(names(2000))}, { rule: "i * (i + 1) / 2" }).member1999; // is 1999000
  defineEnum(${sourceOf(names(2000).map((name, index) => `${name} = 0x${index.toString(16)}`))}).member1999; // is 1999
  defineEnum(${sourceOf(names(2001))}, { rule: "+= 3" }).member2000; // typed number
  defineEnum(${sourceOf([...names(1999), "member7"])}); // barred duplicate
  defineEnum(${object(2000, (index) => -index || 0)}); // is ${object(2000, (index) => -index || 0)}
  defineEnum(${object(2000, (index) => (index ? `member${index - 1} + 1` : 0))}).member1999; // is 1999
  defineEnum(${object(5000, (index) => index)}).member4999; // is 4999
  const Many = defineEnum(${sourceOf(names(2000))});
  nameOf(Many, 1999); // is "member1999"
  parseEnum(Many, "1999"); // is 1999
  parseEnum(Many, "membre1999"); // barred unknown-name
  `,
);

holdsAlone(
  "512 flags",
  `
  const Plain = defineFlags(${sourceOf(names(512))}, { bigint: true }); // is ${object(512, (bit) => 1n << BigInt(bit))}
  allFlags(Plain); // is ${(1n << 512n) - 1n}n
  parseFlags(Plain, "member511 | member0"); // is ${(1n << 511n) + 1n}n
  defineFlags(${sourceOf([...names(511), `All = ${names(511).slice(-60).join(" | ")}`])}, { bigint: true }).All; // is ${((1n << 60n) - 1n) << 451n}n
  defineFlags(${object(512, (bit) => `1n << ${bit}`)}).member511; // is ${1n << 511n}n
  defineFlags(${sourceOf(names(600))}, { bigint: true }).member599; // typed bigint
  defineFlags(${sourceOf(["None = 0n", ...names(600)])}).member599; // typed bigint
  defineFlags(${sourceOf(names(53))}).member52; // is ${2 ** 52}
  defineFlags(${sourceOf(names(54))}); // barred overflow
  `,
);

const fields = (count, source) => sourceOf(names(count).map((name) => ({ [name]: source })));

holdsAlone(
  "512 fields",
  `
  const Bits = defineLayout(${fields(512, "boolean")}, { bigint: true });
  Bits.member511.mask; // is ${1n << 511n}n
  pack(Bits, ${object(512, () => true)}); // is ${(1n << 512n) - 1n}n
  `,
);

holdsAlone(
  "512 bits",
  `
  const Bytes = defineLayout(${fields(64, 8)}, { bigint: true, order: "high-first" });
  unpack(Bytes, ${(1n << 512n) - 1n}n); // is ${object(64, () => 255)}
  defineLayout([{ a: 16_383 }, { b: 1 }], { bigint: true }).b.mask; // typed bigint
  defineLayout(${fields(601, 1)}, { bigint: true }).member600.shift; // typed number
  `,
);

holdsAlone(
  "counts and tuples",
  `
  enumCount(defineEnum(${sourceOf(names(2000))})); // is 2000
  enumCount(defineEnum(${sourceOf(names(2001))})); // typed number
  valueTuple(defineEnum(${sourceOf(names(500))})).length; // is 500
  const many = nameTuple(defineEnum(${sourceOf(names(501))})) satisfies readonly [string, ...string[]];
  many.length; // typed number
  `,
);

holdsAlone(
  "1,500 gaps in a row",
  `defineEnum(${sourceOf(["first = 1", ...names(1500).fill("_"), "last"])}); // is { first: 1, last: 1502 }`,
);

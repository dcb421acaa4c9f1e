// The edges of the everyday helpers. `test/models/helpers.js` has their usual cases.
import { defineLayout, setFields, writeFields } from "enumetic";
import { expect, test } from "vitest";
import { seeded, times } from "../../toolkit/random.js";
import { DEFINITIONS } from "../fixtures/definitions.js";
import { holds } from "../holds.js";

holds(
  "tryParseEnum and tryParseFlags refuse no input, but do refuse a bad call",
  `${DEFINITIONS}
  tryParseEnum(Side, null) ?? Side.Left; // gives "left"
  tryParseEnum(Color, text("GREEN"), { ignoreCase: true }); // typed 0 | 1 | 2 | undefined
  tryParseEnum(Color, "x".repeat(70000)); // gives undefined
  tryParseEnum({ Only: 1 } as const, text("Other")); // typed 1 | undefined
  tryParseEnum(Mine, Yours.X); // gives 1
  tryParseEnum(Color, "Red", { ignoreCase: true, exact: true }); // rejected
  tryParseEnum(Color, "Red", { ignorecase: true } as {}); // throws unknown-name
  tryParseEnum(null as never as {}, "Red"); // throws invalid-name
  tryParseFlags(Mine, "Read"); // typed 1 & Brand<"Mine">
  tryParseFlags(Big, text("Fly")); // typed bigint | undefined
  tryParseFlags(Perm, text("9"), { unknownBits: "drop" }); // gives 1
  tryParseFlags(Perm, 1, { unknownBits: "lose" } as {}); // throws unknown-name
  tryParseFlags({ Half: 0.5 as number }, 0); // throws not-integer
  const bits: Bits | undefined = tryParseFlags(Bits, "A"); // gives 1
  `,
);

holds(
  "a subset keeps order, types and brands",
  `${DEFINITIONS}
  enumNames(pickMembers(Color, ["Blue", "Red", "Blue"])); // gives ["Red", "Blue"]
  Object.isFrozen(omitMembers(Color, [])); // gives true
  Object.keys(omitMembers(Merged, ["Two", "Three", "Four", "Eight"])); // gives ["Zero", "One"]
  omitMembers(Small, ["Zero"]).One satisfies Small.One; // gives 1
  omitMembers(Small, ["Zero"])[1]; // rejected
  pickMembers(Mine, ["Write"]).Write; // typed 2 & Brand<"Mine">
  pickMembers({ 404: "Gone", Ok: "Fine" } as const, ["404"]); // is { 404: "Gone" }
  const some: ("Red" | "Blue")[] = ["Red"];
  pickMembers(Color, some).Blue; // typed 2 | undefined
  pickMembers(Color, ["Green", ...some]).Green; // is 1
  omitMembers(Color, some).Green; // is 1
  enumValues(omitMembers(Perm, [text("Read")]))[0]; // typed 1 | 2 | 4
  pickMembers(Color, ["toString"]); // barred unknown-name
  pickMembers(Small, ["1"]); // barred unknown-name
  omitMembers(Color, [text("Pink")]); // throws unknown-name
  omitMembers(Color, [Color.Red] as never as string[]); // throws invalid-name
  omitMembers(Color, "Red" as never as string[]); // throws invalid-name
  `,
);

holds(
  "assertUnique refuses two members with one value",
  `${DEFINITIONS}
  assertUnique(Perm) === Perm; // gives true
  assertUnique(Merged).parse("ab"); // gives 2
  assertUnique({ A: 1, B: 1n, C: "1" }); // is { A: 1, B: 1n, C: "1" }
  assertUnique(Native); // barred duplicate
  assertUnique({ Jpg: "image/jpeg", Jpeg: "image/jpeg" }); // barred duplicate
  assertUnique(defineFlags(["A = 1n << 200", "B = A"], { brand: "Big" })); // barred duplicate
  assertUnique({ Z: 1, Y: 1, Wide: Number("7") }); // barred duplicate
  assertUnique({ First: Number("1"), Second: Number("1") }); // throws duplicate
  `,
);

holds(
  "enumRecord has one item for each value",
  `${DEFINITIONS}
  enumRecord(Small, (): string[] => [])[Small.Two]; // typed string[]
  ++enumRecord(Side, () => 0)[Side.Left]; // gives 1
  enumRecord(Mine, () => 0)[Mine.Read]; // gives 0
  enumRecord(Side, () => 0).up; // rejected
  Object.keys(enumRecord({ A: "__proto__" } as const, () => 0)); // gives ["__proto__"]
  enumRecord(Big, () => 0); // barred out-of-range
  enumRecord({ A: 1, B: "1" } as const, () => 0); // throws duplicate
  `,
);

holds(
  "singleFlags lists the members of one bit",
  `${DEFINITIONS}
  singleFlags(Bits); // gives ["A", "B", "Top"]
  singleFlags(Bits, 1 << 31)[0]; // typed "A" | "B" | "Top"
  singleFlags(Big, Big.High); // gives ["High"]
  singleFlags(Mine, Mine.Write); // gives ["Write"]
  singleFlags(Mine, Yours.X); // rejected
  singleFlags(Perm, 0.5); // throws not-integer
  `,
);

holds(
  "a schema's own message",
  `${DEFINITIONS}
  enumSchema(Side, { message: "Pick a side", ignoreCase: true })["~standard"].validate("LEFT"); // gives { value: "left" }
  enumSchema(Side, { message: "" })["~standard"].validate(7); // gives { issues: [{ message: "" }] }
  flagsSchema(Perm, { message: ({ code }) => code })["~standard"].validate(8); // gives { issues: [{ message: "unknown-bits" }] }
  flagsSchema(Perm, { message: 7 } as {}); // throws syntax
  `,
);

holds(
  "writeFields refuses what setFields does",
  `const Pair = defineLayout([{ low: 4 }, { high: 4 }], { endian: "big" });
  writeFields(Pair, new Uint8Array(1), { low: 16 }); // barred out-of-range
  writeFields(Pair, new Uint8Array(1), { low: 1, hihg: 1 }); // barred unknown-name
  writeFields(Pair, new Uint8Array(1), { low: 1 }, 1); // throws out-of-range
  writeFields({ ...Pair, same: Pair.low }, new Uint8Array(1), { low: 1, same: 1 }); // throws overlap
  writeFields(defineLayout([{ all: 8 }]), new Uint8Array(1), {}); // barred syntax`,
);

test.each(["big", "little"])(
  "writeFields is setFields on %s-endian bytes, and a failed write changes none",
  (endian) => {
    const random = seeded(38);
    const Word = defineLayout([{ a: 3 }, { _: 2 }, { b: 13 }, { c: { width: 14, signed: true } }], { endian });
    for (let round = 0; round < 300; round++) {
      const bytes = Uint8Array.from(times(6, () => random.between(0, 255)));
      const values = Object.fromEntries(
        ["a", "b", "c"].map((name) => [name, random.choose([undefined, random.between(-1, 8)])]),
      );
      const expected = new DataView(bytes.slice().buffer);
      const isSound = !(values.a < 0 || values.a > 7 || values.b < 0);
      const write = () => writeFields(Word, bytes, values, 1);
      if (isSound) {
        expected.setUint32(1, setFields(Word, expected.getUint32(1, endian === "little"), values), endian === "little");
        write();
      } else expect(write).toThrow("out-of-range");
      expect(bytes).toEqual(new Uint8Array(expected.buffer));
    }
  },
);

// Numbers and names as people and spreadsheets write them, for both parsers.
import { defineEnum, defineFlags, parseEnum, parseFlags } from "enumetic";
import { expect, test } from "vitest";
import { holds } from "../holds.js";

const DEFINITIONS = `
  const Any = defineFlags({ All: 0xffffff });
  const Spaced = defineFlags(["read", "only", "read only", "no\\u00a0break", "FACE"]);
  const Light = defineEnum(["Red", "Amber", "Big = 1152"]);`;

holds(
  "a fraction of zeros",
  `${DEFINITIONS}
  parseFlags(Any, "1152.0"); // is 1152
  parseFlags(Any, "4.00 | 1152.000"); // is 1156
  parseFlags(Any, "0.000"); // is 0
  parseEnum(Light, "1.0"); // is 1
  parseEnum(Light, "1152.000"); // is 1152
  parseEnum({ "1.0": 7, One: 1 } as const, "1.0"); // is 7
  parseEnum(Light, "2.0"); // barred out-of-range
  parseEnum(Light, "1.000"); // barred unknown-name
  parseEnum(Light, "-1.000"); // barred unknown-name
  parseEnum(Light, "1.05"); // barred unknown-name
  parseEnum(Light, "0x1.0"); // barred unknown-name
  parseEnum(Light, "01.0"); // barred unknown-name
  parseFlags(Any, "1.152E+03"); // barred unknown-name
  parseFlags(Any, "!All"); // barred unknown-name
  parseEnum(Light, ""); // barred unknown-name`,
);

holds(
  "a number in groups",
  `${DEFINITIONS}
  parseFlags(Any, "0b1000 1000"); // throws syntax
  parseFlags(Any, "0b10000 101"); // throws syntax
  parseFlags(Any, "0xFF00 1000"); // throws syntax
  parseFlags(Any, "All; 0xF\\u00a0FF00"); // throws syntax
  parseFlags(Any, '["0o7 755"]'); // throws syntax
  parseFlags(Any, "12,34,567"); // barred syntax
  parseFlags(Any, "12 34 567"); // throws syntax
  parseFlags(Any, "16,32,128"); // is 176
  parseFlags(Any, "0x10 4"); // gives 20
  parseFlags(Any, "0x100 16"); // gives 272
  parseFlags(Any, "0x10 0x20"); // gives 48
  parseFlags(Spaced, "0x1 FACE"); // gives 17`,
);

holds(
  "any space inside a name",
  `${DEFINITIONS}
  parseFlags(Spaced, "read\\u00a0only"); // gives 4
  parseFlags(Spaced, "FACE; read\\u202fonly"); // gives 20
  parseFlags(Spaced, "read\\nonly"); // gives 3
  parseEnum(Spaced, "read  only"); // gives 4
  parseEnum(Spaced, "READ\\u3000ONLY", { ignoreCase: true }); // gives 4
  parseEnum(Spaced, "no break"); // gives 8`,
);

holds(
  "empty text in a list, and a set that is no instance",
  `${DEFINITIONS}
  parseFlags(Spaced, '[""]'); // gives 0
  parseFlags(Spaced, '["only", ""]'); // gives 2
  const names = new Set(["only"]);
  const stored = { [Symbol.iterator]: () => names.values(), has: (name: string) => names.has(name), size: 1 };
  parseFlags(Spaced, stored as unknown as Set<string>); // gives 2
  parseFlags(Spaced, { has: () => true, *[Symbol.iterator]() { for (;;) yield ""; } }); // throws limit`,
);

test.each([
  ["1.000", "thousands"],
  ["1.234.567", "thousands"],
  ["1.152E+03", "exponent"],
  ["１２", "ASCII"],
  ["!Write", "negated"],
  ["-Write", "negated"],
  ["~Write", "negated"],
])("the fault for %j names the cause", (text, cause) => {
  expect(() => parseFlags(defineFlags(["Write"]), text)).toThrow(cause);
  expect(() => parseEnum(defineEnum(["Write"]), text)).toThrow(cause);
});

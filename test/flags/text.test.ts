import { holds } from "../holds.js";

holds(
  "parseFlags reads text as people type it, and nothing else",
  String.raw`
  const F = defineFlags(["Read", "Write", "Größe", "two words", "High = 0xF00"]);
  parseFlags(F, "\ufeffRead ,Write\r\n"); // is 3
  parseFlags(F, "Größe|two words"); // is 12
  parseFlags(F, "Read | Gro\u0308ße"); // gives 5
  parseFlags(F, "Gro\u0308ss"); // throws unknown-name
  parseEnum(F, "gro\u0308ße", { ignoreCase: true }); // gives 4
  parseEnum(defineEnum(["한", "ガ"]), "\u1112\u1161\u11ab"); // gives 0
  parseEnum(defineEnum(["한", "ガ"]), "\u30ab\u3099"); // gives 1
  parseFlags(F, "0XA00 | 1n"); // is 2561
  parseFlags(F, "READ, write", { ignoreCase: true }); // is 3
  parseFlags(F, " \t"); // is 0
  parseFlags(F, []); // is 0
  parseFlags(F, [" Read", 2, "0x4"]); // is 7
  parseFlags(F, 3n); // is 3
  parseFlags(F, "0x20000000000001", { unknownBits: "drop" }); // is 1
  parseFlags(F, "0x20000000000001", { unknownBits: "keep" }); // barred overflow
  parseFlags(F, "0x20000000000001"); // barred unknown-bits
  parseFlags(F, "read"); // barred unknown-name
  parseFlags(F, "Read Write"); // barred unknown-name
  parseFlags(F, "1.5"); // barred unknown-name
  parseFlags(F, "010"); // barred unknown-name
  parseFlags(F, "toString"); // barred unknown-name
  parseFlags(F, ["Read", "Wirte", "Nope"]); // barred unknown-name
  parseFlags(F, "Read,"); // barred syntax
  parseFlags(F, [""]); // barred syntax
  parseFlags(F, 1.5); // barred not-integer
  parseFlags(F, -1n); // barred negative
  parseFlags(F, "-4294967296"); // barred negative
  parseFlags(F, NaN); // throws not-integer
  parseFlags(F, null); // throws not-integer
  parseFlags(F, undefined); // throws not-integer
  parseFlags(F, true); // throws not-integer
  parseFlags(F, [["Read"]]); // throws not-integer
  parseFlags(F, "Read" as unknown); // typed number
  parseFlags(F, "Read" as any); // typed number
  parseFlags(F, ["Read"] as string[]); // typed number
  parseFlags(F, "read", { ignoreCase: true as boolean }); // typed number
  parseFlags(F, 0x81, { unknownBits: "keep" as "keep" | "drop" }); // typed 129 | 1
  formatFlags(F, F.Write); // is "Write"
  formatFlags(F, 0x100); // gives "0x100"
  formatFlags(F, 1.5); // throws not-integer
  `,
);

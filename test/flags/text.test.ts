import { defineEnum, defineFlags, parseEnum, parseFlags } from "enumetic";
import { expect, test } from "vitest";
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
  parseFlags(F, "1.5"); // barred unknown-name
  parseFlags(F, "010"); // barred unknown-name
  parseFlags(F, "toString"); // barred unknown-name
  parseFlags(F, ["Read", "Wirte", "Nope"]); // barred unknown-name
  parseFlags(F, "Read,"); // barred syntax
  parseFlags(F, [""]); // is 0
  parseFlags(F, [" ", 1, ""]); // is 1
  parseFlags(F, new Set(["", 1])); // gives 1
  parseFlags(F, -42); // barred unknown-bits
  parseFlags(F, "-42"); // barred unknown-bits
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

holds(
  "the forms that other systems write",
  String.raw`
  const F = defineFlags(["Read", "Write", "Exec"]);
  parseFlags(F, "Read Write"); // gives 3
  parseFlags(F, "Read;\tExec"); // gives 5
  parseFlags(F, "Read\r\nWrite\r\n"); // gives 3
  parseFlags(F, "[Read, Write]"); // gives 3
  parseFlags(F, "{Read,0x4}"); // gives 5
  parseFlags(F, "[ ]"); // gives 0
  parseFlags(F, '[\n  "Read",\n  "\\u0045xec"\n]'); // gives 5
  parseFlags(F, "{'Read', 'Exec'}"); // gives 5
  parseFlags(F, "“Read” ‘Write’"); // gives 3
  parseFlags(F, '"Read, Write"'); // gives 3
  parseFlags(F, "read WRITE", { ignoreCase: true }); // gives 3
  parseFlags(F, new Set(["Read", 4])); // gives 5
  parseFlags(F, ["Read,Write", "Exec"]); // is 7
  parseFlags(F, ["Read Write", "[Exec]"]); // gives 7
  parseEnum(F, '"Write"'); // gives 2
  parseEnum(F, "['Exec']"); // gives 4
  parseEnum(F, "Read Write"); // barred unknown-name
  parseFlags(F, "[[Read]]"); // throws unknown-name
  parseFlags(F, "[Read, Write"); // throws unknown-name
  parseFlags(F, "[Read}"); // throws unknown-name
  parseFlags(F, "[Read,]"); // throws syntax
  parseFlags(F, "Read;;Write"); // throws syntax
  parseFlags(F, '[""]'); // gives 0
  `,
);

holds(
  "an exact name goes first",
  `
  const Odd = defineFlags(["read", "only", "read only", "[x]", "a;b", "'q'", "q"]);
  parseFlags(Odd, "read only"); // is 4
  parseFlags(Odd, "[x], a;b"); // is 24
  parseFlags(Odd, "'q'"); // is 32
  parseFlags(Odd, "q read only a;b"); // gives 84
  parseFlags(Odd, "read\\nonly"); // gives 3
  parseFlags(Odd, "[x] [x]"); // gives 8
  parseFlags(Odd, "[[x], read only]"); // gives 12
  `,
);

holds(
  "numbers that may be grouped in thousands",
  `
  const F = defineFlags({ All: 0xffff });
  parseFlags(F, "1,152"); // barred syntax
  parseFlags(F, "1,024"); // barred syntax
  parseFlags(F, "All | 3,128,256"); // barred syntax
  parseFlags(F, ["1,152"]); // barred syntax
  parseFlags(F, "1 152"); // throws syntax
  parseFlags(F, "1,128"); // is 129
  parseFlags(F, "1, 152"); // is 153
  parseFlags(F, "1,2,152"); // is 155
  parseFlags(F, "[1,152]"); // gives 153
  `,
);

holds(
  "names in another normal form",
  String.raw`
  parseEnum(defineEnum(["Cafe\u0301"]), "Caf\u00e9"); // gives 0
  parseFlags(defineFlags(["\u0958", "\u0622"]), "\u0915\u093c \u0627\u0653"); // gives 3
  parseEnum(defineEnum(["\u212a"]), "K"); // gives 0
  parseEnum(defineEnum(["\u00e9", "e\u0301"]), "e\u0301"); // is 1
  `,
);

holds(
  "the checker gives the same advice",
  String.raw`
  const F = defineFlags(["Read", "Write"]);
  parseFlags(F, "0644"); // barred unknown-name
  parseFlags(F, "Perm.Read|Write"); // barred unknown-name
  parseEnum(F, "Perm::Read"); // barred unknown-name
  parseFlags(F, "R\0e\0"); // barred unknown-name
  parseEnum(defineEnum(["user.read"]), "user.raed"); // barred unknown-name
  defineEnum(["a = ${"x".repeat(31)}😀"]); // barred unknown-name
  `,
);

test.each([
  ["Read Wirte", "did you mean 'Write'?"],
  ["two wrods", "did you mean 'two words'?"],
  ["0644", "0o (octal) or 0b"],
  ["00000101", "0o (octal) or 0b"],
  ["Perm.Read|Write", "prefix"],
  ["Perm(Read | Write)", "prefix"],
  ["1,152", "thousands"],
  ["R\0e\0a\0d\0", "encoding"],
  ["Gr\ufffd\ufffde", "encoding"],
])("the fault for %j names its cause", (text, cause) => {
  expect(() => parseFlags(defineFlags(["Read", "Write", "two words"]), text)).toThrow(cause);
});

test("a quote is not cut inside a surrogate pair", () => {
  expect(() => parseEnum(defineEnum(["a"]), `${"x".repeat(31)}😀`)).toThrow(`'${"x".repeat(31)}…'`);
});

holds(
  "a full stop after a name is no type's prefix",
  `
  const Perm = defineFlags(["Read", "Exec"]);
  parseFlags(Perm, "Read, Exec."); // barred unknown-name
  flagsSchema(Perm)["~standard"].validate("Exec.").issues?.[0].message.endsWith("did you mean 'Exec'?"); // gives true
  `,
);

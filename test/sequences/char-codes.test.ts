import { holds } from "../holds.js";

holds(
  "a character's code is exact for ASCII, and wide beyond",
  String.raw`
  defineEnum({ Tab: charCode("\t"), Quote: charCode("'"), Nul: charCode("\0") }); // is { Tab: 9, Quote: 39, Nul: 0 }
  charCode("a" as "a" | "b"); // typed 97 | 98
  charCode("a" as string); // typed number
  charCode("€"); // gives 8364
  charCode("ab"); // barred out-of-range
  charCode("😀" as string); // throws out-of-range
  charCode(5 as any); // throws syntax
  charCodes("é😀"); // gives [233, 55357, 56832]
  charCodes("${"a".repeat(640)}").length; // is 640
  charCodes("${"a".repeat(641)}").length; // typed number
  Object.isFrozen(charCodes("a")); // gives true
  `,
);

import { defineFlags, flagsSchema, formatFlags, parseFlags } from "enumetic";
import { expect, test } from "vitest";
import { holds } from "../holds.js";

const Perm = defineFlags(["Read", "_", "Exec", "Read Only"]);
const dropping = (input) => parseFlags(Perm, input, { unknownNames: "drop" });

test.each([
  ["Share", 0],
  ["Read | Share | Exec", 5],
  ["Share,Exec;Old Drafts", 4],
  ["Read\r\nShare\nExec", 5],
  ["[Share, Read]", 1],
  ["{Read, Old Drafts}", 1],
  ['["Share","Read Only"]', 8],
  ["'Read' 'Share'", 1],
  ['"Share, Exec"', 4],
  ["Read Exec", 5],
  ["2FA | posts.write | read:org | Read-All | Terms & Conditions | (beta) | 閲覧 | 4", 4],
  [["Share", "Exec", ""], 4],
  [new Set(["Read", "Share"]), 1],
])("%j gives %i", (input, mask) => {
  expect(dropping(input)).toBe(mask);
});

test.each([
  ...["Read Drafts", "Drafts Read", "Old Read Drafts", '"Read Drafts"', "[Read Drafts]", "Level 2"].map((text) => [
    text,
    "syntax",
  ]),
  ...["Read || Share", "Share |", "1,152"].map((text) => [text, "syntax"]),
  ...[
    "0644",
    "0xZZ",
    "1.5",
    "1e3",
    "1.000",
    "!Read",
    "~Share",
    "Perm.Read",
    "Perm(Read)",
    "Read=1",
    '"Share',
    "[Share",
    "Sh\ufffdre",
  ].map((text) => [text, "unknown-name"]),
  ["Share | 0x80", "unknown-bits"],
  [["Share", null], "not-integer"],
])("%j is still refused, as %s", (input, code) => {
  expect(() => dropping(input)).toThrow(RegExp(`^${code}:`));
});

test("an older set reads each mask that a newer one writes as the flags that both have", () => {
  const Newer = defineFlags(["Read", "Write", "Exec", "Read Only", "Old Drafts", "2FA"]);
  for (let mask = 0; mask < 64; mask++) expect(dropping(formatFlags(Newer, mask))).toBe(mask & 13);
});

test("the schema takes any name, and says so", () => {
  const { validate, jsonSchema } = flagsSchema(Perm, { unknownNames: "drop" })["~standard"];
  expect(validate(["Read", "Share"])).toEqual({ value: 1 });
  expect(jsonSchema.input({ target: "draft-07" }).anyOf).toContainEqual({ type: "array", items: { type: "string" } });
});

holds(
  "the type is exact for plain words, and wide where the runtime decides",
  `
  const Perm = defineFlags(["Read", "_", "Exec"]);
  parseFlags(Perm, "Read | Write | Exec", { unknownNames: "drop" }); // is 5
  parseFlags(Perm, ["Share", "Exec"], { unknownNames: "drop" }); // is 4
  parseFlags(Perm, "READ, Share", { unknownNames: "drop", ignoreCase: true }); // is 1
  tryParseFlags(Perm, "Share", { unknownNames: "drop" }); // is 0
  parseFlags(Perm, "read:org", { unknownNames: "drop" }); // gives 0
  parseFlags(Perm, "0644", { unknownNames: "drop" }); // throws unknown-name
  parseFlags(Perm, "Share", { unknownNames: "drop" } as ParseFlagsOptions); // typed number
  parseFlags(Perm, "Share", { unknownNames: "reject" }); // barred unknown-name
  parseFlags(Perm, "Read || Share", { unknownNames: "drop" }); // barred syntax
  parseFlags(Perm, "Read", { unknownNames: "keep" as "drop" }); // throws unknown-name
  `,
);

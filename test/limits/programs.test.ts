// The limits on calls: the checker's budget, and the runtime's depth and count.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { withImports } from "../../toolkit/claims.js";
import { compile, ROOT } from "../../toolkit/compiler.js";
import { memberNames } from "../../toolkit/random.js";
import { holdsAlone } from "../holds.js";

const FUNCTIONS = `
  const count = "n => n == 0 ? 0 : count(n - 1) + 1";
  const slow = "n => n < 2 ? n : slow(n - 1) + slow(n - 2)";
  const crc = "(c, n) => n == 0 ? c : crc(c & 1 ? c >> 1 ^ 0xEDB88320 : c >> 1, n - 1)";
  const mix = "x => ((x + 12345) * 2654435761 >>> 0 ^ (x + 7) * 40503 % 65537) * 2246822519 % 4294967291 / 7919";
  const repeat = "(x, n) => n == 0 ? x : repeat(mix(x), n - 1)";
  const scope = { count, slow, crc, mix, repeat } as const;`;

holdsAlone(
  "512 nested calls are exact, and one more is a compile error",
  `${FUNCTIONS}
  calc("count(511)", scope); // is 511
  calc("count(512)", scope); // barred limit
  calc("slow(12)", scope); // is 144
  calc("slow(30)", scope); // gives 832040
  calc("slow(30)", scope); // typed number
  sequence(16, "crc(i, 4)", { scope })[15]; // is 0xbdbdf21c
  sequence(256, "crc(i, 8)", { scope })[255]; // gives 0x2d02ef8d
  sequence(8, "slow(29)", { scope }); // throws limit
  `,
);

const sources = memberNames(200).map((name, index) => [name, `crc(${index}, 8)`]);

test.each(
  [
    'calc("slow(60)", scope)',
    'calc("repeat(1, 500)", scope)',
    'sequence(100, "mix(i)", { scope })[99]',
    'sequence(1000, "crc(i * 7919, 8)", { scope })[999]',
    `defineEnum(${JSON.stringify(memberNames(2000))}, { rule: "crc(i + 1, 8)", scope }).member199`,
    `defineEnum(${JSON.stringify(Object.fromEntries(sources))}, { scope }).member199`,
    `defineFlags(${JSON.stringify(sources.map((parts) => parts.join(" = ")))}, { scope }).member199`,
  ].map((call) => [`${call.slice(0, 40)}…`, call]),
)("the checker gives up on %s within 1.5 million instantiations", (_, call) => {
  const { errors, instantiations } = compile(
    withImports(`${FUNCTIONS} const result = ${call}; 0.5 satisfies typeof result;`),
  );
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThan(1_500_000);
});

test.each([
  ["a runaway in brackets", `n => ${"1 + (".repeat(60)}f(n + 1)${")".repeat(60)}`],
  ["an exponential one", "n => n < 2 ? n : f(n - 1) + f(n - 2)"],
  ["one with a long body", `n => n < 2 ? n : f(n - 1) + f(n - 2)${" + 1".repeat(900)}`],
  ["one on huge values", "n => n < 2 ? big * big % 7 : f(n - 1) + f(n - 2)"],
  ["one that holds huge values", `n => ${"big + n + (".repeat(60)}f(n + 1)${")".repeat(60)}`],
])("%s ends in a limit fault within a 512 MB heap", (_, f) => {
  const script = `
    import { calc } from "enumetic";
    try { calc("f(60)", { f: ${JSON.stringify(f)}, big: 2n ** 500000n }); } catch (error) { console.log(error.code); }`;
  const flags = ["--max-old-space-size=512", "--input-type=module", "-e", script];
  expect(execFileSync(process.execPath, flags, { cwd: ROOT, encoding: "utf8" })).toBe("limit\n");
});

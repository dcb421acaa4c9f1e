// The runtime's limits of docs/limits.md, at each limit and past it.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "../../toolkit/compiler.js";
import { REFUSALS } from "../../toolkit/refusals.js";
import { holdsAlone } from "../holds.js";

holdsAlone(
  "the runtime's limits themselves are allowed",
  `
  const list = <Item,>(length: number, make: (index: number) => Item) => Array.from({ length }, (_, index) => make(index));
  bitLength(shiftLeft(1n, 1048575)); // gives 1048576
  calc("1+".repeat(32767) + "1 "); // gives 32768
  calc("~".repeat(65534) + "1 "); // gives 1
  calc("1**".repeat(21845) + "1"); // gives 1
  calc("0?0:".repeat(16383) + "7"); // gives 7
  calc("0||1&&1|1^1&1<<1+1*1**(".repeat(64) + "1" + ")?1:0".repeat(64)); // gives 1
  defineEnum(list(1_000_000, (index) => "m" + index)).m999999; // gives 999999
  defineEnum(Object.fromEntries(list(50_000, (index) => ["m" + index, index < 49_999 ? "m" + (index + 1) + " + 1" : 0]))).m0; // gives 49999
  bitLength(defineFlags(list(16_384, (index) => "f" + index), { bigint: true }).f16383); // gives 16384
  lookup(defineRanges(list(1_000_000, (index) => [index * 3, index * 3 + 1, index] as const)), 2999998); // gives 999999
  primes(1_000_000)[999_999]; // gives 15485863
  isPrime(18446744073709551616n); // gives false
  parseFlags({ A: 1 }, "A".padEnd(65_536)); // gives 1
  `,
);

test("each runtime limit is refused within a 256 MB heap", () => {
  const script = `
    import { REFUSALS } from "./toolkit/refusals.js";
    for (const attempt of Object.values(REFUSALS)) try { attempt(); console.log("allowed"); } catch (error) { console.log(error.code); }`;
  const output = execFileSync(process.execPath, ["--max-old-space-size=256", "--input-type=module", "-e", script], {
    cwd: ROOT,
  });
  const codes = String(output).trim().split("\n");
  expect(Object.keys(REFUSALS).map((name, index) => [name, codes[index]])).toEqual(
    Object.keys(REFUSALS).map((name) => [name, "limit"]),
  );
});

// Each limit of docs/limits.md, at the limit and past it.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT, sourceOf } from "../scripts/compiler.js";
import { memberNames as names, seeded, times } from "../scripts/random.js";
import { MODELS } from "./models/integers.js";
import { holds } from "./support/holds.js";
import { REFUSALS } from "../scripts/refusals.js";

const random = seeded(4);
const object = (count, valueOf) =>
  sourceOf(Object.fromEntries(names(count).map((name, index) => [name, valueOf(index)])));
const [long, other, half] = [random.digits(160), random.digits(159), random.digits(80)];

holds(
  "integers of 160 digits",
  `
  add(${10n ** 160n - 2n}n, 1); // is ${10n ** 160n - 1n}n
  add(${10n ** 160n - 1n}n, 1); // typed bigint
  subtract(${10n ** 160n}n, 1); // typed bigint
  multiply(${half}n, ${half}n); // is ${half * half}n
  divide(${long}n, ${half}n); // is ${long / half}n
  remainder(-${long}n, ${half}n); // is ${-long % half}n
  bitXor(-${long}n, ${other}n); // is ${-long ^ other}n
  popCount(${long}n); // is ${MODELS.popCount(long)}
  gcd(${long}n, ${other}n); // is ${MODELS.gcd(long, other)}n
  gcd(${MODELS.fibonacci(767n)}n, ${MODELS.fibonacci(766n)}n); // is 1n
  pow(3n, 335); // is ${3n ** 335n}n
  pow(3n, 336); // typed bigint
  shiftLeft(1n, 531); // is ${1n << 531n}n
  shiftLeft(1n, 532); // typed bigint
  factorial(101n); // is ${MODELS.factorial(101n)}n
  factorial(102n); // typed bigint
  fibonacci(767n); // is ${MODELS.fibonacci(767n)}n
  fibonacci(768n); // typed bigint
  binomial(530n, 265); // is ${MODELS.binomial(530n, 265n)}n
  binomial(100000n, 50000); // typed bigint
  calc("0x${long.toString(16)}n"); // is ${long}n
  calc("0b${long.toString(2)}n"); // is ${long}n
  calc("${"9".repeat(2000)}n"); // typed number | bigint | boolean
  `,
);

holds(
  "lists of 600 operands",
  `
  sum(${times(600, (index) => index)}); // is 179700
  sum(${times(601, (index) => index)}); // typed number
  median(${random.shuffle(times(599, (index) => index))}); // is 299
  pyramid(${times(64, () => "1n")}); // is ${2n ** 63n}n
  pyramid(${times(65, () => "1n")}); // typed bigint
  union(${times(512, (bit) => `${1n << BigInt(bit)}n`)}); // is ${(1n << 512n) - 1n}n
  `,
);

holds(
  "expressions of 4,096 characters and 64 levels",
  `
  calc("${"1+".repeat(2047)}1 "); // is 2048
  calc("${"1+".repeat(2048)}1"); // typed number | bigint | boolean
  calc("${"x|".repeat(2047)}x", { x: 5 }); // is 5
  calc("${"~".repeat(4094)}1"); // is 1
  calc("${"0?0:".repeat(1023)}7"); // is 7
  calc("${" ".repeat(4095)}1"); // is 1
  calc("${"1|1^0&1+1*-(".repeat(64)}1${")".repeat(64)}"); // is 1
  calc("${"1?".repeat(64)}7${":0".repeat(64)}"); // is 7
  calc("${"1?".repeat(65)}7${":0".repeat(65)}"); // throws limit
  type Deep = Calc<"${"1?".repeat(65)}7${":0".repeat(65)}">; // typed number | bigint | boolean
  calc("${"abs(".repeat(65)}1${")".repeat(65)}"); // throws limit
  `,
);

holds(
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

holds(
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

const rows = times(2001, (index) => [index * 1000, index * 1000 + 500, index]);
const most = rows.slice(0, 2000);

holds(
  "2,000 ranges",
  `
  const Sorted = defineRanges(${sourceOf(most)});
  lookup(Sorted, 1999500); // is 1999
  lookup(Sorted, 1999501); // is undefined
  defineRanges(${sourceOf(random.shuffle(most))}).ranges; // is ${sourceOf(most)}
  defineRanges(${sourceOf([...most.slice(1), [700400, 700600, 0]])}); // barred overlap
  lookup(defineRanges(${sourceOf(rows.map(([low, high]) => [low, high, "x"]))}), 5); // typed "x" | undefined
  lookup(defineThresholds(${sourceOf(random.shuffle(most).map(([low, , value]) => [low, value]))}), 1500999); // is 1500
  defineWeights(${sourceOf(most.map((row) => [3, row[2]]))}).total; // is 6000
  `,
);

holds(
  "sequences, primes and Between",
  `
  sequence(1000, "i * (i + 1) / 2")[999]; // is 499500
  sequence(1001, "i"); // typed readonly number[]
  intRange(0, 1000)[999]; // is 999
  intRange(0, 1001); // typed readonly number[]
  fibonacciNumbers(1000n)[767]; // is ${MODELS.fibonacci(767n)}n
  powers(2n, 1000)[999]; // typed bigint
  primes(200)[199]; // is 1223
  primes(201); // typed readonly number[]
  pascalRow(100n)[50]; // is ${MODELS.binomial(100n, 50n)}n
  pascalRow(101n); // typed readonly bigint[]
  isPrime(999983); // is true
  isPrime(1000003); // typed boolean
  type Most = Between<-5000, 4999>; // typed ${times(10000, (index) => index - 5000).join(" | ")}
  type Past = Between<0, 10000>; // typed number
  `,
);

holds(
  "text of 4,096 characters to parse",
  `
  const F = defineFlags(["A", "B"]);
  parseFlags(F, "${"A,".repeat(2047)}B "); // is 3
  parseFlags(F, "${"A|".repeat(2048)}B"); // typed number
  parseEnum(F, "${"\\t".repeat(2048)}B${"\\n".repeat(2047)}"); // is 2
  parseEnum(F, "${" ".repeat(4096)}B"); // typed 1 | 2
  parseEnum(F, "${"x".repeat(4096)}"); // barred unknown-name
  `,
);

holds(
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
    import { REFUSALS } from "./scripts/refusals.js";
    for (const attempt of Object.values(REFUSALS)) try { attempt(); console.log("allowed"); } catch (error) { console.log(error.code); }`;
  const output = execFileSync(process.execPath, ["--max-old-space-size=256", "--input-type=module", "-e", script], {
    cwd: ROOT,
  });
  const codes = String(output).trim().split("\n");
  expect(Object.keys(REFUSALS).map((name, index) => [name, codes[index]])).toEqual(
    Object.keys(REFUSALS).map((name) => [name, "limit"]),
  );
});

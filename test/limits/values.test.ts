// The limits of docs/limits.md on integers, text and tables, at each limit and past it.
import { seeded, times } from "../../toolkit/random.js";
import { sourceOf } from "../../toolkit/source.js";
import { holdsAlone } from "../holds.js";
import { MODELS } from "../models/integers.js";

const random = seeded(4);
const [long, other, half] = [random.digits(160), random.digits(159), random.digits(80)];

holdsAlone(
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

holdsAlone(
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

holdsAlone(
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

const rows = times(2001, (index) => [index * 1000, index * 1000 + 500, index]);
const most = rows.slice(0, 2000);

holdsAlone(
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

holdsAlone(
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

holdsAlone(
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

// Calls past each runtime limit. A test checks that they are refused, and the benchmark times them.
import * as enumetic from "enumetic";
import { memberNames, times } from "./random.js";

/** @param {number} count */
const names = (count) => memberNames(count, "m");

export const REFUSALS = {
  power: () => enumetic.pow(3n, 10n ** 30n),
  "power, just past": () => enumetic.pow(2n, 1_048_576),
  shift: () => enumetic.shiftLeft(1n, 1_048_576),
  product: () => enumetic.multiply(1n << 1_000_000n, 1n << 1_000_000n),
  operand: () => enumetic.add(1n << 1_048_576n, 0),
  factorial: () => enumetic.factorial(72_000n),
  fibonacci: () => enumetic.fibonacci(1_511_000n),
  binomial: () => enumetic.binomial(1_100_000n, 550_000),
  "binomial, lopsided": () => enumetic.binomial(10n ** 7n, 140_000),
  multinomial: () => enumetic.multinomial(...times(5000, () => 100n)),
  pyramid: () => enumetic.pyramid(...times(16_385, () => 1n)),
  prime: () => enumetic.isPrime(2n ** 64n + 1n),
  "tower of powers": () => enumetic.calc("9n ** 9 ** 9 ** 9"),
  "long expression": () => enumetic.calc("1".padEnd(65_537)),
  "deep expression": () => enumetic.calc(`${"(".repeat(65)}1${")".repeat(65)}`),
  members: () => enumetic.defineEnum(names(1_000_001)),
  "growing members": () => enumetic.defineEnum(names(100_000), { start: 1n, rule: "<<= 8" }),
  flags: () => enumetic.defineFlags(names(16_385), { bigint: true }),
  "wide flags": () => enumetic.defineFlags(["first = 1n << 1000000", ...names(1000)]),
  "bits of a layout": () => enumetic.defineLayout([{ wide: 2 ** 50 }], { bigint: true }),
  "fields of a layout": () => enumetic.defineLayout(new Array(16_385)),
  ranges: () => enumetic.defineRanges(new Array(1_000_001)),
  terms: () => enumetic.sequence(1_000_001, "i"),
  "growing terms": () => enumetic.fibonacciNumbers(1_000_000n),
  "long range": () => enumetic.intRange(0, 2 ** 50),
  "Pascal row": () => enumetic.pascalRow(999_999n),
  primes: () => enumetic.primes(1_000_001),
  "text of flags": () => enumetic.parseFlags({ A: 1 }, "A".padEnd(65_537)),
  "list of flags": () => enumetic.parseFlags({ A: 1 }, new Array(2 ** 30)),
  "text of a name": () => enumetic.parseEnum({ A: 1 }, "A".padEnd(65_537)),
};

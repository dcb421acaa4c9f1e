// Tables that the compiler computes. Each annotation is checked against a result that no one wrote down.
import { calc, defineThresholds, fibonacciNumbers, isPrime, lookup, sequence, staticAssert } from "enumetic";

const RETRY_DELAYS = sequence(8, "min(prev * 2, 5000)", { start: 100 });
const longestDelay: 5000 = RETRY_DELAYS[7];

const FIBONACCI = fibonacciNumbers(94n);
const largestIn64Bits: 12200160415121876738n = FIBONACCI[93];

const BUCKETS = calc("2 ** 7 - 1");
staticAssert(isPrime(BUCKETS), "a hash table's size should be prime");

const Unit = defineThresholds([
  [0, "B"],
  [1_000, "kB"],
  [1_000_000, "MB"],
]);
const unit: "kB" = lookup(Unit, 65_536);

console.log(RETRY_DELAYS.join(" "));
console.log(longestDelay, largestIn64Bits, BUCKETS, unit);

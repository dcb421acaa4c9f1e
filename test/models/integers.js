import * as enumetic from "enumetic";
import { times } from "../../toolkit/random.js";
import { anyKind, atLeastZero, call, caseOf, exact, isBigint, magnitude, refuse, toKind } from "./cases.js";

const notZero = (value) => value || refuse("division-by-zero");
const bitsOf = (value) => (atLeastZero(value) ? value.toString(2) : "");
const sorted = (values) => values.sort((left, right) => Number(left - right));
const sum = (...values) => values.reduce((total, value) => total + value, 0n);
const factorial = (count) => (atLeastZero(count) ? count * factorial(count - 1n) : 1n);

function fibonacci(index) {
  let [current, next] = [0n, 1n];
  for (let done = 0n; done < atLeastZero(index); done++) [current, next] = [next, current + next];
  return current;
}

export function isPrime(value) {
  for (let divisor = 2n; divisor * divisor <= value; divisor++) if (value % divisor === 0n) return false;
  return value > 1n;
}

const fitting = (value, bits) =>
  bits < 1n || value >= 2n ** bits || value < -(2n ** (bits - 1n)) ? refuse("out-of-range") : value;

export const MODELS = {
  add: (left, right) => left + right,
  subtract: (left, right) => left - right,
  multiply: (left, right) => left * right,
  divide: (left, right) => left / notZero(right),
  remainder: (left, right) => left % notZero(right),
  negate: (value) => -value,
  abs: magnitude,
  pow: (base, exponent) => base ** atLeastZero(exponent),
  compare: (left, right) => Math.sign(Number(left - right)),
  bitAnd: (left, right) => left & right,
  bitOr: (left, right) => left | right,
  bitXor: (left, right) => left ^ right,
  bitNot: (value) => ~value,
  shiftLeft: (value, count) => value << atLeastZero(count),
  shiftRight: (value, count) => value >> atLeastZero(count),
  toSigned: (value, bits) => BigInt.asIntN(Math.abs(Number(bits)), fitting(value, bits)),
  toUnsigned: (value, bits) => BigInt.asUintN(Math.abs(Number(bits)), fitting(value, bits)),
  popCount: (value) => [...bitsOf(value)].filter((bit) => bit === "1").length,
  bitLength: (value) => bitsOf(value).length,
  nextPowerOfTwo: (value, power = 1n) =>
    power >= atLeastZero(value) ? power : MODELS.nextPowerOfTwo(value, power * 2n),
  gcd: (left, right) => (right ? MODELS.gcd(right, left % right) : magnitude(left)),
  lcm: (left, right) => magnitude(left * right) / (MODELS.gcd(left, right) || 1n),
  factorial,
  binomial: (total, chosen) =>
    atLeastZero(total) < atLeastZero(chosen) ? 0n : factorial(total) / factorial(chosen) / factorial(total - chosen),
  fibonacci,
  isPrime,
  sum,
  min: (...values) => sorted(values)[0],
  max: (...values) => sorted(values).at(-1),
  median: (...values) => (sorted(values)[(values.length - 1) >> 1] + values[values.length >> 1]) / 2n,
  multinomial: (...counts) => counts.reduce((ways, count) => ways / factorial(count), factorial(sum(...counts))),
  pyramid: (first, ...rest) =>
    rest.length ? MODELS.pyramid(...rest.map((value, index) => value + (rest[index - 1] ?? first))) : first,
};

/** The operations that take so many operands, as a list of words. Those with 0 take any number. */
export const operationsOf = (count) =>
  Object.keys(MODELS)
    .filter((name) => enumetic[name].length === count)
    .join(" ");

/** Zeros, carry chains, powers of two and ten, the edge of 2^53 and plain digits, of either sign. */
export function awkward(random, mostDigits) {
  const length = random.between(1, random.chance(0.85) ? Math.min(16, mostDigits) : mostDigits);
  const nudge = BigInt(random.between(-1, 1));
  const value = random.choose([
    () => nudge + 1n,
    () => 10n ** BigInt(length - 1) + nudge,
    () => 2n ** BigInt(random.between(0, length * 3)) + nudge,
    () => BigInt(times(length, () => random.choose("0999")).join("")),
    () => (mostDigits > 15 ? 2n ** 53n - 2n + nudge : 7n),
    () => random.digits(length),
    () => random.digits(length),
    () => random.digits(length),
  ])();
  return random.chance(0.25) ? -value : value;
}

function operandsOf(random, name) {
  const upTo = (high) => BigInt(random.between(-1, high));
  const some = (make) => times(random.between(1, 7), make);
  if (name === "pow") return [awkward(random, 3), upTo(40)];
  if (name.startsWith("shift")) return [awkward(random, 40), upTo(random.choose([8, 70, 300]))];
  if (/signed$/i.test(name)) {
    const bits = random.choose([upTo(3), 8n, 32n, 53n, 64n, upTo(200)]);
    const edge = 2n ** magnitude(bits - BigInt(random.between(0, 2))) + BigInt(random.between(-2, 1));
    return [random.chance(0.5) ? edge : -edge, bits];
  }
  if (name === "factorial" || name === "fibonacci") return [upTo(100)];
  if (name === "binomial") return [upTo(70), upTo(40)];
  if (name === "isPrime") return [upTo(random.choose([50, 2000, 100000])) | 1n];
  if (name === "multinomial") return some(() => upTo(12));
  if (["sum", "min", "max", "median", "pyramid"].includes(name)) return some(() => awkward(random, 25));
  return times(MODELS[name].length, () => awkward(random, /gcd|lcm/.test(name) ? 20 : 70));
}

export function integerCases(random, count) {
  const names = Object.keys(MODELS);
  return times(count, (index) => {
    const name = names[index % names.length];
    const operands = operandsOf(random, name).map((value) => anyKind(random, value, 0.2));
    if (random.chance(0.02))
      operands[random.between(0, operands.length - 1)] = random.choose([0.5, -1e-9, 1e21, 2 ** 53]);
    return caseOf(call(name, ...operands), () => {
      const result = MODELS[name](...operands.map(exact));
      return isBigint(result) ? toKind(result, operands.some(isBigint)) : result;
    });
  }).flat();
}

// What each operator and function does to values. In types a value is decimal text, bits, "true" or "false".
import type { FailureOf, Unknown } from "../base/outcome.js";
import type { AsText } from "../base/text.js";
import { fail } from "../fault.js";
import { exactMax, exactMin, exactPow, notZero, type ExactCompare } from "../integers/exact/arithmetic.js";
import {
  exactBitLength,
  exactNextPowerOfTwo,
  exactPopCount,
  exactShiftLeft,
  exactShiftRight,
  type BitOperator,
  type CombineBits,
  type FromBits,
} from "../integers/exact/bits.js";
import { exactBinomial, exactFactorial, exactFibonacci, exactGcd, exactLcm } from "../integers/exact/combinatorics.js";
import type { BinaryName, Operate, OperateOnOne, UnaryName } from "../integers/exact/operate.js";
import { exactIsPrime, type ExactIsPrime } from "../integers/exact/prime.js";
import { exactShiftUnsigned, exactSigned, exactUnsigned } from "../integers/exact/signed.js";
import { isBigint } from "../integers/operand.js";
import { magnitude } from "../integers/size.js";

export type Truth = "true" | "false";

/** For each comparison, the results of `compare` for which it holds. */
interface Comparisons {
  "<": -1;
  "<=": -1 | 0;
  ">": 1;
  ">=": 0 | 1;
  "==": 0;
  "===": 0;
  "!=": -1 | 1;
  "!==": -1 | 1;
}

export type Comparison = keyof Comparisons;
export type OfOne = Exclude<UnaryName, "plus" | "negate" | "~"> | "isPrime";
export type OfTwo = "gcd" | "lcm" | "binomial" | "toSigned" | "toUnsigned";
export type OfMany = "min" | "max";
export type BuiltInName = OfOne | OfTwo | OfMany;
export type UnaryStep = UnaryName | "!" | "isPrime";

const BOOLEAN_USED = [
  "not-integer",
  "a boolean is used as an integer",
  "put parentheses around &, | or ^, or use ? 1 : 0",
] as const;

export type BooleanUsed = FailureOf<typeof BOOLEAN_USED>;

export type IsTruthy<Value extends string> = Value extends "false" ? false : FromBits<Value> extends "0" ? false : true;

// prettier-ignore
export type ApplyUnary<Step extends UnaryStep, Value extends string> = AsText<
  Step extends UnaryName ? (Value extends Truth ? BooleanUsed : OperateOnOne<Step, FromBits<Value>>)
  : Step extends "isPrime" ? (Value extends Truth ? BooleanUsed : AsTruth<ExactIsPrime<FromBits<Value>>>)
  : IsTruthy<Value> extends true ? "false"
  : "true">;

type AsTruth<Answer extends boolean> = boolean extends Answer ? Unknown : `${Answer}`;

// prettier-ignore
export type ApplyBinary<Step extends string, Left extends string, Right extends string> = AsText<
  Left extends Truth ? CompareTruths<Step, Left, Right>
  : Right extends Truth ? BooleanUsed
  : Step extends BitOperator ? CombineBits<Step, Left, Right>
  : Step extends Comparison ? Holds<Step, ExactCompare<FromBits<Left>, FromBits<Right>>>
  : Step extends BinaryName ? Operate<Step, FromBits<Left>, FromBits<Right>>
  : never>;

type Holds<Step extends Comparison, Sign> = Sign extends Comparisons[Step] ? "true" : "false";

type CompareTruths<Step, Left, Right> = Right extends Truth
  ? Step extends "==" | "===" | "!=" | "!=="
    ? Holds<Step, Left extends Right ? 0 : 1>
    : BooleanUsed
  : BooleanUsed;

export type Value = bigint | boolean;

/** An operator at run time. A unary one ignores `right`. `asNumber` says that the result has to fit a number. */
export type Operation = (left: Value, right: Value, asNumber: boolean) => Value;

export function integer(value: Value): bigint {
  if (isBigint(value)) return value;
  return fail(...BOOLEAN_USED);
}

function ofOne(work: (value: bigint, asNumber: boolean) => Value): Operation {
  return (value, _, asNumber) => work(integer(value), asNumber);
}

function ofTwo(work: (left: bigint, right: bigint, asNumber: boolean) => Value): Operation {
  return (left, right, asNumber) => work(integer(left), integer(right), asNumber);
}

function equality(wanted: boolean): Operation {
  return (left, right) => (typeof left === typeof right ? left === right : integer(left) === integer(right)) === wanted;
}

/** A binary operation, and how tightly it binds. */
export type RankedOperation = readonly [level: number, operation: Operation];

export interface Operators {
  readonly unary: ReadonlyMap<string, Operation>;
  readonly binary: ReadonlyMap<string, RankedOperation>;
  /** The functions of an expression, each with its count of arguments. 0 stands for any number. */
  readonly functions: ReadonlyMap<string, readonly [count: number, operation: Operation]>;
}

/** The checker's functions, each with its count of arguments. The runtime's table has to match, or it doesn't compile. */
type BuiltIns = Record<OfOne, [1, Operation]> & Record<OfTwo, [2, Operation]> & Record<OfMany, [0, Operation]>;

function mapOf<Entry>(entries: Record<string, Entry>): Map<string, Entry> {
  return new Map(Object.entries(entries));
}

// The tables of operators. They are built inside one call, so that a bundler can drop them all.
export const OPERATORS: Operators = /* @__PURE__ */ ((): Operators => ({
  unary: mapOf<Operation>({
    "-": ofOne((value) => -value),
    "+": ofOne((value) => value),
    "~": ofOne((value) => ~value),
    "!": (value: Value): Value => !value,
  }),
  binary: mapOf<RankedOperation>({
    // The parser turns these two into branches, after which they only make a boolean.
    "||": [2, Boolean],
    "&&": [3, Boolean],
    "|": [4, ofTwo((left, right) => left | right)],
    "^": [5, ofTwo((left, right) => left ^ right)],
    "&": [6, ofTwo((left, right) => left & right)],
    "==": [7, equality(true)],
    "===": [7, equality(true)],
    "!=": [7, equality(false)],
    "!==": [7, equality(false)],
    "<": [8, ofTwo((left, right) => left < right)],
    "<=": [8, ofTwo((left, right) => left <= right)],
    ">": [8, ofTwo((left, right) => left > right)],
    ">=": [8, ofTwo((left, right) => left >= right)],
    "<<": [9, ofTwo(exactShiftLeft)],
    ">>": [9, ofTwo(exactShiftRight)],
    ">>>": [9, ofTwo(exactShiftUnsigned)],
    "+": [10, ofTwo((left, right) => left + right)],
    "-": [10, ofTwo((left, right) => left - right)],
    "*": [11, ofTwo((left, right) => left * right)],
    "/": [11, ofTwo((left, right) => left / notZero(right))],
    "%": [11, ofTwo((left, right) => left % notZero(right))],
    "**": [12, ofTwo(exactPow)],
  }),
  functions: mapOf<[number, Operation]>({
    abs: [1, ofOne(magnitude)],
    popCount: [1, ofOne(exactPopCount)],
    bitLength: [1, ofOne(exactBitLength)],
    nextPowerOfTwo: [1, ofOne(exactNextPowerOfTwo)],
    factorial: [1, ofOne(exactFactorial)],
    fibonacci: [1, ofOne(exactFibonacci)],
    isPrime: [1, ofOne(exactIsPrime)],
    gcd: [2, ofTwo(exactGcd)],
    lcm: [2, ofTwo(exactLcm)],
    binomial: [2, ofTwo(exactBinomial)],
    toSigned: [2, ofTwo(exactSigned)],
    toUnsigned: [2, ofTwo(exactUnsigned)],
    min: [0, ofTwo(exactMin)],
    max: [0, ofTwo(exactMax)],
  } satisfies BuiltIns),
}))();

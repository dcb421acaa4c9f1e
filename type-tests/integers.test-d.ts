import { expectError, expectType } from "tsd";
import type * as E from "../dist/index.js";
import {
  abs,
  add,
  binomial,
  bitAnd,
  bitLength,
  bitNot,
  bitOr,
  bitXor,
  compare,
  divide,
  factorial,
  fibonacci,
  gcd,
  isPrime,
  lcm,
  max,
  median,
  min,
  multinomial,
  multiply,
  negate,
  nextPowerOfTwo,
  popCount,
  pow,
  pyramid,
  remainder,
  shiftLeft,
  shiftRight,
  subtract,
  sum,
  toSigned,
  toUnsigned,
} from "../dist/index.js";
import { of, wide } from "./given.js";

const addResults = [add(40, 2), of<E.Add<40, 2>>(), add(wide, 2), of<E.Add<number, 2>>()] as const;
expectType<readonly [42, 42, number, number]>(addResults);
expectError(add("1", 2));
expectError(of<E.Add<"1", 2>>());

const subtractResults = [
  subtract(1n, 3),
  of<E.Subtract<1n, 3>>(),
  subtract(wide, 2),
  of<E.Subtract<number, 2>>(),
] as const;
expectType<readonly [-2n, -2n, number, number]>(subtractResults);
expectError(subtract("1", 2));
expectError(of<E.Subtract<"1", 2>>());

const multiplyResults = [
  multiply(6, 7),
  of<E.Multiply<6, 7>>(),
  multiply(wide, 2),
  of<E.Multiply<number, 2>>(),
] as const;
expectType<readonly [42, 42, number, number]>(multiplyResults);
expectError(multiply("1", 2));
expectError(of<E.Multiply<"1", 2>>());

const divideResults = [divide(-7, 2), of<E.Divide<-7, 2>>(), divide(wide, 2), of<E.Divide<number, 2>>()] as const;
expectType<readonly [-3, -3, number, number]>(divideResults);
expectError(divide("1", 2));
expectError(of<E.Divide<"1", 2>>());

const remainderResults = [
  remainder(-7, 2),
  of<E.Remainder<-7, 2>>(),
  remainder(wide, 2),
  of<E.Remainder<number, 2>>(),
] as const;
expectType<readonly [-1, -1, number, number]>(remainderResults);
expectError(remainder("1", 2));
expectError(of<E.Remainder<"1", 2>>());

const powResults = [pow(2, 10), of<E.Pow<2, 10>>(), pow(wide, 2), of<E.Pow<number, 2>>()] as const;
expectType<readonly [1024, 1024, number, number]>(powResults);
expectError(pow("1", 2));
expectError(of<E.Pow<"1", 2>>());

const gcdResults = [gcd(12, 18), of<E.Gcd<12, 18>>(), gcd(wide, 2), of<E.Gcd<number, 2>>()] as const;
expectType<readonly [6, 6, number, number]>(gcdResults);
expectError(gcd("1", 2));
expectError(of<E.Gcd<"1", 2>>());

const lcmResults = [lcm(4, 6), of<E.Lcm<4, 6>>(), lcm(wide, 2), of<E.Lcm<number, 2>>()] as const;
expectType<readonly [12, 12, number, number]>(lcmResults);
expectError(lcm("1", 2));
expectError(of<E.Lcm<"1", 2>>());

const binomialResults = [
  binomial(5, 2),
  of<E.Binomial<5, 2>>(),
  binomial(wide, 2),
  of<E.Binomial<number, 2>>(),
] as const;
expectType<readonly [10, 10, number, number]>(binomialResults);
expectError(binomial("1", 2));
expectError(of<E.Binomial<"1", 2>>());

const bitAndResults = [bitAnd(6, 3), of<E.BitAnd<6, 3>>(), bitAnd(wide, 2), of<E.BitAnd<number, 2>>()] as const;
expectType<readonly [2, 2, number, number]>(bitAndResults);
expectError(bitAnd("1", 2));
expectError(of<E.BitAnd<"1", 2>>());

const bitOrResults = [bitOr(6, 3), of<E.BitOr<6, 3>>(), bitOr(wide, 2), of<E.BitOr<number, 2>>()] as const;
expectType<readonly [7, 7, number, number]>(bitOrResults);
expectError(bitOr("1", 2));
expectError(of<E.BitOr<"1", 2>>());

const bitXorResults = [bitXor(6, 3), of<E.BitXor<6, 3>>(), bitXor(wide, 2), of<E.BitXor<number, 2>>()] as const;
expectType<readonly [5, 5, number, number]>(bitXorResults);
expectError(bitXor("1", 2));
expectError(of<E.BitXor<"1", 2>>());

const shiftLeftResults = [
  shiftLeft(1, 31),
  of<E.ShiftLeft<1, 31>>(),
  shiftLeft(wide, 2),
  of<E.ShiftLeft<number, 2>>(),
] as const;
expectType<readonly [2147483648, 2147483648, number, number]>(shiftLeftResults);
expectError(shiftLeft("1", 2));
expectError(of<E.ShiftLeft<"1", 2>>());

const shiftRightResults = [
  shiftRight(-5, 1),
  of<E.ShiftRight<-5, 1>>(),
  shiftRight(wide, 2),
  of<E.ShiftRight<number, 2>>(),
] as const;
expectType<readonly [-3, -3, number, number]>(shiftRightResults);
expectError(shiftRight("1", 2));
expectError(of<E.ShiftRight<"1", 2>>());

const toSignedResults = [
  toSigned(255, 8),
  of<E.ToSigned<255, 8>>(),
  toSigned(wide, 2),
  of<E.ToSigned<number, 2>>(),
] as const;
expectType<readonly [-1, -1, number, number]>(toSignedResults);
expectError(toSigned("1", 2));
expectError(of<E.ToSigned<"1", 2>>());

const toUnsignedResults = [
  toUnsigned(-1, 8),
  of<E.ToUnsigned<-1, 8>>(),
  toUnsigned(wide, 2),
  of<E.ToUnsigned<number, 2>>(),
] as const;
expectType<readonly [255, 255, number, number]>(toUnsignedResults);
expectError(toUnsigned("1", 2));
expectError(of<E.ToUnsigned<"1", 2>>());

const compareResults = [compare(1, 2n), of<E.Compare<1, 2n>>(), compare(wide, 2), of<E.Compare<number, 2>>()] as const;
expectType<readonly [-1, -1, -1 | 0 | 1, -1 | 0 | 1]>(compareResults);
expectError(compare("1", 2));
expectError(of<E.Compare<"1", 2>>());

const negateResults = [negate(5), of<E.Negate<5>>(), negate(wide), of<E.Negate<number>>()] as const;
expectType<readonly [-5, -5, number, number]>(negateResults);
expectError(negate("1"));
expectError(of<E.Negate<"1">>());

const absResults = [abs(-5n), of<E.Abs<-5n>>(), abs(wide), of<E.Abs<number>>()] as const;
expectType<readonly [5n, 5n, number, number]>(absResults);
expectError(abs("1"));
expectError(of<E.Abs<"1">>());

const bitNotResults = [bitNot(5), of<E.BitNot<5>>(), bitNot(wide), of<E.BitNot<number>>()] as const;
expectType<readonly [-6, -6, number, number]>(bitNotResults);
expectError(bitNot("1"));
expectError(of<E.BitNot<"1">>());

const popCountResults = [popCount(7n), of<E.PopCount<7n>>(), popCount(wide), of<E.PopCount<number>>()] as const;
expectType<readonly [3, 3, number, number]>(popCountResults);
expectError(popCount("1"));
expectError(of<E.PopCount<"1">>());

const bitLengthResults = [bitLength(8), of<E.BitLength<8>>(), bitLength(wide), of<E.BitLength<number>>()] as const;
expectType<readonly [4, 4, number, number]>(bitLengthResults);
expectError(bitLength("1"));
expectError(of<E.BitLength<"1">>());

const nextPowerOfTwoResults = [
  nextPowerOfTwo(5),
  of<E.NextPowerOfTwo<5>>(),
  nextPowerOfTwo(wide),
  of<E.NextPowerOfTwo<number>>(),
] as const;
expectType<readonly [8, 8, number, number]>(nextPowerOfTwoResults);
expectError(nextPowerOfTwo("1"));
expectError(of<E.NextPowerOfTwo<"1">>());

const factorialResults = [factorial(5), of<E.Factorial<5>>(), factorial(wide), of<E.Factorial<number>>()] as const;
expectType<readonly [120, 120, number, number]>(factorialResults);
expectError(factorial("1"));
expectError(of<E.Factorial<"1">>());

const fibonacciResults = [fibonacci(10), of<E.Fibonacci<10>>(), fibonacci(wide), of<E.Fibonacci<number>>()] as const;
expectType<readonly [55, 55, number, number]>(fibonacciResults);
expectError(fibonacci("1"));
expectError(of<E.Fibonacci<"1">>());

const isPrimeResults = [isPrime(7), of<E.IsPrime<7>>(), isPrime(wide), of<E.IsPrime<number>>()] as const;
expectType<readonly [true, true, boolean, boolean]>(isPrimeResults);
expectError(isPrime("7"));
expectError(of<E.IsPrime<"7">>());

const sumResults = [sum(3, 1, 2), of<E.Sum<[3, 1, 2]>>(), sum(wide, 1), of<E.Sum<[number, 1]>>()] as const;
expectType<readonly [6, 6, number, number]>(sumResults);
expectError(sum(1, "2"));
expectError(of<E.Sum<[1, "2"]>>());

const minResults = [min(3, 1, 2), of<E.Min<[3, 1, 2]>>(), min(wide, 1), of<E.Min<[number, 1]>>()] as const;
expectType<readonly [1, 1, number, number]>(minResults);
expectError(min(1, "2"));
expectError(of<E.Min<[1, "2"]>>());

const maxResults = [max(3, 1, 2), of<E.Max<[3, 1, 2]>>(), max(wide, 1), of<E.Max<[number, 1]>>()] as const;
expectType<readonly [3, 3, number, number]>(maxResults);
expectError(max(1, "2"));
expectError(of<E.Max<[1, "2"]>>());

const medianResults = [
  median(3, 1, 2),
  of<E.Median<[3, 1, 2]>>(),
  median(wide, 1),
  of<E.Median<[number, 1]>>(),
] as const;
expectType<readonly [2, 2, number, number]>(medianResults);
expectError(median(1, "2"));
expectError(of<E.Median<[1, "2"]>>());

const multinomialResults = [
  multinomial(3, 1, 2),
  of<E.Multinomial<[3, 1, 2]>>(),
  multinomial(wide, 1),
  of<E.Multinomial<[number, 1]>>(),
] as const;
expectType<readonly [60, 60, number, number]>(multinomialResults);
expectError(multinomial(1, "2"));
expectError(of<E.Multinomial<[1, "2"]>>());

const pyramidResults = [
  pyramid(3, 1, 2),
  of<E.Pyramid<[3, 1, 2]>>(),
  pyramid(wide, 1),
  of<E.Pyramid<[number, 1]>>(),
] as const;
expectType<readonly [7, 7, number, number]>(pyramidResults);
expectError(pyramid(1, "2"));
expectError(of<E.Pyramid<[1, "2"]>>());

// A type distributes over a union, and a function widens it.
const ofUnions = [of<E.Add<1 | 2, 10>>(), add(of<1 | 2>(), 10), add(wide, 1n)] as const;
expectType<readonly [11 | 12, number, bigint]>(ofUnions);

const branded = [of<E.Brand<"Mine">>()["~brand"], of<E.Brand<string>>()["~brand"]] as const;
expectType<readonly ["Mine", string]>(branded);
expectError(of<E.Brand<1>>());

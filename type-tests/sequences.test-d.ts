import { expectAssignable, expectError, expectType } from "tsd";
import type * as E from "../dist/index.js";
import { charCode, charCodes, fibonacciNumbers, intRange, pascalRow, powers, primes, sequence } from "../dist/index.js";
import { of, text, wide } from "./given.js";

const sequenceResults = [
  sequence(3, "i * i"),
  of<E.Sequence<3, "i * i">>(),
  sequence(wide, "i"),
  of<E.Sequence<number, "i">>(),
] as const;
expectType<readonly [readonly [0, 1, 4], readonly [0, 1, 4], readonly number[], readonly number[]]>(sequenceResults);
expectError(sequence(3, "++prev"));
expectError(of<E.Sequence<"3", "i">>());

const intRangeResults = [
  intRange(1, 4),
  of<E.IntRange<1, 4>>(),
  intRange(1, wide),
  of<E.IntRange<1, number>>(),
] as const;
expectType<readonly [readonly [1, 2, 3], readonly [1, 2, 3], readonly number[], readonly number[]]>(intRangeResults);
expectError(intRange("1", 4));
expectError(of<E.IntRange<"1", 4>>());

const powersResults = [powers(2n, 2), of<E.Powers<2n, 2>>(), powers(2, wide), of<E.Powers<2, number>>()] as const;
expectType<readonly [readonly [1n, 2n], readonly [1n, 2n], readonly number[], readonly number[]]>(powersResults);
expectError(powers("2", 2));
expectError(of<E.Powers<"2", 2>>());

const fibonacciNumbersResults = [
  fibonacciNumbers(3),
  of<E.FibonacciNumbers<3>>(),
  fibonacciNumbers(wide),
  of<E.FibonacciNumbers<number>>(),
] as const;
expectType<readonly [readonly [0, 1, 1], readonly [0, 1, 1], readonly number[], readonly number[]]>(
  fibonacciNumbersResults,
);
expectError(fibonacciNumbers("3"));
expectError(of<E.FibonacciNumbers<"3">>());

const primesResults = [primes(3), of<E.Primes<3>>(), primes(wide), of<E.Primes<number>>()] as const;
expectType<readonly [readonly [2, 3, 5], readonly [2, 3, 5], readonly number[], readonly number[]]>(primesResults);
expectError(primes("3"));
expectError(of<E.Primes<"3">>());

const pascalRowResults = [pascalRow(3), of<E.PascalRow<3>>(), pascalRow(wide), of<E.PascalRow<number>>()] as const;
expectType<readonly [readonly [1, 3, 3, 1], readonly [1, 3, 3, 1], readonly number[], readonly number[]]>(
  pascalRowResults,
);
expectError(pascalRow("3"));
expectError(of<E.PascalRow<"3">>());

expectAssignable<E.SequenceOptions>({ start: [1, 2n], bigint: true });
expectError<E.SequenceOptions>({ start: "1" });

const codes = [charCode("A"), of<E.CharCode<"A">>(), charCode(text)] as const;
expectType<readonly [65, 65, number]>(codes);
expectError(charCode("AB"));

const codeLists = [charCodes("AB"), of<E.CharCodes<"">>(), charCodes(text)] as const;
expectType<readonly [readonly [65, 66], readonly [], readonly number[]]>(codeLists);
expectError(charCodes(65));

// Each result goes through a const, since `expectType<X>(f())` lets X steer the inference.
import { expectAssignable, expectType } from "tsd";
import { add, calc, compare, divide, sequence, shiftLeft, type Add, type Fault } from "../dist/index.js";

declare const wide: number;
declare const either: 1 | 2;
declare const distributed: Add<1 | 2, 10>;

const exact = [add(40, 2), add(1n, 2), shiftLeft(1, 31)] as const;
expectType<readonly [42, 3n, 2147483648]>(exact);

const widened = [add(wide, 1), add(wide, 1n), add(either, 10), compare(wide, 0)] as const;
expectType<readonly [number, bigint, number, -1 | 0 | 1]>(widened);
expectType<11 | 12>(distributed);

const failed = add(divide(1, 0), 1);
expectAssignable<Fault<`division-by-zero: ${string}`>>(failed);

const evaluated = [calc("(1 << bits) - 1", { bits: 12 }), calc("x > 1", { x: wide })] as const;
expectType<readonly [4095, boolean]>(evaluated);

const terms = [sequence(3, "i * i"), sequence(wide, "i")] as const;
expectType<readonly [readonly [0, 1, 4], readonly number[]]>(terms);

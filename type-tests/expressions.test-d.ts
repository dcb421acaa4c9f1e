import { expectError, expectType } from "tsd";
import type * as E from "../dist/index.js";
import { calc } from "../dist/index.js";
import { of, wide } from "./given.js";

const calcResults = [
  calc("(1 << bits) - 1", { bits: 12 }),
  of<E.Calc<"(1 << bits) - 1", { bits: 12 }>>(),
  calc("x > 1", { x: wide }),
  of<E.Calc<"x > 1", { x: number }>>(),
] as const;
expectType<readonly [4095, 4095, boolean, boolean]>(calcResults);
expectError(calc("1 +"));
expectError(of<E.Calc<1>>());

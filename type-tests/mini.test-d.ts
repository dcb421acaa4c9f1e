import { expectError, expectType } from "tsd";
import { defineEnum, defineFlags, defineStringEnum } from "../dist/mini.js";

expectType<{ readonly Low: -1; readonly Zero: 0 }>(defineEnum(["Low = -1", "Zero"]));
expectType<{ readonly Top: 2147483648; readonly Both: 2147483649 }>(defineFlags({ Top: "1 << 31", Both: "Top | 1" }));
expectType<{ readonly Open: "Open" }>(defineStringEnum(["Open"]));
expectError(defineEnum(["A", "B = A + 1"]));
expectError(defineFlags(["High = 1n << 64"]));
expectError(defineStringEnum(["OnHold"], { case: "snake_case" }));

import { expectNotAssignable, expectType } from "tsd";
import { defineEnum, match, nameOf, parseEnum, type ValueOf } from "../dist/index.js";

const Step = defineEnum(["a = 1", "b", "c"], { rule: "<<= 1" });
expectType<{ readonly a: 1; readonly b: 2; readonly c: 4 }>(Step);

const Status = defineEnum({ Created: "Ok + 1", Ok: 200 });
expectType<{ readonly Created: 201; readonly Ok: 200 }>(Status);
expectNotAssignable<ValueOf<typeof Status>>(202 as const);

declare const step: ValueOf<typeof Step>;
declare const wide: number;
declare const text: string;

const names = [nameOf(Step, 4), nameOf(Step, step), nameOf(Step, wide)] as const;
expectType<readonly ["c", "a" | "b" | "c", "a" | "b" | "c" | undefined]>(names);

const parsed = [parseEnum(Step, " b "), parseEnum(Step, text)] as const;
expectType<readonly [2, 1 | 2 | 4]>(parsed);

const matched = match(Step, step, { a: () => true as const, _: () => text });
expectType<string | true>(matched);

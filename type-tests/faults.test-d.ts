import { expectError, expectType } from "tsd";
import type * as E from "../dist/index.js";
import { FaultError, add, divide, staticAssert } from "../dist/index.js";
import { of, text, wide } from "./given.js";

const failed = [add(divide(1, 0), 1), of<E.Fault>().fault] as const;
expectType<readonly [E.Fault<"division-by-zero: the divisor is 0; test for 0 before dividing">, string]>(failed);
expectError(of<E.Fault<1>>());

const thrown = new FaultError("limit", text);
expectType<E.FaultCode>(thrown.code);
expectError(new FaultError("slow", text));
expectError<E.FaultCode>("slow");

expectType<void>(staticAssert(true, "holds"));
expectError(staticAssert(false, "fails"));
expectError(staticAssert(wide > 0, "may fail"));
expectType<true>(of<E.StaticAssert<E.IsPrime<7>>>());
expectError(of<E.StaticAssert<boolean>>());

expectType<5>(of<E.Requires<5, boolean, "why">>());
expectType<"assertion: why">(of<E.Requires<5, false, "why">>());

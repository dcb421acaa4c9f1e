import { expectAssignable, expectError, expectType } from "tsd";
import type * as E from "../dist/index.js";
import {
  assertUnique,
  defineEnum,
  defineFlags,
  defineLayout,
  enumRecord,
  omitMembers,
  pickMembers,
  singleFlags,
  tryParseEnum,
  tryParseFlags,
  writeFields,
} from "../dist/index.js";
import { of, text } from "./given.js";

const Step = defineEnum(["a", "b"]);
const Perm = defineFlags(["Read", "Write", "Both = Read | Write"]);
const Pair = defineLayout([{ low: 4 }, { high: 4 }], { endian: "big" });
type Step = typeof Step;
type Perm = typeof Perm;

const enums = [tryParseEnum(Step, "b"), tryParseEnum(Step, text), of<E.TryParseEnum<Step, "c">>()] as const;
expectType<readonly [1, 0 | 1 | undefined, undefined]>(enums);
expectError(tryParseEnum(Step, text, { ignoreCase: 1 }));

const masks = [tryParseFlags(Perm, "Read"), tryParseFlags(Perm, text), of<E.TryParseFlags<Perm, 4>>()] as const;
expectType<readonly [1, number | undefined, undefined]>(masks);
expectError(tryParseFlags(Perm, text, { unknownBits: "lose" }));

const picked = [pickMembers(Step, ["b"]), of<E.PickMembers<Step, "b"[]>>()] as const;
expectType<readonly [{ readonly b: 1 }, { readonly b?: 1 }]>(picked);
expectError(pickMembers(Step, "b"));

const omitted = [omitMembers(Step, ["b"]), of<E.OmitMembers<Step, "b"[]>>()] as const;
expectType<readonly [{ readonly a: 0 }, { readonly a: 0; readonly b?: 1 }]>(omitted);
expectError(omitMembers(Step, "b"));

const unique = [assertUnique(Step), of<E.AssertUnique<{ a: 1; b: 1 }>>()] as const;
expectType<readonly [Step, E.Fault<"duplicate: 'a' and 'b' share the value 1; change one">]>(unique);
expectError(assertUnique({ a: 1, b: 1 }));

const records = [enumRecord(Step, () => 0), of<E.EnumRecord<Step, string>>()] as const;
expectType<readonly [Record<0 | 1, number>, Record<0 | 1, string>]>(records);
expectError(enumRecord({ big: 1n }, () => 0));

const singles = [singleFlags(Perm, 1), of<E.SingleFlags<{ A: number; None: 0 }>>()] as const;
expectType<readonly [("Read" | "Write")[], "A"[]]>(singles);
expectError(singleFlags(Perm, "Read"));

expectType<void>(writeFields(Pair, new Uint8Array(1), { low: 1 }));
expectError(writeFields(Pair, new Uint8Array(1), { low: 16 }));

expectAssignable<E.EnumSchemaOptions>({ ignoreCase: true, message: "Pick one" });
expectAssignable<E.FlagsSchemaOptions>({ unknownBits: "drop", message: (fault: E.FaultError) => fault.code } as const);

import { expectAssignable, expectError, expectType } from "tsd";
import type * as E from "../dist/index.js";
import {
  byteLength,
  defineLayout,
  formatLayout,
  getField,
  pack,
  packBytes,
  readField,
  setField,
  setFields,
  unpack,
  unpackBytes,
  writeField,
} from "../dist/index.js";
import { of, wide } from "./given.js";

const Pair = defineLayout([{ low: 4 }, { on: "boolean" }]);

const defineLayoutResults = [
  defineLayout([{ a: 2 }]),
  of<E.Layout<[{ a: 2 }]>>(),
  defineLayout(of<{ a: number }[]>()),
  of<E.Layout<{ a: number }[]>>(),
] as const;
expectType<
  readonly [
    {
      readonly a: {
        readonly name: "a";
        readonly kind: "unsigned";
        readonly shift: 0;
        readonly width: 2;
        readonly mask: 3;
      };
    },
    {
      readonly a: {
        readonly name: "a";
        readonly kind: "unsigned";
        readonly shift: 0;
        readonly width: 2;
        readonly mask: 3;
      };
    },
    { readonly [name: string]: E.Field },
    { readonly [name: string]: E.Field },
  ]
>(defineLayoutResults);
expectError(defineLayout([{ a: 0 }]));
expectError(of<E.Layout<[{ a: "byte" }]>>());

expectAssignable<E.LayoutOptions>({ order: "high-first", width: 8 });
expectError<E.LayoutOptions>({ order: "high" });

expectAssignable<E.Field>(Pair.low);
expectError<E.Field>(Pair);

const getFieldResults = [
  getField(Pair.low, 0x15),
  of<E.GetField<typeof Pair.low, 0x15>>(),
  getField(Pair.low, wide),
  of<E.GetField<typeof Pair.low, number>>(),
] as const;
expectType<readonly [5, 5, number, number]>(getFieldResults);
expectError(getField(Pair, 1));
expectError(of<E.GetField<typeof Pair, 1>>());

const setFieldResults = [
  setField(Pair.on, 5, true),
  of<E.SetField<typeof Pair.on, 5, true>>(),
  setField(Pair.low, wide, 1),
  of<E.SetField<typeof Pair.low, number, 1>>(),
] as const;
expectType<readonly [0x15, 0x15, number, number]>(setFieldResults);
expectError(setField(Pair.low, 0, 16));
expectError(of<E.SetField<typeof Pair.low, 0, "1">>());

const packResults = [
  pack(Pair, { low: 5, on: true }),
  of<E.Pack<typeof Pair, { low: 5; on: true }>>(),
  pack(Pair, { low: wide, on: true }),
  of<E.Pack<typeof Pair, { low: number; on: true }>>(),
] as const;
expectType<readonly [0x15, 0x15, number, number]>(packResults);
expectError(pack(Pair, { low: 16, on: true }));

const unpackResults = [
  unpack(Pair, 0x15),
  of<E.Unpack<typeof Pair, 0x15>>(),
  unpack(Pair, wide),
  of<E.Unpack<typeof Pair, number>>(),
] as const;
expectType<
  readonly [{ low: 5; on: true }, { low: 5; on: true }, { low: number; on: boolean }, { low: number; on: boolean }]
>(unpackResults);
expectError(unpack(Pair, "1"));
expectError(of<E.Unpack<typeof Pair, "1">>());

const tables = [formatLayout(Pair), formatLayout(Pair, wide)] as const;
expectType<readonly [string, string]>(tables);
expectError(formatLayout(Pair.low));

const setFieldsResults = [
  setFields(Pair, 0x15, { low: 1 }),
  of<E.SetFields<typeof Pair, number, { low: 1 }>>(),
] as const;
expectType<readonly [0x11, number]>(setFieldsResults);
expectError(setFields(Pair, 0, { low: 16 }));

const Frame = defineLayout([{ magic: { width: 8, value: 7 } }, { size: 16 }], { endian: "big" });
const bytes = new Uint8Array(3);

const lengths = [byteLength(Frame), of<E.ByteLength<typeof Frame>>()] as const;
expectType<readonly [3, 3]>(lengths);
expectError(byteLength(Pair));

const readResults = [readField(Frame.magic, bytes), of<E.ReadField<typeof Frame.size>>()] as const;
expectType<readonly [7, number]>(readResults);
expectError(readField(Pair.low, bytes));

expectType<void>(writeField(Frame.size, bytes, wide));
expectError(writeField(Frame.size, bytes, 65536));

expectType<{ magic: 7; size: number }>(unpackBytes(Frame, bytes));
expectType<{ magic: 7; size: number }>(of<E.UnpackBytes<typeof Frame>>());
expectError(unpackBytes(Frame, [7, 0, 0]));

expectType<typeof bytes>(packBytes(Frame, { size: 1 }, bytes));
expectAssignable<E.PackBytes>(packBytes(Frame, { size: 1 }));
expectError(packBytes(Frame, { size: -1 }));

expectAssignable<E.AnyLayout>(Frame);
expectError<E.AnyLayout>(Frame.size);

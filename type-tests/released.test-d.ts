// Values that a user of an earlier release may have written by hand, for each exported interface. They have to go on compiling, so an
// interface can gain no required key. Add to this file at each release, and change no line.
import { expectAssignable } from "tsd";
import type * as E from "../dist/index.js";
import type * as Mini from "../dist/mini.js";

expectAssignable<E.Schema<1>>({
  "~standard": {
    version: 1,
    vendor: "enumetic",
    validate: () => ({ value: 1 as const }),
    jsonSchema: { input: () => ({}), output: ({ target }: { target: string }) => ({ target }) },
  },
} as const);

expectAssignable<E.Field>({ name: "a", kind: "unsigned", shift: 0, width: 1, mask: 1 } as const);
expectAssignable<E.Field>({ name: "a", kind: "enum", shift: 0, width: 1, mask: 1n, members: {}, known: {} } as const);
expectAssignable<E.Fault>({ fault: "syntax: why" });
expectAssignable<E.Brand<"Perm">>({ "~brand": "Perm" } as const);
expectAssignable<E.RangeTable>({ ranges: [[0, null, "a"]] } as const);
expectAssignable<E.WeightTable>({ ranges: [[0n, 1n, "a"]], total: 2n } as const);

type AllOptions = E.EnumOptions &
  E.StringEnumOptions &
  E.FlagsOptions &
  E.LayoutOptions &
  E.SequenceOptions &
  E.ThresholdsOptions &
  E.NeighbourOptions &
  E.ParseEnumOptions &
  E.ParseFlagsOptions;
expectAssignable<AllOptions>({});

expectAssignable<E.EnumOptions>({ rule: "i", start: [1, 2n], scope: {}, bigint: true });
expectAssignable<E.StringEnumOptions>({ case: "snake_case", prefix: "a" } as const);
expectAssignable<E.FlagsOptions>({ scope: {}, bigint: false, brand: "Perm" });
expectAssignable<E.LayoutOptions>({ width: 8, order: "high-first", bigint: true } as const);
expectAssignable<E.SequenceOptions>({ start: 1n, scope: {}, bigint: undefined });
expectAssignable<E.ThresholdsOptions>({ last: null });
expectAssignable<E.NeighbourOptions>({ wrap: true });
expectAssignable<E.ParseEnumOptions>({ ignoreCase: true });
expectAssignable<E.ParseFlagsOptions>({ ignoreCase: true, unknownBits: "keep" } as const);

type Branded = { readonly Read: 1 & E.Brand<"Perm"> };
expectAssignable<E.Mask<Branded>>(0);
expectAssignable<(number & E.Brand<"Perm">) | 0>(0 as E.Mask<Branded>);

// What 0.3.1 added.
const coding = { parts: null, scale: 1, offset: 0, value: null, open: false, signed: false, bigint: false } as const;
const field = { name: "a", kind: "unsigned", shift: 0, width: 8, mask: 255 } as const;
expectAssignable<E.Field>({ ...field, wordWidth: 8, endian: "big", coding: null } as const);
expectAssignable<E.Field>({ ...field, wordWidth: 8, endian: null, coding } as const);
expectAssignable<E.Field>({
  ...field,
  coding: { ...coding, parts: [[0, 8]], scale: 2n, offset: 1n, value: true },
} as const);
expectAssignable<E.LayoutOptions>({ endian: "little" } as const);
expectAssignable<E.AnyLayout>({ a: field });
expectAssignable<E.AnyEnum>({ A: 1, B: 2n, C: "c" });
expectAssignable<E.AnyFlags>({ A: 1, B: 2n });
expectAssignable<E.Unpack<{ a: typeof field }>>({ a: 1 });
expectAssignable<E.FaultCode[]>([
  "not-integer",
  "overflow",
  "division-by-zero",
  "negative",
  "syntax",
  "unknown-name",
  "invalid-name",
]);
expectAssignable<E.FaultCode[]>([
  "duplicate",
  "cycle",
  "overlap",
  "out-of-range",
  "unknown-bits",
  "limit",
  "assertion",
]);

// What 0.4.0 added.
expectAssignable<E.Lcm<4, 6>>(12);
expectAssignable<E.PackBytes<DataView>>(new DataView(new ArrayBuffer(1)));
expectAssignable<E.PackBytes>(new Uint8Array(1));
expectAssignable<E.WithReverseKeys<{ A: 0 }>>({ A: 0, 0: "A" } as const);
expectAssignable<E.Unpack<{ renamed: typeof field }>>({ renamed: 1 });
expectAssignable<Mini.ValueOf<Mini.Enum<["A", "B"]>>>(1);
expectAssignable<Mini.FlagsOptions>({ brand: "Perm" });

// The schemas took the options of the parse functions.
expectAssignable<Parameters<typeof E.enumSchema>[1]>({} as E.ParseEnumOptions);
expectAssignable<Parameters<typeof E.flagsSchema>[1]>({} as E.ParseFlagsOptions);

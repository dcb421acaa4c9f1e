// One entry of a layout's list: `{ size: 8 }`, `{ done: "boolean" }` or `{ kind: { width: 2, enum: Kind } }`.
import { checkCount } from "../base/limits.js";
import { checkOptions, type Option, type StrayOption } from "../base/options.js";
import type { AnyFailure, Failure, FailureOf, OrElse, Stop, Unknown } from "../base/outcome.js";
import type { AsText } from "../base/text.js";
import type { IsUnion } from "../base/unions.js";
import { readEntries } from "../definitions/entries.js";
import type { Plus } from "../digits/add.js";
import type { AnyValue, MembersOf } from "../enums/definition.js";
import { fail } from "../fault.js";
import { unsignedMasks, type ReadMask, type Unsigned } from "../flags/unsigned.js";
import type { Negative, TwoToThe } from "../integers/exact/arithmetic.js";
import type { Operate } from "../integers/exact/operate.js";
import { checkInteger, isBigint, type Integer, type Read, type Single } from "../integers/operand.js";
import { toResult } from "../integers/result.js";
import { addCoding, type CodingOptions, type Draft, type KindAndCoding } from "./coding.js";
import { conflict, type Field, type Part } from "./field.js";
import { fits, type Fits } from "./fit.js";
import { MAX_BITS, parseBits, type BitCount, type ParseBits } from "./positions.js";

export interface FieldOptions extends CodingOptions {
  /** How many bits the field takes, after the field before it. */
  readonly width?: number | undefined;
  /** In place of `width`, its position: `"11:7"`, `"3"`, or the parts of a split field, the highest first. */
  readonly bits?: string | undefined;
  /** The field holds one of this enum's values. */
  readonly enum?: object | undefined;
  /** The field holds a mask of these flags. */
  readonly flags?: object | undefined;
}

export type FieldSource = number | "boolean" | FieldOptions;

/** The properties of a field that follow from its entry alone. If the entry is bad, `Width` holds the failure. */
export interface Shape<
  Kind = Field["kind"],
  Width extends string = string,
  Members = unknown,
  FieldCoding = unknown,
  Spans = unknown,
> {
  kind: Kind;
  width: Width;
  members: Members;
  /** `unknown` in a field that has no coding. */
  coding: FieldCoding;
  /** `unknown` in a field that has no position. */
  spans: Spans;
}

/** The shape of an entry that the checker can't read, such as one typed `any`. */
type AnyShape = Shape<Field["kind"], Unknown>;

/** An entry's shape. `8` gives `Shape<"unsigned", "8">`, and `{ width: 2, enum: Kind }` gives `Shape<"enum", "2", Kind>`. */
// prettier-ignore
export type ShapeOf<Source> =
  unknown extends Source ? AnyShape
  : [Source] extends [number] ? Shape<"unsigned", WidthOf<Source>, never>
  : [Source] extends ["boolean"] ? Shape<"boolean", "1", never>
  : true extends IsUnion<Source> ? AnyShape
  // The usual options need no look at positions or codings.
  : keyof Source extends "width" | "signed" | "enum" | "flags"
    ? "width" extends keyof Source ? WithWidth<Source, WidthOf<Option<Source, "width", number>>> : Shape<never, NoWidth>
  : "endian" extends keyof Source ? Shape<never, FailureOf<typeof ENDIAN_ON_FIELD>>
  : [StrayOption<Source, FieldOptions>] extends [never] ? ShapeWithOptions<Source, Option<Source, "bits", 0>>
  : Shape<never, StrayOption<Source, FieldOptions>>;

const NO_WIDTH = ["not-integer", "there is no width", "add width, or a position as bits"] as const;

type NoWidth = FailureOf<typeof NO_WIDTH>;

const ENDIAN_ON_FIELD = [
  "unknown-name",
  "'endian' is not an option",
  "set it on the layout, or reorder the bytes with bits, as in 7:0, 15:8",
] as const;

const BITS_NOT_TEXT = ["syntax", "bits is not text", "put a position in quotes, or use width for a count"] as const;

// prettier-ignore
type WithWidth<Source, Width extends string, Low extends string = "0"> =
  WithMembers<Width, Low, Option<Source, "signed", false>, Option<Source, "enum", 0>, Option<Source, "flags", 0>>;

type LowestBit<Spans> = Spans extends [[infer Low extends string, unknown], ...unknown[]] ? Low : "0";

/** Whether an option is optional, or may be `undefined`, so that the checker can't tell if the field has it. */
type MayBeLeftOut<Source, Name extends string> = Name extends keyof Source
  ? "none" extends Option<Source, Name, "none">
    ? IsUnion<Option<Source, Name, "none">>
    : false
  : false;

/** The shape of an entry that may have a position or a coding. `Bits` is 0 if the entry has no `bits`. */
// prettier-ignore
type ShapeWithOptions<Source, Bits, Width = Option<Source, "width", "none">, IsBoolean = Option<Source, "boolean", false>> =
  true extends IsUnion<IsBoolean> | IsUnion<Option<Source, "open", false>> ? AnyShape
  : unknown extends Source[keyof Source] ? AnyShape
  : [Extract<Option<Source, "bits", "">, number>] extends [never] ? ShapeByBitsOrWidth<Source, Bits, Width, IsBoolean>
  : Shape<never, FailureOf<typeof BITS_NOT_TEXT>>;

// prettier-ignore
type ShapeByBitsOrWidth<Source, Bits, Width, IsBoolean> =
  true extends MayBeLeftOut<Source, "scale" | "offset" | "value"> ? AnyShape
  // There is no position. A boolean needs no width either.
  : [Bits] extends [0]
    ? ShapeWithCoding<Source, WithWidth<Source, [Width] extends ["none"] ? (IsBoolean extends true ? "1" : NoWidth) : WidthOf<Width>>>
  // `bits` is optional.
  : 0 extends Bits ? AnyShape
  : "none" extends Width ? ShapeWithCoding<Source, WithWidth<Source, BitCount<ParseBits<Bits>>, LowestBit<ParseBits<Bits>>>, ParseBits<Bits>>
  : Shape<never, Failure<"syntax", "bits can't be combined with width", "remove one">>;

/** Adds the coding to a plain shape. `KindAndCoding` gives either a pair or a failure. */
// prettier-ignore
type ShapeWithCoding<Source, Plain, Spans = unknown> =
  Plain extends Shape<infer Kind, infer Width, infer Members>
    ? Width extends AnyFailure ? Plain
    : Field["kind"] extends Kind ? AnyShape
    : KindAndCoding<Source, Kind, Width, Members, Spans> extends infer Found
      ? Found extends [infer Final, infer FieldCoding] ? Shape<Final, Width, Members, FieldCoding, Spans> : Shape<never, AsText<Found>>
    : never
  : never;

const WIDTH_BELOW_ONE = ["out-of-range", "the width is below 1", "pass 1 or more"] as const;

type WidthOf<Given, Text = Read<Single<Given>>> = AsText<
  Text extends Negative | "0" ? FailureOf<typeof WIDTH_BELOW_ONE> : Text
>;

/** The shape for the options `signed`, `enum` and `flags`. 0 stands for an option that is left out, because without `strictNullChecks`, `null` would pass for an object. */
// prettier-ignore
type WithMembers<Width extends string, Low extends string, Signed, Enum, Flags> =
  unknown extends Enum | Flags ? AnyShape
  : [Enum, Flags] extends [0, 0] ? Shape<Signed extends true ? "signed" : "unsigned", Width, never>
  : [Enum, Flags] extends [object, 0]
    ? Shape<"enum", WidthFor<ReadMember<AnyValue<MembersOf<Enum>>>, Width, Signed, Low>, Enum>
  : [Enum, Flags, Signed] extends [0, object, false]
    ? Shape<"flags", WidthFor<ReadFlag<AnyValue<MembersOf<Flags>>>, Width, false, Low>, Flags>
  : [Flags, Enum] extends [object, object] ? Shape<never, FlagsConflict<Width>>
  : [Flags, Signed] extends [object, true] ? Shape<never, FlagsConflict<Width>>
  : AnyShape;

type FlagsConflict<Width> = Width extends AnyFailure
  ? Width
  : Failure<"syntax", "flags can't be combined with enum or signed", "remove one">;

const NOT_INTEGERS = ["not-integer", "a member is not an integer", "pass an enum of integers"] as const;

type NotIntegers = FailureOf<typeof NOT_INTEGERS>;

// prettier-ignore
type ReadMember<Value> =
  unknown extends Value ? Unknown
  : Value extends string ? (string extends Value ? Unknown : NotIntegers)
  : Read<Value> extends AnyFailure ? NotIntegers
  : Read<Value>;

type ReadFlag<Value> = Value extends unknown
  ? ReadMember<Value> extends Negative
    ? Unsigned<ReadMask<Value>>
    : ReadMember<Value>
  : never;

/** The field's width, or a failure if one of the members' `Values` is sure not to fit it. */
// prettier-ignore
type WidthFor<Values, Width extends string, Signed, Low extends string> = AsText<
  Width extends AnyFailure ? Width
  : OrElse<Extract<Values, AnyFailure>, true extends IsTooWide<Values, Width, Signed> ? TooNarrow<Values, Width, Low> : Width>>;

// prettier-ignore
type IsTooWide<Value, Width extends string, Signed> =
  Width extends Stop ? false
  : Value extends Stop ? false
  : true extends Fits<AsText<Value>, Width, Signed> ? false
  : true;

const WIDEN_FIELD = "widen the field, set signed, or shift the members down to bit 0";

/** Members that lie within the field's own bits come from a header that has them in place, as C's `S_IFDIR` is. */
// prettier-ignore
type TooNarrow<Values, Width extends string, Low extends string> = Failure<
  "out-of-range",
  `a member doesn't fit ${Width} bits`,
  false extends IsInPlace<Values, Width, Low> ? typeof WIDEN_FIELD : `the members are in place, so shift them down by ${Low} bits`
>;

// prettier-ignore
type IsInPlace<Value, Width extends string, Low extends string> =
  Low extends "0" ? false
  : Value extends Stop ? true
  : Operate<"%", AsText<Value>, TwoToThe<Low>> extends "0" ? Fits<AsText<Value>, Plus<Width, Low>, false>
  : false;

/** A field's options, also for the short forms `8` and `"boolean"`. */
function readOptions(source: unknown): FieldOptions {
  if (Object(source) !== source) return source === "boolean" ? { boolean: true } : { width: source as number };
  if (Object.hasOwn(source as object, "endian")) {
    fail(...ENDIAN_ON_FIELD);
  }
  return checkOptions(source as FieldOptions, [
    "width",
    "bits",
    "boolean",
    "signed",
    "enum",
    "flags",
    "open",
    "value",
    "scale",
    "offset",
  ]);
}

/** The parts of a field that states its position. */
function readPosition({ bits, width }: FieldOptions): readonly Part[] | undefined {
  if (bits === undefined) return undefined;
  if (typeof bits !== "string") fail(...BITS_NOT_TEXT);
  if (width !== undefined) conflict("bits can't be combined with width");
  return Object.freeze(parseBits(bits));
}

/** The width of a field that has no position. */
function readWidth({ width, boolean }: FieldOptions): number {
  if (width === undefined && !boolean) fail(...NO_WIDTH);
  const count = Number(checkInteger(boolean ? (width ?? 1) : width));
  return count < 1 ? fail(...WIDTH_BELOW_ONE) : count;
}

/** The values that a field has to hold: each of an enum's, or the union of a set's flags. */
function readKnownValues({ flags, enum: members, signed }: FieldOptions): Integer[] {
  if (flags && (members || signed)) conflict("flags can't be combined with enum or signed");
  const values = readEntries(members ?? flags ?? {}).map(([, value]) => value as Integer);
  if (!values.every((value) => isBigint(value) || Number.isSafeInteger(value))) {
    fail(...NOT_INTEGERS);
  }
  if (!flags) return values;
  const allFlags = unsignedMasks(values).reduce((all, flag) => all | flag, 0n);
  return [toResult(allFlags, values.some(isBigint))];
}

/** The twin of `ShapeOf`. */
export function readShape(source: unknown): readonly [field: Draft, parts: readonly Part[] | undefined] {
  const options = readOptions(source);
  const { flags, enum: members = flags, signed } = options;
  const parts = readPosition(options);
  const width = parts?.reduce((count, [, partWidth]) => count + partWidth, 0) ?? readWidth(options);
  checkCount(width, "bits", MAX_BITS);
  const values = readKnownValues(options);
  if (!values.every((value) => fits(value, width, !!signed))) {
    const low = parts?.[0][0] ?? 0;
    const isInPlace = (value: Integer): boolean =>
      !BigInt.asUintN(low, BigInt(value)) && fits(value, width + low, false);
    const how =
      low && values.every(isInPlace) ? `the members are in place, so shift them down by ${low} bits` : WIDEN_FIELD;
    fail("out-of-range", `a member doesn't fit ${width} bits`, how);
  }
  const byPattern = (value: Integer): [string, Integer] => [`${BigInt.asUintN(width, BigInt(value))}`, value];
  const kind = flags ? "flags" : members ? "enum" : signed ? "signed" : "unsigned";
  const known = flags ? values[0] : Object.fromEntries(values.map(byPattern));
  const field: Draft = { kind, width, members, known };
  addCoding(field, options, parts, values.some(isBigint));
  return [field, parts];
}

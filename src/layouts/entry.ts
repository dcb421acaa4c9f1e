// One entry of a layout's list: `{ size: 8 }`, `{ done: "boolean" }` or `{ kind: { width: 2, enum: Kind } }`.
import { checkOptions, type Option, type StrayOption } from "../base/options.js";
import type { AnyFailure, Failure, OrElse, Stop, Unknown } from "../base/outcome.js";
import type { AsText } from "../base/text.js";
import type { IsUnion } from "../base/unions.js";
import { readEntries, type Entry } from "../definitions/entries.js";
import type { AnyValue, MembersOf } from "../enums/definition.js";
import { fail } from "../fault.js";
import { combine, or } from "../flags/combine.js";
import type { ReadMask, Unsigned } from "../flags/unsigned.js";
import type { Negative } from "../integers/exact/arithmetic.js";
import { checkInteger, isBigint, type Integer, type Read, type Single } from "../integers/operand.js";
import type { Field } from "./field.js";
import { fits, type Fits } from "./fit.js";

export interface FieldOptions {
  readonly width: number;
  /** Holds the value in two's complement. An enum's field may be signed too. */
  readonly signed?: boolean | undefined;
  /** The field holds one of this enum's values. */
  readonly enum?: object | undefined;
  /** The field holds a mask of these flags. */
  readonly flags?: object | undefined;
}

export type FieldSource = number | "boolean" | FieldOptions;

/** What an entry says of its field. `Width` is an outcome, and so may be the entry's failure. */
export interface Shape<Kind = Field["kind"], Width extends string = string, Members = unknown> {
  kind: Kind;
  width: Width;
  members: Members;
}

type AnyShape = Shape<Field["kind"], Unknown>;

// prettier-ignore
export type ShapeOf<Source> =
  unknown extends Source ? AnyShape
  : [Source] extends [number] ? Shape<"unsigned", WidthOf<Source>, never>
  : [Source] extends ["boolean"] ? Shape<"boolean", "1", never>
  : true extends IsUnion<Source> ? AnyShape
  : [StrayOption<Source, FieldOptions>] extends [never]
    ? WithMembers<
        WidthOf<Option<Source, "width", number>>,
        Option<Source, "signed", false>,
        Option<Source, "enum", 0>,
        Option<Source, "flags", 0>
      >
  : Shape<never, StrayOption<Source, FieldOptions>>;

type WidthOf<Given, Text = Read<Single<Given>>> = AsText<
  Text extends Negative | "0" ? Failure<"out-of-range", "the width is below 1", "pass 1 or more"> : Text
>;

/** 0 stands for an option left out: without `strictNullChecks`, `null` would pass for an object. */
// prettier-ignore
type WithMembers<Width extends string, Signed, Enum, Flags> =
  unknown extends Enum | Flags ? AnyShape
  : [Enum, Flags] extends [0, 0] ? Shape<Signed extends true ? "signed" : "unsigned", Width, never>
  : [Enum, Flags] extends [object, 0]
    ? Shape<"enum", WidthFor<ReadMember<AnyValue<MembersOf<Enum>>>, Width, Signed>, Enum>
  : [Enum, Flags, Signed] extends [0, object, false]
    ? Shape<"flags", WidthFor<ReadFlag<AnyValue<MembersOf<Flags>>>, Width, false>, Flags>
  : [Flags, Enum] extends [object, object] ? Shape<never, Mixed<Width>>
  : [Flags, Signed] extends [object, true] ? Shape<never, Mixed<Width>>
  : AnyShape;

type Mixed<Width> = Width extends AnyFailure
  ? Width
  : Failure<"syntax", "flags is beside enum or signed", "remove one">;

type NotIntegers = Failure<"not-integer", "a member is not an integer", "pass an enum of integers">;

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

/** `Width`, or a failure if one of the union `Values` surely doesn't fit it. */
// prettier-ignore
type WidthFor<Values, Width extends string, Signed> = AsText<
  Width extends AnyFailure ? Width
  : OrElse<Extract<Values, AnyFailure>, true extends IsTooWide<Values, Width, Signed> ? TooNarrow<Width> : Width>>;

// prettier-ignore
type IsTooWide<Value, Width extends string, Signed> =
  Width extends Stop ? false
  : Value extends Stop ? false
  : true extends Fits<AsText<Value>, Width, Signed> ? false
  : true;

type TooNarrow<Width extends string> = Failure<
  "out-of-range",
  `a member doesn't fit ${Width} bits`,
  "widen the field, or set signed"
>;

export interface ReadShape extends Pick<Field, "kind" | "width" | "members"> {
  /** The enum's values, or the union of the flags. */
  readonly values: readonly Integer[];
}

/** The twin of `ShapeOf`. */
export function readShape(source: unknown): ReadShape {
  const options = checkOptions(
    (Object(source) === source ? source : { width: source === "boolean" ? 1 : source }) as FieldOptions,
    ["width", "signed", "enum", "flags"],
  );
  const { flags, enum: members = flags } = options;
  const signed = !!options.signed;
  const width = Number(checkInteger(options.width));
  if (width < 1) fail("out-of-range", "the width is below 1", "pass 1 or more");
  if (flags && (options.enum || signed)) fail("syntax", "flags is beside enum or signed", "remove one");
  let values = readEntries(members ?? {}).map(([, value]: Entry): Integer => value as Integer);
  if (!values.every((value: unknown): boolean => isBigint(value) || Number.isSafeInteger(value))) {
    fail("not-integer", "a member is not an integer", "pass an enum of integers");
  }
  if (flags) values = [combine([0, ...values], or)];
  if (!values.every((value: Integer): boolean => fits(value, width, signed))) {
    fail("out-of-range", `a member doesn't fit ${width} bits`, "widen the field, or set signed");
  }
  const kind = flags ? "flags" : members ? "enum" : signed ? "signed" : source === "boolean" ? source : "unsigned";
  return { kind, width, members, values };
}

// From a field's pattern, the unsigned integer that its bits spell, to its value and back, in the checker.
import type { Branded, BrandOf } from "../../base/brand.js";
import type { AnyFailure, Failure, FailureOf, Stop, ToFault, Unknown } from "../../base/outcome.js";
import type { Shorten } from "../../base/quote.js";
import type { AsText } from "../../base/text.js";
import type { IsUnion } from "../../base/unions.js";
import type { MinusOne } from "../../digits/add.js";
import type { Order } from "../../digits/compare.js";
import type { AnyValue, IsExact, MembersOf, ValueOf } from "../../enums/definition.js";
import type { Fault } from "../../fault.js";
import type { Mask, Mismatch } from "../../flags/mask.js";
import type { Unsigned, Within32Bits } from "../../flags/unsigned.js";
import type { Negative, TwoToThe } from "../../integers/exact/arithmetic.js";
import type { Operate } from "../../integers/exact/operate.js";
import { type Integer, type Kind, type KindOf, type Read } from "../../integers/operand.js";
import type { Fit, Literal, Wide } from "../../integers/result.js";
import type { Coding, Field, InField, Uncoded } from "../field.js";
import type { Fits } from "../fit.js";

/** The values of a field's enum or set of flags. */
export type MemberOf<Of extends { members?: unknown }> = Extract<AnyValue<MembersOf<Of["members"] & object>>, Integer>;

/** Every value that a field may hold. */
// prettier-ignore
export type FieldValue<Of extends Field> =
  Of extends PlainNumber ? number
  : Of extends Uncoded ? ValueOfKind<Of, Of["kind"], PlainKind<Of>>
  : CodedValue<Of, Of["coding"]>;

/** Matches the usual field, which holds a plain number. */
interface PlainNumber extends Uncoded {
  readonly kind: "signed" | "unsigned";
  readonly mask: number;
}

// prettier-ignore
type CodedValue<Of extends Field, FieldCoding> =
  FieldCoding extends null | undefined ? ValueOfKind<Of, Of["kind"], PlainKind<Of>>
  : FieldCoding extends Coding
    ? ConstantOr<FieldCoding["value"], ValueOfKind<Of, Of["kind"], CodedKind<FieldCoding>> | Unlisted<Of["kind"], FieldCoding>>
  : never;

/** A constant's value, or else `Any`. A field that only may be a constant holds no value beyond `Any`. */
type ConstantOr<Value, Any> = true extends (Value extends null ? true : false) ? Any : Value;

type Unlisted<Kind, FieldCoding extends Coding> = ["enum", true] extends [Kind, FieldCoding["open"]]
  ? Wide<CodedKind<FieldCoding>>
  : never;

// prettier-ignore
type ValueOfKind<Of extends Field, Kind, Plain> =
  Kind extends "boolean" ? boolean
  : Kind extends "signed" | "unsigned" ? Wide<AsKind<Plain>>
  : object extends Of["members"] ? number | bigint
  : Kind extends "enum" ? MemberOf<Of>
  : Mask<Of["members"]>;

type AsKind<Given> = Given & Kind;

// prettier-ignore
type PlainKind<Of extends Field> =
  Of["mask"] extends number ? "number"
  : number extends Of["width"] ? "either"
  : Order<`${Of["width"]}`, "53"> extends 1 ? "bigint"
  : "number";

// prettier-ignore
type CodedKind<FieldCoding extends Coding> =
  boolean extends FieldCoding["bigint"] ? "either" : FieldCoding["bigint"] extends true ? "bigint" : "number";

type NotAMember<Text extends string> = Failure<
  "out-of-range",
  `no member has the value ${AsText<Shorten<Text>>}`,
  "check the value"
>;

type SignedOf<Pattern extends string, Of extends Field> = Operate<"toSigned", Pattern, `${Of["width"]}`>;

/** The value of a pattern, which is an outcome. */
// prettier-ignore
export type Decode<Of extends Field, Pattern extends string> =
  Pattern extends Stop ? (Pattern extends AnyFailure ? ToFault<Pattern> : FieldValue<Of>)
  : Of extends Uncoded ? DecodePlain<Of, Pattern, Of["kind"]>
  : [Of["coding"]] extends [infer FieldCoding extends Coding] ? UnlessOtherThan<DecodeCoded<Of, FieldCoding, Pattern>, FieldCoding["value"], Of>
  : FieldValue<Of>;

// prettier-ignore
type DecodePlain<Of extends Field, Pattern extends string, Kind> =
  Kind extends "unsigned" ? Literal<Pattern, PlainKind<Of>>
  : Kind extends "signed" ? Literal<SignedOf<Pattern, Of>, PlainKind<Of>>
  : Kind extends "boolean" ? (Pattern extends "0" ? false : true)
  : Kind extends "flags"
    ? Branded<Fitting<Pattern, Of, KindOf<MemberOf<Of>>>, BrandOf<MemberOf<Of>>>
  : IsExact<MembersOf<Of["members"]>> extends false ? MemberOf<Of>
  // An enum's members all fit, so at most one of the pattern's two readings is a member.
  : WithValue<MemberOf<Of>, Pattern | SignedOf<Pattern, Of>> extends infer Member
    ? [Member] extends [never] ? ToFault<InField<NotAMember<Pattern>, Of["name"]>> : Member
  : never;

/**
 * A field's value as an outcome, or an overflow if the field holds numbers and its bits or its scale give a larger one.
 */
// prettier-ignore
type Fitting<Outcome extends string, Of extends Field, Kinds extends Kind> =
  Literal<InField<Fit<Outcome, Kinds>, Of["name"]>, Kinds>;

type WithValue<Member, Texts> = Member extends unknown ? (Read<Member> extends Texts ? Member : never) : never;

// prettier-ignore
type DecodeCoded<Of extends Field, FieldCoding extends Coding, Pattern extends string> =
  Of["kind"] extends "signed" | "unsigned" ? Scaled<Of, FieldCoding, Pattern>
  : FieldCoding["open"] extends false ? DecodePlain<Of, Pattern, Of["kind"]>
  : IsExact<MembersOf<Of["members"]>> extends false ? FieldValue<Of>
  : DecodePlain<Of, Pattern, "enum"> extends Fault ? Scaled<Of, FieldCoding, Pattern>
  : DecodePlain<Of, Pattern, "enum">;

// prettier-ignore
type Scaled<Of extends Field, FieldCoding extends Coding, Pattern extends string, Signed = FieldCoding["signed"]> =
  Signed extends unknown
    ? Fitting<ScaledUp<FieldCoding, Signed extends true ? SignedOf<Pattern, Of> : Pattern>, Of, CodedKind<FieldCoding>>
  : never;

// prettier-ignore
type ScaledUp<FieldCoding extends Coding, Steps extends string> =
  Operate<"+", Operate<"*", Steps, AsText<Read<FieldCoding["scale"]>>>, AsText<Read<FieldCoding["offset"]>>>;

// prettier-ignore
type UnlessOtherThan<Got, Value, Of extends Field> =
  [Value] extends [null] ? Got
  : [Got] extends [Fault] ? Got
  : NotTheConstant<Got, Value> extends AnyFailure ? ToFault<InField<NotTheConstant<Got, Value>, Of["name"]>>
  : FieldValue<Of>;

/**
 * Compares a value with a field's constant: a failure if the two surely differ, "" if they are surely equal, and else
 * `Unknown`.
 */
// prettier-ignore
type NotTheConstant<Got, Value, Given extends string = Shown<Got>, Wanted extends string = Shown<Value>> =
  [Extract<Given | Wanted, Stop>] extends [never]
    ? [Given, Wanted] extends [Wanted, Given] ? ""
    : [Given & Wanted] extends [never]
      ? Failure<"out-of-range", `${AsText<Shorten<Given>>} is not the constant ${AsText<Shorten<Wanted>>}`, "check the value">
    : Unknown
  : Unknown;

type Shown<Value> = AsText<Value extends null ? Unknown : Value extends boolean ? `${Value}` : Read<Value>>;

/** Whether a quick look shows that the checker can find no fault in a value. Most calls need no more. */
// prettier-ignore
export type NeedsNoCheck<Of extends Field, Value> =
  Value extends number
    ? Of["kind"] extends "boolean" ? false
    : `${number}` extends `${Value}` ? true
    : Of extends Uncoded
      ? Of["kind"] extends "enum" ? (`${Value}` extends `${MemberOf<Of>}` ? true : false)
      : `${Value}` extends `${string}${"-" | "." | "e"}${string}` ? false
      : Order<`${Value}`, EndOf<Of>> extends -1 ? true
      : false
    : false
  : [Value, Of] extends [boolean, UncodedBoolean] ? true
  : false;

interface UncodedBoolean extends Uncoded {
  readonly kind: "boolean";
}

/** The least integer above a field's range, if that is a safe one. */
type EndOf<Of extends Field, Bits extends string = `${Of["width"]}`> = AsText<
  Order<Bits, "53"> extends 1 ? "0" : TwoToThe<"signed" extends Of["kind"] ? MinusOne<Bits> : Bits>
>;

/** The pattern of a value, as an outcome. `Value` is no union. A field that may be one of several has no known pattern. */
export type Encode<Of extends Field, Value> = AsText<
  Field["kind"] extends Of["kind"]
    ? Unknown
    : true extends IsUnion<Of>
      ? Unknown
      : InField<PatternOf<Of, Value>, Of["name"]>
>;

/** The pattern of a value, like `Encode`, but without the field's name in a failure. */
// prettier-ignore
export type PatternOf<Of extends Field, Value, Kind = Of["kind"]> =
  unknown extends Value ? Unknown
  : [Kind] extends ["boolean"]
    ? [Value] extends [true] ? IfConstant<Of, true, "1">
    : [Value] extends [false] ? IfConstant<Of, false, "0">
    : [Value] extends [boolean] ? Unknown
    : NotBoolean
  : [Value] extends [boolean]
    ? Failure<"not-integer", "this boolean is not an integer", "pass a whole number or a bigint">
  : [Read<Value>] extends [Negative]
    ? [Kind, Value] extends ["flags", number]
      ? FromText<Of, AsMask<Read<Value>>, Kind>
      : FromText<Of, Read<Value>, Kind>
  : FromText<Of, Read<Value>, Kind>;

export const NOT_BOOLEAN = ["out-of-range", "the value is not a boolean", "pass true or false"] as const;

type NotBoolean = FailureOf<typeof NOT_BOOLEAN>;

type AsMask<Text extends string> = Within32Bits<Text> extends Stop ? Text : Unsigned<Text>;

/** `Pattern`, unless the field is a constant that `Value` may not be. */
// prettier-ignore
type IfConstant<Of extends Field, Value, Pattern> =
  Of extends Uncoded ? Pattern
  : [Of["coding"]] extends [infer FieldCoding extends Coding]
    ? [FieldCoding["value"]] extends [null] ? Pattern
    : NotTheConstant<Value, FieldCoding["value"]> extends "" ? Pattern
    : NotTheConstant<Value, FieldCoding["value"]>
  : Unknown;

// prettier-ignore
type FromText<Of extends Field, Text, Kind> =
  [Text] extends [AnyFailure] ? Text
  : [Extract<Text, Stop>, number extends Of["width"] ? 1 : 0] extends [never, 0]
    ? Of extends Uncoded ? FromPlain<Of, AsText<Text>, Kind>
    : [Of["coding"], Text] extends [infer FieldCoding extends Coding, `${infer Value extends bigint}`]
      ? IfConstant<Of, Value, FromCoded<Of, FieldCoding, AsText<Text>, Kind>>
    : Unknown
  : Unknown;

// prettier-ignore
type FromPlain<Of extends Field, Text extends string, Kind> =
  [Kind] extends ["enum"] ? FromMember<Of, Text> : FromInteger<Text, `${Of["width"]}`, Kind>;

// prettier-ignore
type FromCoded<Of extends Field, FieldCoding extends Coding, Text extends string, Kind> =
  boolean extends FieldCoding["signed"] ? Unknown
  : FieldCoding["open"] extends true ? FromInteger<Text, `${Of["width"]}`, FieldCoding["signed"] extends true ? "signed" : "unsigned">
  : [Read<FieldCoding["scale"]>, Read<FieldCoding["offset"]>] extends ["1", "0"] ? FromPlain<Of, Text, Kind>
  : FromScaled<FieldCoding, Text, `${Of["width"]}`>;

// prettier-ignore
type FromScaled<
  FieldCoding extends Coding, Text extends string, Width extends string,
  Scale extends string = AsText<Read<FieldCoding["scale"]>>,
  Above extends string = Operate<"-", Text, AsText<Read<FieldCoding["offset"]>>>,
  Steps extends string = Operate<"/", Above, Scale>,
> =
  Steps extends Stop ? Unknown
  : [Operate<"%", Above, Scale>, Fits<Steps, Width, FieldCoding["signed"]>] extends ["0", true] ? Wrapped<Steps, Width>
  : ValueTooWide<
      Text, Width, FieldCoding["signed"] extends true ? "signed" : "unsigned",
      AsText<Shorten<` × ${Scale} + ${AsText<Read<FieldCoding["offset"]>>}`>>
    >;

type ValueTooWide<Text extends string, Width extends string, Kind, Scaling extends string = ""> = Failure<
  "out-of-range",
  `${AsText<Shorten<Text>>} doesn't fit ${Width} ${"signed" extends Kind ? "signed" : "unsigned"} bits${Scaling}`,
  "check the value"
>;

// prettier-ignore
type FromMember<Of extends Field, Text extends string> =
  IsExact<MembersOf<Of["members"]>> extends false ? Unknown
  : Text extends Read<MemberOf<Of>> ? Wrapped<Text, `${Of["width"]}`>
  : NotAMember<Text>;

// prettier-ignore
type FromInteger<Text extends string, Width extends string, Kind> =
  true extends Fits<Text, Width, Kind extends "signed" ? true : false> ? Wrapped<Text, Width>
  : ValueTooWide<Text, Width, Kind>;

type Wrapped<Text extends string, Width extends string> = Text extends Negative
  ? Operate<"+", TwoToThe<Width>, Text>
  : Text;

/** The message for a value from another set than its field's flags, or `never`. */
export type OtherSet<Of extends Field, Value> = Of["kind"] extends "flags"
  ? Mismatch<Value | ValueOf<Of["members"]>>
  : never;

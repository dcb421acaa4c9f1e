// Between a field's value and its pattern: the unsigned integer that its bits spell.
import type { AnyFailure, Failure, Stop, ToFault, Unknown } from "../base/outcome.js";
import { shorten, type Shorten } from "../base/quote.js";
import type { AsText } from "../base/text.js";
import type { MinusOne } from "../digits/add.js";
import type { Order } from "../digits/compare.js";
import type { AnyValue, IsExact, MembersOf, ValueOf } from "../enums/definition.js";
import { fail } from "../fault.js";
import type { Mask, Mismatch } from "../flags/mask.js";
import { isWord } from "../flags/quick.js";
import type { Unsigned, Within32Bits } from "../flags/unsigned.js";
import type { BrandOf, Branded } from "../integers/brand.js";
import type { Negative, TwoToThe } from "../integers/exact/arithmetic.js";
import type { Operate } from "../integers/exact/operate.js";
import { checkInteger, isBigint, type Integer, type KindOf, type Read } from "../integers/operand.js";
import { toResult, type Literal, type Fit, type Wide } from "../integers/result.js";
import { inField, type ByPattern, type Field, type InField } from "./field.js";
import { fits, type Fits } from "./fit.js";

/** An enum's or a set's values. */
type MemberOf<Of extends Field> = Extract<AnyValue<MembersOf<Of["members"] & object>>, Integer>;

/** Every value that a field may hold. */
export type FieldValue<Of extends Field> = Of extends unknown ? ValueOfKind<Of, Of["kind"]> : never;

// prettier-ignore
type ValueOfKind<Of extends Field, Kind> =
  Kind extends "boolean" ? boolean
  : Kind extends "signed" | "unsigned" ? Wide<PlainKind<Of>>
  : object extends Of["members"] ? number | bigint
  : Kind extends "enum" ? MemberOf<Of>
  : Mask<Of["members"]>;

// prettier-ignore
type PlainKind<Of extends Field> =
  Of["mask"] extends number ? "number"
  : number extends Of["width"] ? "either"
  : Order<`${Of["width"]}`, "53"> extends 1 ? "bigint"
  : "number";

type NotAMember<Text extends string> = Failure<
  "out-of-range",
  `no member has the value ${AsText<Shorten<Text>>}`,
  "check the value"
>;

function noMember(value: Integer): never {
  return fail("out-of-range", `no member has the value ${shorten(`${value}`)}`, "check the value");
}

type SignedOf<Pattern extends string, Of extends Field> = Operate<"signed", Pattern, `${Of["width"]}`>;

/** The value of a pattern, which is an outcome. */
// prettier-ignore
export type Decode<Of extends Field, Pattern extends string, Kind = Of["kind"]> =
  Pattern extends Stop ? (Pattern extends AnyFailure ? ToFault<Pattern> : FieldValue<Of>)
  : Kind extends "unsigned" ? Literal<Pattern, PlainKind<Of>>
  : Kind extends "signed" ? Literal<SignedOf<Pattern, Of>, PlainKind<Of>>
  : Kind extends "boolean" ? (Pattern extends "0" ? false : true)
  : Kind extends "flags" ? Branded<Literal<Fitting<Pattern, Of>, KindOf<MemberOf<Of>>>, BrandOf<MemberOf<Of>>>
  : IsExact<MembersOf<Of["members"]>> extends false ? MemberOf<Of>
  // An enum's members all fit, so at most one of the pattern's two readings is a member.
  : WithValue<MemberOf<Of>, Pattern | SignedOf<Pattern, Of>> extends infer Member
    ? [Member] extends [never] ? ToFault<InField<NotAMember<Pattern>, Of["name"]>> : Member
  : never;

/** A set of numbers in a field of more than 53 bits may meet unknown bits that no number can hold. */
type Fitting<Pattern extends string, Of extends Field> = InField<Fit<Pattern, KindOf<MemberOf<Of>>>, Of["name"]>;

type WithValue<Member, Texts> = Member extends unknown ? (Read<Member> extends Texts ? Member : never) : never;

/** The twin of `Decode`. */
export function decode(field: Field, pattern: bigint): unknown {
  const { kind, width, members, known } = field;
  if (kind === "boolean") return pattern > 0n;
  if (!members) return toResult(kind === "signed" ? BigInt.asIntN(width, pattern) : pattern, width > 53);
  return inField(field.name, (): unknown =>
    kind === "flags" ? toResult(pattern, isBigint(known)) : ((known as ByPattern)[`${pattern}`] ?? noMember(pattern)),
  );
}

/** Whether a quick look shows that the checker has nothing against a value. Most calls need no more. */
// prettier-ignore
export type IsPlain<Of extends Field, Value> =
  Value extends number
    ? Of["kind"] extends "boolean" ? false
    : `${number}` extends `${Value}` ? true
    : Of["kind"] extends "enum" ? (`${Value}` extends `${MemberOf<Of>}` ? true : false)
    : `${Value}` extends `${string}${"-" | "." | "e"}${string}` ? false
    : Order<`${Value}`, EndOf<Of>> extends -1 ? true
    : false
  : [Value, Of["kind"]] extends [boolean, "boolean"] ? true
  : false;

/** The least integer above a field's range, if that is a safe one. */
type EndOf<Of extends Field, Bits extends string = `${Of["width"]}`> = AsText<
  Order<Bits, "53"> extends 1 ? "0" : TwoToThe<"signed" extends Of["kind"] ? MinusOne<Bits> : Bits>
>;

/** The pattern of a value, as an outcome. `Value` is no union. */
export type Encode<Of extends Field, Value> = AsText<
  Field["kind"] extends Of["kind"] ? Unknown : InField<PatternOf<Of, Value, Of["kind"]>, Of["name"]>
>;

// prettier-ignore
type PatternOf<Of extends Field, Value, Kind> =
  unknown extends Value ? Unknown
  : [Kind] extends ["boolean"]
    ? [Value] extends [true] ? "1" : [Value] extends [false] ? "0" : [Value] extends [boolean] ? Unknown : NotBoolean
  : [Value] extends [boolean]
    ? Failure<"not-integer", "this boolean is not an integer", "pass a whole number or a bigint">
  : [Read<Value>] extends [Negative]
    ? [Kind, Value] extends ["flags", number]
      ? FromText<Of, AsMask<Read<Value>>, Kind>
      : FromText<Of, Read<Value>, Kind>
  : FromText<Of, Read<Value>, Kind>;

type NotBoolean = Failure<"out-of-range", "the value is not a boolean", "pass true or false">;

type AsMask<Text extends string> = Within32Bits<Text> extends Stop ? Text : Unsigned<Text>;

// prettier-ignore
type FromText<Of extends Field, Text, Kind> =
  [Text] extends [AnyFailure] ? Text
  : [Extract<Text, Stop>, number extends Of["width"] ? 1 : 0] extends [never, 0]
    ? [Kind] extends ["enum"] ? FromMember<Of, AsText<Text>> : FromInteger<AsText<Text>, `${Of["width"]}`, Kind>
  : Unknown;

// prettier-ignore
type FromMember<Of extends Field, Text extends string> =
  IsExact<MembersOf<Of["members"]>> extends false ? Unknown
  : Text extends Read<MemberOf<Of>> ? Wrapped<Text, `${Of["width"]}`>
  : NotAMember<Text>;

// prettier-ignore
type FromInteger<Text extends string, Width extends string, Kind> =
  true extends Fits<Text, Width, Kind extends "signed" ? true : false> ? Wrapped<Text, Width>
  : Failure<
      "out-of-range",
      `${AsText<Shorten<Text>>} doesn't fit ${Width} ${"signed" extends Kind ? "signed" : "unsigned"} bits`,
      "check the value"
    >;

type Wrapped<Text extends string, Width extends string> = Text extends Negative
  ? Operate<"+", TwoToThe<Width>, Text>
  : Text;

/** The twin of `Encode`. */
export function encode(field: Field, given: unknown): bigint {
  const { kind, width, known } = field;
  return inField(field.name, (): bigint => {
    if (kind === "boolean") {
      if (typeof given !== "boolean") fail("out-of-range", "the value is not a boolean", "pass true or false");
      return BigInt(given);
    }
    const value = BigInt(checkInteger(kind === "flags" && isWord(given) ? given >>> 0 : given));
    const pattern = BigInt.asUintN(width, value);
    if (kind === "enum") {
      if (`${(known as ByPattern)[`${pattern}`]}` !== `${value}`) noMember(value);
    } else if (!fits(value, width, kind === "signed")) {
      const what = `${shorten(`${value}`)} doesn't fit ${width} ${kind === "signed" ? kind : "unsigned"} bits`;
      fail("out-of-range", what, "check the value");
    }
    return pattern;
  });
}

/** Why a value is of another set than its field's flags, or `never`. */
export type OtherSet<Of extends Field, Value> = Of["kind"] extends "flags"
  ? Mismatch<Value | ValueOf<Of["members"]>>
  : never;

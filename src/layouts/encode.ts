// From a field's value to its pattern, the unsigned integer that its bits spell.
import type { AnyFailure, Failure, Stop, Unknown } from "../base/outcome.js";
import { shorten, type Shorten } from "../base/quote.js";
import type { AsText } from "../base/text.js";
import type { MinusOne } from "../digits/add.js";
import type { Order } from "../digits/compare.js";
import type { IsExact, MembersOf, ValueOf } from "../enums/definition.js";
import { fail } from "../fault.js";
import type { Mismatch } from "../flags/mask.js";
import { isWord } from "../flags/quick.js";
import type { Unsigned, Within32Bits } from "../flags/unsigned.js";
import type { Negative, TwoToThe } from "../integers/exact/arithmetic.js";
import type { Operate } from "../integers/exact/operate.js";
import { checkInteger, type Read } from "../integers/operand.js";
import {
  badValue,
  checkConstant,
  isSigned,
  noMember,
  scaledUp,
  type MemberOf,
  type NotAMember,
  type NotTheConstant,
} from "./decode.js";
import type { ByPattern, Coding, Field, InField, Meaning, Uncoded } from "./field.js";
import { fits, type Fits } from "./fit.js";

/** Whether a quick look shows that the checker has nothing against a value. Most calls need no more. */
// prettier-ignore
export type IsPlain<Of extends Field, Value> =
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

/** The pattern of a value, as an outcome. `Value` is no union. */
export type Encode<Of extends Field, Value> = AsText<
  Field["kind"] extends Of["kind"] ? Unknown : InField<PatternOf<Of, Value>, Of["name"]>
>;

/** The same, with no field named in a failure. */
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

type NotBoolean = Failure<"out-of-range", "the value is not a boolean", "pass true or false">;

type AsMask<Text extends string> = Within32Bits<Text> extends Stop ? Text : Unsigned<Text>;

/** `Pattern`, unless the field is a constant that `Value` may not be. */
// prettier-ignore
type IfConstant<Of extends Field, Value, Pattern> =
  Of extends Uncoded ? Pattern
  : [Of["coding"]] extends [infer How extends Coding]
    ? [How["value"]] extends [null] ? Pattern
    : NotTheConstant<Value, How["value"]> extends "" ? Pattern
    : NotTheConstant<Value, How["value"]>
  : Unknown;

// prettier-ignore
type FromText<Of extends Field, Text, Kind> =
  [Text] extends [AnyFailure] ? Text
  : [Extract<Text, Stop>, number extends Of["width"] ? 1 : 0] extends [never, 0]
    ? Of extends Uncoded ? FromPlain<Of, AsText<Text>, Kind>
    : [Of["coding"], Text] extends [infer How extends Coding, `${infer Value extends bigint}`]
      ? IfConstant<Of, Value, FromCoded<Of, How, AsText<Text>, Kind>>
    : Unknown
  : Unknown;

// prettier-ignore
type FromPlain<Of extends Field, Text extends string, Kind> =
  [Kind] extends ["enum"] ? FromMember<Of, Text> : FromInteger<Text, `${Of["width"]}`, Kind>;

// prettier-ignore
type FromCoded<Of extends Field, How extends Coding, Text extends string, Kind> =
  boolean extends How["signed"] ? Unknown
  : How["open"] extends true ? FromInteger<Text, `${Of["width"]}`, How["signed"] extends true ? "signed" : "unsigned">
  : [Read<How["scale"]>, Read<How["offset"]>] extends ["1", "0"] ? FromPlain<Of, Text, Kind>
  : FromScaled<How, Text, `${Of["width"]}`>;

// prettier-ignore
type FromScaled<
  How extends Coding, Text extends string, Width extends string,
  Scale extends string = AsText<Read<How["scale"]>>,
  Above extends string = Operate<"-", Text, AsText<Read<How["offset"]>>>,
  Steps extends string = Operate<"/", Above, Scale>,
> =
  Steps extends Stop ? Unknown
  : [Operate<"%", Above, Scale>, Fits<Steps, Width, How["signed"]>] extends ["0", true] ? Wrapped<Steps, Width>
  : TooWide<
      Text, Width, How["signed"] extends true ? "signed" : "unsigned",
      AsText<Shorten<` × ${Scale} + ${AsText<Read<How["offset"]>>}`>>
    >;

type TooWide<Text extends string, Width extends string, Kind, Scaling extends string = ""> = Failure<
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
  : TooWide<Text, Width, Kind>;

type Wrapped<Text extends string, Width extends string> = Text extends Negative
  ? Operate<"+", TwoToThe<Width>, Text>
  : Text;

/** The twin of `PatternOf`. */
export function encode(field: Meaning, given: unknown): bigint {
  const { kind, width, known, coding } = field;
  if (kind === "boolean") {
    if (typeof given !== "boolean") fail("out-of-range", "the value is not a boolean", "pass true or false");
    checkConstant(given, field);
    return BigInt(given);
  }
  const value = BigInt(checkInteger(kind === "flags" && isWord(given) ? given >>> 0 : given));
  checkConstant(value, field);
  const steps = coding ? (value - BigInt(coding.offset)) / BigInt(coding.scale) : value;
  const pattern = BigInt.asUintN(width, steps);
  const signed = isSigned(field);
  if (kind === "enum" && !coding?.open) {
    if (`${(known as ByPattern)[`${pattern}`]}` !== `${value}`) noMember(value);
  } else if (!fits(steps, width, signed) || scaledUp(steps, coding) !== value) {
    const scaling = coding && (coding.scale > 1 || coding.offset) ? ` × ${coding.scale} + ${coding.offset}` : "";
    badValue(`${shorten(`${value}`)} doesn't fit ${width} ${signed ? "signed" : "unsigned"} bits${shorten(scaling)}`);
  }
  return pattern;
}

/** Why a value is of another set than its field's flags, or `never`. */
export type OtherSet<Of extends Field, Value> = Of["kind"] extends "flags"
  ? Mismatch<Value | ValueOf<Of["members"]>>
  : never;

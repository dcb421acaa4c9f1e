// From a field's pattern, the unsigned integer that its bits spell, to its value.
import type { BrandOf, Branded } from "../base/brand.js";
import type { AnyFailure, Failure, Stop, ToFault, Unknown } from "../base/outcome.js";
import { shorten, type Shorten } from "../base/quote.js";
import type { AsText } from "../base/text.js";
import type { Order } from "../digits/compare.js";
import type { AnyValue, IsExact, MembersOf } from "../enums/definition.js";
import { fail, type Fault } from "../fault.js";
import type { Mask } from "../flags/mask.js";
import type { Operate } from "../integers/exact/operate.js";
import { isBigint, type Integer, type Kind, type KindOf, type Read } from "../integers/operand.js";
import { toResult, type Fit, type Literal, type Wide } from "../integers/result.js";
import type { ByPattern, Coding, Field, InField, Meaning, Uncoded } from "./field.js";

/** An enum's or a set's values. */
export type MemberOf<Of extends { members?: unknown }> = Extract<AnyValue<MembersOf<Of["members"] & object>>, Integer>;

/** Every value that a field may hold. */
// prettier-ignore
export type FieldValue<Of extends Field> =
  Of extends PlainNumber ? number
  : Of extends Uncoded ? ValueOfKind<Of, Of["kind"], PlainKind<Of>>
  : CodedValue<Of, Of["coding"]>;

/** The usual field. */
interface PlainNumber extends Uncoded {
  readonly kind: "signed" | "unsigned";
  readonly mask: number;
}

// prettier-ignore
type CodedValue<Of extends Field, How> =
  How extends null | undefined ? ValueOfKind<Of, Of["kind"], PlainKind<Of>>
  : How extends Coding
    ? Constant<How["value"], ValueOfKind<Of, Of["kind"], CodedKind<How>> | Unlisted<Of["kind"], How>>
  : never;

/** A constant's value, or else `Any`. A field that only may be a constant holds no value beyond `Any`. */
type Constant<Value, Any> = true extends (Value extends null ? true : false) ? Any : Value;

type Unlisted<Kind, How extends Coding> = ["enum", true] extends [Kind, How["open"]] ? Wide<CodedKind<How>> : never;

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
type CodedKind<How extends Coding> =
  boolean extends How["bigint"] ? "either" : How["bigint"] extends true ? "bigint" : "number";

export type NotAMember<Text extends string> = Failure<
  "out-of-range",
  `no member has the value ${AsText<Shorten<Text>>}`,
  "check the value"
>;

export function badValue(what: string): never {
  return fail("out-of-range", what, "check the value");
}

export function noMember(value: Integer): never {
  return badValue(`no member has the value ${shorten(`${value}`)}`);
}

type SignedOf<Pattern extends string, Of extends Field> = Operate<"signed", Pattern, `${Of["width"]}`>;

/** The value of a pattern, which is an outcome. */
// prettier-ignore
export type Decode<Of extends Field, Pattern extends string> =
  Pattern extends Stop ? (Pattern extends AnyFailure ? ToFault<Pattern> : FieldValue<Of>)
  : Of extends Uncoded ? DecodePlain<Of, Pattern, Of["kind"]>
  : [Of["coding"]] extends [infer How extends Coding] ? IfConstant<DecodeCoded<Of, How, Pattern>, How["value"], Of>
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

/** A field of numbers may meet bits, or a scale, that no number can hold. */
// prettier-ignore
type Fitting<Outcome extends string, Of extends Field, Kinds extends Kind> =
  Literal<InField<Fit<Outcome, Kinds>, Of["name"]>, Kinds>;

type WithValue<Member, Texts> = Member extends unknown ? (Read<Member> extends Texts ? Member : never) : never;

// prettier-ignore
type DecodeCoded<Of extends Field, How extends Coding, Pattern extends string> =
  Of["kind"] extends "signed" | "unsigned" ? Scaled<Of, How, Pattern>
  : How["open"] extends false ? DecodePlain<Of, Pattern, Of["kind"]>
  : IsExact<MembersOf<Of["members"]>> extends false ? FieldValue<Of>
  : DecodePlain<Of, Pattern, "enum"> extends Fault ? Scaled<Of, How, Pattern>
  : DecodePlain<Of, Pattern, "enum">;

// prettier-ignore
type Scaled<Of extends Field, How extends Coding, Pattern extends string, Signed = How["signed"]> =
  Signed extends unknown
    ? Fitting<ScaledUp<How, Signed extends true ? SignedOf<Pattern, Of> : Pattern>, Of, CodedKind<How>>
  : never;

// prettier-ignore
type ScaledUp<How extends Coding, Steps extends string> =
  Operate<"+", Operate<"*", Steps, AsText<Read<How["scale"]>>>, AsText<Read<How["offset"]>>>;

// prettier-ignore
type IfConstant<Got, Value, Of extends Field> =
  [Value] extends [null] ? Got
  : [Got] extends [Fault] ? Got
  : NotTheConstant<Got, Value> extends AnyFailure ? ToFault<InField<NotTheConstant<Got, Value>, Of["name"]>>
  : FieldValue<Of>;

/** A failure if the two surely differ, "" if they are surely equal, and else `Unknown`. */
// prettier-ignore
export type NotTheConstant<Got, Value, Given extends string = Shown<Got>, Wanted extends string = Shown<Value>> =
  [Extract<Given | Wanted, Stop>] extends [never]
    ? [Given, Wanted] extends [Wanted, Given] ? ""
    : [Given & Wanted] extends [never]
      ? Failure<"out-of-range", `${AsText<Shorten<Given>>} is not the constant ${AsText<Shorten<Wanted>>}`, "check the value">
    : Unknown
  : Unknown;

type Shown<Value> = AsText<Value extends null ? Unknown : Value extends boolean ? `${Value}` : Read<Value>>;

/** The twin of `NotTheConstant`. */
export function checkConstant(given: Integer | boolean, { coding }: Meaning): void {
  const wanted = coding?.value ?? given;
  // `!=` compares a number with a bigint by their values.
  if (given != wanted) badValue(`${shorten(`${given}`)} is not the constant ${shorten(`${wanted}`)}`);
}

export function scaledUp(steps: bigint, coding: Field["coding"]): bigint {
  return coding ? steps * BigInt(coding.scale) + BigInt(coding.offset) : steps;
}

export function isSigned({ kind, coding }: Meaning): boolean {
  return coding ? coding.signed : kind === "signed";
}

/** The twin of `Decode`, but that the caller names the field in a fault. */
export function decode(field: Meaning, pattern: bigint): Integer | boolean {
  const { kind, width, known, coding } = field;
  let value: Integer | boolean | undefined;
  if (kind === "boolean") value = pattern > 0n;
  else if (kind === "flags") value = toResult(pattern, isBigint(known));
  else if (kind === "enum")
    value = (known as ByPattern)[`${pattern}`] ?? (coding?.open ? undefined : noMember(pattern));
  value ??= toResult(
    scaledUp(isSigned(field) ? BigInt.asIntN(width, pattern) : pattern, coding),
    coding ? coding.bigint : width > 53,
  );
  checkConstant(value, field);
  return value;
}

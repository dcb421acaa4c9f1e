// The options that change what a field's bits mean: a boolean, a constant, a scale and an offset, an open enum.
import type { Option } from "../base/options.js";
import type { AnyFailure, Failure, FailureOf, Stop } from "../base/outcome.js";
import type { AsText } from "../base/text.js";
import type { Distance } from "../digits/add.js";
import type { Order } from "../digits/compare.js";
import { fail } from "../fault.js";
import type { Negative } from "../integers/exact/arithmetic.js";
import { checkInteger, isBigint, type Kind, type KindOf, type Read, type Single } from "../integers/operand.js";
import type { Literal } from "../integers/result.js";
import { decode, encode } from "./codec/bigint.js";
import type { Decode, MemberOf, PatternOf } from "./codec/type.js";
import { conflict, type Coding, type Field, type FieldMeaning, type Part } from "./field.js";
import type { BitSpan } from "./positions.js";

export interface CodingOptions {
  /** Holds `true` or `false`, in one bit. */
  readonly boolean?: boolean | undefined;
  /** Holds the value in two's complement. An enum's field may be signed too. */
  readonly signed?: boolean | undefined;
  /** Lets an enum's field hold a value that no member has. */
  readonly open?: boolean | undefined;
  /** Makes the field a constant: any other value is a fault. */
  readonly value?: number | bigint | boolean | undefined;
  /** The value is the bits times this, plus `offset`. */
  readonly scale?: number | bigint | undefined;
  /** The value when the bits are 0. */
  readonly offset?: number | bigint | undefined;
}

type Conflict<What extends string> = Failure<"syntax", What, "remove one">;

/**
 * A field's final kind and its coding as a pair, or a failure. `{ width: 1, boolean: true }` gives `["boolean", unknown]`,
 * where `unknown` means that there is no coding. "none" stands for an option that is left out.
 */
// prettier-ignore
export type KindAndCoding<
  Source, Plain, Width extends string, Members, Spans,
  Final = Option<Source, "boolean", false> extends true ? "boolean" : Plain,
  Scaling = Option<Source, "scale", "none"> | Option<Source, "offset", "none">,
> =
  ("boolean" extends Final ? HoldsOneBit<Plain, Width> : true) extends false
    ? Conflict<"boolean can't be combined with enum, flags, signed or more bits">
  : [Option<Source, "open", false>, Extract<Final, "enum">] extends [true, never] ? Conflict<"open needs an enum">
  // With no scale or offset, only an open enum, a constant or a split field needs a coding.
  : [Extract<Scaling, number | bigint>] extends [never]
    ? [Option<Source, "open", false>, Option<Source, "value", "none">, PartsOfSpans<Spans>] extends [false, "none", null]
      ? [Final, unknown]
    : WithScale<Source, Final, Width, Members, Spans>
  : [Final] extends ["signed" | "unsigned"] ? WithScale<Source, Final, Width, Members, Spans>
  : Conflict<"scale or offset can't be combined with enum, flags or boolean">;

/** Whether a field may be one unsigned bit, as a boolean must. */
type HoldsOneBit<Plain, Width> = "unsigned" extends Plain ? (Width extends "1" | Stop ? true : false) : false;

// prettier-ignore
type PartsOfSpans<Spans> =
  Spans extends Stop ? Coding["parts"]
  : Spans extends [BitSpan, BitSpan, ...BitSpan[]] ? { readonly [Index in keyof Spans]: AsPart<Spans[Index]> }
  : null;

type AsPart<Bits> = Bits extends BitSpan
  ? readonly [Literal<Bits[0], "number">, Literal<Distance<Bits[1], Bits[0]>, "number">]
  : never;

const SCALE_BELOW_ONE = ["out-of-range", "the scale is below 1", "pass 1 or more"] as const;

/** Checks `scale` and `offset`, and builds a provisional field with them, through which a constant can be encoded. */
// prettier-ignore
type WithScale<
  Source, Final, Width extends string, Members, Spans,
  Scale = Single<Option<Source, "scale", 1>>, Offset = Single<Option<Source, "offset", 0>>,
> =
  Read<Scale> extends AnyFailure ? Read<Scale>
  : Read<Offset> extends AnyFailure ? Read<Offset>
  : Read<Scale> extends Negative | "0" ? FailureOf<typeof SCALE_BELOW_ONE>
  : WithConstant<
      {
        name: string; kind: Final; shift: 0; width: Literal<Width, "number">; mask: number | bigint;
        members: [Members] extends [never] ? undefined : Members;
        coding: CodingProperties<
          PartsOfSpans<Spans>, Literal<Read<Scale>, KindOf<Scale>>, Literal<Read<Offset>, KindOf<Offset>>, null,
          Option<Source, "open", false>, Option<Source, "signed", false>,
          IsBigint<WidthKind<Width> | KindOf<Scale> | KindOf<Offset> | MemberKind<Members>>
        >;
      },
      Option<Source, "value", "none">
    >;

type WidthKind<Width extends string> = Width extends Stop ? "either" : Order<Width, "53"> extends 1 ? "bigint" : never;

type MemberKind<Members> = [Members] extends [never] ? never : KindOf<MemberOf<{ members: Members }>>;

type IsBigint<Kinds extends Kind> = "bigint" extends Kinds ? true : "either" extends Kinds ? boolean : false;

/** The type of a field's `coding`. The always-true conditional makes the editor show the result, not this alias. */
// prettier-ignore
type CodingProperties<Parts, Scale, Offset, Value, Open, Signed, Big> =
  [Parts] extends [unknown]
    ? {
        readonly parts: Parts; readonly scale: Scale; readonly offset: Offset; readonly value: Value;
        readonly open: Open; readonly signed: Signed; readonly bigint: Big;
      }
  : never;

/**
 * Adds the option `value` to the coding. The constant is held as a read would give it, so that `5` in a field of 64
 * bits is `5n`.
 */
// prettier-ignore
type WithConstant<Loose, Value> =
  Loose extends Field & { coding: infer FieldCoding extends Coding }
    ? [unknown extends Value ? 0 : Value] extends ["none"] ? [Loose["kind"], FieldCoding]
    : AsText<PatternOf<Loose, Single<Exclude<Value, "none">>>> extends infer Pattern extends string
      ? Pattern extends AnyFailure ? Pattern
      : [
          Loose["kind"],
          CodingProperties<
            FieldCoding["parts"], FieldCoding["scale"], FieldCoding["offset"], Decode<Loose, Pattern> | ("none" extends Value ? null : never),
            FieldCoding["open"], FieldCoding["signed"], FieldCoding["bigint"]
          >,
        ]
    : never
  : never;

/** A field that has no name and no place yet. */
export type Draft = { -readonly [Name in keyof FieldMeaning]: FieldMeaning[Name] };

/** The twin of `KindAndCoding`. */
export function addCoding(
  field: Draft,
  { boolean, signed, open, value, scale, offset }: CodingOptions,
  parts: readonly Part[] | undefined,
  hasBigints: boolean,
): void {
  const isScaled = (scale ?? offset) !== undefined;
  if (boolean && (field.kind !== "unsigned" || field.width > 1))
    conflict("boolean can't be combined with enum, flags, signed or more bits");
  if (open && field.kind !== "enum") conflict("open needs an enum");
  if (isScaled && (boolean || field.members)) conflict("scale or offset can't be combined with enum, flags or boolean");
  if (boolean) field.kind = "boolean";
  if (!isScaled && !open && value === undefined && !parts?.[1]) return;
  const coding: { -readonly [Name in keyof Coding]: Coding[Name] } = {
    parts: parts?.[1] ? parts : null,
    scale: checkInteger(scale ?? 1),
    offset: checkInteger(offset ?? 0),
    value: null,
    open: !!open,
    signed: !!signed,
    bigint: field.width > 53 || hasBigints || isBigint(scale) || isBigint(offset),
  };
  field.coding = coding;
  if (coding.scale < 1) fail(...SCALE_BELOW_ONE);
  if (value !== undefined) coding.value = decode(field, encode(field, value));
  Object.freeze(coding);
}

// Gives each field of a layout its bits, in the checker. One pass checks the entries and adds up their widths, and a second
// places them. `arrange.ts` does the same at run time.
import type { Option } from "../base/options.js";
import type { AnyFailure, Failure, FailureOf, Huge, Stop, Unknown } from "../base/outcome.js";
import type { Copy, Empty } from "../base/table.js";
import type { AsText } from "../base/text.js";
import type { AllOf } from "../base/unions.js";
import type { BadEntry, EntryKey, WithDocs } from "../definitions/documented.js";
import type { HasPattern, Redeclared } from "../definitions/names.js";
import type { Distance, Plus, PlusOne } from "../digits/add.js";
import type { Order } from "../digits/compare.js";
import type { TwoToThe } from "../integers/exact/arithmetic.js";
import type { Operate } from "../integers/exact/operate.js";
import type { IsWalkable } from "../integers/list.js";
import type { Kind, Read, Single } from "../integers/operand.js";
import type { Literal } from "../integers/result.js";
import type { BigintOption } from "../sequences/rule.js";
import type { Shape, ShapeOf } from "./entry.js";
import type { Field, InField } from "./field.js";
import type { BitSpan, ExtremeBit, MarkBitsTaken } from "./positions.js";

/** A layout whose fields are not known. The always-true conditional makes the editor show the result, not this alias. */
export type UnknownLayout<Entries = unknown> = Entries extends unknown ? { readonly [name: string]: Field } : never;

/**
 * The layout for a list of entries. For `[{ a: 3 }, { b: 5 }]`, the first pass gives the total "8", and the second gives
 * `a` the shift 0 and `b` the shift 3.
 */
// prettier-ignore
export type LayoutOfEntries<Entries extends readonly unknown[], Options> =
  // The list is no tuple, or is too long.
  IsWalkable<Entries> extends false ? UnknownLayout
  // A field's name is not a literal.
  : HasPattern<{ [Index in keyof Entries]: FieldName<Entries[Index]> }[number]> extends true ? UnknownLayout
  // No entry has `bits`, so this is a layout by width.
  : [Extract<EntrySources<Entries[number]>, { bits: string }>] extends [never]
    ? AgainstOptions<TotalWidth<Entries>, Options, typeof CHANGE_WIDTH> extends infer Total extends string
      ? Total extends AnyFailure ? Total
      : WithDocs<PlaceInOrder<Entries, StartingBit<Total, Options>, FrameOf<Total, Options>>, Entries>
    : never
  // This is a layout by position.
  : AgainstOptions<WordWidth<TopBit<Entries>, Options>, Options, typeof STATE_WIDTH> extends infer Total extends string
    ? Total extends AnyFailure ? Total
    : WithDocs<AllOf<PositionedField<Entries[number], FrameOf<Total, Options>>>, Entries>
  : never;

type EntrySources<Entry> = Entry extends unknown ? Entry[keyof Entry] : never;

type FieldName<Entry> = AsText<unknown extends Entry ? string : EntryKey<Entry>>;

type ShapeIn<Entry> = ShapeOf<Entry[keyof Entry]> extends infer Found extends Shape ? Found : never;

/** The count of bits up to the end of an entry. Both passes use this type, so the second finds its results cached. */
type BitsUsedAfter<Used extends string, Entry, Width extends string = ShapeIn<Entry>["width"]> = AsText<
  Unknown extends Used | Width
    ? Unknown
    : Used extends "0"
      ? Width
      : Width extends "1"
        ? PlusOne<Used>
        : Plus<Used, Width>
>;

/** The sum of the widths, or the first entry's failure. `Seen` is the union of the names so far. */
// prettier-ignore
type TotalWidth<Entries, Index extends string = "0", Seen = never, Total extends string = "0"> =
  Entries extends readonly [infer Entry, ...infer Rest]
    ? [BadEntry<Entry, Index>] extends [never]
      ? FieldName<Entry> extends Seen ? Redeclared<FieldName<Entry>>
      : ShapeIn<Entry>["width"] extends AnyFailure ? InField<ShapeIn<Entry>["width"], FieldName<Entry>>
      : Entry extends ValuedPadding ? PaddingHasValue
      : TotalWidth<Rest, PlusOne<Index>, Seen | Exclude<FieldName<Entry>, "_">, BitsUsedAfter<Total, Entry>>
    : BadEntry<Entry, Index>
  : Total;

interface ValuedPadding {
  _: { value: number | bigint | boolean };
}

export const PADDING_HAS_VALUE = ["syntax", "padding can't have a value", "name the field, or remove value"] as const;

type PaddingHasValue = InField<FailureOf<typeof PADDING_HAS_VALUE>, "_">;

export const MIXED_BITS_AND_WIDTHS = ["syntax", "bits and widths are mixed", "give every field bits, or none"] as const;

/**
 * For a layout by position, the bit above the highest, or the first entry's failure. `Taken` is the union of the bits so
 * far, and `Mode` says whether the entries so far have `bits`. For `[{ a: { bits: "1:0" } }, { b: { bits: "5" } }]`:
 *
 *     after a    Taken "0" | "1"          Top "2"
 *     after b    Taken "0" | "1" | "5"    Top "6"
 */
// prettier-ignore
type TopBit<Entries, Index extends string = "0", Seen = never, Taken = never, StartingBit extends string = "0", Mode = boolean> =
  Entries extends readonly [infer Entry, ...infer Rest]
    ? [BadEntry<Entry, Index>] extends [never]
      ? FieldName<Entry> extends Seen ? Redeclared<FieldName<Entry>>
      : ShapeIn<Entry>["width"] extends AnyFailure ? InField<ShapeIn<Entry>["width"], FieldName<Entry>>
      : Entry extends ValuedPadding ? PaddingHasValue
      // This entry has `bits` and an earlier one has none, or the other way round.
      : [HasBits<ShapeIn<Entry>> & Mode] extends [never]
        ? InField<FailureOf<typeof MIXED_BITS_AND_WIDTHS>, FieldName<Entry>>
      // A result that is not in a list is an overlap.
      : MarkBitsTaken<ShapeIn<Entry>["spans"], Taken> extends [infer More]
        ? TopBit<
            Rest, PlusOne<Index>, Seen | Exclude<FieldName<Entry>, "_">, More,
            ShapeIn<Entry>["width"] extends Stop ? Unknown : ExtremeBit<"max", ShapeIn<Entry>["spans"], 1, StartingBit>,
            HasBits<ShapeIn<Entry>> & Mode
          >
      : InField<MarkBitsTaken<ShapeIn<Entry>["spans"], Taken>, FieldName<Entry>>
    : BadEntry<Entry, Index>
  : StartingBit;

type HasBits<Of extends Shape> = Field["kind"] extends Of["kind"]
  ? boolean
  : unknown extends Of["spans"]
    ? false
    : true;

export const CHANGE_WIDTH = "change a width, or pad with { _: 4 }";

export const STATE_WIDTH = "set the option width to the bits of the whole word";

type NotBytes<Remedy extends string> = Failure<
  "out-of-range",
  "endian needs a width of whole bytes",
  Remedy,
  "option endian"
>;

/** The word's size in a layout by position. If the fields need more than the option `width`, `AgainstOptions` reports that. */
// prettier-ignore
type WordWidth<StartingBit, Options, Given = Option<Options, "width", "none">, Stated = Read<Single<Given>>> =
  StartingBit extends AnyFailure ? StartingBit
  : [Option<Options, "order", 0>] extends ["high-first"] ? Failure<"syntax", "order can't be combined with bits", "remove one", "option order">
  : [Given] extends ["none"] ? (false extends EndianIn<Options> ? StartingBit : NotBytes<typeof STATE_WIDTH>)
  : [Extract<StartingBit | Stated, Stop>] extends [never] ? Operate<"max", AsText<StartingBit>, AsText<Stated>>
  : Unknown;

type EndianIn<Options> = Option<Options, "endian", false>;

/** The total of bits, or a failure if it contradicts the option `width`, `bigint` or `endian`. */
// prettier-ignore
type AgainstOptions<Total, Options, Remedy extends string, Stated = Read<Single<Option<Options, "width", number>>>> =
  Total extends Stop ? Total
  : Stated extends AnyFailure ? Stated
  // The option `width` matches, or is not given.
  : Stated extends Total | Unknown
    ? [EndianIn<Options>, BigintOption<Options>, Order<AsText<Total>, "53">] extends [false, "number", 1]
      ? Failure<"overflow", `the fields take ${AsText<Total>} bits, more than 53`, "set bigint: true">
    : false extends EndianIn<Options> ? Total
    : Operate<"%", AsText<Total>, "8"> extends "0" ? Total
    : NotBytes<Remedy>
  : Failure<"out-of-range", `the fields take ${AsText<Total>} bits, but width is ${AsText<Stated>}`, Remedy, "option width">;

/** The word that the fields lie in. `Stated` says whether every field has the keys `wordWidth`, `endian` and `coding`. */
interface Frame<Bits = unknown, Endian = unknown, Kinds extends Kind = Kind, Stated = unknown> {
  bits: Bits;
  endian: Endian;
  kinds: Kinds;
  stated: Stated;
}

/** A layout with an `endian` turns bigint by itself above 53 bits. Any other needs the option `bigint`. */
// prettier-ignore
type FrameOf<Total extends string, Options, Endian = EndianIn<Options>> =
  [Endian] extends [false]
    ? Frame<Literal<Total, "number">, null, BigintOption<Options>, TotalExceeds<Total, "32">>
  : Frame<
      Literal<Total, "number">, Endian extends false ? null : Endian,
      | BigintOption<Options>
      | (boolean extends TotalExceeds<Total, "53"> ? "either" : TotalExceeds<Total, "53"> extends true ? "bigint" : never),
      false extends Endian ? true | TotalExceeds<Total, "32"> : true
    >;

type TotalExceeds<Total extends string, Most extends string> = Total extends Stop
  ? boolean
  : Order<Total, Most> extends 1
    ? true
    : false;

/** The bit from which fields are placed downwards, or `false` if they go up from bit 0. */
type StartingBit<Total, Options, Direction = Option<Options, "order", OrderOf<EndianIn<Options>>>> = [
  Direction,
] extends ["low-first"]
  ? false
  : [Direction] extends ["high-first"]
    ? Total
    : Unknown;

type OrderOf<Endian> = Endian extends "big" ? "high-first" : "low-first";

/**
 * The fields by name. `Used` counts the bits so far. For `[{ a: 3 }, { _: 1 }, { b: 4 }]`:
 *
 *     Used "0"    a starts at 0, or from a top of 8 at 8 - 3
 *     Used "3"    padding adds no field
 *     Used "4"    b starts at 4, or at 8 - 8
 */
// prettier-ignore
type PlaceInOrder<Entries, From, In extends Frame, Used extends string = "0", Out = Empty> =
  Entries extends readonly [infer Entry, ...infer Rest]
    ? BitsUsedAfter<Used, Entry> extends infer End extends string
      ? PlaceInOrder<Rest, From, In, End, Out & PlacedField<FieldName<Entry>, ShapeIn<Entry>, FieldEnds<From, Used, End>, In>>
    : never
  : Out;

/** A field's lowest bit, and the bit above its highest. */
type FieldEnds<From, Start extends string, End extends string> = From extends string
  ? [Operate<"-", From, End>, Operate<"-", From, Start>]
  : [Start, End];

// prettier-ignore
type PlacedField<Name extends string, Of extends Shape, Bits, In extends Frame> =
  Name extends "_" ? Empty
  : Field["kind"] extends Of["kind"] ? Record<Name, Field>
  : Bits extends [infer Low extends string, infer High extends string]
    ? Record<Name, FieldWith<Name, Of, Low, MaskBetween<TwoToThe<Low>, TwoToThe<High>, Of["width"]>, In>>
  : never;

/** The union of each entry's field by its name. */
// prettier-ignore
type PositionedField<Entry, In extends Frame> =
  Entry extends unknown
    ? FieldName<Entry> extends "_" ? Empty
    : Field["kind"] extends ShapeIn<Entry>["kind"] ? Record<FieldName<Entry>, Field>
    : Record<FieldName<Entry>, OnSpans<FieldName<Entry>, ShapeIn<Entry>, In>>
  : never;

// prettier-ignore
type OnSpans<Name, Of extends Shape, In extends Frame> =
  Of["spans"] extends BitSpan[] ? FieldWith<Name, Of, ExtremeBit<"min", Of["spans"], 0, "512">, MaskOn<Of["spans"]>, In>
  : FieldWith<Name, Of, Unknown, Unknown, In>;

// prettier-ignore
type MaskOn<Spans, Out extends string = "0"> =
  Spans extends [[infer Low extends string, infer End extends string], ...infer Rest]
    ? MaskOn<Rest, Plus<Out, Distance<TwoToThe<End>, TwoToThe<Low>>>>
  : Out;

// prettier-ignore
type FieldWith<Name, Of extends Shape, Low, Mask, In extends Frame> =
  WithFrameKeys<
    FieldProperties<
      Name, Of["kind"], Literal<Low, "number">, Literal<Of["width"], "number">, Literal<Mask, In["kinds"]>, Of["members"]
    >,
    Of["coding"], In
  >;

/** Adds `wordWidth`, `endian` and `coding` to a field that has them at run time. They are optional if that is not known. */
// prettier-ignore
type WithFrameKeys<Plain, Coded, In extends Frame> =
  unknown extends Coded
    ? In["stated"] extends false ? Plain
    : In["stated"] extends true ? Copy<Plain & FrameKeys<In, null>>
    : Copy<Plain & Partial<FrameKeys<In, null>>>
  : Copy<Plain & FrameKeys<In, Coded>>;

interface FrameKeys<In extends Frame, Coded> {
  wordWidth: In["bits"];
  endian: In["endian"];
  coding: Coded;
}

/** The mask from one power of two up to another: 8 and 64 give 56. */
// prettier-ignore
type MaskBetween<Low extends string, High extends string, Width> =
  Huge extends Low | High ? Unknown : Width extends "1" ? Low : Distance<High, Low>;

// prettier-ignore
type FieldProperties<Name, Kind, Shift, Width, Mask, Members> =
  [Members] extends [never]
    ? { readonly name: Name; readonly kind: Kind; readonly shift: Shift; readonly width: Width; readonly mask: Mask }
  : {
      readonly name: Name; readonly kind: Kind; readonly shift: Shift; readonly width: Width; readonly mask: Mask;
      readonly members: Members; readonly known: Kind extends "enum" ? object : number | bigint;
    };

// Laying the entries out, in the checker. One pass checks them and adds up their widths, and a second places them.
import type { Option } from "../base/options.js";
import type { AnyFailure, Failure, Huge, Stop, ToFault, Unknown } from "../base/outcome.js";
import type { Empty } from "../base/table.js";
import type { AsText } from "../base/text.js";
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

/** The test keeps this alias out of hovers. */
export type AnyLayout<Entries = unknown> = Entries extends unknown ? { readonly [name: string]: Field } : never;

// prettier-ignore
export type LaidOut<Entries extends readonly unknown[], Options> =
  IsWalkable<Entries> extends false ? AnyLayout
  : HasPattern<{ [Index in keyof Entries]: FieldName<Entries[Index]> }[number]> extends true ? AnyLayout
  : AgainstOptions<TotalWidth<Entries>, Options> extends infer Total extends string
    ? Total extends AnyFailure ? ToFault<Total>
    : WithDocs<Placed<Entries, Top<Total, Options>, BigintOption<Options>>, Entries[number]>
  : never;

type FieldName<Entry> = AsText<unknown extends Entry ? string : EntryKey<Entry>>;

type ShapeIn<Entry> = ShapeOf<Entry[keyof Entry]> extends infer Found extends Shape ? Found : never;

/** Both passes ask the same, so the second finds it cached. */
type After<Used extends string, Entry, Width extends string = ShapeIn<Entry>["width"]> = AsText<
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
      : TotalWidth<Rest, PlusOne<Index>, Seen | Exclude<FieldName<Entry>, "_">, After<Total, Entry>>
    : BadEntry<Entry, Index>
  : Total;

/** The total, or how it goes against the options. */
// prettier-ignore
type AgainstOptions<Total, Options, Stated = Read<Single<Option<Options, "width", number>>>> =
  Total extends Stop ? Total
  : Stated extends AnyFailure ? Stated
  : Stated extends Total | Unknown
    ? [BigintOption<Options>, Order<AsText<Total>, "53">] extends ["number", 1]
      ? Failure<"overflow", `the fields take ${AsText<Total>} bits, more than 53`, "set bigint: true">
    : Total
  : Failure<
      "out-of-range", `the fields take ${AsText<Total>} bits, not ${AsText<Stated>}`, "mend a width, or pad with _"
    >;

/** The total where the first field is the highest, and `false` where it is the lowest. */
type Top<Total, Options, Direction = Option<Options, "order", "low-first">> = [Direction] extends ["low-first"]
  ? false
  : [Direction] extends ["high-first"]
    ? Total
    : Unknown;

/**
 * The fields by name. `Used` counts the bits so far. For `[{ a: 3 }, { _: 1 }, { b: 4 }]`:
 *
 *     Used "0"    a starts at 0, or from a top of 8 at 8 - 3
 *     Used "3"    padding adds no field
 *     Used "4"    b starts at 4, or at 8 - 8
 */
// prettier-ignore
type Placed<Entries, From, Kinds extends Kind, Used extends string = "0", Out = Empty> =
  Entries extends readonly [infer Entry, ...infer Rest]
    ? After<Used, Entry> extends infer End extends string
      ? Placed<Rest, From, Kinds, End, Out & FieldAt<FieldName<Entry>, ShapeIn<Entry>, Span<From, Used, End>, Kinds>>
    : never
  : Out;

type Span<From, Start extends string, End extends string> = From extends string
  ? [Operate<"-", From, End>, Operate<"-", From, Start>]
  : [Start, End];

// prettier-ignore
type FieldAt<Name extends string, Of extends Shape, Bits, Kinds extends Kind> =
  Name extends "_" ? Empty
  : Field["kind"] extends Of["kind"] ? Record<Name, Field>
  : Bits extends [infer Low extends string, infer High extends string]
    ? Record<Name, Described<
        Name,
        Of["kind"],
        Literal<Low, "number">,
        Literal<Of["width"], "number">,
        Literal<MaskBetween<TwoToThe<Low>, TwoToThe<High>, Of["width"]>, Kinds>,
        Of["members"]
      >>
  : never;

// prettier-ignore
type MaskBetween<Low extends string, High extends string, Width> =
  Huge extends Low | High ? Unknown : Width extends "1" ? Low : Distance<High, Low>;

// prettier-ignore
type Described<Name, Kind, Shift, Width, Mask, Members> =
  [Members] extends [never]
    ? { readonly name: Name; readonly kind: Kind; readonly shift: Shift; readonly width: Width; readonly mask: Mask }
  : {
      readonly name: Name; readonly kind: Kind; readonly shift: Shift; readonly width: Width; readonly mask: Mask;
      readonly members: Members; readonly known: Kind extends "enum" ? object : number | bigint;
    };

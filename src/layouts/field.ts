// Fields and layouts are plain data that a build may ship, so a field's keys must keep their meaning.
import type { AnyFailure, Located } from "../base/outcome.js";
import { quote, type Quote } from "../base/quote.js";
import type { AsText } from "../base/text.js";
import { fail, located } from "../fault.js";
import type { Integer } from "../integers/operand.js";

/**
 * Any field of a layout.
 * @example
 * const isTop = (field: Field) => field.shift + field.width === 8;
 * isTop(defineLayout([{ low: 4 }, { high: 4 }]).high); // gives true
 */
export interface Field {
  readonly name: string;
  readonly kind: "unsigned" | "signed" | "boolean" | "enum" | "flags";
  /** The position of the field's lowest bit. */
  readonly shift: number;
  readonly width: number;
  /** The field's bits, in place. */
  readonly mask: number | bigint;
  /** The enum or the set of flags, in a field of such a kind. */
  readonly members?: object | undefined;
  /** In a field with `members`: the union of the flags, or the enum's values by the bits that stand for them. */
  readonly known?: number | bigint | object | undefined;
  // A field has the next three keys together or not at all. So fields come in four shapes, the most that V8 reads fast.
  /** The bits of the whole layout. It is there if that has over 32 bits or an `endian`, or the field has a `coding`. */
  readonly wordWidth?: number | undefined;
  /** The layout's byte order. */
  readonly endian?: "big" | "little" | null | undefined;
  /** How the bits are converted to the value, in a field that is split, scaled, constant or open. */
  readonly coding?:
    | {
        /** The `[shift, width]` of each part of a split field, the highest part first. */
        readonly parts: readonly (readonly [shift: number, width: number])[] | null;
        readonly scale: number | bigint;
        readonly offset: number | bigint;
        /** The only value of a constant. */
        readonly value: number | bigint | boolean | null;
        readonly open: boolean;
        readonly signed: boolean;
        /** Whether a value that is no member comes as a bigint. */
        readonly bigint: boolean;
      }
    | null
    | undefined;
}

export type Coding = NonNullable<Field["coding"]>;

/** The properties of a field that decide how its bits are decoded. */
export type FieldMeaning = Pick<Field, "kind" | "width" | "members" | "known" | "coding">;

export type DecodedValue = Integer | boolean;

/** A run of bits. */
export type Part = readonly [shift: number, width: number];

// The checker tests for these two types and not for their opposites, because without `strictNullChecks`, `null` would
// pass for anything.

export interface Uncoded {
  readonly kind: string;
  readonly coding?: null;
}

export interface WithoutEndian {
  readonly name: string;
  readonly endian?: null;
}

export function partsOf({ shift, width, coding }: Field): readonly Part[] {
  return coding?.parts ?? [[shift, width]];
}

export function isSigned({ kind, coding }: FieldMeaning): boolean {
  return coding ? coding.signed : kind === "signed";
}

/**
 * A field's bits as its pattern, the unsigned integer that they spell. That is a number up to 53 bits, and a bigint
 * above.
 */
export function asPattern({ width }: FieldMeaning, bits: bigint): Integer {
  return width > 53 ? bits : Number(bits);
}

/**
 * A constraint for a helper of your own that takes any layout.
 * @example
 * const readAll = <L extends AnyLayout>(layout: L, words: number[]): Unpack<L>[] => words.map((word) => unpack(layout, word));
 * readAll(defineLayout([{ low: 4 }, { high: 4 }]), [0x35]); // gives [{ low: 5, high: 3 }]
 */
export type AnyLayout = { readonly [name: string]: Field };

/** The constraint on a layout argument. Naming `Self` in its own constraint lets interfaces in. */
export type LayoutLike<Self> = Readonly<Record<keyof Self, Field>>;

export type InField<Outcome, Name extends string> = AsText<
  Outcome extends AnyFailure ? Located<Outcome, `field ${Quote<Name>}`, `member ${Name}`> : Outcome
>;

/** The fault for options that can't go together. */
export function conflict(what: string): never {
  return fail("syntax", what, "remove one");
}

export function inField<Result>(name: string, work: () => Result): Result {
  return located(work, () => `field ${quote(name)}`);
}

/** An enum field's `known`. It is not frozen, since V8 then takes three times as long to read it. */
export type ByPattern = Readonly<Record<number | string, Integer | undefined>>;

export function isField(field: Field | undefined): field is Field {
  return field?.mask !== undefined;
}

export function checkField(field: Field): void {
  if (!isField(field)) fail("invalid-name", "the first argument is not a field", "pass a field of a layout");
}

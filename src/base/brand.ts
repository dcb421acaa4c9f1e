/**
 * Marks the members and masks of one set of flags, so that the compiler keeps sets apart. It exists only in types.
 * @example
 * const Perm = defineFlags(["Read"], { brand: "Perm" });
 * const read: 1 & Brand<"Perm"> = Perm.Read;
 * read; // is 1
 */
export interface Brand<Name extends string> {
  // A string key: a `unique symbol` would differ between the ESM and the CJS declarations.
  readonly "~brand": Name;
}

export type AnyBrand = Brand<string>;

/**
 * The 0 of a branded mask. A bare 0 is assignable to it, but the helpers read it as a wide type. They have to, because
 * the compiler narrows a variable to its initial 0, and keeps that type even after a callback has changed the variable.
 */
export type ZeroOf<Zero, Name> = Zero & Partial<Brand<Name & string>>;

// prettier-ignore
export type BrandOf<Value> =
  unknown extends Value ? never
  : Value extends Brand<infer Name> ? Name
  : Value extends 0 | 0n ? (Value extends Partial<Brand<infer Name>> ? Name : never)
  : never;

/**
 * A value's type without its brand. Inference drops the part of an intersection that both sides share, which leaves the
 * literal.
 */
export type Unbranded<Value> =
  Value extends Brand<infer Name>
    ? Value extends infer Bare & Brand<Name>
      ? Bare extends AnyBrand // two brands at once
        ? Value extends number
          ? number
          : bigint
        : Bare
      : never
    : Value;

export type Branded<Value, Name> = [Name] extends [never]
  ? Value
  : [Name] extends [string]
    ? Value extends number | bigint
      ? Value & Brand<Name>
      : Value
    : Value;

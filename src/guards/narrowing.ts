// What a guard narrows its input to, so that both of its branches stay true.
import type { OnceKnown } from "../base/checked.js";
import type { OrElse } from "../base/outcome.js";
import type { IsLiteral } from "../base/text.js";
import type { ValueKey } from "../base/value-key.js";
import type { IsLargeUnion } from "./large-unions.js";

/** A guard's parameter. It takes anything, so that what the guard narrows to need not name `Input`. */
export type Guarded<Input> = Input | NonNullable<unknown> | null | undefined;

/**
 * The input of a guard's first signature. No type parameter is assignable to it, so generic code takes the second
 * signature, which names public types.
 */
export type Concrete<Definition> = Definition extends unknown ? Definition : 0;

/** The type that a guard narrows its input to. `IsExact` says that `Passing` lists just the values that pass. */
export type Narrowed<Input, Passing, IsExact> = OnceKnown<
  Input,
  OnceKnown<Passing, MayPass<Input, unknown extends Passing ? Scalar : Passing, IsExact>, Input & Passing>,
  Input & Passing & (IsExact extends true ? unknown : CheckedTag<never>)
>;

type Scalar = string | number | bigint;

/**
 * The values that may pass a guard. The compiler compares each of them with each member of the input, so a very large
 * input gets a small type here.
 */
// prettier-ignore
type MayPass<Input, Passing, IsExact> =
  unknown extends Input ? Passing
  : IsExact extends true ? (Input & Passing) | EqualValued<Input, Passing>
  : IsLargeUnion<Input> extends true ? OrElse<BrandedMembers<Passing>, Primitive<Passing>> & CheckedTag<Input>
  : ((Input & Passing) | EqualValued<Input, Passing>) & CheckedTag<Input>;

/** The members of a union that have a brand. The 0 of a branded mask takes a bare 0, and so is none of them. */
type BrandedMembers<Value> = Value extends object
  ? 0 extends Value
    ? never
    : 0n extends Value
      ? never
      : Value
  : never;

/**
 * A mark on the type that a guard narrows to. Where the guard fails, the compiler rules out that whole type. The mark
 * makes it a subtype, so nothing is ruled out. Input that an earlier guard has marked gets a longer key.
 */
type CheckedTag<Input, Key extends string = "~checked"> = [Extract<Input, Record<Key, true>>] extends [never]
  ? { readonly [Name in Key]: true }
  : CheckedTag<Input, `${Key}+`>;

/** The members of `Input` that may pass, though `&` would drop them: `"left" & Side.Left` is `never`. */
// prettier-ignore
type EqualValued<Input, Passing> =
  Input extends Scalar
    ? IsLiteral<ValueKey<Input>> extends true
      ? ValueKey<Input> extends ValueKey<Passing> ? UnlessTagged<Input, Passing> : never
    : [Input & OrElse<BrandedMembers<Passing>, Passing>] extends [never] ? IfSamePrimitive<Input, Passing> & CheckedTag<Input>
    : never
  : never;

/** Input that can take on the passing values' brand does so. */
// prettier-ignore
type UnlessTagged<Input, Passing> =
  [BrandedMembers<Passing>] extends [never] ? Input
  : [Input & Passing] extends [never] ? Input
  : never;

type IfSamePrimitive<Input, Passing> = [Extract<Passing, Primitive<Input>>] extends [never] ? never : Input;

type Primitive<Value> = Value extends string ? string : Value extends number ? number : bigint;

import type { InferFrom, KeyOnceKnown, Otherwise } from "../base/checked.js";

/**
 * A bit operation's result, made to fit a native enum that the caller expects, as the result of `|` does. `Want` is a
 * type parameter that only the result names, so the compiler infers it from the expected type.
 */
export type AsExpected<Result, Operands, Want> = 0.5 extends Want
  ? Result
  : (IntoEnumOnceKnown<Result, Operands, Want> & Otherwise<Result>)[KeyOnceKnown<Want>] | InferFrom<Want>;

/** As the member of an interface, `IntoEnum` is not expanded each time that the compiler infers `Want`. */
interface IntoEnumOnceKnown<Result, Operands, Want> {
  known: IntoEnum<Result, Operands, Want>;
}

/**
 * The result as the native numeric enum that the caller expects. Such an enum is the one type that takes `number` but
 * not 0.5.
 */
// prettier-ignore
type IntoEnum<Result, Operands, Want> =
  number extends Want
    ? [Result] extends [Want] ? Result
    : [Result, AreMembers<Operands, Want>] extends [number | undefined, true] ? Extract<Want, number> | Extract<Result, undefined>
    : Result
  : Result;

/** Whether some operand is the enum's, and none is another enum's. */
// prettier-ignore
type AreMembers<Operands, Want> =
  [Extract<Operands, Want>] extends [never] ? false
  : number extends Exclude<Operands, Want> ? false
  : true;

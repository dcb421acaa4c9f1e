// Reads what a caller passes as an exact integer.
import type { AnyBrand, Brand, Unbranded } from "../base/brand.js";
import type { Failure, Unknown } from "../base/outcome.js";
import type { AsText, AtLeast, Chars16, Chars160, LongerThan } from "../base/text.js";
import type { Order } from "../digits/compare.js";
import { fail, type Fault } from "../fault.js";

export type Integer = number | bigint;

export type Operand = Integer | Fault;

/** Whether a result is a number or a bigint. Operands' kinds are gathered in a union, in which `bigint` wins. */
export type Kind = "number" | "bigint" | "either";

// The kind of a value. Joining `Value` to a union stops the test from distributing, and costs less than `[Value]`.
export type KindOf<Value> = unknown extends Value
  ? "either"
  : Value | number extends number
    ? "number"
    : Value | bigint extends bigint
      ? "bigint"
      : "either";

/** An operand as an outcome. */
export type Read<Value> = unknown extends Value
  ? Unknown
  : Value extends Integer
    ? Value extends AnyBrand
      ? ReadBranded<Unbranded<Value>>
      : ReadText<`${Value}`, Value>
    : Value extends Fault<infer Message>
      ? `!${Message}`
      : Unknown;

type ReadBranded<Bare> = AsText<Bare extends Integer ? ReadText<`${Bare}`, Bare> : Unknown>;

/** Matches a literal integer's text. No pattern, such as the text of `bigint & SomeBrand`, matches both parts. */
export type DecimalText = `${bigint}` & `${number}`;

// Reads an operand from its text. Testing the type can't tell wide from exact, since `number` is assignable to a native
// enum's member.
type ReadText<Text extends string, Value> = Text extends DecimalText
  ? Text extends AtLeast<Chars16>
    ? ReadLong<Text, Value>
    : Text
  : ReadOther<Text>;

type ReadLong<Text extends string, Value> = Value extends number
  ? IsSafe<Text> extends true
    ? Text
    : Unsafe<Text>
  : Magnitude<Text> extends LongerThan<Chars160>
    ? Unknown
    : Text;

type ReadOther<Text extends string> = Text extends `${string}e+${string}`
  ? Unsafe<Text>
  : Text extends `${string}.${string}` | `${string}e-${string}` | "Infinity" | "-Infinity"
    ? NotInteger<Text>
    : Unknown;

type NotInteger<Shown extends string> = Failure<
  "not-integer",
  `${Shown} is not an integer`,
  "pass a whole number or a bigint"
>;

type Unsafe<Text extends string> = Failure<"overflow", `${Text} is beyond 2^53 - 1`, "use bigint">;

export type Magnitude<Text extends string> = Text extends `-${infer Digits}` ? Digits : Text;

export type IsSafe<Text extends string> =
  Text extends AtLeast<Chars16> ? (Order<Magnitude<Text>, "9007199254740991"> extends 1 ? false : true) : true;

/** Widens a union, so that a function never pays for a cross product. */
export type Single<Value, Whole = Value> = Value extends unknown
  ? [Whole] extends [Value]
    ? Value
    : Widened<Value>
  : never;

// prettier-ignore
export type Widened<Value> =
  Value extends Brand<infer Name> ? (Value extends number ? number : bigint) & Brand<Name>
  : Value extends number ? number
  : Value extends bigint ? bigint
  : Value;

export type Singles<Values extends readonly Operand[]> = {
  [Index in keyof Values]: Single<Values[Index]>;
};

/** Checks that a value is a bigint or a safe integer. */
export function checkInteger(value: unknown): Integer {
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return value as Integer;
  if (Number.isInteger(value)) fail("overflow", `${value} is beyond 2^53 - 1`, "use bigint");
  const shown = typeof value === "number" || value == null ? value : `this ${typeof value}`;
  return fail("not-integer", `${shown} is not an integer`, "pass a whole number or a bigint");
}

export function isBigint(value: unknown): value is bigint {
  return typeof value === "bigint";
}

/** A comparator for `sort`. */
export function ascending(left: Integer, right: Integer): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

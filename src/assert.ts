import type { Unless } from "./base/checked.js";
import { FaultError, type Fault } from "./fault.js";

type IsAny<Value> = unknown extends Value ? true : false;

type IsTrue<Condition> = [Condition, true, IsAny<Condition>] extends [true, Condition, false] ? true : false;

/**
 * The constraint on an assertion's condition. A compile error prints the constraint, so for a failed assertion it is
 * the message. `any` fits every constraint but `never`.
 */
type Holding<Condition, Message extends string> =
  IsTrue<Condition> extends true ? true : IsAny<Condition> extends true ? never : `assertion: ${Message}`;

/**
 * A compile error unless `Condition` is exactly `true`.
 * @example
 * type Fits = StaticAssert<Calc<"12 + 20 <= 32">, "the header fits a word">; // is true
 * type Fails = StaticAssert<IsPrime<25>>; // compile error
 */
export type StaticAssert<
  Condition extends Holding<Condition, Message>,
  Message extends string = "the condition is not true",
> = IsTrue<Condition> extends true ? true : Fault<`assertion: ${Message}`>;

/**
 * A compile error that shows `message`, unless the condition's type is exactly `true`. Throws if it is not true.
 * @param condition What has to be true.
 * @param message What the error says if it is not.
 * @example
 * staticAssert(calc("size <= 64", { size: 48 }), "the record fits a cache line");
 * staticAssert(isPrime(25), "the table size must be prime"); // compile error: assertion
 */
export function staticAssert<const Condition, Message extends string>(
  condition: Condition,
  // The error is on this argument, since a condition typed `any` would fit every parameter.
  message: IsTrue<Condition> extends true ? Message : `assertion: ${NoInfer<Message>}`,
): void {
  if (condition !== true) throw new FaultError("assertion", message);
}

/**
 * The type of a generic function's parameter, which gives the caller a compile error with `Message` if `Condition` is
 * `false` or a `Fault`. A wide condition passes, and nothing is checked at run time.
 * @example
 * const half = <N extends number>(even: Requires<N, Calc<"n % 2 == 0", { n: N }>, "the number is even">) => even / 2;
 * half(6); // gives 3
 * half(7); // compile error
 */
export type Requires<Argument, Condition, Message extends string> = Unless<Argument, Unmet<Condition, Message>>;

// prettier-ignore
type Unmet<Condition, Message extends string> =
  unknown extends Condition ? never
  : [Condition] extends [never] ? never
  : [Condition] extends [false | Fault] ? `assertion: ${Message}`
  : never;

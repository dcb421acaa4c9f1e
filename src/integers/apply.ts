// Applies an exact operation: it reads the operands, computes, and converts the result.
import type { BinaryName, Operate, OperateOnOne, UnaryName } from "./exact/operate.js";
import { isBigint, type KindOf, type Read } from "./operand.js";
import { isSafe, type QuickOperation } from "./quick.js";
import { read } from "./read.js";
import { toResult, type Result } from "./result.js";
import { checkSize } from "./size.js";

export type Binary<Name extends BinaryName, Left, Right> = Left extends unknown
  ? Right extends unknown
    ? Result<Operate<Name, Read<Left>, Read<Right>>, KindOf<Left> | KindOf<Right>>
    : never
  : never;

/**
 * The result of an operation on one operand. `Value` is no union, since each public type distributes before it comes
 * here.
 */
export type Unary<Name extends UnaryName, Value> = Result<OperateOnOne<Name, Read<Value>>, KindOf<Value>>;

// Applies an operation to two operands. It is typed `never`, so that a caller can return it as its twin type, which
// only the tests can confirm.

export function binary(
  left: unknown,
  right: unknown,
  operation: (left: bigint, right: bigint, asNumber: boolean) => bigint,
): never {
  const asBigint = isBigint(left) || isBigint(right);
  return toResult(checkSize(operation(read(left), read(right), !asBigint)), asBigint) as never;
}

/** The result of `operation` on two safe numbers, if it is safe too. Adding 0 turns -0 into 0. */
export function quickly(left: unknown, right: unknown, operation: QuickOperation): number | undefined {
  if (!isSafe(left) || !isSafe(right)) return undefined;
  const result = operation(left, right) + 0;
  return isSafe(result) ? result : undefined;
}

export function unary(value: unknown, operation: (value: bigint, asNumber: boolean) => bigint): never {
  return toResult(checkSize(operation(read(value), !isBigint(value))), isBigint(value)) as never;
}

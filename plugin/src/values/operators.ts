// Computes JavaScript's own operators on constants, as in `{ Read: 1 << 0 }`. Only operators that every engine computes
// alike are listed.

/** Operands are checked to be of one primitive type, which the compiler can't follow. */
type Operation = (left: number, right: number) => unknown;

const BINARY: Readonly<Record<string, Operation>> = {
  "+": (left: number, right: number): number => left + right,
  "-": (left: number, right: number): number => left - right,
  "*": (left: number, right: number): number => left * right,
  "|": (left: number, right: number): number => left | right,
  "&": (left: number, right: number): number => left & right,
  "^": (left: number, right: number): number => left ^ right,
  "<<": (left: number, right: number): number => left << right,
  ">>": (left: number, right: number): number => left >> right,
  "===": (left: number, right: number): boolean => left === right,
  "!==": (left: number, right: number): boolean => left !== right,
  "<": (left: number, right: number): boolean => left < right,
  "<=": (left: number, right: number): boolean => left <= right,
  ">": (left: number, right: number): boolean => left > right,
  ">=": (left: number, right: number): boolean => left >= right,
};

const UNARY: Readonly<Record<string, Operation>> = {
  "-": (value: number): number => -value,
  "~": (value: number): number => ~value,
  "!": (value: number): boolean => !value,
};

/** Whether an operand is small enough to compute with, so that a chain of operators can't grow a value without end. */
function isModest(value: unknown, operator: string, place: number): boolean {
  if (typeof value === "string") return value.length <= 65_536;
  const bits = place && /<<|>>/.test(operator) ? 13 : 8192;
  return typeof value === "bigint"
    ? BigInt.asIntN(bits, value) === value
    : typeof value === "number" || typeof value === "boolean";
}

/** The result, or `undefined` if this is left to run time. */
export function operate(operator: string, operands: readonly unknown[]): unknown {
  const isSound = (value: unknown, place: number): boolean =>
    typeof value === typeof operands[0] && isModest(value, operator, place);
  const operation = (operands.length > 1 ? BINARY : UNARY)[operator];
  return operands.every(isSound) ? operation?.(...(operands as [number, number])) : undefined;
}

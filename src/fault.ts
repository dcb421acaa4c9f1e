/**
 * What went wrong, as the first word of every fault's message.
 * @example
 * const code: FaultCode = "overflow";
 * code; // gives "overflow"
 */
export type FaultCode =
  | "not-integer"
  | "overflow"
  | "division-by-zero"
  | "negative"
  | "syntax"
  | "unknown-name"
  | "invalid-name"
  | "duplicate"
  | "cycle"
  | "overlap"
  | "out-of-range"
  | "unknown-bits"
  | "limit"
  | "assertion";

/**
 * What a type resolves to where its function would throw. A `Fault` operand passes through other types.
 * @example
 * type Failed = Divide<1, 0> extends Fault ? true : false; // is true
 */
export interface Fault<Message extends string = string> {
  readonly fault: Message;
}

/**
 * The one error that this library throws. Its message reads `code: what and where; how to fix it`.
 * @example
 * new FaultError("limit", "too many rows").message; // gives "limit: too many rows"
 * divide(1, 0); // throws division-by-zero
 */
export class FaultError extends Error {
  declare readonly code: FaultCode;
  /** What went wrong, and where. */
  declare readonly what: string;
  /** How to fix it, if the fault says. */
  declare readonly how: string | undefined;

  constructor(code: FaultCode, what: string, how?: string) {
    super(`${code}: ${what}${how ? `; ${how}` : ""}`);
    this.name = "FaultError";
    this.code = code;
    this.what = what;
    this.how = how;
  }
}

export function fail(code: FaultCode, what: string, how: string): never {
  throw new FaultError(code, what, how);
}

/** Runs `work`, and adds the place to any fault that it throws. `where` is only called in that case. */
export function located<Value>(work: () => Value, where: () => string): Value {
  try {
    return work();
  } catch (error) {
    throw error instanceof FaultError ? new FaultError(error.code, `${error.what} in ${where()}`, error.how) : error;
  }
}

// The two ways in which asking for a value ends without one. Both are thrown, but are no `Error`s, whose stack traces
// take time.
import type { Node } from "oxc-parser";

/** Why an expression is left to run time. */
export class Unknown {
  constructor(
    readonly reason: string,
    /** The call that threw one of enumetic's faults, and the fault. */
    readonly fault?: { readonly call: Node; readonly message: string },
  ) {}
}

export const NOT_FOLLOWING: Unknown = new Unknown("acrossFiles is off");

/** The bundler has to answer first. Whoever asked waits, and asks again. */
export class Waiting {
  constructor(
    readonly answer: Promise<unknown>,
    /** The file whose own turn has to end first, if there is one. */
    readonly file?: string,
  ) {}
}

export function unknown(reason: string): never {
  throw new Unknown(reason);
}

/** What was caught, if it is a reason to leave code alone. Anything else is thrown on. */
export function asUnknown(error: unknown): Unknown {
  if (error instanceof Unknown) return error;
  // Code may be nested deeper than the call stack.
  if (error instanceof RangeError) return new Unknown("it is nested too deeply");
  throw error;
}

/** The result, or why there is none. */
export function outcomeOf<Value>(work: () => Value): Value | Unknown {
  try {
    return work();
  } catch (error) {
    return asUnknown(error);
  }
}

export function known<Value>(outcome: Value | Unknown): Value {
  if (outcome instanceof Unknown) throw outcome;
  return outcome;
}

export const isObject = (value: unknown): value is Record<string, unknown> => Object(value) === value;

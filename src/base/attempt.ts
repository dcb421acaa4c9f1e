// The part that `tryParseEnum` and `tryParseFlags` share: turning a fault into `undefined`.
import { FaultError, type Fault } from "../fault.js";

/** The twin of `attempt`. */
export type Attempt<Result> = Result extends Fault ? undefined : Result;

/** The result of `work`, or `undefined` if it throws a fault. Any other error is thrown on. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof FaultError) return undefined;
    throw error;
  }
}

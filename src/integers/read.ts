// From an argument to the bigint that the exact operations take.
import { checkInteger } from "./operand.js";
import { checkSize } from "./size.js";

/** The twin of `Read`. */
export function read(value: unknown): bigint {
  return checkSize(BigInt(checkInteger(value)));
}

import type { Unbranded } from "./brand.js";
import type { AsText } from "./text.js";

/** A value as text that tells 1, 1n and "1" apart. It also compares rightly for brands and native enums. */
export type ValueKey<Value> = AsText<unknown extends Value ? string : BareKey<Unbranded<Value>>>;

// prettier-ignore
type BareKey<Value> =
  Value extends string ? `'${Value}`
  : Value extends bigint ? `${Value}n`
  : Value extends number ? `${Value}`
  : "no value";

/** A key for a `Map` or a `Set`. V8 hashes a bigint by its low 64 bits, which all the high flags share. */
export function mapKey(value: unknown): unknown {
  return typeof value === "bigint" && BigInt.asIntN(64, value) !== value ? `\0${value.toString(16)}` : value;
}

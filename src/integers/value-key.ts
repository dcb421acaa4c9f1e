import type { AsText } from "../base/text.js";
import type { Unbranded } from "./brand.js";

/** A value as text that tells 1, 1n and "1" apart. It also compares rightly for brands and native enums. */
export type ValueKey<Value> = AsText<unknown extends Value ? string : BareKey<Unbranded<Value>>>;

// prettier-ignore
type BareKey<Value> =
  Value extends string ? `'${Value}`
  : Value extends bigint ? `${Value}n`
  : Value extends number ? `${Value}`
  : "no value";

// Every exact operation by name, for the public types and for expressions.
import type { FirstStop, Stop } from "../../base/outcome.js";
import type { AsText } from "../../base/text.js";
import type { Magnitude } from "../operand.js";
import type {
  ExactAdd,
  ExactCompare,
  ExactDivide,
  ExactMultiply,
  ExactNegate,
  ExactPow,
  ExactRemainder,
  ExactSubtract,
} from "./arithmetic.js";
import type {
  BitOperator,
  CombineBits,
  ExactBitLength,
  ExactBitNot,
  ExactNextPowerOfTwo,
  ExactPopCount,
  ExactShiftLeft,
  ExactShiftRight,
  FromBits,
} from "./bits.js";
import type { ExactBinomial, ExactFactorial, ExactFibonacci, ExactGcd, ExactLcm } from "./combinatorics.js";
import type { ExactShiftUnsigned, ExactSigned, ExactUnsigned } from "./signed.js";

// prettier-ignore
export type BinaryName =
  | "+" | "-" | "*" | "/" | "%" | "**" | "<<" | ">>" | ">>>" | BitOperator
  | "compare" | "min" | "max" | "gcd" | "lcm" | "binomial" | "toSigned" | "toUnsigned";

// prettier-ignore
export type UnaryName =
  "plus" | "negate" | "~" | "abs" | "popCount" | "bitLength" | "nextPowerOfTwo" | "factorial" | "fibonacci";

/** The result of the named operation. An operand that is a stop is passed through. */
// prettier-ignore
export type Operate<Name extends BinaryName, Left extends string, Right extends string> = AsText<
  Left extends Stop ? FirstStop<Left, Right>
  : Right extends Stop ? FirstStop<Left, Right>
  : Name extends "+" ? ExactAdd<Left, Right>
  : Name extends "-" ? ExactSubtract<Left, Right>
  : Name extends "*" ? ExactMultiply<Left, Right>
  : Name extends "/" ? ExactDivide<Left, Right>
  : Name extends "%" ? ExactRemainder<Left, Right>
  : Name extends "**" ? ExactPow<Left, Right>
  : Name extends "<<" ? ExactShiftLeft<Left, Right>
  : Name extends ">>" ? ExactShiftRight<Left, Right>
  : Name extends "compare" ? `${ExactCompare<Left, Right>}`
  : Name extends "min" ? (ExactCompare<Left, Right> extends 1 ? Right : Left)
  : Name extends "max" ? (ExactCompare<Left, Right> extends 1 ? Left : Right)
  : Name extends "gcd" ? ExactGcd<Left, Right>
  : Name extends "lcm" ? ExactLcm<Left, Right>
  : Name extends "binomial" ? ExactBinomial<Left, Right>
  : Name extends ">>>" ? ExactShiftUnsigned<Left, Right>
  : Name extends "toSigned" ? ExactSigned<Left, Right>
  : Name extends "toUnsigned" ? ExactUnsigned<Left, Right>
  : Name extends BitOperator ? FromBits<CombineBits<Name, Left, Right>>
  : never>;

// prettier-ignore
export type OperateOnOne<Name extends UnaryName, Value extends string> = AsText<Value extends Stop ? Value
  : Name extends "negate" ? ExactNegate<Value>
  : Name extends "~" ? ExactBitNot<Value>
  : Name extends "abs" ? Magnitude<Value>
  : Name extends "popCount" ? ExactPopCount<Value>
  : Name extends "bitLength" ? ExactBitLength<Value>
  : Name extends "nextPowerOfTwo" ? ExactNextPowerOfTwo<Value>
  : Name extends "factorial" ? ExactFactorial<Value>
  : Name extends "fibonacci" ? ExactFibonacci<Value>
  : Name extends "plus" ? Value
  : never>;

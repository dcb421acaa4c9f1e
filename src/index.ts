// The whole public API. Each name is listed, so that none becomes public by accident.
export { staticAssert, type Requires, type StaticAssert } from "./assert.js";
export { FaultError, type Fault, type FaultCode } from "./fault.js";
export type { Brand } from "./base/brand.js";

export {
  abs,
  add,
  compare,
  divide,
  multiply,
  negate,
  pow,
  remainder,
  subtract,
  type Abs,
  type Add,
  type Compare,
  type Divide,
  type Multiply,
  type Negate,
  type Pow,
  type Remainder,
  type Subtract,
} from "./integers/arithmetic.js";
export {
  bitAnd,
  bitLength,
  bitNot,
  bitOr,
  bitXor,
  nextPowerOfTwo,
  popCount,
  shiftLeft,
  shiftRight,
  type BitAnd,
  type BitLength,
  type BitNot,
  type BitOr,
  type BitXor,
  type NextPowerOfTwo,
  type PopCount,
  type ShiftLeft,
  type ShiftRight,
} from "./integers/bits.js";
export {
  binomial,
  factorial,
  fibonacci,
  gcd,
  lcm,
  type Binomial,
  type Factorial,
  type Fibonacci,
  type Gcd,
  type Lcm,
} from "./integers/combinatorics.js";
export { isPrime, type IsPrime } from "./integers/prime.js";
export { toSigned, toUnsigned, type ToSigned, type ToUnsigned } from "./integers/signed.js";
export {
  max,
  median,
  min,
  multinomial,
  pyramid,
  sum,
  type Max,
  type Median,
  type Min,
  type Multinomial,
  type Pyramid,
  type Sum,
} from "./integers/variadic.js";

export { calc, type Calc } from "./expressions/calc.js";

export { charCode, charCodes, type CharCode, type CharCodes } from "./sequences/char-codes.js";
export { primes, type Primes } from "./sequences/primes.js";
export type { SequenceOptions } from "./sequences/rule.js";
export { sequence, type Sequence } from "./sequences/sequence.js";
export {
  fibonacciNumbers,
  intRange,
  pascalRow,
  powers,
  type FibonacciNumbers,
  type IntRange,
  type PascalRow,
  type Powers,
} from "./sequences/tables.js";

export { sortedNames, sortedValues, type SortedNames, type SortedValues } from "./enums/sorted.js";
export { assertUnique, type AssertUnique } from "./enums/assert-unique.js";
export { enumCount, type EnumCount } from "./enums/count.js";
export { nameTuple, valueTuple, type NameTuple, type ValueTuple } from "./enums/tuples.js";
export { defineEnum, type Enum, type EnumOptions } from "./enums/define-enum.js";
export { defineStringEnum, type StringEnum, type StringEnumOptions } from "./enums/define-string-enum.js";
export type { AnyEnum, ValueOf } from "./enums/definition.js";
export {
  enumEntries,
  enumNames,
  enumValues,
  type EnumEntries,
  type EnumNames,
  type EnumValues,
} from "./enums/lists.js";
export { match } from "./enums/match.js";
export {
  nextValue,
  previousValue,
  type NeighbourOptions,
  type NextValue,
  type PreviousValue,
} from "./enums/neighbours.js";
export { parseEnum, type ParseEnum } from "./enums/parse-enum.js";
export { isName, isValue, nameOf, type NameOf } from "./enums/query.js";
export { enumRecord, type EnumRecord } from "./enums/record.js";
export { withReverseKeys, type WithReverseKeys } from "./enums/reverse-keys.js";
export { enumSchema, type EnumSchemaOptions, type Schema } from "./enums/schema.js";
export type { ParseEnumOptions } from "./enums/spelling.js";
export { omitMembers, pickMembers, type OmitMembers, type PickMembers } from "./enums/subsets.js";
export { tryParseEnum, type TryParseEnum } from "./enums/try-parse-enum.js";

export { defineFlags, type Flags, type FlagsOptions } from "./flags/define-flags.js";
export { flagsSchema, type FlagsSchemaOptions } from "./flags/flags-schema.js";
export { flagNames, formatFlags, type FlagNames, type FormatFlags } from "./flags/format.js";
export { hasAll, hasAny, type HasAll, type HasAny } from "./flags/has.js";
export {
  allFlags,
  complement,
  isFlags,
  unknownBits,
  type AllFlags,
  type Complement,
  type UnknownBits,
} from "./flags/known.js";
export type { AnyFlags, Mask } from "./flags/mask.js";
export {
  difference,
  intersection,
  setFlag,
  toggle,
  union,
  type Difference,
  type Intersection,
  type SetFlag,
  type Toggle,
  type Union,
} from "./flags/operations.js";
export { parseFlags, type ParseFlags, type ParseFlagsOptions } from "./flags/parse-flags.js";
export { singleFlags, type SingleFlags } from "./flags/single-flags.js";
export { tryParseFlags, type TryParseFlags } from "./flags/try-parse-flags.js";

export { getField, setField, type GetField, type SetField } from "./layouts/access.js";
export { defineLayout, type Layout, type LayoutOptions } from "./layouts/define-layout.js";
export type { AnyLayout, Field } from "./layouts/field.js";
export { formatLayout } from "./layouts/format-layout.js";
export { pack, setFields, type Pack, type SetFields } from "./layouts/pack.js";
export { unpack, type Unpack } from "./layouts/unpack.js";
export {
  byteLength,
  packBytes,
  readField,
  unpackBytes,
  writeField,
  writeFields,
  type ByteLength,
  type PackBytes,
  type ReadField,
  type UnpackBytes,
} from "./layouts/bytes.js";

export { isBetween, type Between } from "./ranges/between.js";
export { bounded, type Bounded } from "./ranges/bounded.js";
export { defineRanges, type Ranges } from "./ranges/define-ranges.js";
export { defineThresholds, type Thresholds, type ThresholdsOptions } from "./ranges/define-thresholds.js";
export { defineWeights, pick, type WeightTable, type Weights } from "./ranges/define-weights.js";
export { lookup, type Lookup } from "./ranges/lookup.js";
export type { RangeTable } from "./ranges/table.js";

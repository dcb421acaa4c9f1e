export { staticAssert, type StaticAssert } from "./assert.js";
export { FaultError, type Fault, type FaultCode } from "./fault.js";

export * from "./integers/arithmetic.js";
export * from "./integers/bits.js";
export type { Brand } from "./integers/brand.js";
export * from "./integers/counting.js";
export * from "./integers/prime.js";
export * from "./integers/signed.js";
export * from "./integers/variadic.js";

export * from "./expressions/calc.js";

export * from "./sequences/primes.js";
export type { SequenceOptions } from "./sequences/rule.js";
export * from "./sequences/sequence.js";
export * from "./sequences/tables.js";

export * from "./enums/count.js";
export * from "./enums/define-enum.js";
export * from "./enums/define-string-enum.js";
export type { AnyEnum, ValueOf } from "./enums/definition.js";
export * from "./enums/lists.js";
export * from "./enums/match.js";
export * from "./enums/neighbours.js";
export * from "./enums/parse-enum.js";
export { isName, isValue, nameOf, type NameOf } from "./enums/query.js";
export { enumSchema, type Schema } from "./enums/schema.js";
export type { ParseEnumOptions } from "./enums/spelling.js";

export * from "./flags/define-flags.js";
export * from "./flags/flags-schema.js";
export * from "./flags/format.js";
export * from "./flags/has.js";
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
export * from "./flags/operations.js";
export { parseFlags, type ParseFlags, type ParseFlagsOptions } from "./flags/parse-flags.js";

export * from "./layouts/access.js";
export * from "./layouts/define-layout.js";
export type { AnyLayout, Field } from "./layouts/field.js";
export * from "./layouts/format-layout.js";
export { pack, setFields, type Pack, type SetFields } from "./layouts/pack.js";
export { unpack, type Unpack } from "./layouts/unpack.js";
export * from "./layouts/bytes.js";

export { isBetween, type Between } from "./ranges/between.js";
export * from "./ranges/bounded.js";
export * from "./ranges/define-ranges.js";
export * from "./ranges/define-thresholds.js";
export * from "./ranges/define-weights.js";
export * from "./ranges/lookup.js";
export type { RangeTable } from "./ranges/table.js";

// A case is a call, with the result that a naive model on the engine's BigInt expects of it.
import { sourceOf } from "../../toolkit/source.js";

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export class ModelFault extends Error {}

export function refuse(code) {
  throw new ModelFault(code);
}

export const magnitude = (value) => (value < 0n ? -value : value);
export const isBigint = (value) => typeof value === "bigint";
export const atLeastZero = (value) => (value < 0n ? refuse("negative") : value);

export function toKind(value, asBigint) {
  if (asBigint) return value;
  return magnitude(value) > SAFE ? refuse("overflow") : Number(value);
}

export function exact(operand) {
  if (!isBigint(operand) && !Number.isInteger(operand)) refuse("not-integer");
  return BigInt(toKind(BigInt(operand), isBigint(operand)));
}

/** A number where the value is safe and chance has it, else the bigint. */
export function anyKind(random, value, bigintShare = 0.3) {
  return magnitude(value) > SAFE || random.chance(bigintShare) ? value : Number(value);
}

/** A result past the checker's 160 digits makes no case. */
export function caseOf(source, model, faultVerb = "faults") {
  try {
    const expected = sourceOf(model());
    return /\d{161}/.test(expected) ? [] : [{ source, verb: "is", expected }];
  } catch (error) {
    if (!(error instanceof ModelFault)) throw error;
    return error.message === "too long" ? [] : [{ source, verb: faultVerb, expected: error.message }];
  }
}

export function call(name, ...values) {
  return `${name}(${values.map(sourceOf).join(", ")})`;
}

export function asClaims(cases) {
  return cases.map(({ source, verb, expected }) => `${source}; // ${verb} ${expected}`).join("\n");
}

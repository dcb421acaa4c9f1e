// A program that touches each layer. Every runtime has to print the same line.
import {
  calc,
  defineEnum,
  defineFlags,
  defineRanges,
  FaultError,
  fibonacci,
  formatFlags,
  lookup,
  nameOf,
  parseFlags,
  primes,
  union,
  type Mask,
} from "enumetic";

const Perm = defineFlags(["Read", "Write", "Top = 1 << 31", "Above"], { brand: "Perm" });
const Step = defineEnum(["a = 1", "b", "c"], { rule: "<<= 1" });
const mask: Mask<typeof Perm> = union(Perm.Read, Perm.Top, Perm.Above);

function codeFor(text: string): unknown {
  try {
    return parseFlags(Perm, text);
  } catch (error) {
    return error instanceof FaultError && error.code;
  }
}

console.log(
  [
    mask,
    formatFlags(Perm, mask),
    codeFor("read"),
    nameOf(Step, 4),
    calc("(1 << bits) - 1", { bits: 12 }),
    fibonacci(90n),
    primes(4),
    lookup(defineRanges([[0n, 1n << 64n, "low"]]), 1n << 60n),
  ].join("; "),
);

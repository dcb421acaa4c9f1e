// The list form at run time. `by-rule.ts` is the type-level twin, and reports the same faults.
import { checkNames, usesBigint } from "../../expressions/names.js";
import { integer } from "../../expressions/operators.js";
import type { Program } from "../../expressions/parse.js";
import { run } from "../../expressions/run.js";
import { exactNextPowerOfTwo } from "../../integers/exact/bits.js";
import { splitEntry } from "../documented.js";
import { checkQuotesIn, inMember, programOf, settler, type Context, type NumberedEntry } from "../member.js";
import { checkName, redeclared } from "../names.js";
import { NAME_EARLIER_MEMBER } from "./by-rule.js";

type NameAndSource = readonly [name: string, source: unknown];

/** The result has the gaps too. */
export function numberList(entries: readonly unknown[], context: Context): NumberedEntry[] {
  const { environment, rules } = context;
  const { scope } = environment;
  let { asBigint } = context;

  function compile([name, source]: NameAndSource): Program | undefined {
    if (source === null) return undefined;
    const program = inMember(name, source, context, () => programOf(source, context));
    asBigint ||= usesBigint(program, scope);
    return program;
  }

  const split = Array.from(entries, (entry, index) => {
    const parts = splitEntry(entry, index);
    // The checker reports a bad integer before any bad expression.
    if (typeof parts[1] !== "string") compile(parts);
    return parts;
  });
  const names = new Map(split);
  // Every source is parsed first, since one bigint anywhere makes all members bigint.
  const programs = split.map((parts) => {
    checkQuotesIn(...parts, context, (other) => names.has(other));
    return compile(parts);
  });

  const known = new Map<string, bigint>();
  const settle = settler(rules.isFlags, asBigint);
  let [prev, prev2, nextBit] = [0n, 0n, 1n];

  function compute(index: number, program?: Program): bigint {
    if (!program) return rules.next ? rules.next(index, prev, prev2, !asBigint) : nextBit;
    checkNames(program, scope, (other) => known.has(other), NAME_EARLIER_MEMBER);
    return integer(run(program, known, environment, !asBigint));
  }

  return split.map(([name, source], index) => {
    const program = programs[index];
    checkName(name);
    if (known.has(name)) redeclared(name);
    const value = inMember(name, source, context, () => settle(compute(index, program)));
    prev2 = prev;
    prev = BigInt(value);
    if (rules.isFlags && prev >= nextBit) nextBit = program ? exactNextPowerOfTwo(prev + 1n) : prev * 2n;
    if (name !== "_") {
      rules.note(name, value, !program);
      known.set(name, prev);
    }
    return [name, value, program];
  });
}

// The list form at run time. `list.ts` is the type-level twin, and reports the same faults.
import { quote, shorten } from "../base/quote.js";
import { checkNames, usesBigint } from "../expressions/names.js";
import { integer } from "../expressions/operators.js";
import { parse, type Program } from "../expressions/parse.js";
import { run } from "../expressions/run.js";
import { fail } from "../fault.js";
import { exactNextPowerOfTwo } from "../integers/exact/bits.js";
import { checkInteger, isBigint, type Integer } from "../integers/operand.js";
import { splitEntry } from "./documented.js";
import { inMember, settler, type Context } from "./member.js";
import { checkName, redeclared } from "./names.js";

type Split = readonly [name: string, source: string | null];

export function numberList(entries: readonly unknown[], context: Context): [string, Integer][] {
  const { scope, rule } = context;
  let { asBigint } = context;

  const split = Array.from(entries, (entry: unknown, index: number): Split => {
    const [name, source] = splitEntry(entry, index);
    if (source === null || typeof source === "string") return [name, source];
    const value = inMember(name, source, context, (): Integer => checkInteger(source));
    return [name, isBigint(value) ? `${value}n` : `${value}`];
  });

  // Every source is parsed first, since one bigint anywhere makes all members bigint.
  const programs = split.map(([name, source]: Split): Program | undefined => {
    if (source === null) return undefined;
    const program = inMember(name, source.trim(), context, (): Program => parse(source));
    asBigint ||= usesBigint(program, scope);
    return program;
  });

  const members: [string, Integer][] = [];
  const known = new Map<string, bigint>();
  const used = new Set<string>();
  const settle = settler(!rule, asBigint);
  let [prev, prev2, nextBit] = [0n, 0n, 1n];

  function compute(index: number, program?: Program): bigint {
    if (!program) return rule ? rule.next(index, prev, prev2, !asBigint) : nextBit;
    checkNames(program, scope, (other: string): boolean => known.has(other), "name an earlier member or the scope");
    return integer(run(program, known, scope, !asBigint));
  }

  split.forEach(([name, source]: Split, index: number): void => {
    const program = programs[index];
    checkName(name);
    if (known.has(name)) redeclared(name);
    const value = inMember(name, source?.trim(), context, (): Integer => settle(compute(index, program)));
    prev2 = prev;
    prev = BigInt(value);
    if (!rule && prev >= nextBit) nextBit = program ? exactNextPowerOfTwo(prev + 1n) : prev * 2n;
    if (name === "_") return;
    if (rule) {
      // Text, since V8 hashes a bigint by its low 64 bits alone. `mapKey` would add to every bundle of flags.
      const key = prev.toString(16);
      if (!program && used.has(key)) {
        fail("duplicate", `${quote(name)} would repeat the value ${shorten(`${value}`)}`, "give it a value of its own");
      }
      used.add(key);
    }
    known.set(name, prev);
    members.push([name, value]);
  });
  return members;
}

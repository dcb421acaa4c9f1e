// The object form at run time. `object.ts` is the type-level twin, and reports the same faults.
import { quote } from "../base/quote.js";
import { checkNames, usesBigint } from "../expressions/names.js";
import { integer } from "../expressions/operators.js";
import type { Program } from "../expressions/parse.js";
import { run } from "../expressions/run.js";
import { fail, FaultError } from "../fault.js";
import type { Integer } from "../integers/operand.js";
import { toResult } from "../integers/result.js";
import { withoutReverseKeys } from "./entries.js";
import { UNORDERED } from "./form.js";
import { checkQuotesIn, inMember, programOf, settler, type Context, type NumberedEntry } from "./member.js";
import { checkName } from "./names.js";
import { BREAK_CYCLE, NAME_MEMBER } from "./object.js";

export function numberObject(members: Readonly<Record<string, unknown>>, context: Context): NumberedEntry[] {
  const { environment, rules } = context;
  const { scope } = environment;
  let { asBigint } = context;
  const names = withoutReverseKeys(members).map(([name]) => name);
  const isMember = (other: string): boolean => Object.hasOwn(members, other);

  const sorted = [...names].sort();
  const programs = new Map<string, Program>();

  for (const name of sorted) {
    checkName(name);
    const source = members[name];
    checkQuotesIn(name, source, context, isMember);
    inMember(name, source, context, () => {
      const program = programOf(source === null ? fail(...UNORDERED) : source, context);
      checkNames(program, scope, isMember, NAME_MEMBER);
      asBigint ||= usesBigint(program, scope, isMember);
      programs.set(name, program);
    });
  }

  const known = new Map<string, bigint>();
  const entered = new Set<string>();
  const settle = settler(rules.isFlags, asBigint);
  // The walk uses an explicit stack, since a chain of members may be longer than the call stack allows.
  for (const path = sorted.reverse(); path.length;) {
    const name = path[path.length - 1];
    entered.add(name);
    const program = programs.get(name)!;
    const next = program.names.find((other) => isMember(other) && !known.has(other));
    if (next && entered.has(next)) {
      const what = `${quote(name)} needs ${quote(next)}, which leads back to it`;
      const error = new FaultError("cycle", what, BREAK_CYCLE);
      throw rules.withAdvice(error, next === name && members[name]);
    }
    const solve = (): Integer => settle(integer(run(program, known, environment, !asBigint)));
    if (next) path.push(next);
    else if (!known.has(path.pop()!)) known.set(name, BigInt(inMember(name, members[name], context, solve)));
  }
  return names.map((name) => [name, toResult(known.get(name)!, asBigint), programs.get(name)]);
}

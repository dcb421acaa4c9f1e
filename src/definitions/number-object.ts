// The object form at run time. `object.ts` is the type-level twin, and reports the same faults.
import { quote } from "../base/quote.js";
import { checkNames, usesBigint } from "../expressions/names.js";
import { integer } from "../expressions/operators.js";
import { parse, type Program } from "../expressions/parse.js";
import { run } from "../expressions/run.js";
import { FaultError } from "../fault.js";
import { isBigint, type Integer } from "../integers/operand.js";
import { toResult } from "../integers/result.js";
import { read } from "../integers/size.js";
import { isReverseKey } from "./entries.js";
import { advised, inMember, settler, type Context } from "./member.js";
import { checkName } from "./names.js";

function constant(source: unknown): Program {
  const value = read(source);
  return { evaluate: (): bigint => value, names: [], hasBigint: isBigint(source) };
}

export function numberObject(members: Readonly<Record<string, unknown>>, context: Context): [string, Integer][] {
  const { scope, rule } = context;
  let { asBigint } = context;
  const names = Object.keys(members).filter((name: string): boolean => !isReverseKey(members, name, members[name]));
  const isMember = (other: string): boolean => Object.hasOwn(members, other);
  const sorted = [...names].sort();
  const programs = new Map<string, Program>();

  for (const name of sorted) {
    checkName(name);
    const source = members[name];
    inMember(name, source, context, (): void => {
      const program = typeof source === "string" ? parse(source) : constant(source);
      checkNames(program, scope, isMember, "name a member or the scope");
      asBigint ||= usesBigint(program, scope, isMember);
      programs.set(name, program);
    });
  }

  const known = new Map<string, bigint>();
  const entered = new Set<string>();
  const settle = settler(!rule, asBigint);
  // An explicit stack, since a chain of members may be longer than the call stack.
  for (const path = sorted.reverse(); path.length;) {
    const name = path[path.length - 1];
    entered.add(name);
    const program = programs.get(name)!;
    const next = program.names.find((other: string): boolean => isMember(other) && !known.has(other));
    if (next && entered.has(next)) {
      const what = `${quote(name)} needs ${quote(next)}, which leads back to it`;
      throw advised(
        new FaultError("cycle", what, "give one a value of its own"),
        next === name && members[name],
        context,
      );
    }
    const solve = (): Integer => settle(integer(run(program, known, scope, !asBigint)));
    if (next) path.push(next);
    else if (!known.has(path.pop()!)) known.set(name, BigInt(inMember(name, members[name], context, solve)));
  }
  return names.map((name: string): [string, Integer] => [name, toResult(known.get(name)!, asBigint)]);
}

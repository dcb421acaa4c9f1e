// Runs a program, in the checker and at run time.
import { checkCount } from "../base/limits.js";
import { fail } from "../fault.js";
import { bitLengthOf, checkSize, magnitude } from "../integers/size.js";
import type { PointsIn } from "./budget.js";
import { MAX_DEPTH, TOO_DEEP, type Arguments, type Call } from "./calls.js";
import { inFunction, type FunctionBody } from "./functions.js";
import type { Environment } from "./link.js";
import { readList } from "./lists.js";
import type { Execute, Proceed } from "./machine.js";
import type { BooleanUsed, Truth, Value } from "./operators.js";
import type { Program, Step } from "./parse.js";
import { findInScope } from "./scope.js";

/**
 * The program's value, or a stop. `Known` holds the bound names as `|a=1|b=2|`, and the others come from `Scope`.
 * A huge last step stays `Huge`; a huge step in between leaves the result unknown.
 */
// prettier-ignore
export type Run<Code extends string, Known extends string, Scope> =
  Code extends ` ${infer Steps}` ? ResumeRun<Execute<Steps, "", "", Known, Scope, "">, Known, Scope, ""> : Code;

/** Runs a program whose result has to be an integer, and not a boolean. */
export type RunInteger<Code extends string, Known extends string, Scope> =
  Run<Code, Known, Scope> extends infer Outcome extends string
    ? Outcome extends Truth
      ? BooleanUsed
      : Outcome
    : never;

/** `Points` is what is left of the budget for calls, or "" before the first call. */
// prettier-ignore
type ResumeRun<Paused, Known extends string, Scope, Points extends string> =
  Paused extends string ? Paused
  : Paused extends [infer Code extends string, infer Top extends string, infer Below extends string]
    ? Code extends `@call${infer Site} ${infer Rest}`
      ? Arguments<Site, `${Top} ${Below}`, Scope> extends [infer Given extends string, infer Deeper extends string]
        ? Call<Site, Given, Scope, Points extends "" ? PointsIn<Scope> : Points> extends infer Result
          ? Result extends [infer Returned extends string, infer Left extends string]
            ? ResumeRun<Execute<Rest, Returned, Deeper, Known, Scope, "">, Known, Scope, Left>
          : Result
        : never
      : never
    : ResumeRun<Proceed<Code, Top, Below, Known, Scope, "">, Known, Scope, Points>
  : never;

const MAX_CALLS: number = 4_000_000;

/** The most steps inside functions. It ends a long body, or one on huge values, that `MAX_CALLS` would let run for hours. */
const MAX_STEPS: number = 128_000_000;

/** A body that is under way. */
interface ActiveCall {
  readonly body: FunctionBody;
  readonly bound: ReadonlyMap<string, Value>;
  /** The index of its next step. */
  next: number;
}

/** Whether a body has no more to do than to jump to its end. */
function isAtEnd({ body: { steps }, next }: ActiveCall): boolean {
  let step: Step | undefined;
  while ((step = steps[next++])?.[0] === "else") next += step![1] as number;
  return !step;
}

/** `asNumber` says that the result has to fit a number. The callers wait in a list, so no depth overflows the call stack. */
export function run(program: Program, bound: ActiveCall["bound"], environment: Environment, asNumber: boolean): Value {
  const stack: Value[] = [];
  const callers: ActiveCall[] = [];
  let frame: ActiveCall = { body: program, bound, next: 0 };

  function call(name: string, values: Value[]): void {
    if (callers.push(frame) > MAX_DEPTH) fail(...TOO_DEEP);
    checkCount(++environment.calls, "calls", MAX_CALLS);
    const body = environment.functions.get(name)!;
    const given = new Map<string, Value>();
    body.parameters.forEach((parameter, place) => given.set(parameter, values[place]));
    frame = { body, bound: given, next: 0 };
  }

  /** The value that a step leaves on the stack, if any. */
  function take([kind, operand, count]: Step): Value | void {
    if (kind === "value") return operand;
    if (kind === "operate") {
      const right = stack.pop()!;
      return operand(count > 1 ? stack.pop()! : right, right, asNumber && !callers.length && isAtEnd(frame));
    }
    if (kind === "if" || kind === "else") {
      if (kind === "else" || !stack.pop()) frame.next += operand;
      return;
    }
    const name = operand as string;
    const value = frame.bound.get(name);
    if (kind === "name" && value !== undefined) return value;
    const values = stack.splice(stack.length - count!);
    if (kind === "call") return call(name, values);
    return readList(kind, value ?? findInScope(environment.scope, name)[0], values, name);
  }

  function runAll(): Value {
    for (;;) {
      const step = frame.body.steps[frame.next++];
      if (!step && !callers.length) return stack[0];
      const value = step ? take(step) : void (frame = callers.pop()!);
      let work = 1;
      if (value !== undefined) {
        stack.push(value);
        // An integer that is too long for a float counts as one step for each of its bytes.
        if (!isFinite(Number(value))) work = bitLengthOf(magnitude(checkSize(value as bigint))) >> 3;
      }
      if (callers.length) checkCount((environment.steps += work), "steps", MAX_STEPS);
    }
  }

  try {
    return runAll();
  } catch (error) {
    return inFunction(frame.body.name, () => {
      throw error;
    });
  }
}

// Tokens to a program, at run time. `grammar.ts` is the type-level twin, and explains the method.
import { quote } from "../base/quote.js";
import { fail } from "../fault.js";
import { badLiteral, readLiteral } from "./literal.js";
import { OPERATORS, not, type Operation, type Value } from "./operators.js";
import { tokenize } from "./tokens.js";

/** Goes to step `to`: always, or if it pops a false condition. */
interface Jump {
  readonly conditional?: boolean;
  to: number;
}

/** A constant, a name, an operation or a jump. */
export type Step = Value | string | Operation | Jump;

export interface Program {
  readonly steps: readonly Step[];
  readonly names: readonly string[];
  readonly hasBigint: boolean;
}

/** An operator that waits for its right operand or, at level 0, a `(` or `?` that waits for its closer. */
interface Waiting {
  readonly level: number;
  /** At level 0, the tokens that may come next. A fault names the first. */
  readonly closers?: string;
  readonly finish: (token?: string) => unknown;
}

const UNARY_LEVEL = 13;
const POWER_LEVEL = 12;

function expected(what: string, token: string | undefined): never {
  return fail("syntax", `expected ${what} but found ${token ? quote(token) : "the end"}`, "check the expression");
}

export function parse(source: string): Program {
  const tokens = tokenize(source);
  const steps: Step[] = [];
  const names: string[] = [];
  const pending: Waiting[] = [];
  let hasBigint = false;
  let position = 0;

  function wait(level: number, finish: Waiting["finish"], closers?: string): void {
    pending.push({ level, finish, closers } as Waiting);
  }

  function release(level: number): void {
    while (pending.length && pending.at(-1)!.level >= level) pending.pop()!.finish();
  }

  /** Adds a jump, and returns what lands it at the end of the steps. */
  function jump(conditional?: boolean): () => void {
    const step = { conditional, to: 0 } as Jump;
    steps.push(step);
    return (): unknown => (step.to = steps.length);
  }

  /** Ends the branch for true, and returns what ends the branch for false. */
  function otherwise(landIf: () => void): () => void {
    const landElse = jump();
    landIf();
    return landElse;
  }

  function openCall(count: number, operation: Operation, isFirst: boolean): void {
    const closers = !count ? ")," : count > 1 && isFirst ? "," : ")";
    const finish = (token?: string): void => {
      if (count === 1 || !isFirst) steps.push(operation);
      else if (token === ")") steps.push(OPERATORS.unary.get("+")!);
      if (token === ",") openCall(count, operation, false);
    };
    wait(0, finish, closers);
  }

  /** Reads one token where a value belongs, and says whether a value is still wanted. */
  function readValue(token: string = ""): boolean {
    const unary = OPERATORS.unary.get(token);
    if (/^\d/.test(token)) {
      steps.push(readLiteral(token) ?? badLiteral(token));
      hasBigint ||= /n$/i.test(token);
      return false;
    }
    if (unary) wait(UNARY_LEVEL, (): unknown => steps.push(unary));
    else if (token === "(") wait(0, (): void => {}, ")");
    else if (!/^[^!-#%-/:-@[-^`{-~]/.test(token)) expected("a value", token);
    else if (tokens[position] === "(") {
      position++;
      openCall(
        ...(OPERATORS.functions.get(token) ??
          fail("unknown-name", `${quote(token)} is not a function`, "check its spelling")),
        true,
      );
    } else {
      steps.push(token);
      names.push(token);
      return false;
    }
    return true;
  }

  /** `a && b` runs as `!!(a ? b : false)`, and `a || b` as `!!(a ? true : b)`. */
  function readLazy(token: string): void {
    release(token === "&&" ? 3 : 2);
    let land = jump(true);
    if (token === "?") return wait(0, (): void => wait(1, otherwise(land)), ":");
    if (token === "||") {
      steps.push(true);
      land = otherwise(land);
    }
    wait(token === "&&" ? 3 : 2, (): void => {
      if (token === "&&") {
        land = otherwise(land);
        steps.push(false);
      }
      land();
      steps.push(not, not);
    });
  }

  /** Reads one token, or the end, where an operator belongs, and says whether a value is wanted next. */
  function readOperator(token?: string): boolean {
    const binary = OPERATORS.binary.get(token!);
    if (binary) {
      const [level, operation] = binary;
      if (level < POWER_LEVEL) release(level);
      else if (pending.at(-1)?.level === UNARY_LEVEL) {
        fail("syntax", "a unary operator before ** is ambiguous", "write (-2) ** 2 or -(2 ** 2)");
      }
      wait(level, (): unknown => steps.push(operation));
    } else if (token === "?" || token === "&&" || token === "||") readLazy(token);
    else {
      release(1);
      const open = pending.pop();
      if (open ? !open.closers!.includes(token!) : token)
        expected(open ? `'${open.closers![0]}'` : "an operator", token);
      open?.finish(token);
    }
    return token !== ")";
  }

  for (let wantsValue = true; position <= tokens.length;) {
    wantsValue = (wantsValue ? readValue : readOperator)(tokens[position++]);
  }
  return { steps, names, hasBigint };
}

// Tokens to a program, at run time. `grammar.ts` is the type-level twin, and reports the same faults.
//
// A program is postfix steps. A run of operators is read in a loop, so only `(`, `[` and `?` deepen the call stack.
import { checkCount } from "../base/limits.js";
import { quote } from "../base/quote.js";
import { fail } from "../fault.js";
import { AMBIGUOUS_POWER } from "./grammar.js";
import { badLiteral, readLiteral } from "./literal.js";
import { OPERATORS, type Operation, type RankedOperation, type Value } from "./operators.js";
import { findInScope, type AnyScope } from "./scope.js";
import { nameIn, tokenize } from "./tokens.js";

/** Skips so many steps. `if` does so only when the value that it takes is false. */
type Jump = [kind: "if" | "else", skipped: number];

/** `count` is how many values a step takes from the stack. */
export type Step =
  | readonly [kind: "value", value: Value]
  | readonly [kind: "operate", operation: Operation, count: 1 | 2]
  | readonly [kind: "name" | "item" | "length" | "call", name: string, count: number]
  | Jump;

export interface Program {
  readonly steps: readonly Step[];
  /** The names of the integers and the lists that it reads. */
  readonly names: readonly string[];
  readonly hasBigint: boolean;
}

/** The scope says only which built-in functions are hidden. */
export function parse(source: string, scope: AnyScope): Program {
  const tokens = tokenize(source);
  const steps: Step[] = [];
  const names: string[] = [];
  let hasBigint = false;
  let position = 0;
  let depth = 0;

  function expected(what: string): never {
    const token = tokens[position];
    return fail("syntax", `expected ${what} but found ${token ? quote(token) : "the end"}`, "check the expression");
  }

  function take(token: string): unknown {
    return tokens[position] === token && ++position;
  }

  function close(token: string): void {
    if (!take(token)) expected(`'${token}'`);
  }

  function operate(operation: Operation, count: 1 | 2): void {
    steps.push(["operate", operation, count]);
  }

  /** Adds a jump, and returns a function that makes it land after the steps added since. */
  function jump(kind: Jump[0]): () => void {
    const step: Jump = [kind, 0];
    const from = steps.push(step);
    return () => (step[1] = steps.length - from);
  }

  /** Adds the branch for a true condition. The other branch follows it, until the result is called. */
  function fork(addBranch: () => void): () => void {
    const landIfFalse = jump("if");
    addBranch();
    const landAtEnd = jump("else");
    landIfFalse();
    return landAtEnd;
  }

  /** Parses an expression inside `(`, `[` or `?`, and the token that has to follow it. */
  function nested(closer?: string): void {
    checkCount(++depth, "levels", 64);
    conditional();
    depth--;
    if (closer) close(closer);
  }

  function builtInCall(count: number, operation: Operation): void {
    nested(count > 1 ? "," : "");
    if (count > 1) nested();
    if (count) operate(operation, count as 1 | 2);
    else if (tokens[position] !== ",") operate(OPERATORS.unary.get("+")!, 1);
    for (; !count && take(","); operate(operation, 2)) nested();
    close(")");
  }

  function scopeCall(name: string): void {
    let count = 0;
    for (; count ? take(",") : tokens[position] !== ")"; count++) nested();
    close(")");
    steps.push(["call", name, count]);
  }

  /** Parses what may follow a name: `.Member`, indices and `.length`. */
  function reference(outer: string): void {
    const name =
      nameIn(tokens[position + 1]) !== undefined && take(".") ? `${outer}.${nameIn(tokens[position++])}` : outer;
    let count = 0;
    for (; take("["); count++) nested("]");
    const isLength = tokens[position + 1] === "length" && take(".") && take("length");
    names.push(name);
    steps.push([isLength ? "length" : count ? "item" : "name", name, count]);
  }

  function primary(): void {
    if (take("(")) return nested(")");
    const token = tokens[position] ?? "";
    const name = nameIn(token)!;
    if (name === undefined && !/^\d/.test(token)) expected("a value");
    position++;
    if (/^\d/.test(token)) {
      steps.push(["value", readLiteral(token) ?? badLiteral(token)]);
      hasBigint ||= /n$/i.test(token);
    } else if (take("(")) {
      const builtIn = OPERATORS.functions.get(token);
      if (builtIn && typeof findInScope(scope, name)[0] !== "string") builtInCall(...builtIn);
      else scopeCall(name);
    } else reference(name);
  }

  function unary(): void {
    const waiting: Operation[] = [];
    while (OPERATORS.unary.has(tokens[position])) waiting.push(OPERATORS.unary.get(tokens[position++])!);
    primary();
    if (waiting.length && take("**")) fail(...AMBIGUOUS_POWER);
    for (const operation of waiting.reverse()) operate(operation, 1);
  }

  /** Parses a chain of `**`, which groups to the right. */
  function power(): void {
    let count = 0;
    for (unary(); take("**"); count++) unary();
    while (count--) operate(OPERATORS.binary.get("**")![1], 2);
  }

  /** Parses a run of the operators that bind more tightly than `loosest`. */
  function binary(loosest: number): void {
    power();
    for (let next: RankedOperation | undefined; (next = OPERATORS.binary.get(tokens[position])) && next[0] > loosest;) {
      const [level, operation] = next;
      const token = tokens[position++];
      const addRight = (): void => binary(level);
      const addAnswer = (): unknown => steps.push(["value", token === "||"]);
      if (operation === Boolean) {
        // `a && b` runs as `a ? b : false`, and `a || b` as `a ? true : b`.
        const [ifTrue, ifFalse] = token === "||" ? [addAnswer, addRight] : [addRight, addAnswer];
        const land = fork(ifTrue);
        ifFalse();
        land();
      } else addRight();
      operate(operation, operation === Boolean ? 1 : 2);
    }
  }

  function conditional(): void {
    const landings: (() => void)[] = [];
    for (binary(0); take("?"); binary(0)) landings.push(fork(() => nested(":")));
    for (const land of landings) land();
  }

  conditional();
  if (tokens[position]) expected("an operator");
  return { steps, names, hasBigint };
}

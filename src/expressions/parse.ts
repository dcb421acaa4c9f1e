// Tokens to a function, at run time. `grammar.ts` is the type-level twin, and reports the same faults.
//
// A run of operators is read and evaluated in a loop, so only `(` and `?` deepen the call stack.
import { checkCount } from "../base/limits.js";
import { CHECK_SPELLING } from "../base/options.js";
import { quote } from "../base/quote.js";
import { fail } from "../fault.js";
import { AMBIGUOUS_POWER } from "./grammar.js";
import { badLiteral, readLiteral } from "./literal.js";
import { OPERATORS, type Operation, type RankedOperation, type Value } from "./operators.js";
import { nameIn, tokenize } from "./tokens.js";

export type ReadName = (name: string) => bigint;

/** A compiled expression. `asNumber` says that its result has to fit a number. */
type Evaluator = (valueOf: ReadName, asNumber?: boolean) => Value;

export interface Program {
  readonly run: Evaluator;
  readonly names: readonly string[];
  readonly hasBigint: boolean;
}

/** An operation on the value so far, with its right operand if it takes one. */
type Link = readonly [operation: Operation, right?: Evaluator];

export function chain(first: Evaluator, links: readonly Link[]): Evaluator {
  if (!links.length) return first;
  return (valueOf: ReadName, asNumber?: boolean): Value =>
    links.reduce(
      (left, [operation, right], place) =>
        operation(left, () => right!(valueOf), asNumber && place === links.length - 1),
      first(valueOf),
    );
}

export function parse(source: string): Program {
  const tokens = tokenize(source);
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

  /** Parses an expression inside `(` or `?`, and the token that has to follow it. */
  function nested(closer?: string): Evaluator {
    checkCount(++depth, "levels", 64);
    const inner = conditional();
    depth--;
    if (closer && !take(closer)) expected(`'${closer}'`);
    return inner;
  }

  function call(name: string): Evaluator {
    const [count, operation] =
      OPERATORS.functions.get(name) ?? fail("unknown-name", `${quote(name)} is not a function`, CHECK_SPELLING);
    if (count) return chain(nested(count > 1 ? "," : ")"), [count > 1 ? [operation, nested(")")] : [operation]]);
    const first = nested();
    const links: Link[] = [];
    while (take(",")) links.push([operation, nested()]);
    if (!take(")")) expected("')'");
    return chain(first, links.length ? links : [[OPERATORS.unary.get("+")!]]);
  }

  function primary(): Evaluator {
    if (take("(")) return nested(")");
    const token = tokens[position] ?? "";
    let name = nameIn(token)!;
    if (name === undefined && !/^\d/.test(token)) expected("a value");
    position++;
    if (/^\d/.test(token)) {
      const value = readLiteral(token) ?? badLiteral(token);
      hasBigint ||= /n$/i.test(token);
      return (): Value => value;
    }
    if (name === token && take("(")) return call(token);
    if (nameIn(tokens[position + 1]) !== undefined && take(".")) name += `.${nameIn(tokens[position++])}`;
    names.push(name);
    return (valueOf: ReadName): Value => valueOf(name);
  }

  function unary(): Evaluator {
    const links: Link[] = [];
    for (let operation: Operation | undefined; (operation = OPERATORS.unary.get(tokens[position])); position++)
      links.push([operation]);
    const operand = primary();
    if (links.length && take("**")) {
      fail(...AMBIGUOUS_POWER);
    }
    return chain(operand, links.reverse());
  }

  /** Parses a chain of `**`, which groups to the right. */
  function power(): Evaluator {
    const operands = [unary()];
    while (take("**")) operands.push(unary());
    if (operands.length < 2) return operands[0];
    return (valueOf: ReadName, asNumber?: boolean): Value =>
      operands
        .map((operand) => operand(valueOf))
        .reduceRight((right, left, place) => OPERATORS.binary.get("**")![1](left, () => right, asNumber && !place));
  }

  /** Parses a run of the operators that bind more tightly than `level`. */
  function binary(level: number): Evaluator {
    const first = power();
    const links: Link[] = [];
    for (let next: RankedOperation | undefined; (next = OPERATORS.binary.get(tokens[position])) && next[0] > level;) {
      position++;
      links.push([next[1], binary(next[0])]);
    }
    return chain(first, links);
  }

  function conditional(): Evaluator {
    const branches: [condition: Evaluator, result: Evaluator][] = [];
    let last = binary(0);
    for (; take("?"); last = binary(0)) branches.push([last, nested(":")]);
    return (valueOf: ReadName, asNumber?: boolean): Value =>
      (branches.find(([condition]) => condition(valueOf))?.[1] ?? last)(valueOf, asNumber);
  }

  const run = conditional();
  if (tokens[position]) expected("an operator");
  return { run, names, hasBigint };
}

/** Parses an argument that may not be text at all. */
export function parseGiven(source: unknown): Program {
  return typeof source === "string" ? parse(source) : fail("syntax", "the expression is not text", "pass a string");
}

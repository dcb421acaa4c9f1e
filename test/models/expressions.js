// Expressions are generated as trees and evaluated as trees, so the model shares no parser with the library.
import { OPERATORS } from "../../src/expressions/operators.ts";
import { times } from "../../toolkit/random.js";
import { anyKind, call, caseOf, isBigint, magnitude, refuse, toKind } from "./cases.js";
import { awkward, MODELS } from "./integers.js";

/** JavaScript's binary operators, loosest first. */
const LEVELS = [
  ["||"],
  ["&&"],
  ["|"],
  ["^"],
  ["&"],
  ["==", "!=", "===", "!=="],
  ["<", "<=", ">", ">="],
  ["<<", ">>", ">>>"],
  ["+", "-"],
  ["*", "/", "%"],
  ["**"],
];
const [UNARY, ATOM] = [LEVELS.length, LEVELS.length + 1];
const ARITHMETIC = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  "**": "pow",
  "&": "bitAnd",
  "|": "bitOr",
  "^": "bitXor",
  "<<": "shiftLeft",
  ">>": "shiftRight",
};
const SIGNS = {
  "<": [-1],
  "<=": [-1, 0],
  ">": [1],
  ">=": [0, 1],
  "==": [0],
  "===": [0],
  "!=": [-1, 1],
  "!==": [-1, 1],
};

export const integer = (value) => (isBigint(value) ? value : refuse("not-integer"));

/** Each operation that the model has applied, so that a case can be dropped if it is past the checker's budget. */
export const applied = [];

function apply(name, values) {
  applied.push([name, values]);
  const grows = {
    pow: values[1],
    shiftLeft: values[1],
    factorial: values[0],
    fibonacci: values[0],
    binomial: values[0],
    toSigned: values[1],
    toUnsigned: values[1],
  };
  if (grows[name] > 90n) refuse("too long");
  if (name === "isPrime") return integer(values[0]) > 1_000_000n ? refuse("too long") : MODELS.isPrime(values[0]);
  const result = BigInt(MODELS[name](...values.map(integer)));
  return magnitude(result) > 10n ** 60n ? refuse("too long") : result;
}

function applyBinary(operator, left, right) {
  if (operator === "&&") return !!(left.value() && right.value());
  if (operator === "||") return !!(left.value() || right.value());
  const values = [left.value(), right.value()];
  if (operator === ">>>" && values[1] === 0n) return BigInt.asUintN(32, integer(values[0]));
  if (operator === ">>>") return apply("shiftRight", [MODELS.toUnsigned(values.map(integer)[0], 32n), values[1]]);
  if (operator in ARITHMETIC) return apply(ARITHMETIC[operator], values);
  const areTruths = /^[=!]/.test(operator) && !values.some(isBigint);
  return SIGNS[operator].includes(MODELS.compare(...values.map(areTruths ? BigInt : integer)));
}

function literal(random) {
  const value = magnitude(awkward(random, random.choose([1, 1, 2, 12])));
  const [prefix, base] = random.choose([
    ["", 10],
    ["", 10],
    ["", 10],
    ["0x", 16],
    ["0X", 16],
    ["0o", 8],
    ["0b", 2],
  ]);
  const digits = value
    .toString(base)
    .replace(/(?<=.)./g, (digit) => (random.chance(0.1) ? `_${digit.toUpperCase()}` : digit));
  return { level: ATOM, text: prefix + digits + (random.chance(0.03) ? "n" : ""), value: () => value };
}

/** A node has its `text`, how tightly that binds, and a lazy `value`. `special` may give a call or an item in its place. */
export function expression(random, scope, depth, special) {
  const child = () => expression(random, scope, depth - 1, special);
  const atom = depth > 0 && special?.(child);
  if (atom) return { level: ATOM, ...atom };
  const gap = () => random.choose(["", " ", " ", " ", "\t", "\r\n"]);
  const within = (node, level) => (node.level < level || random.chance(0.05) ? `(${node.text})` : node.text);
  const kind = depth ? random.between(0, 19) : random.between(0, 2);
  if (kind < 2) return literal(random);
  if (kind === 2) {
    const name = random.choose(Object.keys(scope));
    return {
      level: ATOM,
      text: name,
      value: () => (typeof scope[name] === "boolean" ? scope[name] : BigInt(scope[name])),
    };
  }
  if (kind < 5) {
    const [operator, operand] = [random.choose("-+~!"), child()];
    const name = { "-": "negate", "+": "sum", "~": "bitNot" }[operator];
    return {
      level: UNARY,
      text: (operator + within(operand, UNARY)).replace(/^([-+])\1/, "$1 $1"),
      value: () => (name ? apply(name, [operand.value()]) : !operand.value()),
    };
  }
  if (kind < 7) {
    const name = random.choose([...OPERATORS.functions.keys()]);
    const operands = times(MODELS[name].length || random.between(2, 3), child);
    const value = () => {
      const [first, ...rest] = operands;
      return rest.length
        ? rest.reduce((left, right) => apply(name, [left, right.value()]), first.value())
        : apply(name, [first.value()]);
    };
    return { level: ATOM, text: `${name}(${operands.map((operand) => operand.text).join(`,${gap()}`)})`, value };
  }
  if (kind < 9) {
    const [condition, yes, no] = times(3, child);
    return {
      level: -1,
      text: `${within(condition, 0)} ?${gap()}${yes.text} :${gap()}${no.text}`,
      value: () => (condition.value() ? yes : no).value(),
    };
  }
  const level = random.choose([0, 1, 2, 3, 4, 5, 6, 7, 8, 8, 8, 9, 9, 10, 2, 4]);
  const [operator, left, right] = [random.choose(LEVELS[level]), child(), child()];
  const sides =
    operator === "**" ? [within(left, ATOM), within(right, level)] : [within(left, level), within(right, level + 1)];
  return { level, text: sides.join(gap() + operator + gap()), value: () => applyBinary(operator, left, right) };
}

export function expressionCases(random, count) {
  return times(count, () => {
    const scope = { a: Number(awkward(random, 2)), wide_1: anyKind(random, awkward(random, 18), 0.1) };
    const { text, value } = expression(random, scope, random.between(1, 4));
    const asBigint = /\b\d\w*n\b/.test(text) || (text.includes("wide_1") && isBigint(scope.wide_1));
    const model = () => (isBigint(value()) ? toKind(value(), asBigint) : value());
    return caseOf(call("calc", text, scope), model, "barred");
  }).flat();
}

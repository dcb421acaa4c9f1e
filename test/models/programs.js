// Expressions with lists, functions and recursion. A call sets its parameters in an object, and evaluates the body's tree.
import { times } from "../../toolkit/random.js";
import { call, caseOf, isBigint, magnitude, refuse, toKind } from "./cases.js";
import { applied, expression, integer } from "./expressions.js";

function itemOf(list, indices) {
  return indices.reduce((holder, index) => holder[integer(index)] ?? refuse("out-of-range"), list);
}

/** A read of one of the scope's lists. Most indices are in range. */
function listNode(random, { row, grid }, child) {
  const index = () => {
    const known = BigInt(random.between(0, 1));
    return random.chance(0.8) ? { text: `${known}`, value: () => known } : child();
  };
  const [first, second] = [index(), index()];
  return random.choose([
    { text: `row[${first.text}]`, value: () => BigInt(itemOf(row, [first.value()])) },
    { text: "row.length", value: () => BigInt(row.length) },
    {
      text: `grid[${first.text}][ ${second.text} ]`,
      value: () => BigInt(itemOf(grid, [first.value(), second.value()])),
    },
    { text: `grid [${first.text}].length`, value: () => BigInt(itemOf(grid, [first.value()]).length) },
  ]);
}

function callNode(random, functions, child) {
  const { name, parameters, run } = random.choose(functions);
  const steps = BigInt(random.between(0, 4));
  const operands = parameters.map((each) => (each === "left" ? { text: `${steps}`, value: () => steps } : child()));
  return {
    text: `${name}(${operands.map(({ text }) => text).join(", ")})`,
    value: () => run(operands.map(({ value }) => value())),
  };
}

const specialFor = (random, lists, functions) => (child) =>
  random.chance(0.3)
    ? listNode(random, lists, child)
    : functions[0] && random.chance(0.5) && callNode(random, functions, child);

/** A function that may call the earlier ones. With the parameter `left`, it calls itself that many times. */
function functionOf(random, name, lists, earlier) {
  const parameters = random.choose([[], ["x"], ["x", "y"], ["left", "x"], ["left", "x"]]);
  const bound = { k: 7, ...Object.fromEntries(parameters.map((each) => [each, 0])) };
  const body = expression(random, bound, random.between(1, 2), specialFor(random, lists, earlier));
  const valueWith = (values) => {
    parameters.forEach((each, place) => (bound[each] = values[place]));
    return body.value();
  };
  if (parameters[0] !== "left") {
    const head = parameters.length === 1 && random.chance(0.5) ? parameters[0] : `(${parameters.join(", ")})`;
    return { name, parameters, text: `${head} => ${body.text}`, run: valueWith };
  }
  const run = ([left, x]) => (left ? run([left - 1n, valueWith([left, x])]) : x);
  return { name, parameters, text: `(left,x)=>left ? ${name}(left - 1, ${body.text}) : x`, run };
}

/** Whether a bigint literal or a list of bigints stands in the text, or in a function that it can reach. */
function reachesBigint(text, functions, row) {
  if (/\b\d\w*n\b/.test(text) || (text.includes("row[") && row.some(isBigint))) return true;
  const called = functions.filter(({ name }) => text.includes(`${name}(`));
  return called.some((each) => reachesBigint(each.text, functions.slice(0, functions.indexOf(each)), row));
}

/** Runs the model, and drops the case if the checker may give up on it. */
function withinBudget(model) {
  applied.length = 0;
  try {
    return model();
  } finally {
    const most = (name) => (/pow|gcd|lcm|binomial|factorial|fibonacci|isPrime/.test(name) ? 999n : 10n ** 20n);
    const isCostly = ([name, values]) => values.some((value) => isBigint(value) && magnitude(value) > most(name));
    if (applied.length > 20 || applied.some(isCostly)) refuse("too long");
  }
}

export function programCases(random, count) {
  return times(count, () => {
    const small = () => random.between(-3, 40);
    const row = times(random.between(1, 4), () => (random.chance(0.05) ? BigInt(small()) : small()));
    const lists = { row, grid: times(2, () => times(random.between(1, 3), small)) };
    const functions = [];
    for (const name of ["first", "second", "third"]) functions.push(functionOf(random, name, lists, [...functions]));
    const scope = { k: 7, ...lists, ...Object.fromEntries(functions.map(({ name, text }) => [name, text])) };
    const { text, value } = callNode(random, functions, () =>
      expression(random, { k: 7 }, random.between(0, 2), specialFor(random, lists, functions)),
    );
    const asInteger = (result) => toKind(integer(result), reachesBigint(text, functions, row));
    const [source, model] = random.choose([
      [call("calc", text, scope), () => ((result) => (isBigint(result) ? asInteger(result) : result))(value())],
      [call("sequence", 1, text, { scope }), () => [asInteger(value())]],
      [call("defineEnum", [`A = ${text}`], { scope }), () => ({ A: asInteger(value()) })],
      [call("defineEnum", { A: text }, { scope }), () => ({ A: asInteger(value()) })],
    ]);
    return caseOf(source, () => withinBudget(model), "barred");
  }).flat();
}

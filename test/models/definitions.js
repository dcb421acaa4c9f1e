import { times } from "../../toolkit/random.js";
import { anyKind, atLeastZero, call, caseOf, isBigint, refuse, toKind } from "./cases.js";
import { awkward, isPrime, MODELS } from "./integers.js";

/** Each rule with its meaning over `i`, `prev` and `prev2`. */
const RULES = {
  "prev + 1": (i, prev) => prev + 1n,
  "+= 7": (i, prev) => prev + 7n,
  "-= i": (i, prev) => prev - i,
  "<<= 9": (i, prev) => prev << 9n,
  "prev * 2 + 1": (i, prev) => prev * 2n + 1n,
  "prev + prev2": (i, prev, prev2) => prev + prev2,
  "i * i % 11": (i) => (i * i) % 11n,
  "prev % 2 ? 3 * prev + 1 : prev / 2": (i, prev) => (prev % 2n ? 3n * prev + 1n : prev / 2n),
};

function randomRule(random) {
  const rule = random.choose(Object.keys(RULES));
  const start = times(random.between(0, 2), () => Number(awkward(random, 3)));
  const firsts = start.length || rule.startsWith("i") ? start : [0];
  const next = (values) => {
    const index = values.length;
    return BigInt(firsts[index] ?? RULES[rule](BigInt(index), values.at(-1) ?? 0n, values.at(-2) ?? 0n));
  };
  return { rule, start, next };
}

/** An expression over earlier names, with its meaning. */
function explicitValue(random, earlier) {
  const constant = random.between(0, 60);
  const [left, right] = [random.choose(earlier), random.choose(earlier)];
  const choices = [
    [`${constant}`, () => BigInt(constant)],
    [`1 << ${constant}`, () => 1n << BigInt(constant)],
    [`${left}`, (known) => known[left]],
    [`${left} | ${right}`, (known) => known[left] | known[right]],
    [`${left} - ${constant}`, (known) => known[left] - BigInt(constant)],
  ];
  return random.choose(earlier.length ? choices : choices.slice(0, 2));
}

function listCase(random, isFlags) {
  const { rule, start, next } = randomRule(random);
  const bigint = random.chance(0.4);
  const documentedShare = random.choose([0, 0, 0.5]);
  const names = [];
  const entries = times(random.between(0, 12), (index) => {
    const name = random.chance(0.1) ? "_" : `m${index}`;
    const [text, meaning] = random.chance(0.3) ? explicitValue(random, names) : [];
    if (name !== "_") names.push(name);
    const documented = { [name]: /^\d+$/.test(text) ? Number(text) : (text ?? null) };
    return { name, meaning, text: random.chance(documentedShare) ? documented : text ? `${name} = ${text}` : name };
  });
  const model = () => {
    const [values, known, members] = [[], {}, {}];
    for (const { name, meaning } of entries) {
      const automatic = () => (isFlags ? MODELS.nextPowerOfTwo(MODELS.max(0n, ...values) + 1n) : next(values));
      const value = meaning ? meaning(known) : automatic();
      const member = toKind(isFlags ? atLeastZero(value) : value, bigint);
      values.push(value);
      if (name === "_") continue;
      if (!meaning && Object.values(known).includes(value)) refuse("duplicate");
      [known[name], members[name]] = [value, member];
    }
    return members;
  };
  const texts = entries.map(({ text }) => text);
  return caseOf(
    isFlags ? call("defineFlags", texts, { bigint }) : call("defineEnum", texts, { rule, start, bigint }),
    model,
    "barred",
  );
}

function objectCase(random) {
  const [known, sources] = [{}, []];
  for (const name of random.shuffle(times(random.between(1, 10), (index) => `m${index}`))) {
    const [text, meaning] = explicitValue(random, Object.keys(known));
    known[name] = meaning(known);
    sources.push([name, /^\d+$/.test(text) ? anyKind(random, known[name], 0.2) : text]);
  }
  const asBigint = sources.some(([, source]) => isBigint(source));
  const model = () => Object.fromEntries(Object.entries(known).map(([name, value]) => [name, toKind(value, asBigint)]));
  return caseOf(call("defineEnum", Object.fromEntries(random.shuffle(sources))), model, "barred");
}

export function definitionCases(random, count) {
  return times(count, (index) => (index % 3 === 2 ? objectCase(random) : listCase(random, index % 3 === 1))).flat();
}

function grow(count, next) {
  const values = [];
  while (values.length < count) values.push(next(values));
  return values;
}

export function sequenceCases(random, count) {
  return times(count, (index) => {
    const length = anyKind(random, BigInt(random.between(0, 30)));
    const terms = (make) => () => make().map((term) => toKind(term, isBigint(length)));
    const [base, from, step] = [random.between(-12, 12), random.between(-20, 20), random.choose([-7, -2, -1, 1, 3])];
    const { rule, start, next } = randomRule(random);
    const nextPrime = (after) => (isPrime(after + 1n) ? after + 1n : nextPrime(after + 1n));
    const walk = (at) => ((step > 0 ? at < length : at > length) ? [at, ...walk(at + BigInt(step))] : []);
    const nextRow = (row) => [...row, 0n].map((value, place) => value + (row[place - 1] ?? 0n));
    return [
      () =>
        caseOf(
          call("sequence", length, rule, { start }),
          terms(() => grow(length, next)),
          "barred",
        ),
      () =>
        caseOf(
          call("intRange", from, length, step),
          terms(() => walk(BigInt(from))),
        ),
      () =>
        caseOf(
          call("powers", base, length),
          terms(() => grow(length, (values) => BigInt(base) ** BigInt(values.length))),
        ),
      () =>
        caseOf(
          call("fibonacciNumbers", length),
          terms(() => grow(length, (values) => MODELS.fibonacci(BigInt(values.length)))),
        ),
      () =>
        caseOf(
          call("primes", length),
          terms(() => grow(length, (values) => nextPrime(values.at(-1) ?? 1n))),
        ),
      () =>
        caseOf(
          call("pascalRow", length),
          terms(() => times(Number(length), () => 0).reduce(nextRow, [1n])),
        ),
    ][index % 6]();
  }).flat();
}

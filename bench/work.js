// The type-level work that is measured. A job has its right answer, and a type for each library that offers one.
import { sourceOf } from "../toolkit/source.js";
import { memberNames, seeded, times } from "../toolkit/random.js";

export const PRELUDES = {
  enumetic: 'import type * as E from "enumetic";',
  hotscript: `import type { Call, Numbers as N } from "hotscript";
    type Fibonacci<Count, Current extends bigint = 0n, Next extends bigint = 1n, Done extends 0[] = []> =
      Done["length"] extends Count ? Current
      : Call<N.Add<Current, Next>> extends infer Sum extends number | bigint
        ? \`\${Sum}\` extends \`\${infer Big extends bigint}\` ? Fibonacci<Count, Next, Big, [...Done, 0]> : never
        : never;`,
  "ts-arithmetic": 'import type * as A from "ts-arithmetic";',
  "type-fest": 'import type * as F from "type-fest";',
};

const random = seeded(5);
const number = (digits) => Number(random.digits(digits));

function binary(count, operandsOf, compute, types) {
  return times(count, (index) => {
    const operands = operandsOf(index);
    const written = Object.entries(types).map(([library, name]) => {
      const type = `${name}<${operands.map(sourceOf)}>`;
      return [library, library === "hotscript" ? `Call<${type}>` : type];
    });
    return { answer: compute(...operands.map(BigInt)), ...Object.fromEntries(written) };
  });
}

const pair = (left, right) => () => [number(left), number(right)];
const ADD = { enumetic: "E.Add", hotscript: "N.Add", "ts-arithmetic": "A.Add" };
const SUBTRACT = { enumetic: "E.Subtract", hotscript: "N.Sub", "ts-arithmetic": "A.Subtract" };
const MULTIPLY = { enumetic: "E.Multiply", hotscript: "N.Mul", "ts-arithmetic": "A.Multiply" };
const DIVIDE = { enumetic: "E.Divide", hotscript: "N.Div" };
const POW = { enumetic: "E.Pow", hotscript: "N.Power", "ts-arithmetic": "A.Pow" };
const fibonacci = (count, current = 0n, next = 1n) => (count ? fibonacci(count - 1, next, current + next) : current);
export const names = (count) => sourceOf(memberNames(count));

function unionOfThree() {
  const flags = random.shuffle(times(31, (bit) => 2 ** bit)).slice(0, 3);
  return { answer: BigInt(flags[0] | flags[1] | flags[2]), enumetic: `E.Union<${sourceOf(flags)}>` };
}

const FLAGS = `E.Flags<${names(64)}, { bigint: true }>`;
const ENUM = `E.Enum<${names(1000)}>`;

export const WORK = {
  "add, 2 digits": binary(50, pair(2, 2), (left, right) => left + right, { ...ADD, "type-fest": "F.Sum" }),
  "add, 9 digits": binary(50, pair(9, 9), (left, right) => left + right, ADD),
  "add, 15 digits": binary(50, pair(15, 15), (left, right) => left + right, ADD),
  "subtract, 9 digits": binary(50, pair(9, 9), (left, right) => left - right, SUBTRACT),
  "multiply, 7 × 7 digits": binary(50, pair(7, 7), (left, right) => left * right, MULTIPLY),
  "divide, 12 by 5 digits": binary(50, pair(12, 5), (left, right) => left / right, DIVIDE),
  "subtract, 2 digits": binary(50, pair(2, 2), (left, right) => left - right, SUBTRACT),
  "subtract, 15 digits": binary(50, pair(15, 15), (left, right) => left - right, SUBTRACT),
  "multiply, 2 × 2 digits": binary(50, pair(2, 2), (left, right) => left * right, MULTIPLY),
  "divide, 4 by 2 digits": binary(50, pair(4, 2), (left, right) => left / right, DIVIDE),
  "2^k, k = 0 to 52": binary(
    53,
    (exponent) => [2, exponent],
    (base, exponent) => base ** exponent,
    POW,
  ),
  "2n^200": binary(
    1,
    () => [2n, 200],
    (base, exponent) => base ** exponent,
    { enumetic: POW.enumetic, hotscript: POW.hotscript },
  ),
  "3n^126": binary(
    1,
    () => [3n, 126],
    (base, exponent) => base ** exponent,
    { enumetic: POW.enumetic, hotscript: POW.hotscript },
  ),
  "Fibonacci(300)": [{ answer: fibonacci(300), enumetic: "E.Fibonacci<300n>", hotscript: "Fibonacci<300>" }],
  "bitOr, 9 digits": binary(50, pair(9, 9), (left, right) => left | right, { enumetic: "E.BitOr" }),
  "union of three single flags": times(50, unionOfThree),
  "64 plain flags": [{ answer: 1n << 63n, enumetic: `${FLAGS}["member63"]` }],
  "64 plain flags, every value read": [{ answer: 1n << 63n, enumetic: `E.ValueOf<${FLAGS}> & ${1n << 63n}n` }],
  "1,000 plain members": [{ answer: 999n, enumetic: `${ENUM}["member999"]` }],
  "1,000 plain members, every value read": [{ answer: 999n, enumetic: `E.ValueOf<${ENUM}> & 999` }],
};

/** A file that fails to compile unless each job's type is exactly its answer, as a number or a bigint. */
export function programFor(library, jobs) {
  const lines = jobs.map(
    (job, index) =>
      `type Job${index} = ${job[library]}; const job${index}: Exactly<\`\${Job${index}}\`, "${job.answer}"> = true;`,
  );
  const exactly = "type Exactly<Found, Wanted> = Wanted extends Found ? (Found extends Wanted ? true : false) : false;";
  return [PRELUDES[library], exactly, ...lines].join("\n");
}

/** The same file with the answers written in, whose cost is not the library's. */
export function baselineFor(library, jobs) {
  return programFor(
    library,
    jobs.map(({ answer }) => ({ answer, [library]: `${answer}n` })),
  );
}

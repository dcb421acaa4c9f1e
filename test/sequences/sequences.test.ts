import { holds } from "../holds.js";

holds(
  "rules and starts",
  `
  sequence(3, " *= 1 + 1 ", { start: 1 }); // is [1, 2, 4]
  sequence(4, "-= i > 1 ? 10 : 1"); // is [0, -1, -11, -21]
  sequence(3, "i + 5"); // is [5, 6, 7]
  sequence(4, "prev + prev2", { start: 1 }); // is [1, 1, 2, 3]
  sequence(1, "prev", { start: [7, 8] }); // is [7]
  sequence(2, "i * k", { scope: { k: 3, i: 9n } }); // is [0, 3]
  sequence(2, "6 / (2 - i)"); // is [3, 6]
  sequence(2n, "i"); // is [0n, 1n]
  sequence(2, "i", { bigint: true }); // is [0n, 1n]
  sequence(2, "prev", { start: [1, 2n] }); // is [1n, 2n]
  Object.isFrozen(sequence(2, "i")); // gives true
  `,
);

holds(
  "a bad count, rule or term is a fault that names it",
  `
  sequence(3, "6 / (2 - i)"); // barred division-by-zero
  sequence(0, "j"); // barred unknown-name
  sequence(2, "+= 1) * (2"); // barred syntax
  sequence(2, "i < 1"); // barred not-integer
  sequence(-1, "i"); // barred negative
  sequence(1.5, "i"); // barred not-integer
  sequence(2, "prev", { start: 0.5 }); // barred not-integer
  sequence(2, "prev", { start: 1, strat: 2 }); // barred unknown-name
  intRange(0, 5, 0); // faults out-of-range
  powers(10, 17); // faults overflow
  powers(0.5, 2); // faults not-integer
  fibonacciNumbers(80); // faults overflow
  pascalRow(57); // faults overflow
  pascalRow(-1); // faults negative
  primes(-1); // faults negative
  `,
);

holds(
  "a wide count or rule gives a wide list with the right terms",
  `
  const count = 3 as number;
  sequence(count, "i"); // typed readonly number[]
  sequence(2, "i" as string)[0]; // typed number | bigint
  sequence(2, "prev", { start: [1] as number[] })[0]; // typed number
  sequence(2, "i + k", { scope: { k: count } })[1]; // typed number
  sequence(2, "i", { bigint: true as boolean })[1]; // typed number | bigint
  intRange(0, count); // typed readonly number[]
  intRange(0n, count); // typed readonly bigint[]
  primes(count); // typed readonly number[]
  powers(count, 2)[1]; // typed number
  const squares = <N extends number>(n: N): readonly number[] => sequence(n, "i * i");
  squares(3); // gives [0, 1, 4]
  `,
);

import { holds } from "../holds.js";

holds(
  "literals, names and white space",
  String.raw`
  calc("0XfF_00 | 0B1010 | 0O100"); // is 65354
  calc("1_000N"); // is 1000n
  calc("\ufeff\t1\u00a0+\r\n2 "); // is 3
  calc("Größe * $x_1", { Größe: 6, $x_1: 7 }); // is 42
  calc("min + min(3)", { min: 1 }); // is 4
  calc("0 ? big : 1", { big: 1n }); // is 1n
  calc("1", { unused: 1n }); // is 1
  calc("2 ** 200 >> 198"); // is 4
  enum Native { A = 2 }
  calc("A + 1", Native); // is 3
  `,
);

holds(
  "booleans and laziness",
  `
  calc("2 && 3"); // is true
  calc("0 || 0"); // is false
  calc("!(4 & 3)"); // is true
  calc("(1 < 2) == (3 < 4)"); // is true
  calc("0 && 1 / 0"); // is false
  calc("1 || 1 / 0"); // is true
  calc("1 ? 2 : fibonacci(99999999999)"); // is 2
  calc("1 ? 0 ? 1 : 2 : 3"); // is 2
  calc("(1 < 2) + 1"); // barred not-integer
  calc("max(1 < 2)"); // barred not-integer
  calc("(1 < 2) < (1 < 2)"); // barred not-integer
  `,
);

holds(
  "faults",
  `
  calc(""); // barred syntax
  calc("-2 ** 2"); // barred syntax
  calc("1.5"); // barred syntax
  calc("1__0"); // barred syntax
  calc("0b12"); // barred syntax
  calc("0755"); // barred syntax
  calc("8 >>> 1"); // barred syntax
  calc("1 ? 2"); // barred syntax
  calc("gcd(1)"); // barred syntax
  calc("abs(1, 2)"); // barred syntax
  calc("process.exit(1)"); // barred syntax
  calc("sqrt(4)"); // barred unknown-name
  calc("constructor"); // barred unknown-name
  calc("1 ? 2 : zebra + apple"); // barred unknown-name
  calc("x", { x: 0.5 }); // barred not-integer
  calc("1 << 53"); // barred overflow
  calc("2 ** 99999999"); // barred overflow
  calc("2 ** -1"); // barred negative
  calc(5 as any); // throws syntax
  `,
);

holds(
  "wide input",
  `
  const x = 2 as number;
  calc("x + 1", { x }); // typed number
  calc("x + 1n", { x }); // typed bigint
  calc("x < 1", { x }); // typed boolean
  calc("x < 1 && x > 0 ? 1 : 2", { x }); // typed number
  calc("x ? x < 1 : 2", { x }); // typed number | boolean
  calc("x + x", { x: 1 as 1 | 2 }); // typed number
  calc("1" as string); // typed number | bigint | boolean
  calc("x", { x: 1 } as Record<string, number>); // typed number
  calc("x", { x: 1 } as any); // typed number | bigint
  calc("2 ** 1000 / 2 ** 999"); // typed number
  type Either = Calc<"1" | "2n">; // typed 1 | 2n
  const twice = <N extends number>(n: N): number => calc("n * 2", { n });
  twice(4); // gives 8
  const any = <Source extends string>(source: Source) => calc(source);
  any("3 * 3"); // is 9
  `,
);

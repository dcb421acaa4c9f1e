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
  "a bad expression is one compile error, with the message that it throws",
  `
  calc(""); // barred syntax
  calc("-2 ** 2"); // barred syntax
  calc("1.5"); // barred syntax
  calc("1__0"); // barred syntax
  calc("0b12"); // barred syntax
  calc("0755"); // barred syntax
  calc("8 >>>> 1"); // barred syntax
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
  "a wide source or scope gives a wide type and the right value",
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

holds(
  "++ and -- never pass for a change to a name",
  `
  sequence(4, "++prev"); // barred syntax
  calc("2 * --a", { a: 1 }); // barred syntax
  calc("(--a)", { a: 1 }); // barred syntax
  calc("a++", { a: 1 }); // barred syntax
  calc("5--1"); // is 6
  calc("a--a * 2", { a: 1 }); // is 3
  calc("2 * 3++a", { a: 1 }); // is 7
  calc("--1 + - -a + --(a)", { a: 1 }); // is 3
  `,
);

holds(
  ">>> reads 32 unsigned bits",
  `
  calc("~0 >>> 0"); // is 4294967295
  calc("-8 >>> 1 + 1"); // is 1073741822
  calc("1 << 4 >>> 1 < 9"); // is true
  calc("-1 >>> 32"); // is 0
  sequence(3, ">>>= 16", { start: -1 }); // is [-1, 65535, 0]
  calc("(1 << 32) >>> 1"); // barred out-of-range
  calc("-2147483649 >>> 1"); // barred out-of-range
  calc("1 >>> -1"); // barred negative
  `,
);

holds(
  "Other.Member reads an object in the scope",
  `
  const Color = defineEnum(["Red", "Green"]);
  enum Native { A = 4 }
  calc("Color.Green + Native . A + Big.k", { Color, Native, Big: { k: 2n } }); // is 7n
  defineEnum(["First = Color.Green + 1", "Second"], { scope: { Color } }); // is { First: 2, Second: 3 }
  defineFlags({ Green: "Color.Green << 1", Both: "Green | 1" }, { scope: { Color } }); // is { Green: 2, Both: 3 }
  sequence(2, "+= Native.A", { scope: { Native } }); // is [0, 4]
  calc("Color.Green", { Color: Color as Record<string, number> }); // typed number
  calc("Color.Green", { Color } as object); // typed number | bigint
  calc("Color.Pink", { Color }); // barred unknown-name
  calc("Colour.Red", { Color }); // barred unknown-name
  calc("Color.constructor", { Color }); // barred unknown-name
  calc("k.toFixed", { k: 1 }); // barred unknown-name
  calc("Color.Red.Green", { Color }); // barred syntax
  calc("Color.", { Color }); // barred syntax
  calc("Color.1", { Color }); // barred syntax
  calc("Color", { Color }); // throws not-integer
  calc("a", null as any); // throws unknown-name
  `,
);

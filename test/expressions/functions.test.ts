import { calc } from "enumetic";
import { expect, test } from "vitest";
import { OPERATORS } from "../../src/expressions/operators.js";
import { holds } from "../holds.js";

holds(
  "a body sees its parameters, then the scope",
  String.raw`
  calc("twice(5) + x", { twice: "x => x * 2", x: 1 }); // is 11
  calc("page() * 2", { page: "() => 1 << shift", shift: 12 }); // is 8192
  calc("less(7, 2)", { less: "\n ( a ,\n b )=>a - b " }); // is 5
  calc("'my f'(1)", { "my f": "(x) => x" }); // is 1
  calc("f(1)", { f: "__proto__ => __proto__ + 1" }); // is 2
  calc("not(1 < 2)", { not: "b => !b" }); // is false
  defineEnum({ f: "f(1)" }, { scope: { f: "x => x + 1" } }); // is { f: 2 }
  defineFlags(["A", "B = f(1)"], { scope: { f: "x => A" } }); // barred unknown-name
  sequence(2, "f(1)", { scope: { f: "x => x + i" } }); // barred unknown-name
  calc("f(1)", { f: "list => list[0]", list: [1] }); // barred syntax
  `,
);

holds(
  "a bigint in any body that can be reached makes the result one",
  `
  calc("0 ? f(1) : 2", { f: "x => g(x)", g: "y => y + 1n" }); // is 2n
  calc("f(1)", { f: "x => x + big", big: 1n }); // is 2n
  calc("f(1)", { f: "big => big", big: 1n, unused: "x => 1n" }); // is 1
  calc("f(1)", { f: "x => x + any", any: 1 as number | bigint }); // typed number | bigint
  defineEnum([{ A: null }, "B = f(A)"], { scope: { f: "x => list[x]", list: [5n] } }); // is { A: 0n, B: 5n }
  `,
);

holds(
  "a function of the scope hides each built-in, and an integer hides none",
  [...OPERATORS.functions.keys()]
    .map((name) => `calc("${name}(${name}(1, 2, 3), 0, 0)", { ${name}: "(a, b, c) => a + b + c" }); // is 6`)
    .concat(
      'calc("max(1, max)", { max: 5 }); // is 5',
      'calc("abs(min(1))", { abs: "x => -x", min: "x => 5" }); // is -5',
    )
    .join("\n"),
);

holds(
  "a wide result is a boolean only if a boolean can come out",
  `
  const scope = { n: 3 as number, odd: "x => x % 2 == 1", same: "x => x", half: "x => odd(x) ? x : x / 2" } as const;
  calc("odd(n)", scope); // typed boolean
  calc("half(n)", scope); // typed number
  calc("same(n < 1)", scope); // typed number | boolean
  calc("same(odd(n))", scope); // typed number | boolean
  calc("n ? odd(n) : 0", scope); // typed number | boolean
  calc("isPrime(n)", scope); // typed boolean
  calc("f(1)", { f: "x => x" as string }); // typed number | bigint | boolean
  calc("f(1)", { f: "x => x" as "x => x" | "x => 2" }); // gives 1
  calc("f(1)", { f: "x => x" } as { f?: "x => x" }); // gives 1
  calc("min(1, 2)", { min: "(a, b) => 7" } as object); // typed number | bigint
  const padded = <N extends number>(n: N): number => calc("up(n, 4)", { n, up: "(a, b) => (a + b - 1) / b * b" });
  padded(5); // gives 8
  const applied = <F extends string>(f: F) => calc("f(1)", { f });
  applied("x => x + 1"); // is 2
  `,
);

holds(
  "a mistake in a function is one compile error, with the message that it throws",
  `
  calc("f(1, 2)", { f: "x => x" }); // barred syntax
  calc("f(1)", { f: "x => g()", g: "y => y" }); // barred syntax
  calc("f(1,)", { f: "x => x" }); // barred syntax
  calc("0 ? f(1) : 1", { f: "x => x +" }); // barred syntax
  calc("f(1)", { f: "x => { return x }" }); // barred syntax
  calc("f(1)", { f: "(x: number) => x" }); // barred syntax
  calc("f(1)", { f: "x, y => x" }); // barred syntax
  calc("f(1)", { f: "1 => 1" }); // barred syntax
  calc("f(1)", { f: " => 1" }); // barred syntax
  calc("f(1)", { f: "x + 1" }); // barred syntax
  calc("f(1)", { f: "x => a-b", "a-b": 1 }); // barred syntax
  calc("f(1, 2)", { f: "(x, x) => x" }); // barred duplicate
  calc("f(1)", { f: "x => g(x)" }); // barred unknown-name
  calc("f(1)", { f: 5 }); // barred unknown-name
  calc("f(1)", { f: (x: number) => x }); // barred unknown-name
  calc("pow(2, 3)"); // barred unknown-name
  calc("f + 1", { f: "x => x" }); // barred not-integer
  calc("f(1)", { f: "x => g(x)", g: "y => y / 0" }); // barred division-by-zero
  calc("f()", { f: "() => f()" }); // barred limit
  defineEnum(["A"], { rule: "f(i)", scope: { f: "x => x < 1" } }); // barred not-integer
  `,
);

test.each([
  ["f(1)", { f: "x => g(x)", g: "y => y / 0" }, "in function 'g'"],
  ["f(1)", { f: "x => g(x, x)", g: "y => y" }, "'g' is 2, not 1 in function 'f'"],
  ["f(1)", { f: (x) => x }, "as text"],
  ["pow(2, 3)", {}, "write a ** b"],
  ["log2(8)", {}, "write bitLength(a) - 1"],
])("the fault for %s in %o says %s", (source, scope, hint) => {
  expect(() => calc(source, scope)).toThrow(hint);
});

holds(
  ">>> 0 keeps the low 32 bits of any value, and another count refuses one that doesn't fit",
  `
  calc("~0x80000001 >>> 0"); // is 0x7ffffffe
  calc("-(1 << 32) >>> 0"); // is 0
  calc("(1 << 70) + 5 >>> 0"); // is 5
  calc("1 << 40 >>> 8"); // barred out-of-range
  `,
);

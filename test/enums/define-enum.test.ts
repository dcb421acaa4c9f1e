import { holds } from "../holds.js";

holds(
  "a valid name is kept, and a bad one is refused",
  String.raw`
  defineEnum([" a ", "\tb = 5\r\n", "two words", "2xx"]); // is { a: 0, b: 5, "two words": 6, "2xx": 7 }
  defineEnum(["__proto__", "toString", "length"]); // is { ["__proto__"]: 0, toString: 1, length: 2 }
  defineEnum(["constructor = 4", "valueOf = constructor + 1"]); // is { constructor: 4, valueOf: 5 }
  defineEnum({ constructor: "toString + 1", toString: 1 }); // is { constructor: 2, toString: 1 }
  defineEnum(["fault", "!", "$"]); // is { fault: 0, "!": 1, $: 2 }
  defineEnum(["_", "a", "_", "_ = 9", "b"]); // is { a: 1, b: 10 }
  defineEnum([""]); // barred invalid-name
  defineEnum(["= 1"]); // barred invalid-name
  defineEnum(["a|b"]); // barred invalid-name
  defineEnum(["-1"]); // barred invalid-name
  defineEnum(["1.5"]); // barred invalid-name
  defineEnum(["0x10"]); // barred invalid-name
  defineEnum(["1_000n"]); // barred invalid-name
  defineEnum({ 404: 1 }); // barred invalid-name
  defineEnum({ " a": 1 }); // barred invalid-name
  defineEnum(["a", " a "]); // barred duplicate
  defineEnum([1] as any); // throws invalid-name
  defineEnum("ab" as any); // throws invalid-name
  defineEnum(new Set(["a"]) as any); // throws invalid-name
  `,
);

holds(
  "a member gets its explicit value, or the next by the rule",
  `
  defineEnum(["a = 1 << 60", "b = 1n"]); // is { a: 1152921504606846976n, b: 1n }
  defineEnum(["a", "b"], { start: 5n }); // is { a: 5n, b: 6n }
  defineEnum(["a = 7", "b", "c"], { start: [1, 2] }); // is { a: 7, b: 2, c: 3 }
  defineEnum(["a", "_", "b"], { rule: "i * 10" }); // is { a: 0, b: 20 }
  defineEnum(["base = base + 1", "b = base"], { scope: { base: 1 } }); // is { base: 2, b: 2 }
  defineEnum(["a = -2", "b", "c", "d"]); // is { a: -2, b: -1, c: 0, d: 1 }
  defineEnum({ a: 1, b: "a + k" }, { scope: { k: 2n } }); // is { a: 1n, b: 3n }
  defineEnum({}); // is {}
  defineEnum(["a", "b"], { rule: "<<= 1" }); // barred duplicate
  defineEnum(["a = 9007199254740991", "b"]); // barred overflow
  defineEnum(["a = 1 < 2"]); // barred not-integer
  defineEnum(["a ="]); // barred syntax
  defineEnum(["a"], { rule: "prev +" }); // barred syntax
  defineEnum(["a"], { start: 1, bigInt: true }); // barred unknown-name
  defineEnum({ a: 1.5 }); // barred not-integer
  defineEnum({ a: "a" }); // barred cycle
  defineEnum({ z: "y", y: "x", x: "y", ok: 1 }); // barred cycle
  defineEnum({ z: "1 / 0", b: "nope", a: "z" }); // barred unknown-name
  `,
);

holds(
  "wide members or options give a wide type and the right values",
  `
  const base = 5 as number;
  const Partly = defineEnum(["a", "b = base", "c", "d = 9"], { scope: { base } });
  Partly.a; // is 0
  Partly.c; // typed number
  Partly.d; // is 9
  defineEnum({ a: base, b: "a + 1", c: 2 }).b; // typed number
  defineEnum({ a: "1n" as string, c: 2 }).c; // typed number | bigint
  defineEnum(["a = 1n"] as string[]).a; // typed number | bigint
  defineEnum(["a"] as string[], { bigint: true }).a; // typed bigint
  defineEnum(["a" as "a" | "b", "c"]).c; // typed number | bigint
  defineEnum(["c", "_" as "_" | "b"]).c; // typed number | bigint
  defineEnum(["c", "a1" as \`a\${string}\`]).c; // typed number | bigint
  defineEnum({ a: 1 } as Record<string, number>).a; // typed number
  defineEnum(["a"] as any).a; // typed number | bigint
  defineEnum(["c", "A" as Uppercase<string>]).c; // typed number | bigint
  defineEnum(["c", "a" as string & { tag: 1 }]).c; // typed number | bigint
  defineEnum(["a", "b"], { rule: "+= 2" as string }).b; // typed number | bigint
  defineEnum(["a", "b"], { start: 1 } as EnumOptions).b; // typed number | bigint
  defineEnum({ a: 1 as never, b: "a + 1" }).b; // typed number
  const make = <const Names extends readonly string[]>(names: Names) => defineEnum(names);
  make(["a", "b"]); // is { a: 0, b: 1 }
  const from = <Base extends number>(first: Base) => defineEnum({ a: first, b: "a + 1" });
  from(7); // is { a: 7, b: 8 }
  const named = <Base extends number>(first: Base) => nameOf(defineEnum(["a = first"], { scope: { first } }), first);
  named(7); // gives "a"
  `,
);

holds(
  "a definition is a plain frozen object, and a bad one is a single error",
  `
  const Color = defineEnum(["Red", "Green"]);
  Object.isFrozen(Color); // gives true
  Reflect.ownKeys(Color); // gives ["Red", "Green"]
  Object.keys(defineEnum({ b: "a", a: 1 })); // gives ["b", "a"]
  Color.Red = 0; // rejected
  function neverCalled() {
    const Bad = defineEnum(["a", "a"]); // rejected
    return [Bad.a, nameOf(Bad, Bad.a), union(Bad.a, 1), formatFlags(Bad, 1), parseEnum(Bad, "a")];
  }
  `,
);

holds(
  "counting goes on across 0, 100 and 1,000, and still sees a repeat",
  `
  defineEnum(["a = -2", "b", "c", "d"]); // is { a: -2, b: -1, c: 0, d: 1 }
  defineEnum(["a", "b", "_", "c"], { start: 98 }); // is { a: 98, b: 99, c: 101 }
  defineEnum(["a = 997", "b", "c", "d", "e"]); // is { a: 997, b: 998, c: 999, d: 1000, e: 1001 }
  defineEnum(["a", "b"], { start: 1, bigint: true }); // is { a: 1n, b: 2n }
  defineEnum(["a = 5", "b = 3", "c", "d"]); // barred duplicate
  defineEnum(["a = 5", "b", "c", "b"]); // barred duplicate
  `,
);

const LONG = Array.from({ length: 202 }, (_, index) => (index % 100 === 99 ? "_" : `m${index}`));

holds(
  "a gap at the end of a hundred entries uses up its value",
  `const Counted = defineEnum(${JSON.stringify(LONG)}, { start: 1 });
  [Counted.m98, Counted.m100, Counted.m200] as const; // is [99, 101, 201]`,
);

const HUNDRED = Array.from({ length: 100 }, (_, index) => `m${index}`);

holds(
  "what came before the end of a hundred entries still counts after it",
  `defineEnum(${JSON.stringify([...HUNDRED, "last"])}, { start: 1 }).last; // is 101
  defineEnum(${JSON.stringify([...HUNDRED, "m99"])}, { start: 1 }); // barred duplicate
  defineEnum(${JSON.stringify([...HUNDRED.with(99, "_"), "m0"])}, { start: 1 }); // barred duplicate`,
);

// Every kind of result in every position that an expression can have. `§` marks the position, and `see` prints.
const RESULTS = {
  number: ["add(1, 2)", "Step.On"],
  negative: ["subtract(1, 6)", "Step.Back"],
  bigint: ["pow(2n, 3)", "Big.Down"],
  string: ["nameOf(Step, 7)", "Word.Text"],
  boolean: ["hasAll(3, 1)", "isPrime(4)"],
  nothing: ["nameOf(Step, 9)"],
  list: ["primes(3)", "flagNames({ A: 1 }, 1)"],
  object: ['defineEnum(["a", "b"])', "unpack(Pair, 0x35)"],
};

const EXPRESSIONS = `
  § ;; (§) ;; [§] ;; [...§] ;; ({ key: § }) ;; ({ ...§ }) ;; ({ [§]: 1 }) ;; ({ [§]() {} }) ;; \`a\${§}b\` ;; see\`a\${§}\`
  -§ ;; +§ ;; - -§ ;; ~§ ;; !§ ;; typeof § ;; void § ;; await § ;; (await §) ** 2
  § ** 2 ;; 2 ** § ;; § ** § ;; §*2 ;; 2*§ ;; §/2 ;; 2/§ ;; 2/(§).length ;; 7%§ ;; 1+§ ;; §+1 ;; 1-§ ;; §-§ ;; §<<1 ;; 1>>>§ ;; 1<§ ;; §>=1
  §==1 ;; 1!==§ ;; §&1 ;; 1^§ ;; §|1 ;; § in [1] ;; "a" in § ;; § instanceof Array ;; [] instanceof §
  §&&see(1) ;; see(1)&&§ ;; §||see(1) ;; §??see(1) ;; null??§ ;; §?see(1):see(2) ;; see(1)?§:0 ;; !see(1)?0:§
  (see(1), §) ;; (§, see(1)) ;; held = § ;; held += § ;; held ??= § ;; [held] = § ;; ({ a: held } = §) ;; [held = §] = []
  §.length ;; §?.length ;; §[0] ;; §?.[0] ;; [1, 2][§] ;; ({})?.[§] ;; §.toString() ;; §.forEach(see) ;; §?.forEach?.(see)
  §.map(see).map(see) ;; §.toString().split("").forEach(see) ;; §["forEach"](see) ;; §.constructor.call(null, see(1))
  §() ;; §?.() ;; §\`a\` ;; §.concat\`a\` ;; new (§)() ;; new (§.constructor)(see(1)) ;; new Array(§) ;; see(...§) ;; see?.(§)
  §.other = see(1) ;; §.other++ ;; delete §.length ;; (() => §)() ;; (() => §.length)() ;; ((it = §) => it)()
  (async () => §)() ;; [...(function* () { yield §; yield* §; })()] ;; new (class { it = §; })().it
  (class { static it = §; }).it ;; Reflect.ownKeys(class { static [§] = 1; }).length ;; typeof class extends §.constructor {}
  § as number ** 2 ;; §! ** 2 ;; § satisfies unknown as number ** 2 ;; (<number>§) ** 2
  (§ as any).forEach(see) ;; §!.forEach(see) ;; -(§ as any) ;; 1 - (§ as any)`;

const STATEMENTS = `
  if (§) see(1); else see(2); ;; if (see(1)) §; else see(2); ;; while (§) { see(1); break; } ;; do see(1); while (!§ && false);
  for (§; see(1); ) break; ;; for (let it = §; see(it); ) break; ;; for (const it of §) see(it); ;; for (const it in §) see(it);
  switch (§) { case §: see(1); break; default: see(2); } ;; throw §; ;; return §; ;; return§; ;; label: §.forEach(see);
  const it = §; see(it); ;; const [it] = §; see(it); ;; const { a = § } = §; see(a); ;; const unused = §.map(see);
  let it = see¶§.toString(see(1)) ;; see(1)¶§¶see(2) ;; class A { static { §.forEach(see); } } ;; (function () { §; see(this); })();
  class A { a = §¶b = 2 } see(new A().a);`;

const split = (text) => text.trim().split(/ ;; |\n\s*/);

const PRELUDE = `
  import { add, defineEnum, defineLayout, defineStringEnum, flagNames, hasAll, isPrime, nameOf, pow, primes, subtract, unpack } from "enumetic";
  import { cases, see } from "../see";
  const Step = defineEnum({ On: 7, Back: -5 }), Big = defineEnum({ Down: -3n }), Word = defineStringEnum({ Text: "use strict" });
  const Pair = defineLayout([{ low: 4 }, { high: 4 }]);`;

/** An expression is tried where its value is used, and where a minifier may drop it. */
const BODIES = [
  ...split(EXPRESSIONS).flatMap((expression) => [`see(${expression});`, `${expression};`]),
  ...split(STATEMENTS),
];

/** Each is the body of a function. */
export const POSITIONS = BODIES.flatMap((body) =>
  Object.values(RESULTS)
    .flat()
    .map((result) => body.replaceAll("¶", "\n").replaceAll("return§", `return(${result})`).replaceAll("§", result)),
);

/** A program that runs each body, and prints one line for each. */
export function programOf(bodies) {
  const modules = [];
  for (let first = 0; first < bodies.length; first += 50) {
    const added = bodies
      .slice(first, first + 50)
      .map((body) => `cases.push(async () => { let held: any; see(0); ${body}\n see(held); });`);
    modules.push([`cases/part${first}.ts`, [PRELUDE, ...added].join("\n")]);
  }
  return {
    ...Object.fromEntries(modules),
    "see.ts": `
      export const cases: (() => unknown)[] = [], seen: string[] = [];
      const shown = (_: string, it: unknown) => typeof it === "object" ? it : typeof it === "function" ? "a function" : typeof it + String(it);
      export const see: any = (value: unknown) => seen.push(JSON.stringify(value, shown) + Object.isFrozen(value));`,
    "main.ts": `
      ${modules.map(([name]) => `import "./${name}";`).join("\n")}
      import { cases, see, seen } from "./see";
      for (const run of cases) {
        try { see(await run()); } catch (error) { see(error instanceof Error ? error.name : error); }
        console.log(seen.splice(0).join(" "));
      }`,
  };
}

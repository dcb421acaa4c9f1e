// Generated enums, uses and cycles of imports, with every hazard among them. A program prints the same before and after, and an enum is
// left for its hazard's reason and for no other.
import { expect } from "vitest";
import { times } from "../../toolkit/random.js";

/** Each has the members A and B. */
const BODIES = {
  numbers: [
    "A, B, C",
    "A = 5, B, C = -1, D",
    "A = 1 << 0, B = 1 << 1, C = A | B",
    "A = 1 << 31, B = 3 << 31, C = ~A",
    "A = 1 << 0, B = 1 << 1, C",
    "_, A, B",
    "A = 8 / 2, B = 7 % 4, C = -1 >>> 28",
    "A = 1e3, B = 0b11, 'c-d' = A + B",
    "\n/** Doc. */\nA,\nB,\n",
    "A = 2 ** 40, B",
  ],
  strings: [
    'A = "A", B = "B"',
    'A = "a", B = "b", OnHold = "on-hold"',
    'A = "x = y", B = `z`, C = A',
    'A = " a", B = ""',
  ],
};

/** `§` is the enum's name. */
const USES = {
  any: [
    "log(§.A, §['B']);",
    "{ let it = §.A; if (yes) it = §.B; log(it); }",
    "{ const it = { at: §.A }; it.at = §.B; log(it); }",
    "{ const it: §.A = §.A; log(it); }",
    "{ const list = [§.A]; list.push(§.B); log(list); }",
    "log(((it = §.A) => it)(§.B));",
    "{ class C { at = §.A; flip() { this.at = §.B; return this.at; } } log(new C().flip()); }",
    "{ const first = §.A; let it = first; if (yes) it = §.B; log(it); }",
    "{ const f = () => §.A; let it = f(); if (yes) it = §.B; log(it); }",
    "{ const seen = new Set([§.A]); log(seen.has(§.B)); }",
    "{ const f = ({ it = §.A }) => it; log(f({ it: §.B })); }",
    "{ const first = §.A; const it = { at: first }; it.at = §.B; log(it); }",
    "{ const t: Partial<Record<§, 1>> = {}; log(t[§.A]); }",
  ],
  numbers: ["{ const it: § = Number('3'); log(it); }", "{ let it: § = §.A; it |= §.B; log(it, it & ~§.A); }"],
  plain: [
    "log(§[§.B], `${§[Number('77')]}`, §[Number('0')]?.length);",
    "log(0 in §, §[String(§.A) as keyof typeof §]);",
    "for (const key of Object.keys({ [§.B]: 1 }) as unknown as §[]) log(§[key]);",
  ],
  objects: [
    "log(Object.entries(§), 'A' in §);",
    "{ const { A } = §; log(A); }",
    "for (const key in §) log(key);",
    "{ class View { readonly all = §; } log(new View().all); }",
  ],
};

/** The text of a file, and the reason. */
export const HAZARDS = [
  ["declare enum § { A }", "ambient"],
  ["enum § { A } enum § { B = 1 } log(§.B);", "merged with another enum"],
  ["enum § { A } namespace § { export const b = 1; } log(§.b);", "merged with a namespace"],
  ["enum § { A = 7 / 2 } log(§.A);", "fraction"],
  ['enum § { A, B = "A" } log(§.B);', "mixes strings and numbers"],
  ['enum § { A = "ab".length } log(§.A);', "computed at run time"],
  ["enum § { A } function add(to: any) { to.B = 1; } add(§); log(§);", "written to"],
  [
    "enum § { A } const add = (to: object) => Object.assign(to, { B: 1 }); for (const it of [§]) add(it); log(§);",
    "written to",
  ],
  [
    "enum § { A } class C { constructor(public all: any) {} add() { this.all.B = 1; } } new C(§).add(); log(§);",
    "written to",
  ],
  ["enum § { A } const get = () => §; const held = { all: get() as any }; [held.all.B] = [1]; log(§);", "written to"],
  ["namespace N { export const enum § { A } } log(N.§.A);", "other JavaScript"],
  ['enum § { A = "a" } (§ as any).B = "b"; log(§);', "written to"],
  ['enum § { A = "a" }\n// @ts-expect-error\nconst it: § = "a"; log(it);', "can't fix"],
];

const PRELUDE = 'import { log, yes } from "./log";\nexport { yes };\n';

const TANGLED = 4;

/**
 * A few modules that import each other at random, directly or through a barrel, so that they form cycles. Each has a const
 * enum, a function that reads the enums it knows, and perhaps effects. A function is there at any time in a cycle, but a
 * barrel's copy of it is not, so only enums come through the barrel.
 */
function tangle(random, index) {
  const path = (place) => `tangle${index}-${place}`;
  const modules = times(TANGLED, (place) => {
    const others = times(TANGLED, (other) => other).filter((other) => other !== place);
    const [known, called] = [0.5, 0.3].map((chance) => others.filter(() => random.chance(chance)));
    const imports = [
      ...known.map((other) => `import { T${other} } from "./${path(random.chance(0.3) ? "all" : other)}";`),
      ...called.map((other) => `import { read${other} } from "./${path(other)}";`),
    ];
    const members = [place, ...known].map((each) => `T${each}.B`);
    const statements = [
      `export const enum T${place} { A = ${10 * place}, B }`,
      `export function read${place}(): unknown { return [${members}]; }`,
      `export const first${place} = ${random.choose(members)};`,
      ...(random.chance(0.4) ? [`log("${path(place)}", first());`, "function first() { return T§.A; }"] : []),
      ...called.map((other) => `log("${path(place)}", read${other}());`),
    ];
    const shuffled = (lines) => lines.toSorted(() => (random.chance(0.5) ? 1 : -1));
    const lines = [...shuffled(imports), 'import { log } from "./log";', ...shuffled(statements)];
    return [`${path(place)}.ts`, lines.join("\n").replace("§", place)];
  });
  const start = random.choose(times(TANGLED, (place) => place));
  return {
    ...Object.fromEntries(modules),
    [`${path("all")}.ts`]: times(TANGLED, (place) => `export * from "./${path(place)}";`).join("\n"),
    [`use-${path("start")}.ts`]: `import { read${start}, first${start} } from "./${path(random.chance(0.5) ? "all" : start)}";
      ${PRELUDE}log(read${start}(), first${start});`,
  };
}

export function checkSeeded(project, random, count) {
  const files = {
    "log.ts":
      "declare const console: { log(...values: unknown[]): void };\nexport const { log } = console, yes = Date.now() > 0;",
  };
  times(count, (index) => {
    const [kind, isConst] = [random.choose(["numbers", "numbers", "strings"]), random.chance(0.4)];
    const body = random.choose(BODIES[kind]);
    const more = [
      ...(isConst ? [] : USES.objects),
      ...(kind === "strings" ? [] : [...USES.numbers, ...(isConst ? [] : USES.plain)]),
    ];
    const uses = (name) => times(4, () => random.choose([...USES.any, ...more]).replaceAll("§", name)).join("\n");
    files[`enum${index}.ts`] = `export ${isConst ? "const " : ""}enum Sound${index} { ${body} }`;
    const [imported, name] = random.choose([
      [`{ Sound${index} }`, `Sound${index}`],
      [`{ Sound${index} as Other }`, "Other"],
      ["* as all", `all.Sound${index}`],
    ]);
    const passedOn = name.startsWith("all") && !isConst && random.chance(0.3) ? "\nlog(JSON.stringify(all));" : "";
    files[`use${index}.ts`] = `import ${imported} from "./enum${index}";\n${PRELUDE}${uses(name)}${passedOn}`;
  });
  HAZARDS.forEach(
    ([text], index) => (files[`use-hazard${index}.ts`] = PRELUDE + text.replaceAll("§", `Hazard${index}`)),
  );
  times(count, (index) => Object.assign(files, tangle(random, index)));
  files["main.ts"] = Object.keys(files)
    .filter((name) => name.startsWith("use"))
    .map((name) => `import "./${name.slice(0, -3)}";`)
    .join("\n");

  const made = project(files);
  const before = made.behaviour();
  expect([before.errors, before.stderr]).toEqual([[], ""]);
  const { stdout, stderr } = made.migrate("--force", "--new-files");
  expect(stdout + stderr).toMatch(`Moved ${count + count * TANGLED} of`);
  HAZARDS.forEach(([, why], index) =>
    expect(stdout).toMatch(new RegExp(`use-hazard${index}\\.ts:\\d+ +Hazard${index}: .*${why}`)),
  );
  expect(made.behaviour()).toEqual(before);
  expect(made.migrate("--force").stdout).toMatch(/^Moved 0 of/);
}

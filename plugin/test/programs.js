// Small programs that a plugin could break. Each prints the same with and without ours. A bundle must match `lacks`
// nowhere, and `only` names the bundlers that can build the program at all.
const FLAGS = 'import { defineFlags } from "enumetic";\n';
const PERM = `${FLAGS}export const Perm = defineFlags(["Read", "Write", "Unmentioned"]);`;
const READ = 'import { Perm } from "./perm"; console.log(Perm.Write);';
const OTHER = "export const Perm = { Write: 99 };";
const texts = (members) => `import { defineStringEnum } from "enumetic"; const Text = defineStringEnum(${members});\n`;
const GONE = /Unmentioned|FaultError/;

export const PROGRAMS = {
  "a field of an imported layout that has an enum": {
    prints: "3",
    lacks: /FaultError|\.size\.mask/,
    files: {
      "word.js": `import { defineEnum, defineLayout } from "enumetic";
        export const Word = defineLayout([{ size: 2 }, { kind: { width: 2, enum: defineEnum(["A", "B"]) } }]);`,
      "main.js": 'import { Word } from "./word.js"; console.log(Word.size.mask);',
    },
  },
  "a name to import or require": {
    prints: "absent absent absent",
    files: {
      "main.js": `${texts('{ Driver: "no-such-driver" }')}const name = Text.Driver;
        const tries = [() => import(Text.Driver), () => import(\`\${name}\`), async () => require(Text.Driver)];
        console.log(...(await Promise.all(tries.map((load) => load().catch(() => "absent")))));`,
    },
  },
  "an address beside the module": {
    prints: "true",
    only: ["vite", "rollup", "rolldown", "esbuild"],
    files: {
      "logo.svg": "<svg/>",
      "main.js": `${texts('{ Logo: "./logo.svg" }')}console.log(new URL(Text.Logo, import.meta.url).href.endsWith("/out/logo.svg"));`,
    },
  },
  "a key of the environment": {
    files: {
      "main.js": `${texts('{ Node: "NODE_ENV", Mode: "MODE" }')}const { [Text.Node]: held } = process.env;
        console.log(process.env[Text.Node], process.env["" + Text.Node], held, import.meta.env?.[Text.Mode]);`,
    },
  },
  "a native enum's initialiser": {
    files: {
      "main.ts": `${texts('{ Left: "left" }')}const side = Text.Left; enum Native { A = Text.Left as any, B = side as any } console.log(Native);`,
    },
  },
  "export =": {
    prints: "{ Read: 1 }",
    only: ["esbuild"],
    files: { "main.cjs": 'console.log(require("./perm.cts"));', "perm.cts": `${FLAGS}export = defineFlags(["Read"]);` },
  },
  "module.exports beside an import": {
    prints: "{ Read: 1 }",
    only: ["esbuild"],
    files: {
      "main.cjs": 'console.log(require("./perm.cts"));',
      "perm.cts": `${FLAGS}module.exports = defineFlags(["Read"]);`,
    },
  },
  "a file imported as text": {
    prints: PERM,
    only: ["esbuild", "webpack", "rspack"],
    files: { "main.js": 'import text from "./perm.js" with { type: "text" }; console.log(text);', "perm.js": PERM },
  },
  "a file imported raw": {
    prints: PERM,
    only: ["vite"],
    files: { "main.js": 'import text from "./perm.js?raw"; console.log(text);', "perm.js": PERM },
  },
  "decorator metadata": {
    prints: "true",
    only: ["webpack", "rspack"],
    job: { metadata: true },
    files: {
      "main.ts": `import { add, FaultError } from "enumetic";
        (Reflect as any).metadata = (key: string, types: any) => () => void (key === "design:paramtypes" && console.log(types[0] !== Object));
        const marked: any = () => {};
        export class Handler { @marked take(error: FaultError) { return add(1, 2); } }`,
    },
  },
  "renames, stars, namespaces, defaults and a barrel of enumetic": {
    prints: "perm ran\n2 3 3 8 4",
    lacks: GONE,
    files: {
      "lib/index.ts":
        'export { Perm as Permission } from "./perm"; export * from "./deep"; export * as inner from "./perm";',
      "lib/deep.ts":
        'export * from "./role"; export { default as Size } from "./size"; export { union as either } from "enumetic";',
      "lib/tools.ts": 'export * from "enumetic"; export const START = 8;',
      "lib/perm.ts": `${PERM} export type Perm = number; console.log("perm ran");`,
      "lib/role.ts": `import { defineEnum } from "./tools"; import { Perm } from "./perm";
        const Role = defineEnum({ Editor: "Perm.Read | Perm.Write" }, { scope: { Perm } }); export { Role };`,
      "lib/size.ts":
        'import * as tools from "./tools"; export default tools.defineEnum(["Small"], { start: tools.START });',
      "main.ts": `import * as lib from "./lib"; import { either, Permission, Size } from "./lib";
        console.log(Permission.Write, lib.Role.Editor, either(lib.inner.Perm.Read, 2), Size.Small, Permission.Write * 2);`,
    },
  },
  "subsets and assertUnique across files": {
    prints: "2 1 2 1",
    lacks: GONE,
    files: {
      "perm.ts": PERM,
      "some.ts": `import { assertUnique, defineEnum, omitMembers, pickMembers } from "enumetic"; import { Perm } from "./perm";
        export const Rest = omitMembers(Perm, ["Read"]), Few = pickMembers(Perm, ["Read"]), Same = assertUnique(Perm);
        export const Own = assertUnique(defineEnum(["Unmentioned", "One"]));`,
      "main.ts":
        'import { Few, Own, Rest, Same } from "./some"; console.log(Rest.Write, Few.Read, Same.Write, Own.One);',
    },
  },
  "a layout over an imported enum": {
    prints: "true 2 1",
    files: {
      "perm.ts": PERM,
      "cell.ts":
        'import { defineLayout } from "enumetic"; import * as all from "./perm"; export const Cell = defineLayout([{ _: 1 }, { perm: { width: 3, flags: all.Perm } }]);',
      "main.ts": `import { getField } from "enumetic"; import { Cell } from "./cell"; import { Perm } from "./perm";
        console.log(Cell.perm.members === Perm, getField(Cell.perm, process.argv.length * 2), Cell.perm.shift);`,
    },
  },
  "enumetic/mini, also through a barrel, and reverse keys": {
    prints: "2 Live 1 3",
    lacks: GONE,
    files: {
      "tools.ts": 'export * from "enumetic/mini";',
      "perm.ts": PERM.replace("enumetic", "enumetic/mini"),
      "status.ts": `import { defineEnum, withReverseKeys } from "./tools";
        export const Status = withReverseKeys(defineEnum(["Draft", "Live", "Unmentioned"]));`,
      "main.ts": `import { union } from "enumetic/mini"; import { Perm } from "./perm"; import { Status } from "./status";
        console.log(Perm.Write, Status[Status.Live], Status.Live, union(Perm.Read, Perm.Write));`,
    },
  },
  "a barrel in a package that is free of side effects": {
    prints: "2",
    lacks: GONE,
    files: {
      "lib/package.json": '{ "sideEffects": false }',
      "lib/idle.ts": "export const idle = 0;",
      "lib/perm.ts": PERM,
      "lib/inner.ts": 'export * from "./idle"; export * from "./perm";',
      "lib/index.ts": 'export { idle } from "./idle"; export { Perm } from "./inner";',
      "main.ts": READ.replace("./perm", "./lib"),
    },
  },
  "a definition that a plugin assigns again": {
    prints: "99",
    job: { rewrite: { file: "perm.ts", text: `${PERM.replace("const", "let")} Perm = { Write: 99 };` } },
    files: { "perm.ts": PERM, "main.ts": READ },
  },
  "a default export in a cycle of JavaScript files": {
    prints: "2 1",
    files: {
      "a.js": `${FLAGS}import Other from "./b.js"; export default defineFlags(["Read", "Write"]); export const one = () => Other.One;`,
      "b.js": `${FLAGS}import Perm from "./a.js"; export default defineFlags(["One"]); export const write = () => Perm.Write;`,
      "main.js": 'import { one } from "./a.js"; import { write } from "./b.js"; console.log(write(), one());',
    },
  },
  "an alias": {
    prints: "2",
    lacks: GONE,
    alias: { "@flags": "real" },
    files: { "real.ts": PERM, "node_modules/@flags/index.js": OTHER, "main.ts": READ.replace("./perm", "@flags") },
  },
  "export let": {
    prints: "99",
    files: { "perm.ts": `${PERM.replace("const", "let")} Perm = { Write: 99 } as never;`, "main.ts": READ },
  },
  "a list that another file changes": {
    prints: "{ A: 1, B: 2 }",
    files: {
      "names.ts": 'export const names = ["A"];',
      "grow.ts": 'import { names } from "./names"; names.push("B");',
      "main.ts": `${FLAGS}import { names } from "./names"; import "./grow"; console.log(defineFlags(names));`,
    },
  },
  "a barrel's own name before a star's": {
    prints: "99",
    files: {
      "real.ts": PERM,
      "mid.ts": `export * from "./real"; ${OTHER}`,
      "perm.ts": 'export * from "./mid";',
      "main.ts": READ,
    },
  },
  "an external module": {
    prints: "99",
    job: { external: ["./perm.mjs"] },
    only: ["esbuild", "webpack", "rspack"],
    files: { "perm.mjs": PERM, "out/perm.mjs": OTHER, "main.js": READ.replace("./perm", "./perm.mjs") },
  },
  ...Object.fromEntries(
    [true, false].flatMap((before) => [
      [
        `a definition that a plugin ${before ? "before" : "after"} ours rewrites`,
        {
          prints: "99",
          job: { rewrite: { file: "perm.ts", text: OTHER, before } },
          files: { "perm.ts": PERM, "main.ts": READ },
        },
      ],
      [
        `a value that a plugin ${before ? "before" : "after"} ours changes`,
        {
          prints: "4",
          job: { rewrite: { file: "perm.ts", text: PERM.replace('"Read"', '"Read", "Run"'), before } },
          files: { "perm.ts": PERM, "main.ts": READ },
        },
      ],
      [
        `a barrel that a plugin ${before ? "before" : "after"} ours rewrites`,
        {
          prints: "99",
          job: { rewrite: { file: "perm.ts", text: 'export * from "./other";', before } },
          files: { "real.ts": PERM, "other.ts": OTHER, "perm.ts": 'export * from "./real";', "main.ts": READ },
        },
      ],
    ]),
  ),
  "two files that read each other's definitions": {
    prints: "2 1",
    lacks: GONE,
    files: {
      "a.ts": `import { Other } from "./b"; ${PERM} export const other = () => Other.One;`,
      "b.ts": `${FLAGS}import { Perm } from "./a"; export const Other = defineFlags(["One"]); export const write = () => Perm.Write;`,
      "main.ts": 'import { other } from "./a"; import { write } from "./b"; console.log(write(), other());',
    },
  },
  "a definition in a function, and a read in a class above its definition": {
    prints: "2 2",
    lacks: GONE,
    files: {
      "main.ts": `class User { perm = Perm.Write; } ${PERM.replace("export ", "")}
        function inner() { const Own = defineFlags(["A", "B", "Unmentioned"]); return [0].map(() => Own.B)[0]; }
        console.log(new User().perm, inner());`,
    },
  },
};

/** A project of files that define, pass on and read each other's flags, with side effects and cycles. */
export function randomProject(random) {
  const count = random.between(3, 7);
  const files = {};
  const specifier = (index) => `${random.chance(0.3) ? "@project" : "."}/file${index}`;
  const offered = [];
  for (let index = 0; index < count; index++) {
    const [lines, reads, names] = [[], [], []];
    const members = JSON.stringify(random.shuffle(["A", "B", "C", "Unmentioned"]));
    for (let earlier = 0; earlier < index; earlier++) {
      const [name, local, from] = [random.choose(offered[earlier]), `From${earlier}`, specifier(earlier)];
      const way = random.choose(["named", "namespace", "star", "renamed", "none"]);
      if (way === "named") lines.push(`import { ${name} as ${local} } from "${from}";`);
      if (way === "namespace") lines.push(`import * as ${local} from "${from}";`);
      if (way === "star") lines.push(`export * from "${from}";`);
      if (way === "renamed") lines.push(`export { ${name} as Renamed${index}_${earlier} } from "${from}";`);
      if (way === "named" || way === "namespace")
        reads.push(`${local}${way === "named" ? "" : `.${name}`}.${random.choose("ABC")}`);
      names.push(...(way === "star" ? offered[earlier] : way === "renamed" ? [`Renamed${index}_${earlier}`] : []));
    }
    // A later file is read only once all have run, so the cycle is sound. Nothing is read at load in a cycle.
    const later = random.chance(0.3) && index + 1 < count && random.between(index + 1, count - 1);
    if (later) lines.push(`import { Set${later} as Later } from "${specifier(later)}";`);
    if (later) reads.push("Later.B");
    const definition = random.choose([`defineFlags(${members})`, `defineFlags(${members})`, "{ A: 9, B: 8, C: 7 }"]);
    const kind = random.choose(["const", "const", "const", "let"]);
    offered.push([`Set${index}`, ...new Set(names)]);
    files[`file${index}.${random.choose(["ts", "js"])}`] = `import { defineFlags, union } from "enumetic";
      ${random.shuffle(lines).join("\n")}
      export ${kind} Set${index} = ${definition};
      console.log("ran ${index}");
      (globalThis.later ??= []).push(() => console.log(${index}, ${[...reads, `union(${[0, ...reads]})`]}));
      ${kind === "let" ? `Set${index} = { A: 16, B: 32, C: 64 };` : ""}`;
  }
  const last = count - 1;
  files["main.ts"] = `import { ${offered[last]} } from "./file${last}";
    console.log(${offered[last].map((name) => `${name}.A`)}); for (const run of globalThis.later) run();`;
  return { files, alias: { "@project": "" } };
}

// A minifier inlines a function that is called once, and may get that wrong. So each call here is its function's only one.
import { readFileSync } from "node:fs";
import * as library from "enumetic";
import ts from "typescript";
import { expect, inject, test } from "vitest";
import { buildAll, BUNDLERS, printedBy } from "../toolkit/bundling.js";
import { ROOT } from "../toolkit/compiler.js";
import { writeFiles } from "../toolkit/compilers.js";
import { publicExports } from "../toolkit/exports.js";
import { times } from "../toolkit/random.js";
import { output } from "./shell.js";

const WORKSHOP = inject("workshop");
const SHOW = `function show(...values) {
  console.log(JSON.stringify(values, (_, value) => (typeof value === "bigint" ? value + "n" : value)));
}`;

/** The first call of `name` in its doc comment, where each argument passes through a function of its own. */
function programOf({ name, example }) {
  const source = ts.createSourceFile("example.js", ts.transpile(example, { target: "es2022" }), "es2022");
  const callIn = (node) =>
    ts.isCallExpression(node) && node.expression.text === name ? node : ts.forEachChild(node, callIn);
  const call = callIn(source);
  const before = source.statements.filter((each) => each.end <= call.pos && !ts.isExpressionStatement(each));
  const passed = call.arguments.map((argument, place) => `${name}${place}(${argument.getText(source)})`);
  return [
    ...passed.map((_, place) => `function ${name}${place}(value) { show("${name}", ${place}); return value; }`),
    `{ ${before.map((statement) => statement.getText(source)).join(" ")} show(${name}(${passed.join(", ")})); }`,
  ].join("\n");
}

/** Each program prints the same from its minified bundle as from its source. */
function expectSame(bundler, entry, programs) {
  const imports = `import { ${Object.keys(library).join(", ")} } from "${entry}";`;
  const jobs = programs.map((_, index) => ({
    folder: `${WORKSHOP}/minified/${index}`,
    entry: "main.js",
    sides: ["plain"],
  }));
  jobs.forEach(({ folder }, index) => writeFiles(folder, { "main.js": `${imports}\n${SHOW}\n${programs[index]}` }));
  buildAll(WORKSHOP, bundler, jobs).forEach(({ plain }, index) => {
    expect.soft(printedBy(plain), programs[index]).toBe(output(jobs[index].folder, process.execPath, "main.js"));
  });
}

test("webpack ships each function whole, with arguments that are used once", () => {
  const functions = publicExports().filter(({ name }) => name in library && name !== "FaultError");
  // A build takes two seconds, so the functions share six.
  const shares = times(6, (share) => functions.filter((_, index) => index % 6 === share));
  expectSame(
    "webpack",
    "enumetic",
    shares.map((share) => share.map(programOf).join("\n")),
  );
});

const NESTED = [
  'show(withReverseKeys(defineEnum(["A", "B"])));',
  'show(enumNames(defineStringEnum(["A", "B"])));',
  'show(allFlags(defineFlags(["A", "B"])));',
  'show(enumCount(withReverseKeys(defineEnum(["A", "B"]))));',
  'const Perm = defineFlags(["A", "B"]); show(popCount(Perm.B));',
  'const Base = defineEnum(["A", "B"]); const Own = withReverseKeys(defineEnum({ X: Base.B })); show(Own[Own.X]);',
];

test.each(BUNDLERS)("%s ships a definition that is nested in a helper's call, from either entry", (bundler) => {
  for (const entry of ["enumetic", "enumetic/mini"]) expectSame(bundler, entry, NESTED);
});

// When this fails after an upgrade of webpack, the aliases of scripts/write-entries.js and the manual's advice can go.
test("webpack's minifier breaks a program with no library, and the manual's setting fixes it", () => {
  const folder = `${WORKSHOP}/own-code`;
  const [, setting] = /`(optimization: .*?)`/.exec(readFileSync(`${ROOT}docs/limits.md`, "utf8"));
  writeFiles(folder, {
    "main.js": `function twice(count) { return Math.abs(count) * 2; }
      function read(text) { const count = Number(text); return count > 9 ? 9 : count; }
      console.log(twice(read(process.env.COUNT ?? "12")));`,
    "script.js": `import webpack from "webpack";
      const config = (filename) => ({ mode: "production", entry: "./main.js", output: { filename } });
      webpack([config("usual.cjs"), { ...config("fixed.cjs"), ${setting} }], (error) => console.log(error));`,
  });
  expect(output(folder, process.execPath, "script.js")).toBe("null");
  expect(printedBy({ out: `${folder}/dist/usual.cjs` })).not.toBe("18");
  expect(printedBy({ out: `${folder}/dist/fixed.cjs` })).toBe("18");
});

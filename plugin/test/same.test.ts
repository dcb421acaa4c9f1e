// Whole programs behave the same with and without folding.
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, onTestFinished, test, vi } from "vitest";
import { generatedCases } from "../../test/models/index.js";
import { withImports } from "../../toolkit/claims.js";
import { ROOT } from "../../toolkit/compiler.js";
import { publicExports } from "../../toolkit/exports.js";
import { seeded, times } from "../../toolkit/random.js";
import { behaviourOf, folded, folding } from "./run.js";

test.each(Object.entries(generatedCases()))("the seeded cases of %s", async (subject, cases) => {
  const program = withImports(cases.map(({ source }) => `attempt(() => ${source});`).join("\n"));
  const { output, notes } = await folding(program);
  expect(behaviourOf(output?.code ?? program)).toEqual(behaviourOf(program));
  if (subject !== "ranges") expect(notes.filter((note) => !/it throws|left enumRecord/.test(note))).toEqual([]);
});

test.each([
  'const Word = defineLayout([{ kind: { width: 2, enum: defineEnum(["A"]) } }]); const Later = Word.kind.members;',
  `const Holder = Object.freeze({ Kind: defineEnum(["A"]) });
   const Word = defineLayout([{ kind: { width: 2, enum: Holder.Kind } }]); const Later = Holder.Kind;`,
])("a result never names an alias that is set after it: %s", async (declarations) => {
  const program = withImports(`function count() { return enumCount(Later); } ${declarations} log(Word, count());`);
  expect(behaviourOf(await folded(program))).toEqual(behaviourOf(program));
});

/** Statements over two lists and two definitions, which may come in any order. */
const STATEMENTS = [
  (list) => `attempt(() => ${list}.push("z" + ${list}.length));`,
  (list) => `attempt(() => defineFlags([...${list}, "Last"]));`,
  (list) => `attempt(() => ${list}[0]);`,
  (list, set) => `attempt(() => ((${list}) => defineEnum(${list}))(["Inner"]) === ${set});`,
  (_, set) => `attempt(() => union(${set}.A, -${set}.B * -4));`,
  (_, set) => `attempt(() => ${set}.A = 7);`,
  (_, set) => `attempt(() => { const ${set} = { A: 64 }; return toggle(${set}.A, 1); });`,
  (_, set) => `attempt(() => [defineLayout([{ it: { width: 9, flags: ${set} } }]), ${set}]);`,
  (_, set) => `attempt(read${set});`,
];

test("seeded programs", async () => {
  const random = seeded(14);
  const programs = times(300, () => {
    const uses = times(random.between(1, 6), () => {
      const which = random.between(0, 1);
      return random.choose(STATEMENTS)(`list${which}`, `Set${which}`);
    });
    const parts = times(2, (which) => [
      `const list${which} = ["A", "B"]; const Set${which} = defineFlags(list${which});`,
      `function readSet${which}() { return [Set${which}.B, allFlags(Set${which})]; }`,
    ]);
    return withImports(random.shuffle([...parts.flat(), ...uses]).join("\n"));
  });
  for (const program of programs) expect(behaviourOf(await folded(program)), program).toEqual(behaviourOf(program));
  expect(
    (await Promise.all(programs.map((program) => folded(program)))).filter((text) => !text.includes("enumetic")).length,
  ).toBeGreaterThan(10);
});

/** Logs each expression statement, each in its own `attempt`, since some are meant to throw. */
function logging(example) {
  const { statements } = ts.createSourceFile("example.ts", example, ts.ScriptTarget.Latest, true);
  const logged = (node) =>
    ts.isExpressionStatement(node) ? `attempt(() => (${node.expression.getText()}));` : node.getText();
  return withImports(statements.map(logged).join("\n"));
}

test("every example of the manual and of the doc comments", async () => {
  // Some examples read the clock or roll a die.
  const spies = [vi.spyOn(Date, "now").mockReturnValue(1e12), vi.spyOn(Math, "random").mockReturnValue(0.5)];
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
  const pages = ["README.md", ...readdirSync(`${ROOT}docs`).map((name) => `docs/${name}`)];
  const examples = [
    ...pages.flatMap((page) =>
      [...readFileSync(ROOT + page, "utf8").matchAll(/^```ts\n(.*?)^```$/gms)].map((found) => found[1]),
    ),
    ...publicExports().map(({ example }) => example),
  ].map(logging);
  for (const program of examples) expect(behaviourOf(await folded(program)), program).toEqual(behaviourOf(program));
  expect(
    (await Promise.all(examples.map((program) => folding(program)))).filter(({ output }) => output).length,
  ).toBeGreaterThan(80);
});

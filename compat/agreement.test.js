// The seeded cases on every supported compiler, against the built declarations. TypeScript 7 has no API like the
// others', so each claim becomes a line that compiles only if it holds.
import * as enumetic from "enumetic";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { ROOT } from "../toolkit/compiler.js";
import { COMPILERS, runCompiler } from "../toolkit/compilers.js";
import { BAD_DEFINITIONS } from "../test/fixtures/mistakes.js";
import { generatedCases } from "../test/models/index.js";

const NAMES = Object.keys(enumetic);

const PRELUDE = [
  `import { ${NAMES.join(", ")}, type Fault } from "enumetic";`,
  "type Same<A, B> = unknown extends A ? false : [A, B] extends [B, A] ? true : false;",
  "declare function literally<const Value>(value: Value): Value;",
].join(" ");

function outcomeOf(source) {
  const { code } = transformSync(`return ${source};`, { loader: "ts" });
  try {
    return { value: new Function(...NAMES, code)(...Object.values(enumetic)) };
  } catch (error) {
    return { error };
  }
}

/** One line of source, and the message that the compiler has to print for it, if any. */
function checkOf({ source, verb, expected }, index) {
  const { value, error } = outcomeOf(source);
  const sameAs = (type) => `const got${index} = ${source}; true satisfies Same<typeof got${index}, ${type}>;`;
  if (verb === "typed") return { line: sameAs(expected) };
  if (verb === "is" || verb === "gives") {
    expect({ source, value, error }).toEqual({ source, value: outcomeOf(expected).value });
    if (verb === "gives") return { line: `const got${index} = ${source}; (${expected}) satisfies typeof got${index};` };
    return { line: `const wanted${index} = literally(${expected}); ${sameAs(`typeof wanted${index}`)}` };
  }
  expect({ source, code: error?.code }).toEqual({ source, code: expected });
  const message = JSON.stringify(error.message);
  return verb === "barred" ? { line: `${source};`, message } : { line: sameAs(`Fault<${message}>`) };
}

function problemsOn(version, checks) {
  const text = [PRELUDE, ...checks.map(({ line }) => line)].join("\n");
  const { errors } = runCompiler(version, `${ROOT}.work/agreement`, { "main.mts": text });
  const lineOf = (error) => Number(/^main\.mts\((\d+),/.exec(error)?.[1]);
  const wrong = checks.flatMap(({ line, message }, index) => {
    const found = errors.filter((error) => lineOf(error) === index + 2);
    const isRight = message ? found.length === 1 && found[0].includes(message) : !found.length;
    return isRight ? [] : [`${line.slice(0, 400)} => ${found}`];
  });
  return [...errors.filter((error) => !(lineOf(error) > 1)), ...wrong];
}

describe.each(Object.keys(COMPILERS))("TypeScript %s", (version) => {
  test.each(Object.entries(generatedCases()))("agrees with the model on %s", (_, cases) => {
    expect(problemsOn(version, cases.map(checkOf)).slice(0, 10)).toEqual([]);
  });

  test("puts the one error of a bad definition on the part at fault", () => {
    const text = [PRELUDE, ...BAD_DEFINITIONS.map((marked) => `${marked.replace(/[«»]/g, "")};`)].join("\n");
    const { errors } = runCompiler(version, `${ROOT}.work/agreement`, { "main.mts": text });
    expect(errors.map((error) => error.split(":")[0])).toEqual(
      BAD_DEFINITIONS.map((marked, index) => `main.mts(${index + 2},${marked.indexOf("«") + 1})`),
    );
  });

  test("notices a wrong type, a wide type and a missing error", () => {
    const [wrong, wide] = ["add(1, 1)", "add(1, 2 as number)"].map((source, index) => ({
      line: checkOf({ source: "add(1, 2)", verb: "is", expected: "3" }, index).line.replace("add(1, 2)", source),
    }));
    expect(problemsOn(version, [wrong, wide, { line: "calc('1');", message: "syntax" }])).toHaveLength(3);
  });
});

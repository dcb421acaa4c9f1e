// A user's generic helpers compile on every supported compiler, and their emitted declarations stay short.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { mostDeclared, WRAPPERS, wrapperOf } from "../test/fixtures/wrappers.js";
import { withImports } from "../toolkit/claims.js";
import { ROOT } from "../toolkit/compiler.js";
import { COMPILERS, runCompiler } from "../toolkit/compilers.js";

const FOLDER = `${ROOT}.work/generic`;
const ALL = WRAPPERS.flatMap((wrapper) => [wrapperOf(wrapper, true), wrapperOf(wrapper, false)]);

test.each(Object.keys(COMPILERS))("on TypeScript %s each generic wrapper compiles", (version) => {
  // TypeScript infers the predicate of a callback from 5.5 on.
  const sources = ALL.filter((source) => version !== "5.4" || !source.includes(".filter("));
  const files = Object.fromEntries(sources.map((source, place) => [`wrapper${place}.mts`, withImports(source)]));
  const options = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: "." };
  const sourceAt = (message) => `${sources[/^wrapper(\d+)/.exec(message)?.[1]]} => ${message}`;
  expect(runCompiler(version, FOLDER, files, options).errors.map(sourceAt)).toEqual([]);
  expect(
    sources.filter((source, place) => readFileSync(`${FOLDER}/wrapper${place}.d.mts`).length >= mostDeclared(source)),
  ).toEqual([]);
});

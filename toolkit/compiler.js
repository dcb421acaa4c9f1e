// Compiles source text in memory.
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { SOURCE_ENTRIES } from "./entries.js";

export const ROOT = fileURLToPath(new URL("..", import.meta.url)).replaceAll("\\", "/");

/** Inside the package, so that `enumetic` resolves to the built declarations unless `paths` leads to the source. */
export const MAIN = `${ROOT}in-memory.mts`;

/** @type {ts.CompilerOptions} */
export const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  lib: ["lib.es2022.d.ts"],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  ...(process.env.ENUMETIC_SOURCE && {
    paths: Object.fromEntries(Object.entries(SOURCE_ENTRIES).map(([name, file]) => [name, [file]])),
  }),
};

/**
 * @typedef {{ code: number, start: number, line: number, message: string }} CompileError `line` counts from 0.
 * @typedef {{ program: ts.Program, checker: ts.TypeChecker, source: ts.SourceFile, errors: CompileError[] }} Compiled
 */

/** @type {Map<string, ts.SourceFile | undefined>} */
const parsedFiles = new Map();

/**
 * Makes one program of several modules, and returns a function that checks the one at an index.
 * @param {string[]} texts
 * @param {ts.CompilerOptions} [extraOptions]
 * @returns {(index: number) => Compiled}
 */
export function compileTogether(texts, extraOptions = {}) {
  const options = { ...OPTIONS, ...extraOptions };
  const names = texts.map((_, index) => (index ? MAIN.replace(/\.mts$/, `-${index}.mts`) : MAIN));
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    if (names.includes(name)) return ts.createSourceFile(name, texts[names.indexOf(name)], version, true);
    if (!parsedFiles.has(name)) parsedFiles.set(name, parse(name, version));
    return parsedFiles.get(name);
  };
  const program = ts.createProgram(names, options, host);
  return (index) => {
    const source = /** @type {ts.SourceFile} */ (program.getSourceFile(names[index]));
    const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ code, start = 0, messageText }) => ({
        code,
        start,
        line: source.getLineAndCharacterOfPosition(start).line,
        message: ts.flattenDiagnosticMessageText(messageText, "\n"),
      }),
    );
    return { program, checker: program.getTypeChecker(), source, errors };
  };
}

/**
 * Checks `text` with a fresh checker.
 * @param {string} text
 * @param {ts.CompilerOptions} [extraOptions]
 */
export function compile(text, extraOptions) {
  const compiled = compileTogether([text], extraOptions)(0);
  const { program } = compiled;
  // The checker remembers each pair of types that it has compared.
  const comparisons = Object.values(program.getRelationCacheSizes()).reduce((total, size) => total + size);
  return { ...compiled, instantiations: program.getInstantiationCount(), comparisons };
}

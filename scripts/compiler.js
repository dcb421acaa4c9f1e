// Compiles source text in memory, for the example, the benchmarks and the tests.
import { fileURLToPath } from "node:url";
import ts from "typescript";

export const ROOT = fileURLToPath(new URL("..", import.meta.url)).replaceAll("\\", "/");

/** Inside the package, so that `enumetic` resolves to the built declarations. */
export const MAIN = `${ROOT}in-memory.mts`;

export const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  lib: ["lib.es2022.d.ts"],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
};

const parsedFiles = new Map();

/** Checks `text` with a fresh checker. Each error has its `line`, counted from 0. */
export function compile(text, extraOptions = {}) {
  const options = { ...OPTIONS, ...extraOptions };
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    if (name === MAIN) return ts.createSourceFile(name, text, version, true);
    if (!parsedFiles.has(name)) parsedFiles.set(name, parse(name, version));
    return parsedFiles.get(name);
  };
  const program = ts.createProgram([MAIN], options, host);
  const source = program.getSourceFile(MAIN);
  const checker = program.getTypeChecker();
  const started = performance.now();
  const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    (error) => ({
      code: error.code,
      start: error.start ?? 0,
      line: source.getLineAndCharacterOfPosition(error.start ?? 0).line,
      message: ts.flattenDiagnosticMessageText(error.messageText, "\n"),
    }),
  );
  const milliseconds = performance.now() - started;
  return { program, checker, source, errors, milliseconds, instantiations: program.getInstantiationCount() };
}

/** The type of each top-level variable and alias, by name. */
export function declaredTypes({ checker, source }) {
  const declarations = source.statements.flatMap((statement) => {
    if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
    return ts.isTypeAliasDeclaration(statement) ? [statement] : [];
  });
  return new Map(declarations.map(({ name }) => [name.getText(), checker.getTypeAtLocation(name)]));
}

export function typeText(checker, type) {
  return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias);
}

export const WIDE = Symbol("wide");

/** The one value that a type stands for, with `WIDE` wherever it stands for several. */
export function literalOf(checker, type) {
  if (type.isIntersection()) return literalOf(checker, type.types.find((part) => part.isLiteral()) ?? type.types[0]);
  if (type.flags & ts.TypeFlags.BigIntLiteral) return BigInt(ts.pseudoBigIntToString(type.value));
  if (type.isLiteral()) return type.value;
  if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === "true";
  if (type.flags & ts.TypeFlags.Undefined) return undefined;
  if (type.flags & ts.TypeFlags.Null) return null;
  if (checker.isTupleType(type)) return checker.getTypeArguments(type).map((part) => literalOf(checker, part));
  if (!(type.flags & ts.TypeFlags.Object) || checker.isArrayType(type)) return WIDE;
  return Object.fromEntries(
    type.getProperties().map((key) => [key.name, literalOf(checker, checker.getTypeOfSymbol(key))]),
  );
}

/** A number, bigint, text, list or plain object, as source text. */
export function sourceOf(value) {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "string") return JSON.stringify(value).replace(/[\u2028\u2029\u0085]/g, escapeCharacter);
  if (Array.isArray(value)) return `[${value.map(sourceOf).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const fields = Object.entries(value).map(([key, field]) => `[${sourceOf(key)}]: ${sourceOf(field)}`);
  return `{ ${fields.join(", ")} }`;
}

function escapeCharacter(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

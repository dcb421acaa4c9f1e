// The errors that the new texts bring, each at its position in the original.
import ts from "typescript";
import type { Source } from "../reading/workspace.js";
import type { Result } from "./result.js";

export interface NewError {
  readonly source: Source;
  readonly start: number;
  readonly length: number;
  readonly code: number;
  readonly message: string;
}

/**
 * The errors for a missing helper of tslib. Each is reported once, wherever the checker first meets it, so they are
 * ignored. The JavaScript is compared anyway.
 */
const ABOUT_HELPERS = [2343, 2354, 2807];

function errorsIn(program: ts.Program, name: string, withDeclarations: boolean): ts.Diagnostic[] {
  // A new file is missing if no import resolves to it, and that import then has the error.
  const file = program.getSourceFile(name);
  if (!file) return [];
  const { declaration, composite, isolatedDeclarations } = program.getCompilerOptions();
  const isDeclared = isolatedDeclarations || (withDeclarations && (declaration || composite));
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file).filter(({ code }) => !ABOUT_HELPERS.includes(code)),
    ...(isDeclared ? program.getDeclarationDiagnostics(file) : []),
  ];
}

/** The errors of a file, and of the new file beside it, that the original doesn't have at the same place. */
export function newErrors(result: Result, source: Source): NewError[] {
  return source.projects.flatMap((project) => {
    const errors = result.pathsOf(source).flatMap((path) => {
      const originOf = result.originIn(path);
      const found = errorsIn(result.programOf(project), path, result.rendering.rewritten.has(path));
      return found.map(({ start: at = 0, length = 0, code, messageText }) => {
        const start = originOf(at);
        const message = ts.flattenDiagnosticMessageText(messageText, "\n");
        return { source, start, length: originOf(at + length) - start, code, message };
      });
    });
    // Checking the original takes time, so it is only done for a file that has an error now.
    const old = errors.length ? errorsIn(project.original, source.file.fileName, true) : [];
    const oldPlaces = new Set(old.map(({ start }) => start));
    return errors.filter(({ start }) => !oldPlaces.has(start));
  });
}

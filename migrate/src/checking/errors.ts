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

/** A missing helper of tslib is reported once, wherever the checker first meets it. The JavaScript is compared anyway. */
const ABOUT_HELPERS = [2343, 2354, 2807];

function errorsIn(program: ts.Program, name: string, withDeclarations: boolean): ts.Diagnostic[] {
  const file = program.getSourceFile(name)!;
  const { declaration, composite, isolatedDeclarations } = program.getCompilerOptions();
  const isDeclared = isolatedDeclarations || (withDeclarations && (declaration || composite));
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file).filter(({ code }) => !ABOUT_HELPERS.includes(code)),
    ...(isDeclared ? program.getDeclarationDiagnostics(file) : []),
  ];
}

/** The original is only checked in a file that has an error now. */
export function newErrors(result: Result, source: Source): NewError[] {
  const name = source.file.fileName;
  const originOf = result.originIn(source);
  return source.projects.flatMap((project) => {
    const errors = errorsIn(result.programOf(project), name, result.rewritten.has(name));
    const old = new Set(errors.length ? errorsIn(project.original, name, true).map(({ start }) => start) : []);
    return errors.flatMap(({ start: at = 0, length = 0, code, messageText }) => {
      const start = originOf(at);
      const message = ts.flattenDiagnosticMessageText(messageText, "\n");
      return old.has(start) ? [] : { source, start, length: originOf(at + length) - start, code, message };
    });
  });
}

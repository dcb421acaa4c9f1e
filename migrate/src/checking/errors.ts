// The errors that the new texts bring, each at its position in the original.
import ts from "typescript";
import type { Project, Source } from "../reading/project.js";
import type { Rewritten } from "../writing/edits.js";

export interface NewError {
  readonly source: Source;
  readonly start: number;
  readonly length: number;
  readonly code: number;
  readonly message: string;
}

function errorsIn(program: ts.Program, name: string, withDeclarations: boolean): ts.Diagnostic[] {
  const file = program.getSourceFile(name)!;
  const { declaration, composite, isolatedDeclarations } = program.getCompilerOptions();
  const isDeclared = isolatedDeclarations || (withDeclarations && (declaration || composite));
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(isDeclared ? program.getDeclarationDiagnostics(file) : []),
  ];
}

/** Checks `sources` with the new texts. The original is only checked in a file that has an error now. */
export function newErrors(
  sources: Iterable<Source>,
  rewritten: ReadonlyMap<string, Rewritten>,
  onFile: () => void,
): NewError[] {
  const texts = new Map(
    Array.from(rewritten, ([name, { text }]: [string, Rewritten]): [string, string] => [name, text]),
  );
  const programs = new Map<Project, ts.Program>();
  const found: NewError[] = [];
  for (const source of sources) {
    const name = source.file.fileName;
    const originOf = rewritten.get(name)?.originOf ?? Number;
    onFile();
    for (const project of source.projects) {
      if (!programs.has(project)) programs.set(project, project.programWith(texts));
      const errors = errorsIn(programs.get(project)!, name, rewritten.has(name));
      const old = new Set(
        errors.length ? errorsIn(project.original, name, true).map(({ start }: ts.Diagnostic): unknown => start) : [],
      );
      for (const { start: at = 0, length = 0, code, messageText } of errors) {
        const start = originOf(at);
        const message = ts.flattenDiagnosticMessageText(messageText, "\n");
        if (!old.has(start)) found.push({ source, start, length: originOf(at + length) - start, code, message });
      }
    }
  }
  return found;
}

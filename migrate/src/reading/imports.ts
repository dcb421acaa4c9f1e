// The imports of one file that load a module, today or after the move. `tsc` drops an import that only brings types and
// const enums, and a const enum's import is kept once the enum is a `const`.
import ts from "typescript";
import { groupBy } from "../groups.js";
import { isEntry, isExportedByName, isInert, isLink, moduleNameOf, nodesIn, targetOf, type Link } from "../syntax.js";
import { resolveLoosely } from "./project.js";
import type { Source } from "./workspace.js";

export interface Import {
  /** The statement, or the call of `require`. */
  readonly node: ts.Node;
  /** The path of the file that it loads, or else the specifier as it is written. */
  readonly target: string;
  /** The local names that it brings as values, and that the file reads or exports. */
  readonly valueNames: readonly ts.Identifier[];
  /** Whether `tsc` drops it today. */
  readonly isDropped: boolean;
}

/** The path of the file that a specifier names, or else the specifier. */
export function targetNamed(program: ts.Program, specifier: ts.StringLiteralLike): string {
  const module = program.getTypeChecker().getSymbolAtLocation(specifier)?.valueDeclaration;
  if (module && ts.isSourceFile(module) && !module.isDeclarationFile) return module.fileName;
  const { fileName } = specifier.getSourceFile();
  return resolveLoosely(specifier.text, fileName, program.getCompilerOptions()) ?? specifier.text;
}

/** The identifiers of a file that may read a variable, by their text. */
function mentionsIn(file: ts.SourceFile): Map<string, ts.Identifier[]> {
  const isKey = (word: ts.Node): boolean =>
    (word.parent as ts.NamedDeclaration).name === word && !ts.isShorthandPropertyAssignment(word.parent);
  return groupBy(
    nodesIn(file, ts.isIdentifier).filter((word) => !isKey(word)),
    ({ text }) => text,
  );
}

/** Whether a name of an import stands for a const enum, or for a module of which only const enums are read. */
export function isInlined({ checker, project }: Source, name: ts.Identifier): boolean {
  const { isolatedModules, verbatimModuleSyntax, preserveConstEnums } = project.options;
  const isPassedOn = ts.isExportSpecifier(name.parent) || isExportedByName(name.text, name.getSourceFile());
  if (isolatedModules || verbatimModuleSyntax || (preserveConstEnums && isPassedOn)) return false;
  const isConstEnum = (node: ts.Node): boolean => !!((targetOf(checker, node)?.flags ?? 0) & ts.SymbolFlags.ConstEnum);
  if (isPassedOn || !((targetOf(checker, name)?.flags ?? 0) & ts.SymbolFlags.Module)) return isConstEnum(name);
  const reads = (mentionsIn(name.getSourceFile()).get(name.text) ?? []).filter((word) => !isInert(word));
  return reads.every(({ parent }) => ts.isPropertyAccessExpression(parent) && isConstEnum(parent));
}

function isRequireCall(node: ts.Node): node is ts.CallExpression {
  if (!ts.isCallExpression(node) || node.expression.getText() !== "require") return false;
  return node.arguments.length === 1 && ts.isStringLiteralLike(node.arguments[0]);
}

export function importsOf(source: Source): Import[] {
  const { file, checker, project } = source;
  const mentions = mentionsIn(file);

  function isUsedAsValue(name: ts.Identifier): boolean {
    if (ts.isTypeOnlyImportOrExportDeclaration(name.parent)) return false;
    const isUsed =
      ts.isExportSpecifier(name.parent) ||
      ts.isNamespaceExport(name.parent) ||
      isExportedByName(name.text, file) ||
      mentions.get(name.text)?.some((word) => !isInert(word));
    // A name that doesn't resolve may be a value too.
    const symbol = isUsed ? targetOf(checker, name) : undefined;
    return !!symbol && (!symbol.declarations || (symbol.flags & ts.SymbolFlags.Value) !== 0);
  }

  function importAt(node: Link): Import | [] {
    const specifier = moduleNameOf(node);
    const isTypeOnly = ts.isImportDeclaration(node) ? node.importClause?.isTypeOnly : node.isTypeOnly;
    if (!specifier || isTypeOnly || isEntry(specifier.text)) return [];
    const clause = ts.isImportDeclaration(node)
      ? node.importClause
      : ts.isExportDeclaration(node)
        ? node.exportClause
        : node;
    const names = clause ? nodesIn(clause, ts.isIdentifier) : [];
    const valueNames = names.filter((name) => (name.parent as ts.NamedDeclaration).name === name).filter(isUsedAsValue);
    const isAlwaysKept = !clause || !!project.options.verbatimModuleSyntax;
    if (!isAlwaysKept && !valueNames.length) return [];
    const isDropped = !isAlwaysKept && valueNames.every((name) => isInlined(source, name));
    return { node, target: targetNamed(project.original, specifier), valueNames, isDropped };
  }

  const required = (mentions.has("require") ? nodesIn(file, isRequireCall) : []).map((node) => {
    const target = targetNamed(project.original, node.arguments[0] as ts.StringLiteralLike);
    return { node, target, valueNames: [], isDropped: false };
  });
  return [...file.statements.filter(isLink).flatMap(importAt), ...required];
}

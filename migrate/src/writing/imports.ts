// A file's import of enumetic: the local name of each thing that it needs, and the edit that brings them in.
import { isBuiltin } from "node:module";
import ts from "typescript";
import type { Source } from "../reading/workspace.js";
import { isDirective, specifierOf } from "../syntax.js";
import { endWithComments, startWithComments } from "./comments.js";
import { insert, type Edit } from "./edits.js";
import { freeName, hasIdentifier } from "./names.js";
import { isOwnImport, type Style } from "./style.js";

const isType = (name: string): boolean => /^[A-Z]/.test(name);

export class Imports {
  readonly #added = new Map<string, string>();
  readonly #existing: ts.NamedImports | undefined;
  /** CommonJS under `verbatimModuleSyntax` may only write `import enumetic = require(…)`. */
  readonly #isRequired: boolean;

  constructor(
    private readonly source: Source,
    private readonly style: Style,
    /** The smallest entry that serves the file. An import of the main one serves too. */
    private readonly entry: string,
    /** The statements of the file that is written, among which an import of enumetic may already be. */
    statements: readonly ts.Statement[],
  ) {
    const { file, project } = source;
    const isOurs = (node: ts.Node): node is ts.ImportDeclaration =>
      ts.isImportDeclaration(node) &&
      ["enumetic", entry].includes(specifierOf(node)!) &&
      !node.importClause?.phaseModifier;
    this.#existing = statements
      .filter(isOurs)
      .map(({ importClause }) => importClause?.namedBindings)
      .find((node): node is ts.NamedImports => !!node && ts.isNamedImports(node) && node.elements.length > 0);
    const { verbatimModuleSyntax, module } = project.options;
    this.#isRequired =
      !!verbatimModuleSyntax &&
      module !== ts.ModuleKind.Preserve &&
      (file.impliedNodeFormat ?? module) === ts.ModuleKind.CommonJS;
  }

  freeName(wanted: string): string {
    return freeName(wanted, (name) => hasIdentifier(this.source.file, name));
  }

  /** The name by which this file can use an export of enumetic. Asking for it adds it to the import. */
  nameFor(name: string): string {
    const held = this.#existing?.elements.find(
      (each) => (each.propertyName ?? each.name).text === name && (isType(name) || !each.isTypeOnly),
    );
    if (held) return held.name.text;
    const key = this.#isRequired ? "enumetic" : name;
    if (!this.#added.has(key)) this.#added.set(key, this.freeName(key));
    return this.#added.get(key)! + (this.#isRequired ? `.${name}` : "");
  }

  get isNeeded(): boolean {
    return this.#added.size > 0;
  }

  #list(): string {
    return [...this.#added]
      .sort(([left], [right]) => left.localeCompare(right, "en"))
      .map(([name, local]) => (isType(name) ? "type " : "") + (name === local ? name : `${name} as ${local}`))
      .join(", ");
  }

  /** The whole import statement. */
  statement(): string {
    const from = this.style.quoted(this.entry);
    const code = this.#isRequired
      ? `import ${this.#added.get("enumetic")} = require(${from})`
      : `import { ${this.#list()} } from ${from}`;
    return code + this.style.semicolon;
  }

  edits(): Edit[] {
    if (!this.isNeeded) return [];
    if (this.#existing) return [insert(this.#existing.elements.at(-1)!.end, `, ${this.#list()}`)];
    const { file } = this.source;
    const first = file.statements.find(ts.isImportDeclaration);
    const edit = importEdit(file, this.style, this.statement(), belongsBelow);
    const startsGroup =
      this.style.groupsImports && first && isOwnImport(first) && edit.start === startWithComments(first);
    return [startsGroup ? { ...edit, text: edit.text + this.style.lineEnd } : edit];
  }
}

/** Adds a line to the imports at the top of a file: above the first one that `isBelow`, or else after the last. */
export function importEdit(
  { statements, text }: ts.SourceFile,
  { lineEnd, semicolon }: Style,
  line: string,
  isBelow: (node: ts.Node) => boolean,
): Edit {
  const code = statements.filter((node) => !isDirective(node));
  const isImport = (node: ts.Node): boolean => ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node);
  const firstOther = code.findIndex((node) => !isImport(node));
  if (firstOther === 0) return insert(startWithComments(code[0]), line + lineEnd + lineEnd);
  const imports = firstOther < 0 ? code : code.slice(0, firstOther);
  const next = imports.find(isBelow);
  const last = next ? imports[imports.indexOf(next) - 1] : imports.at(-1);
  if (!last) return insert(startWithComments(next!), line + lineEnd);
  const end = endWithComments(last);
  const isLastOnLine = /^[ \t]*(\r?\n|$)/.test(text.slice(end));
  return insert(end, lineEnd + line + (isLastOnLine || semicolon ? "" : ";"));
}

/** Whether an import comes after ours in the usual order: Node's modules, packages by name, and then the project's own. */
function belongsBelow(node: ts.Node): boolean {
  if (!ts.isImportDeclaration(node) || !node.importClause) return false;
  const specifier = specifierOf(node)!;
  return isOwnImport(node) || (!isBuiltin(specifier) && specifier > "enumetic");
}

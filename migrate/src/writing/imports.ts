// A file's import of enumetic: the local name of each thing that it needs, and the edit that brings them in.
import { isBuiltin } from "node:module";
import ts from "typescript";
import type { Source } from "../reading/workspace.js";
import { specifierOf } from "../syntax.js";
import { insert, type Edit } from "./edits.js";
import type { Style } from "./style.js";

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
  ) {
    const { file, project } = source;
    const isOurs = (node: ts.Node): node is ts.ImportDeclaration =>
      ts.isImportDeclaration(node) &&
      ["enumetic", entry].includes(specifierOf(node)!) &&
      !node.importClause?.phaseModifier;
    this.#existing = file.statements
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
    let name = wanted;
    // The parser lists each identifier of a file, which spares a search of comments and strings.
    const taken = (this.source.file as unknown as { identifiers: ReadonlyMap<string, string> }).identifiers;
    for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
    return name;
  }

  /** How this file can write an export of enumetic. */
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

  edits(): Edit[] {
    if (!this.isNeeded) return [];
    const { lineEnd, semicolon, quoted } = this.style;
    const list = [...this.#added]
      .sort(([left], [right]) => left.localeCompare(right, "en"))
      .map(([name, local]) => (isType(name) ? "type " : "") + (name === local ? name : `${name} as ${local}`))
      .join(", ");
    if (this.#existing) return [insert(this.#existing.elements.at(-1)!.end, `, ${list}`)];
    const from = quoted(this.entry);
    const line =
      (this.#isRequired
        ? `import ${this.#added.get("enumetic")} = require(${from})`
        : `import { ${list} } from ${from}`) + semicolon;

    const { statements, text } = this.source.file;
    const code = statements.filter((node) => !(ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression)));
    const isImport = (node: ts.Node): boolean => ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node);
    const firstOther = code.findIndex((node) => !isImport(node));
    if (firstOther === 0) return [insert(startBelowHeader(code[0]), line + lineEnd + lineEnd)];
    const imports = firstOther < 0 ? code : code.slice(0, firstOther);
    const next = imports.find(belongsBelow);
    const last = next ? imports[imports.indexOf(next) - 1] : imports.at(-1);
    if (!last) return [insert(startBelowHeader(next!), line + lineEnd)];
    const end = ts.getTrailingCommentRanges(text, last.end)?.at(-1)?.end ?? last.end;
    return [insert(end, lineEnd + line + (/^[ \t]*(\r?\n|$)/.test(text.slice(end)) || semicolon ? "" : ";"))];
  }
}

/** Whether an import comes after ours in the usual order: Node's modules, packages by name, and then the project's own. */
function belongsBelow(node: ts.Node): boolean {
  if (!ts.isImportDeclaration(node) || !node.importClause) return false;
  const specifier = specifierOf(node)!;
  return /^([.~#]|@\/)/.test(specifier) || (!isBuiltin(specifier) && specifier > "enumetic");
}

/** Comments that belong to the file, and have to stay above all code. */
const PRAGMA =
  /^\/\/\/|@(ts-nocheck|ts-check|jsx|license|file|module|packageDocumentation)|eslint-disable(?!-)|[Cc]opyright/;

/** Where a statement starts, with its own comments but without the file's. */
function startBelowHeader(statement: ts.Node): number {
  const { text } = statement.getSourceFile();
  let start = statement.getStart();
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, statement.pos) ?? []).toReversed()) {
    if (/\n\s*\n/.test(text.slice(end, start)) || PRAGMA.test(text.slice(pos, end))) break;
    start = pos;
  }
  return start;
}

// A file's import of enumetic: the local name of each thing that it needs, and the edit that brings them in.
import ts from "typescript";
import type { Source } from "../reading/project.js";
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
  ) {
    const { file, project } = source;
    const isOurs = (node: ts.Node): node is ts.ImportDeclaration =>
      ts.isImportDeclaration(node) &&
      (node.moduleSpecifier as ts.StringLiteral).text === "enumetic" &&
      !node.importClause?.phaseModifier;
    this.#existing = file.statements
      .filter(isOurs)
      .map(({ importClause }: ts.ImportDeclaration): ts.Node | undefined => importClause?.namedBindings)
      .find(
        (node: ts.Node | undefined): node is ts.NamedImports =>
          !!node && ts.isNamedImports(node) && node.elements.length > 0,
      );
    const { verbatimModuleSyntax, module } = project.options;
    this.#isRequired =
      !!verbatimModuleSyntax &&
      module !== ts.ModuleKind.Preserve &&
      (file.impliedNodeFormat ?? module) === ts.ModuleKind.CommonJS;
  }

  #freeName(wanted: string): string {
    let name = wanted;
    // The parser lists each identifier of a file, which spares a search of comments and strings.
    const taken = (this.source.file as unknown as { identifiers: ReadonlyMap<string, string> }).identifiers;
    for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
    return name;
  }

  /** How this file can write an export of enumetic. */
  readonly nameFor = (name: string): string => {
    const held = this.#existing?.elements.find(
      (each: ts.ImportSpecifier): boolean =>
        (each.propertyName ?? each.name).text === name && (isType(name) || !each.isTypeOnly),
    );
    if (held) return held.name.text;
    const key = this.#isRequired ? "enumetic" : name;
    if (!this.#added.has(key)) this.#added.set(key, this.#freeName(key));
    return this.#added.get(key)! + (this.#isRequired ? `.${name}` : "");
  };

  edits(): Edit[] {
    if (!this.#added.size) return [];
    const { lineEnd, semicolon, quoted } = this.style;
    const list = Array.from(
      this.#added,
      ([name, local]: [string, string]): string =>
        (isType(name) ? "type " : "") + (name === local ? name : `${name} as ${local}`),
    )
      .sort()
      .join(", ");
    if (this.#existing) return [insert(this.#existing.elements.at(-1)!.end, `, ${list}`)];
    const from = quoted("enumetic");
    const line =
      (this.#isRequired
        ? `import ${this.#added.get("enumetic")} = require(${from})`
        : `import { ${list} } from ${from}`) + semicolon;

    const { statements, text } = this.source.file;
    const code = statements.filter(
      (node: ts.Node): boolean => !(ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression)),
    );
    const isImport = (node: ts.Node): boolean => ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node);
    const firstOther = code.findIndex((node: ts.Node): boolean => !isImport(node));
    if (firstOther === 0) return [insert(startBelowHeader(code[0]), line + lineEnd + lineEnd)];
    const last = code[firstOther - 1];
    const end = ts.getTrailingCommentRanges(text, last.end)?.at(-1)?.end ?? last.end;
    return [insert(end, lineEnd + line + (/^[ \t]*(\r?\n|$)/.test(text.slice(end)) || semicolon ? "" : ";"))];
  }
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

// Points a file's imports of enums at the modules that are safe to load. `reading/placement.ts` chose those imports.
import ts from "typescript";
import { groupBy } from "../groups.js";
import type { Enum } from "../reading/enums.js";
import type { Graph } from "../reading/graph.js";
import { isInlined } from "../reading/imports.js";
import { cycleAround, type ImportedEnum } from "../reading/placement.js";
import { specifierOf, targetOf, unaliased, type Link } from "../syntax.js";
import { endWithComments, internalMarkOf, startWithComments } from "./comments.js";
import { insert, replace, type Edit } from "./edits.js";
import { specifierFor } from "./names.js";
import type { Style } from "./style.js";

/** The name under which an enum's old file exports it. Its new file, if it gets one, has it under its own name. */
function exportedName({ name, source: { checker, file }, node }: Enum): string {
  const own = targetOf(checker, node.name);
  const names = checker
    .getExportsOfModule(checker.getSymbolAtLocation(file)!)
    .filter((symbol) => unaliased(checker, symbol) === own)
    .map((symbol) => symbol.name);
  return names.includes(name) ? name : names[0];
}

/** A statement's text without some of its names, or `undefined` if no name is left. */
function withoutNames(
  link: ts.ImportDeclaration | ts.ExportDeclaration,
  names: readonly ts.Identifier[],
): string | undefined {
  const clause = ts.isImportDeclaration(link) ? link.importClause : undefined;
  const list = ts.isImportDeclaration(link) ? clause?.namedBindings : link.exportClause;
  const elements = list && "elements" in list ? list.elements : list ? [list] : [];
  if (elements.length + (clause?.name ? 1 : 0) === names.length) return undefined;
  let text = link.getText();
  // From the last name to the first, so that the positions hold. Each takes the comma after it, or else the one before.
  for (const name of names.toSorted((left, right) => right.pos - left.pos)) {
    const element = ts.isImportClause(name.parent) ? name : name.parent;
    const [before, after] = [
      text.slice(0, element.getStart() - link.getStart()),
      text.slice(element.end - link.getStart()),
    ];
    const comma = /^\s*,/.exec(after)?.[0];
    if (comma === undefined) text = before.replace(/,?\s*$/, "") + after;
    else text = before.trimEnd() + after.slice(comma.length);
  }
  return text.replace(/,\s*\{\s*\}/, "");
}

export interface Redirecting {
  readonly graph: Graph;
  readonly style: Style;
  /** The path of the file that defines an enum after the move. */
  readonly homeOf: (found: Enum) => string;
}

/** The new imports, or re-exports, of the enums that one statement brought. */
function newStatements(imported: readonly ImportedEnum[], { style, homeOf }: Redirecting): string[] {
  const [{ source, by }] = imported;
  const link = by.node as Link;
  return [...groupBy(imported, ({ of }) => homeOf(of))].flatMap(([home, items]) => {
    const list = items.map(({ of, name }) => {
      const exported = home === of.source.file.fileName ? exportedName(of) : of.name;
      return exported === name.text ? exported : `${exported} as ${name.text}`;
    });
    const specifier = specifierFor(source, home, specifierOf(link));
    const keyword = ts.isExportDeclaration(link) ? "export" : "import";
    return `${keyword} { ${list.join(", ")} } from ${style.quoted(specifier)}${style.semicolon}`;
  });
}

/** What is left of the statement. If it loads its module today and would no longer, a bare import takes over. */
function remainingStatements(imported: readonly ImportedEnum[], { graph, style }: Redirecting): string[] {
  const [{ source, by }] = imported;
  const link = by.node as ts.ImportDeclaration | ts.ExportDeclaration;
  const names = imported.map(({ name }) => name);
  const rest = withoutNames(link, names);
  const stillLoads =
    by.valueNames.some((name) => !names.includes(name) && !isInlined(source, name)) ||
    (!!rest && !!source.project.options.verbatimModuleSyntax);
  const needsLoading = !by.isDropped && !stillLoads && !graph.isSafeToLoad(source.file.fileName, by.target);
  return [
    ...(rest ? [rest] : []),
    ...(needsLoading ? [`import ${link.moduleSpecifier!.getText()}${style.semicolon}`] : []),
  ];
}

/** The edits of one file. */
export function redirectEdits(imported: readonly ImportedEnum[], redirecting: Redirecting): Edit[] {
  const { lineEnd } = redirecting.style;
  const firstInCycle = imported.length ? cycleAround(redirecting.graph, imported[0].source).firstImport : undefined;
  return [...groupBy(imported, ({ by }) => by.node)].flatMap(([link, items]) => {
    const mark = internalMarkOf(link)
      .map((line) => line + lineEnd)
      .join("");
    const added = newStatements(items, redirecting);
    const rest = remainingStatements(items, redirecting);
    if (!firstInCycle || firstInCycle.pos > link.pos) return [replace(link, [...rest, ...added].join(lineEnd + mark))];
    const above = added.map((line) => mark + line + lineEnd).join("");
    const moved = { ...insert(startWithComments(firstInCycle), above), origin: link.getStart() };
    if (rest.length) return [moved, replace(link, rest.join(lineEnd))];
    const { text } = link.getSourceFile();
    // The statement goes with its line, unless a comment shares that.
    const start = endWithComments(link) > link.end ? link.getStart() : text.slice(0, link.getStart()).trimEnd().length;
    return firstInCycle === link
      ? [replace(link, added.join(lineEnd + mark))]
      : [moved, { start, end: link.end, text: "" }];
  });
}

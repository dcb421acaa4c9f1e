// The order in which modules load. `tsc` drops an import that only brings a `const enum`, and after the move it stays.
import ts from "typescript";
import { nodesIn } from "../syntax.js";
import type { Enum, Enums } from "./enums.js";
import type { Source, Workspace } from "./project.js";
import { earlyRead, mentionsOf } from "./timing.js";
import { targetOf, type Use } from "./uses.js";

/** An import or a re-export that loads one of the project's files, today or after the move. */
interface Edge {
  readonly to: Source;
  /** Where its names are read. */
  readonly reads: readonly ts.Node[];
  /** If it loads nothing today: the const enums that it brings. */
  readonly onlyFor: readonly ts.Symbol[];
}

function edgesOf({ file, checker, project: { options } }: Source, { sources }: Workspace): Edge[] {
  const dropsConstEnums = !options.isolatedModules && !options.verbatimModuleSyntax;
  return file.statements.flatMap((node: ts.Statement): Edge[] => {
    if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) return [];
    const module = node.moduleSpecifier && checker.getSymbolAtLocation(node.moduleSpecifier)?.valueDeclaration;
    const to =
      module && ts.isSourceFile(module) && !module.isDeclarationFile ? sources.get(module.fileName) : undefined;
    const clause = ts.isImportDeclaration(node) ? node.importClause : node.exportClause;
    if (
      !to ||
      ts.isTypeOnlyImportOrExportDeclaration(clause ?? node) ||
      (ts.isExportDeclaration(node) && node.isTypeOnly)
    )
      return [];
    if (!clause) return [{ to, reads: [], onlyFor: [] }];
    const names = nodesIn(clause, ts.isIdentifier).filter(
      (name: ts.Node): boolean => (name.parent as ts.NamedDeclaration).name === name,
    );
    const isPassedOn = (name: ts.Identifier): boolean =>
      ts.isExportDeclaration(node) || isExportedAgain(name.text, file);
    const symbols = names
      .filter((name: ts.Identifier): boolean => isPassedOn(name) || mentionsOf(name.text, file).length > 0)
      .flatMap((name: ts.Identifier): ts.Symbol | [] => targetOf(checker, name) ?? [])
      .filter(({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.Value) !== 0);
    if (!symbols.length && !options.verbatimModuleSyntax) return [];
    const isNew =
      dropsConstEnums && symbols.every(({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.ConstEnum) !== 0);
    const reads = names.flatMap((name: ts.Identifier): ts.Node[] => mentionsOf(name.text, file));
    return [{ to, reads, onlyFor: isNew ? symbols : [] }];
  });
}

function isExportedAgain(name: string, file: ts.SourceFile): boolean {
  return file.statements.some(
    (node: ts.Statement): boolean =>
      ((ts.isExportDeclaration(node) && !node.moduleSpecifier) || ts.isExportAssignment(node)) &&
      nodesIn(node, ts.isIdentifier).some(({ text }: ts.Identifier): boolean => text === name),
  );
}

/** A statement that acts on something outside its file when the file loads, as `console.log(…)` or `import "…"` does. */
function effectIn({ file, checker }: Source): ts.Node | undefined {
  const isForeign = (expression: ts.Expression): boolean => {
    const [root] = nodesIn(expression, ts.isIdentifier);
    return !root || targetOf(checker, root)?.valueDeclaration?.getSourceFile() !== file;
  };
  return file.statements.find((node: ts.Statement): boolean => {
    if (ts.isImportDeclaration(node)) return !node.importClause;
    if (!ts.isExpressionStatement(node) || ts.isStringLiteral(node.expression)) return false;
    return ts.isCallExpression(node.expression) && ts.isIdentifier(node.expression.expression)
      ? true
      : isForeign(node.expression);
  });
}

class Graph {
  readonly #edges = new Map<Source, Edge[]>();
  readonly #reached = new Map<Source, Set<Source>>();
  readonly #effects = new Map<Source, ts.Node | undefined>();

  constructor(private readonly workspace: Workspace) {}

  edges(source: Source): Edge[] {
    if (!this.#edges.has(source)) this.#edges.set(source, edgesOf(source, this.workspace));
    return this.#edges.get(source)!;
  }

  effect(source: Source): ts.Node | undefined {
    if (!this.#effects.has(source)) this.#effects.set(source, effectIn(source));
    return this.#effects.get(source);
  }

  /** The files that load with these, themselves included. */
  from(starts: readonly Source[], isFollowed: (edge: Edge) => boolean): Set<Source> {
    const found = new Set(starts);
    for (const source of found) for (const edge of this.edges(source)) if (isFollowed(edge)) found.add(edge.to);
    return found;
  }

  /** The same after the move. */
  reached(source: Source): Set<Source> {
    if (!this.#reached.has(source)) this.#reached.set(source, this.from([source], Boolean));
    return this.#reached.get(source)!;
  }
}

const isOld = ({ onlyFor }: Edge): boolean => !onlyFor.length;

/** What goes wrong if an import that `tsc` drops today loads its module. */
function harmOf(graph: Graph, source: Source, edge: Edge): [why: string, at: ts.Node] | undefined {
  const loaded = [...graph.reached(edge.to)];
  const acting = loaded.filter((other: Source): boolean => other !== source && !!graph.effect(other));
  if (acting.length) {
    const edges = graph.edges(source);
    const earlier = edges.slice(0, edges.indexOf(edge)).filter(isOld);
    const already = graph.from(
      earlier.map(({ to }: Edge): Source => to),
      isOld,
    );
    const fresh = acting.find((other: Source): boolean => !already.has(other));
    if (fresh)
      return [
        "its import is dropped today, and would now run this side effect, or run it sooner",
        graph.effect(fresh)!,
      ];
  }
  if (!graph.reached(edge.to).has(source)) return undefined;
  const cycle = loaded.filter((other: Source): boolean => graph.reached(other).has(source));
  for (const other of cycle) {
    const reads = graph
      .edges(other)
      .flatMap(({ to, reads }: Edge): readonly ts.Node[] => (cycle.includes(to) ? reads : []));
    const read = earlyRead(reads, other.file, Infinity);
    if (read) return ["its import is dropped today, and would now close a cycle of imports with a read at load", read];
  }
  return undefined;
}

/** Leaves each enum that may be read before its definition has run, or whose import would change what loads. */
export function checkLoading(workspace: Workspace, objects: readonly Use[], enums: Enums): void {
  const graph = new Graph(workspace);
  const byEnum = new Map<Enum, Map<Source, ts.Node[]>>();
  for (const { of, source, node } of objects) {
    const bySource = byEnum.get(of) ?? new Map<Source, ts.Node[]>();
    if (!bySource.get(source)?.push(node)) bySource.set(source, [node]);
    if (!of.reason) byEnum.set(of, bySource);
  }
  for (const [of, bySource] of byEnum) {
    for (const [source, nodes] of bySource) {
      const scope = of.node.parent;
      const inScope = nodes.filter(
        (node: ts.Node): boolean =>
          scope.pos <= node.pos && node.end <= scope.end && ts.findAncestor(node, ts.isEnumDeclaration) !== of.node,
      );
      const early = source === of.source && earlyRead(inScope, scope, of.node.pos);
      if (early) of.leave("it may be read before its declaration has run", early);
      const inCycle =
        source !== of.source &&
        of.isConst &&
        graph.reached(of.source).has(source) &&
        earlyRead(nodes, source.file, Infinity);
      if (inCycle) of.leave("it may be read before its declaration has run, in a cycle of imports", inCycle);
    }
  }
  for (const source of new Set(
    objects.filter(({ of }: Use): boolean => of.isConst).map((use: Use): Source => use.source),
  )) {
    for (const edge of graph.edges(source)) {
      const harm = isOld(edge) ? undefined : harmOf(graph, source, edge);
      for (const symbol of harm ? edge.onlyFor : []) enums.of(symbol)?.leave(...harm!);
    }
  }
}

// Which modules load which, today and after the move. `tsc` drops an import that only brings a `const enum`.
import ts from "typescript";
import { isEntry, isExportedByName, isLink, nodesIn, specifierOf, targetOf } from "../syntax.js";
import { effectIn } from "./effects.js";
import { mentionsOf } from "./timing.js";
import type { Source, Workspace } from "./workspace.js";

/** An import or a re-export that loads a module, today or after the move. */
export interface Edge {
  readonly node: ts.Node;
  /** One of the project's files, or the name of a package. */
  readonly to: Source | string;
  /** Where its names are read. */
  readonly reads: readonly ts.Node[];
  /** If it loads nothing today: the const enums that it brings. */
  readonly onlyFor: readonly ts.Symbol[];
}

function edgesOf({ file, checker, project: { options } }: Source, { sources }: Workspace): Edge[] {
  const dropsConstEnums = !options.isolatedModules && !options.verbatimModuleSyntax;
  return file.statements.flatMap((node) => {
    if (!isLink(node)) return [];
    const module = node.moduleSpecifier && checker.getSymbolAtLocation(node.moduleSpecifier)?.valueDeclaration;
    const own =
      module && ts.isSourceFile(module) && !module.isDeclarationFile ? sources.get(module.fileName) : undefined;
    const specifier = specifierOf(node);
    const to = own ?? (isEntry(specifier) || specifier?.endsWith(".json") ? undefined : specifier);
    const clause = ts.isImportDeclaration(node) ? node.importClause : node.exportClause;
    if (
      !to ||
      ts.isTypeOnlyImportOrExportDeclaration(clause ?? node) ||
      (ts.isExportDeclaration(node) && node.isTypeOnly)
    )
      return [];
    if (!clause) return [{ node, to, reads: [], onlyFor: [] }];
    const names = nodesIn(clause, ts.isIdentifier).filter((name) => (name.parent as ts.NamedDeclaration).name === name);
    const isPassedOn = (name: ts.Identifier): boolean =>
      ts.isExportDeclaration(node) || isExportedByName(name.text, file);
    // Of a whole module, only the members that are read count.
    const meant = (name: ts.Identifier): ts.Node[] => {
      const mentions = mentionsOf(name.text, file);
      if (isPassedOn(name) || !ts.isNamespaceImport(name.parent))
        return isPassedOn(name) || mentions.length ? [name] : [];
      return mentions.map((word) => (ts.isPropertyAccessExpression(word.parent) ? word.parent : word));
    };
    const symbols = names
      .flatMap(meant)
      .flatMap((name) => targetOf(checker, name) ?? [])
      .filter(({ flags }) => (flags & ts.SymbolFlags.Value) !== 0);
    if (!symbols.length && !options.verbatimModuleSyntax) return [];
    const isNew = dropsConstEnums && symbols.every(({ flags }) => (flags & ts.SymbolFlags.ConstEnum) !== 0);
    const reads = names.flatMap((name) => mentionsOf(name.text, file));
    return [{ node, to, reads, onlyFor: isNew ? symbols : [] }];
  });
}

export type Loaded = Edge["to"];

export class Graph {
  readonly #edges = new Map<Source, Edge[]>();
  readonly #reached = new Map<Loaded, Set<Loaded>>();
  readonly #effects = new Map<Source, ts.Node | undefined>();
  #starts: Source[] | undefined;

  constructor(private readonly workspace: Workspace) {}

  edges(source: Loaded): Edge[] {
    if (typeof source === "string") return [];
    if (!this.#edges.has(source)) this.#edges.set(source, edgesOf(source, this.workspace));
    return this.#edges.get(source)!;
  }

  effect(source: Source): ts.Node | undefined {
    if (!this.#effects.has(source)) this.#effects.set(source, effectIn(source));
    return this.#effects.get(source);
  }

  /** The modules that load with these, themselves included. */
  from(starts: readonly Loaded[], isFollowed: (edge: Edge) => boolean): Set<Loaded> {
    const found = new Set(starts);
    for (const source of found) for (const edge of this.edges(source)) if (isFollowed(edge)) found.add(edge.to);
    return found;
  }

  /** The files that a program may start from: those that only tests import, and any in a cycle that none of them loads. */
  get starts(): readonly Source[] {
    if (this.#starts) return this.#starts;
    const { sources, folder } = this.workspace;
    const all = [...sources.values()].filter(({ file }) => !file.isDeclarationFile);
    const importers = all.filter(({ file }) => !TEST.test(file.fileName.slice(folder.length)));
    const imported = new Set(importers.flatMap((source) => this.edges(source).filter(isOld)).map(({ to }) => to));
    const loaded = this.from(
      all.filter((source) => !imported.has(source)),
      isOld,
    );
    return (this.#starts = all.filter((source) => !imported.has(source) || !loaded.has(source)));
  }

  /** The modules of a program in the order in which they run: each after what it imports. */
  order(start: Source, isFollowed: (edge: Edge) => boolean): Loaded[] {
    const seen = new Set<Loaded>();
    const order: Loaded[] = [];
    const load = (module: Loaded): void => {
      if (seen.has(module)) return;
      seen.add(module);
      for (const edge of this.edges(module)) if (isFollowed(edge)) load(edge.to);
      order.push(module);
    };
    load(start);
    return order;
  }

  /** The modules that load with one after the move. */
  reached(source: Loaded): Set<Loaded> {
    if (!this.#reached.has(source)) this.#reached.set(source, this.from([source], Boolean));
    return this.#reached.get(source)!;
  }
}

export const isOld = ({ onlyFor }: Edge): boolean => !onlyFor.length;
export const isFile = (loaded: Loaded): loaded is Source => typeof loaded !== "string";

const TEST = /[./](test|spec)s?[./]|__tests__/;

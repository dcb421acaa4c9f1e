// Where each enum is defined after the move. Today its members are written in place, so they can be read at any time and
// need no import. Afterwards they have to be defined before they are read, and their import loads a module.
//
// Where the rules below can't show that an enum is safe in its file, it stays native. On request it gets a module that
// holds only enums, which has no effect and is ready before its importers run. docs/migrating.md states the rules.
import ts from "typescript";
import { groupBy } from "../groups.js";
import { hasModifier, isLink, rootOf, targetOf, topStatementOf, type Link } from "../syntax.js";
import { hasEffect } from "./effects.js";
import { moves, type Enum, type Enums } from "./enums.js";
import type { Graph } from "./graph.js";
import type { Import } from "./imports.js";
import { nearest } from "./packages.js";
import { maySwap } from "./swaps.js";
import type { Use, Uses } from "./uses.js";
import { obstacleIn, type Source } from "./workspace.js";

/** An enum that an import brings. */
export interface ImportedEnum {
  readonly of: Enum;
  readonly source: Source;
  readonly by: Import;
  /** The import's local name: of the enum itself, or of a module or a namespace that has it. */
  readonly name: ts.Identifier;
  readonly reads: readonly ts.Node[];
}

export interface Placement {
  /** The enums that go further up in their own file, each with the statement above which it is defined. */
  readonly lifted: ReadonlyMap<Enum, ts.Statement>;
  /** The enums that get a new file. */
  readonly extracted: ReadonlySet<Enum>;
  /** The imports that have to name the enum's new file, or its old one if that is safe to load. */
  readonly redirected: readonly ImportedEnum[];
}

/** Only a function declaration can be called before the code above it has run. */
const isHoisted = (read: ts.Node): boolean => ts.isFunctionDeclaration(topStatementOf(read));

/** A file's place in a cycle of imports. */
export interface Cycle {
  /** The other modules of the cycle. There are none if the file is in no cycle. */
  readonly members: ReadonlySet<string>;
  /** Whether another module of the cycle may call this file's functions while the file's imports are still loading. */
  readonly mayCallBack: boolean;
  /** The file's first import that leads back to it. An import that has to be ready in time goes above that one. */
  readonly firstImport: Link | undefined;
}

export function cycleAround(graph: Graph, { file }: Source): Cycle {
  const members = graph.cycleOf(file.fileName);
  const first = graph.importsOf(file.fileName).find(({ target, isDropped }) => !isDropped && members.has(target));
  return {
    members,
    mayCallBack: [...members].some((module) => graph.hasEffect(module)),
    firstImport: first && isLink(first.node) ? first.node : undefined,
  };
}

/** Whether a read in the enum's own file may run before the definition. */
function canRunFirst(read: ts.Node, { node, isLocal }: Enum): boolean {
  const isFunctionBeside = (above: ts.Node): boolean => ts.isFunctionDeclaration(above) && above.parent === node.parent;
  return read.pos < node.pos || (!isLocal && isHoisted(read)) || !!ts.findAncestor(read, isFunctionBeside);
}

/** The first statement before an enum that may call a function. A namespace counts as one, whatever is inside it. */
function firstEffectAbove({ source, node, isLocal }: Enum, enums: Enums): ts.Statement | undefined {
  const { statements } = isLocal ? (node.parent as ts.Block) : source.file;
  return statements.find((each) => each.pos < node.pos && hasEffect(source, enums, each));
}

function importedEnums(graph: Graph, enums: Enums, source: Source, uses: readonly Use[]): ImportedEnum[] {
  const usesByName = groupBy(uses, ({ node }) => rootOf(node as ts.Expression).getText());
  return graph.importsOf(source.file.fileName).flatMap((by) =>
    by.valueNames.flatMap((name) => {
      const isReexport = ts.isExportDeclaration(by.node);
      const byEnum = groupBy((isReexport ? undefined : usesByName.get(name.text)) ?? [], ({ of }) => of);
      const named = enums.of(targetOf(source.checker, name));
      if (named && !byEnum.has(named)) byEnum.set(named, []);
      return Array.from(byEnum, ([of, reads]) => ({ of, source, by, name, reads: reads.map(({ node }) => node) }));
    }),
  );
}

/** Why an import can't name another file, if it can't. */
function obstacleTo(graph: Graph, { of, source, by, name }: ImportedEnum): string | undefined {
  const symbol = targetOf(source.checker, name)!;
  if (!(symbol.flags & ts.SymbolFlags.Enum) || ts.isImportEqualsDeclaration(name.parent))
    return "this import brings it inside a module or a namespace; import the enum by its own name";
  const [own, home] = [source, of.source].map(({ file }) => nearest(file.fileName, "package.json"));
  if (own !== home) return "this import is in another package; move the enum to a module of its own, and import that";
  if (maySwap(graph, source, by)) return "a build may swap the file behind this import for another platform's";
  return obstacleIn(source);
}

export function placeEnums(graph: Graph, enums: Enums, uses: Uses, addsFiles: boolean): Placement {
  const lifted = new Map<Enum, ts.Statement>();
  const extracted = new Set<Enum>(uses.inOwnMetadata);
  const redirected: ImportedEnum[] = [];

  function redirect(imported: ImportedEnum): void {
    const { of, source, name } = imported;
    const obstacle = obstacleTo(graph, imported);
    if (obstacle) return of.leave(`it has to be imported from a module that has no effects, but ${obstacle}`, name);
    if (!addsFiles) return of.leave("this import would have to name another file, which --new-files allows", name);
    redirected.push(imported);
    if (!graph.isSafeToLoad(source.file.fileName, of.source.file.fileName)) extracted.add(of);
  }

  function placeImported(imported: ImportedEnum, cycle: Cycle): void {
    const { of, source, by, name, reads } = imported;
    const wouldLoadMore = by.isDropped && !graph.isSafeToLoad(source.file.fileName, by.target);
    const isLoadedTooLate =
      cycle.mayCallBack && !!cycle.firstImport && cycle.firstImport.pos < by.node.pos && reads.some(isHoisted);
    if (wouldLoadMore || isLoadedTooLate) return redirect(imported);
    if (!reads.length || !cycle.members.has(by.target)) return;
    // The old file imports the new one before any module of its cycle, so a plain import of the old file can stay.
    const isPlainImport =
      by.target === of.source.file.fileName &&
      hasModifier(of.node, ts.ModifierFlags.Export) &&
      ts.isImportSpecifier(name.parent) &&
      (name.parent.propertyName ?? name).text === of.name;
    if (isPlainImport) extracted.add(of);
    else redirect(imported);
  }

  function placeOwn(found: Enum, reads: readonly ts.Node[], cycle: Cycle): void {
    if (!reads.some((read) => canRunFirst(read, found))) return;
    const effect = firstEffectAbove(found, enums);
    if (found.isLocal) {
      if (effect) found.leave("it may be read before it is defined; move it to the top of its block");
    } else if (cycle.mayCallBack || (effect && ts.isModuleBlock(found.node.parent))) extracted.add(found);
    else if (effect) lifted.set(found, effect);
  }

  const usesBySource = groupBy(uses.objects, ({ source }) => source);
  for (const source of uses.sources) {
    const own = usesBySource.get(source) ?? [];
    const cycle = cycleAround(graph, source);
    for (const [found, reads] of groupBy(own, ({ of }) => of)) {
      const nodes = reads.map(({ node }) => node);
      if (found.source === source && moves(found)) placeOwn(found, nodes, cycle);
    }
    for (const imported of importedEnums(graph, enums, source, own))
      if (moves(imported.of)) placeImported(imported, cycle);
  }

  for (const found of extracted) {
    if (!ts.isSourceFile(found.node.parent))
      found.leave("it needs a module of its own, but is in a namespace or a function; move it to the top level");
    if (!addsFiles) found.leave("it is only ready in time in a file of its own, which --new-files allows");
    // An enum takes along the enums of its file that it takes values from.
    for (const other of moves(found) ? enums.all : [])
      if (other.dependents.has(found) && other.source === found.source && ts.isSourceFile(other.node.parent))
        extracted.add(other);
  }
  return { lifted, extracted, redirected };
}

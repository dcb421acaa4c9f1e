// Whether a file compiles to the same JavaScript as before, apart from its enums' declarations. The trees are compared
// just before they are printed, when a member of a `const enum` is still a read and each node still knows its source.
import { diffArrays } from "diff";
import ts from "typescript";
import { projectWith, type Source } from "../reading/workspace.js";
import { isEntry, isLink, nodeAt, nodesIn, specifierOf, targetOf } from "../syntax.js";
import type { Result } from "./result.js";

/** A node without its children, or the end of one. `at` is in the original text. */
interface Token {
  readonly text: string;
  readonly at: number;
}

interface Emitted {
  readonly tokens: readonly Token[];
  /** The original's imports and re-exports that load a module. */
  readonly loads: ReadonlySet<ts.Node>;
}

/** The tree after every transform, or `undefined` for a file that is not emitted. */
function finalTree(program: ts.Program, name: string): ts.SourceFile | undefined {
  let tree: ts.SourceFile | undefined;
  function keep(file: ts.SourceFile): ts.SourceFile {
    tree = file;
    return ts.factory.updateSourceFile(file, []);
  }
  program.emit(program.getSourceFile(name), () => {}, undefined, false, { after: [(): typeof keep => keep] });
  return tree;
}

/** The last position of the source that a node was made from, or else its first part that has one. It may be -1. */
function lastPositionOf(node: ts.Node): number {
  const end = Math.max(node.end, ts.getSourceMapRange(node).end, ts.getOriginalNode(node).end);
  return (end > 0 ? end : (ts.forEachChild(node, (child) => lastPositionOf(child) + 1) ?? 0)) - 1;
}

/** The statements that are meant to differ: enums, and those that bring or pass on a name. */
function changingIn({ file, checker }: Source): ts.Node[] {
  const passesOnEnum = (node: ts.Node): boolean =>
    ts.isExportAssignment(node) && ((targetOf(checker, node.expression)?.flags ?? 0) & ts.SymbolFlags.Enum) !== 0;
  return nodesIn(
    file,
    (node): node is ts.Node =>
      ts.isEnumDeclaration(node) || isLink(node) || ts.isImportEqualsDeclaration(node) || passesOnEnum(node),
  );
}

function emitted(program: ts.Program, source: Source, originOf: (position: number) => number): Emitted {
  const changing = changingIn(source);
  const tokens: Token[] = [];
  const loads = new Set<ts.Node>();

  function visit(node: ts.Node, outerAt: number): void {
    const last = lastPositionOf(node);
    const at = last < 0 ? outerAt : originOf(last);
    if (ts.isStatement(node) && !ts.isBlock(node)) {
      const original = ts.getOriginalNode(node);
      const isOurImport = isLink(original) && isEntry(specifierOf(original));
      // A statement from no source at all only sets up the module, as `exports.a = void 0` does.
      if (
        at < 0 ||
        isOurImport ||
        ts.isImportEqualsDeclaration(original) ||
        node.kind === ts.SyntaxKind.NotEmittedStatement
      )
        return;
      const holder = changing.find((each) => each.pos <= at && at < each.end);
      if (holder && isLink(holder) && holder.moduleSpecifier) loads.add(holder);
      if (holder) return;
    }
    // What is left of a cast, and its parentheses.
    const isSilent = ts.isPartiallyEmittedExpression(node) || ts.isParenthesizedExpression(node);
    const { text = "", operator = "" } = node as { text?: string; operator?: number };
    // A name that the compiler makes up has a serial number until it is printed.
    if (!isSilent) tokens.push({ text: `${node.kind} ${operator} ${text.replace(/^generated@\d+$/, "")}`, at });
    ts.forEachChild(node, (child) => visit(child, at));
    if (!isSilent) tokens.push({ text: "end", at });
  }

  for (const statement of finalTree(program, source.file.fileName)?.statements ?? []) visit(statement, -1);
  return { tokens, loads };
}

/** The member of a class, or else the statement, that a position is in. */
function partAt({ file }: Source, position: number): ts.Node {
  const isPart = (node: ts.Node): boolean => ts.isClassElement(node) || (ts.isStatement(node) && !ts.isBlock(node));
  return ts.findAncestor(nodeAt(file, position), isPart) ?? file;
}

/** Makes a function that gives the parts of a file whose JavaScript would differ. `mayLoad` are imports that may now load. */
export function differencesBut(mayLoad: ReadonlySet<ts.Node>): (result: Result, source: Source) => ts.Node[] {
  const originals = new Map<Source["project"], Map<Source, Emitted>>();
  return (result: Result, source: Source): ts.Node[] => {
    const project = projectWith("emitDecoratorMetadata", source) ?? source.project;
    const known = originals.get(project) ?? originals.set(project, new Map()).get(project)!;
    if (!known.has(source)) known.set(source, emitted(project.original, source, Number));
    const [before, after] = [known.get(source)!, emitted(result.programOf(project), source, result.originIn(source))];
    const changes = diffArrays([...before.tokens], [...after.tokens], {
      comparator: (left: Token, right: Token): boolean => left.text === right.text,
    });
    const changed = changes.flatMap(({ added, removed, value }) =>
      added || removed ? partAt(source, value[0].at) : [],
    );
    const loading = [...after.loads].filter((node) => !before.loads.has(node) && !mayLoad.has(node));
    return [...new Set([...changed, ...loading])];
  };
}

// Whether a file compiles to the same JavaScript as before, apart from its enums' declarations, and loads the same modules
// in the same order. The trees are compared just before they are printed, when a member of a `const enum` is still a read
// and each node still knows its source.
import { diffArrays } from "diff";
import ts from "typescript";
import type { Graph } from "../reading/graph.js";
import { targetNamed } from "../reading/imports.js";
import type { Project } from "../reading/project.js";
import { projectWith, type Source } from "../reading/workspace.js";
import { isEntry, isLink, moduleNameOf, nodeAt, nodesIn, targetOf } from "../syntax.js";
import type { Result } from "./result.js";

/** A part of the original whose JavaScript would differ. */
export interface Difference {
  readonly source: Source;
  readonly node: ts.Node;
}

/** A node without its children, the end of a node, or the path of a module that is loaded. */
interface Token {
  readonly text: string;
  /** Its position in the original text. */
  readonly at: number;
}

interface Emitted {
  readonly code: readonly Token[];
  readonly loads: readonly Token[];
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

/** The statements that are meant to differ: the enums, and an `export default` of one. */
function enumStatementsIn({ file, checker }: Source): ts.Node[] {
  const exportsEnum = (node: ts.Node): boolean =>
    ts.isExportAssignment(node) && ((targetOf(checker, node.expression)?.flags ?? 0) & ts.SymbolFlags.Enum) !== 0;
  return nodesIn(file, (node): node is ts.Node => ts.isEnumDeclaration(node) || exportsEnum(node));
}

const isIn = (position: number, { pos, end }: ts.Node): boolean => pos <= position && position < end;

function emitted(program: ts.Program, source: Source, originOf: (position: number) => number): Emitted {
  const enumStatements = enumStatementsIn(source);
  const links = program.getSourceFile(source.file.fileName)!.statements.filter(isLink);
  const code: Token[] = [];
  const loads: Token[] = [];

  /** Whether a statement is compared as code. An import is noted as a load instead. */
  function isCompared(statement: ts.Statement, last: number, at: number): boolean {
    // A statement from no source at all only sets up the module, as `exports.a = void 0` does.
    if (at < 0 || statement.kind === ts.SyntaxKind.NotEmittedStatement) return false;
    const link = links.find((each) => isIn(last, each));
    const specifier = link && moduleNameOf(link);
    if (specifier && !isEntry(specifier.text))
      loads.push({ text: targetNamed(program, specifier), at: originOf(link.getStart()) });
    return !link && !enumStatements.some((each) => isIn(at, each));
  }

  function visit(node: ts.Node, outerAt: number): void {
    const last = lastPositionOf(node);
    const at = last < 0 ? outerAt : originOf(last);
    if (ts.isStatement(node) && !ts.isBlock(node) && !isCompared(node, last, at)) return;
    // A cast leaves a wrapper and perhaps parentheses, which change nothing.
    const isSilent = ts.isPartiallyEmittedExpression(node) || ts.isParenthesizedExpression(node);
    const { text = "", operator = "" } = node as { text?: string; operator?: number };
    // A name that the compiler makes up has a serial number until it is printed.
    if (!isSilent) code.push({ text: `${node.kind} ${operator} ${text.replace(/(generated|auto)@\d+/g, "")}`, at });
    ts.forEachChild(node, (child) => visit(child, at));
    if (!isSilent) code.push({ text: "end", at });
  }

  for (const statement of finalTree(program, source.file.fileName)?.statements ?? []) visit(statement, -1);
  return { code, loads };
}

/** The member of a class, or else the statement, that a position is in. */
function partAt({ file }: Source, position: number): ts.Node {
  const isPart = (node: ts.Node): boolean => ts.isClassElement(node) || (ts.isStatement(node) && !ts.isBlock(node));
  return ts.findAncestor(nodeAt(file, position), isPart) ?? file;
}

/** Where two lists of tokens differ. */
function changesBetween(before: readonly Token[], after: readonly Token[]): number[] {
  const changes = diffArrays([...before], [...after], { comparator: (left, right) => left.text === right.text });
  return changes.flatMap(({ added, removed, value }) => (added || removed ? value[0].at : []));
}

export class EmitComparison {
  readonly #originals: Map<string, Emitted> = new Map();

  constructor(private readonly graph: Graph) {}

  #originalOf(project: Project, source: Source): Emitted {
    const { fileName } = source.file;
    if (!this.#originals.has(fileName))
      this.#originals.set(
        fileName,
        emitted(project.original, source, (position) => position),
      );
    return this.#originals.get(fileName)!;
  }

  /** The first load of each module whose loading may be noticed. A new file only holds enums. */
  #noticeable({ loads }: Emitted, { rendering }: Result, { file }: Source): Token[] {
    const passedOver = new Set(rendering.newFiles.values());
    return loads.filter(({ text: module }) => {
      const counts = !passedOver.has(module) && !this.graph.isSafeToLoad(file.fileName, module);
      passedOver.add(module);
      return counts;
    });
  }

  differencesIn(result: Result, source: Source): Difference[] {
    const project = projectWith("emitDecoratorMetadata", source) ?? source.project;
    const before = this.#originalOf(project, source);
    const after = emitted(result.programOf(project), source, result.originIn(source.file.fileName));
    const positions = [
      ...changesBetween(before.code, after.code),
      ...changesBetween(this.#noticeable(before, result, source), this.#noticeable(after, result, source)),
    ];
    return Array.from(new Set(positions.map((position) => partAt(source, position))), (node) => ({ source, node }));
  }
}

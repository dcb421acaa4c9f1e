// The declarations whose inferred type had a whole enum, and now has only some of its values. The compiler reports none
// of this for code that it doesn't see, such as a library's users or an Angular template.
import ts from "typescript";
import { moves, type Enum, type Enums } from "../reading/enums.js";
import type { Source } from "../reading/workspace.js";
import { exportsOf, nodesIn } from "../syntax.js";
import type { Result } from "./result.js";

export interface Narrowing {
  readonly source: Source;
  readonly node: ts.Node;
  readonly of: readonly Enum[];
}

/** How many types of one declaration are looked into, the outer ones first. */
const MOST_TYPES = 400;

/**
 * The types that an object type is made of, each with a label for the step to it. A named class or interface is judged
 * where it is declared.
 */
function partsOf(checker: ts.TypeChecker, type: ts.ObjectType): [string, ts.Type][] {
  const numbered = (mark: string, types: readonly ts.Type[]): [string, ts.Type][] =>
    types.map((each, place): [string, ts.Type] => [mark + place, each]);
  if (type.objectFlags & ts.ObjectFlags.Reference)
    return numbered("<", checker.getTypeArguments(type as ts.TypeReference));
  if (type.aliasSymbol) return numbered("<", type.aliasTypeArguments ?? []);
  const isNamed =
    type.symbol?.flags &
    (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.Enum | ts.SymbolFlags.Module);
  if (isNamed) return [];
  const typeOf = (symbol: ts.Symbol): ts.Type => checker.getTypeOfSymbol(symbol);
  return [
    ...type.getProperties().map((symbol): [string, ts.Type] => [`.${symbol.name}`, typeOf(symbol)]),
    ...numbered(
      "[",
      checker.getIndexInfosOfType(type).map((info) => info.type),
    ),
    ...type
      .getCallSignatures()
      .flatMap((call): [string, ts.Type][] => numbered("(", [call.getReturnType(), ...call.parameters.map(typeOf)])),
  ];
}

/** The types in a declaration's type that are no objects, by the path of steps that leads to them. */
function leavesOf(checker: ts.TypeChecker, node: ts.Node): Map<string, ts.Type[]> {
  const leaves = new Map<string, ts.Type[]>();
  const whole = checker.getTypeAtLocation(ts.isExportAssignment(node) ? node.expression : node);
  const queue: [string, ts.Type][] = [["", whole]];
  let count = 0;
  for (const [way, type] of queue) {
    if (type.isUnionOrIntersection()) for (const part of type.types) queue.push([way, part]);
    else if (!(type.flags & ts.TypeFlags.Object)) leaves.set(way, [...(leaves.get(way) ?? []), type]);
    else if (count++ < MOST_TYPES)
      for (const [step, part] of partsOf(checker, type as ts.ObjectType)) queue.push([way + step, part]);
  }
  return leaves;
}

const DECLARATIONS = [
  ts.isVariableDeclaration,
  ts.isBindingElement,
  ts.isParameter,
  ts.isPropertyDeclaration,
  ts.isFunctionDeclaration,
  ts.isMethodDeclaration,
  ts.isGetAccessor,
  ts.isExportAssignment,
];

const isDeclaration = (node: ts.Node): node is ts.Node => DECLARATIONS.some((is) => is(node));

/** The file's exports and the members of its classes, unless their whole type is written. */
function seenByOthers({ file, checker }: Source): ts.Node[] {
  const module = checker.getSymbolAtLocation(file);
  const symbols = new Set(module ? [module] : []);
  for (const symbol of symbols) {
    const isOwnModule = symbol.flags & ts.SymbolFlags.Module && symbol.valueDeclaration?.getSourceFile() === file;
    if (isOwnModule) for (const inner of exportsOf(checker, symbol)) symbols.add(inner);
  }
  const members = nodesIn(file, ts.isClassLike).flatMap((holder) =>
    holder.members.flatMap<ts.Node>((member) => (ts.isConstructorDeclaration(member) ? member.parameters : [member])),
  );
  const isInferred = (node: ts.Node): boolean =>
    !(node as ts.VariableDeclaration).type || (ts.isFunctionLike(node) && node.parameters.some(isInferred));
  return [...[...symbols].flatMap(({ valueDeclaration }) => valueDeclaration ?? []), ...members].filter(
    (node) => node.getSourceFile() === file && isDeclaration(node) && isInferred(node),
  );
}

/**
 * A key that finds a declaration again in the new text. That works because no fix is written before a declaration's
 * first word.
 */
const keyOf = (node: ts.Node, originOf: (position: number) => number): string =>
  `${node.kind}:${originOf(node.getStart())}`;

export class Narrowings {
  readonly #seen = new Map<Source, ts.Node[]>();
  /** For each declaration, the enums' members that its type had, by their paths. */
  readonly #before = new Map<ts.Node, [string, ts.Type[]][]>();
  readonly #declarations = new WeakMap<ts.SourceFile, Map<string, ts.Node>>();

  constructor(private readonly enums: Enums) {}

  #membersOf({ checker }: Source, node: ts.Node): [string, ts.Type[]][] {
    if (!this.#before.has(node)) {
      const isMember = (type: ts.Type): boolean => type.isLiteral() && !!this.enums.of(type.symbol);
      const found = Array.from(leavesOf(checker, node), ([way, types]): [string, ts.Type[]] => [
        way,
        types.filter(isMember),
      ]);
      this.#before.set(
        node,
        found.filter(([, types]) => types.length > 1),
      );
    }
    return this.#before.get(node)!;
  }

  /** The enums that a declaration's type has lost a value of. */
  lostBy(result: Result, source: Source, node: ts.Node): Enum[] {
    const before = this.#membersOf(source, node);
    if (!before.length) return [];
    const program = result.programOf(source.project);
    const file = program.getSourceFile(source.file.fileName)!;
    if (!this.#declarations.has(file)) {
      const originOf = result.originIn(source.file.fileName);
      this.#declarations.set(
        file,
        new Map(nodesIn(file, isDeclaration).map((each): [string, ts.Node] => [keyOf(each, originOf), each])),
      );
    }
    const now = this.#declarations.get(file)!.get(keyOf(node, Number));
    const after = now && leavesOf(program.getTypeChecker(), now);
    const lost = before.flatMap(([way, members]) => {
      const types = after?.get(way);
      if (!types || types.some(({ flags }) => flags & (ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.Any)))
        return [];
      const values = new Set(types.map((type) => (type as ts.LiteralType).value));
      return members.filter((member) => !values.has((member as ts.LiteralType).value));
    });
    return [...new Set(lost.map(({ symbol }) => this.enums.of(symbol)!))].filter(moves);
  }

  /** The exports and class members of a file whose types have turned narrow. */
  in(result: Result, source: Source): Narrowing[] {
    if (!this.#seen.has(source)) this.#seen.set(source, source.file.isDeclarationFile ? [] : seenByOthers(source));
    return this.#seen.get(source)!.flatMap((node) => {
      const of = this.lostBy(result, source, node);
      return of.length ? { source, node, of } : [];
    });
  }
}

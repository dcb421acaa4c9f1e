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

/** What a type is made of, each under a word for the way there. A named class or interface is judged where it is declared. */
function partsOf(checker: ts.TypeChecker, type: ts.ObjectType): [string, ts.Type][] {
  const numbered = (mark: string, types: readonly ts.Type[]): [string, ts.Type][] =>
    types.map((each: ts.Type, place: number): [string, ts.Type] => [mark + place, each]);
  if (type.objectFlags & ts.ObjectFlags.Reference)
    return numbered("<", checker.getTypeArguments(type as ts.TypeReference));
  if (type.aliasSymbol) return numbered("<", type.aliasTypeArguments ?? []);
  const isNamed =
    type.symbol?.flags &
    (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.Enum | ts.SymbolFlags.Module);
  if (isNamed) return [];
  const typeOf = (symbol: ts.Symbol): ts.Type => checker.getTypeOfSymbol(symbol);
  return [
    ...type.getProperties().map((symbol: ts.Symbol): [string, ts.Type] => [`.${symbol.name}`, typeOf(symbol)]),
    ...numbered(
      "[",
      checker.getIndexInfosOfType(type).map((info: ts.IndexInfo): ts.Type => info.type),
    ),
    ...type
      .getCallSignatures()
      .flatMap((call: ts.Signature): [string, ts.Type][] =>
        numbered("(", [call.getReturnType(), ...call.parameters.map(typeOf)]),
      ),
  ];
}

/** The types in a declaration's type that are no objects, by the way to them. */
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

const isDeclaration = (node: ts.Node): node is ts.Node =>
  DECLARATIONS.some((is: (node: ts.Node) => boolean): boolean => is(node));

/** The file's exports and the members of its classes, unless their whole type is written. */
function seenByOthers({ file, checker }: Source): ts.Node[] {
  const module = checker.getSymbolAtLocation(file);
  const symbols = new Set(module ? [module] : []);
  for (const symbol of symbols) {
    const isOwnModule = symbol.flags & ts.SymbolFlags.Module && symbol.valueDeclaration?.getSourceFile() === file;
    if (isOwnModule) for (const inner of exportsOf(checker, symbol)) symbols.add(inner);
  }
  const members = nodesIn(file, ts.isClassLike).flatMap((holder: ts.ClassLikeDeclaration): readonly ts.Node[] =>
    holder.members.flatMap((member: ts.ClassElement): readonly ts.Node[] =>
      ts.isConstructorDeclaration(member) ? member.parameters : [member],
    ),
  );
  const isInferred = (node: ts.Node): boolean =>
    !(node as ts.VariableDeclaration).type || (ts.isFunctionLike(node) && node.parameters.some(isInferred));
  return [
    ...[...symbols].flatMap(({ valueDeclaration }: ts.Symbol): ts.Node | [] => valueDeclaration ?? []),
    ...members,
  ].filter((node: ts.Node): boolean => node.getSourceFile() === file && isDeclaration(node) && isInferred(node));
}

/** No mend is written before a declaration's first word, so this finds it again in the new text. */
const keyOf = (node: ts.Node, originOf: (position: number) => number): string =>
  `${node.kind}:${originOf(node.getStart())}`;

export class Narrowings {
  readonly #seen = new Map<Source, ts.Node[]>();
  /** For each declaration, the enums' members that its type had, by the way to them. */
  readonly #before = new Map<ts.Node, [string, ts.Type[]][]>();
  readonly #declarations = new WeakMap<ts.SourceFile, Map<string, ts.Node>>();

  constructor(private readonly enums: Enums) {}

  #membersOf({ checker }: Source, node: ts.Node): [string, ts.Type[]][] {
    if (!this.#before.has(node)) {
      const isMember = (type: ts.Type): boolean => type.isLiteral() && !!this.enums.of(type.symbol);
      const found = Array.from(leavesOf(checker, node), ([way, types]: [string, ts.Type[]]): [string, ts.Type[]] => [
        way,
        types.filter(isMember),
      ]);
      this.#before.set(
        node,
        found.filter(([, types]: [string, ts.Type[]]): boolean => types.length > 1),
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
      const originOf = result.originIn(source);
      this.#declarations.set(
        file,
        new Map(nodesIn(file, isDeclaration).map((each: ts.Node): [string, ts.Node] => [keyOf(each, originOf), each])),
      );
    }
    const now = this.#declarations.get(file)!.get(keyOf(node, Number));
    const after = now && leavesOf(program.getTypeChecker(), now);
    const lost = before.flatMap(([way, members]: [string, ts.Type[]]): ts.Type[] => {
      const types = after?.get(way);
      if (
        !types ||
        types.some(
          ({ flags }: ts.Type): number => flags & (ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.Any),
        )
      )
        return [];
      const values = new Set(types.map((type: ts.Type): unknown => (type as ts.LiteralType).value));
      return members.filter((member: ts.Type): boolean => !values.has((member as ts.LiteralType).value));
    });
    return [...new Set(lost.map(({ symbol }: ts.Type): Enum => this.enums.of(symbol)!))].filter(moves);
  }

  /** What others see of a file that has turned narrow. */
  in(result: Result, source: Source): Narrowing[] {
    if (!this.#seen.has(source)) this.#seen.set(source, source.file.isDeclarationFile ? [] : seenByOthers(source));
    return this.#seen.get(source)!.flatMap((node: ts.Node): Narrowing | [] => {
      const of = this.lostBy(result, source, node);
      return of.length ? { source, node, of } : [];
    });
  }
}

// Traces a new error to the enums and the declarations that may be its cause. It asks the original program, where the
// types still name their enums.
import { dirname } from "node:path";
import ts from "typescript";
import type { Enum, Enums } from "../reading/enums.js";
import type { Source } from "../reading/workspace.js";
import { eachNode, isAssignment, nodesIn, targetOf } from "../syntax.js";

/** The folder of the compiler's `lib.*.d.ts` files. */
const BUILT_IN_FOLDER: string = dirname(ts.getDefaultLibFilePath({})).replaceAll("\\", "/");

/** Bounds the search in a type that reaches most of a project, as a framework's context does. */
const MOST_TYPES: number = 2000;

/** Bounds the search in a very long statement, such as a table. The nodes nearest to the error come first. */
const MOST_NODES: number = 60;

/** The enums that appear in a type, down to `depth` levels of properties, type arguments and signatures. */
export function enumsIn(enums: Enums, checker: ts.TypeChecker, whole: ts.Type | undefined, depth: number): Enum[] {
  const found = new Set<Enum>();
  const seen = new Set<ts.Type>();
  let level = whole ? [whole] : [];
  for (let left = depth; left >= 0 && level.length && seen.size < MOST_TYPES; left--) {
    level = level.flatMap(function inside(type: ts.Type): readonly ts.Type[] {
      if (seen.has(type)) return [];
      seen.add(type);
      const own = enums.of(type.symbol);
      if (own) found.add(own);
      if (!own && type.isUnionOrIntersection()) return type.types.flatMap(inside);
      return own || !left ? [] : partsOf(checker, type);
    });
  }
  return [...found];
}

function partsOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  if (!(type.flags & ts.TypeFlags.Object)) return [checker.getBaseConstraintOfType(type) ?? type];
  const typeOf = (symbol: ts.Symbol): ts.Type => checker.getTypeOfSymbol(symbol);
  const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  // A built-in type such as `Map` only has an enum in its type arguments, so its many methods are not searched.
  const isLibrary =
    type.symbol?.declarations?.[0]?.getSourceFile().fileName.startsWith(BUILT_IN_FOLDER) ||
    checker.isArrayType(type) ||
    checker.isTupleType(type);
  return [
    ...(type.aliasTypeArguments ?? []),
    ...(isReference ? checker.getTypeArguments(type as ts.TypeReference) : []),
    ...(isLibrary ? [] : type.getProperties().map(typeOf)),
    ...type.getCallSignatures().flatMap((call) => [...call.parameters.map(typeOf), call.getReturnType()]),
  ];
}

/** For an error that is reported on a target, such as a variable's name: the value that goes into it. */
export function flowAt(start: ts.Node, length: number): ts.Expression | undefined {
  let node = start;
  while (node.parent && node.parent.getStart() === start.getStart() && node.parent.end <= start.getStart() + length)
    node = node.parent;
  const { parent } = node;
  if (ts.isReturnStatement(node)) return node.expression;
  if (isAssignment(parent) && parent.left === node) return parent.right;
  if ((parent as ts.NamedDeclaration).name !== node) return ts.isExpression(node) ? node : undefined;
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name;
  const { initializer } = parent as ts.VariableDeclaration;
  return initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
}

/** The code around an error: its statement without the blocks in it, or a member of a class. */
export function surroundings(start: ts.Node): ts.Node[] {
  const holder =
    ts.findAncestor(
      start,
      (node) => (ts.isStatement(node) && !ts.isBlock(node)) || ts.isClassElement(node) || ts.isCaseClause(node),
    ) ?? start;
  const nodes: ts.Node[] = [];
  (function visit(node: ts.Node): void {
    if (node !== holder && (ts.isStatement(node) || ts.isClassElement(node))) return;
    nodes.push(node);
    ts.forEachChild(node, visit);
  })(holder);
  // The conditions of an `if` or a `switch` around the error may be the cause too.
  for (let above = holder.parent; above && !ts.isFunctionLike(above); above = above.parent) {
    if (ts.isSwitchStatement(above) || ts.isIfStatement(above)) eachNode(above.expression, (node) => nodes.push(node));
  }
  return nodes;
}

/** The enum in whose declaration a node stands. */
export function enumAround(enums: Enums, { checker }: Source, node: ts.Node): Enum | undefined {
  const name = ts.findAncestor(node, ts.isEnumDeclaration)?.name;
  return name && enums.of(checker.getSymbolAtLocation(name));
}

/** The enums that the code inside a node names. */
export function enumsNamedIn(enums: Enums, { checker }: Source, node: ts.Node): Enum[] {
  return nodesIn(node, ts.isIdentifier).flatMap((name) => enums.of(targetOf(checker, name)) ?? []);
}

/** The enums that may be behind an error, the likeliest first. */
export function suspectsAt(enums: Enums, source: Source, start: ts.Node): Enum[] {
  const { checker, file } = source;
  const own = enumAround(enums, source, start);
  const distance = (node: ts.Node): number => Math.abs(node.pos - start.pos);
  const nodes = surroundings(start)
    .filter((node) => ts.isExpression(node) || ts.isTypeNode(node))
    .sort((left, right) => distance(left) - distance(right))
    .slice(0, MOST_NODES);
  const types = nodes.flatMap((node) => [
    checker.getTypeAtLocation(node),
    ts.isExpression(node) ? checker.getContextualType(node) : undefined,
  ]);
  const byType = [0, 1, 3].flatMap((depth) => types.flatMap((type) => enumsIn(enums, checker, type, depth)));
  const named = [ts.findAncestor(start, ts.isFunctionLike), file].flatMap((holder) =>
    holder ? enumsNamedIn(enums, source, holder) : [],
  );
  return [...new Set([...(own ? [own] : []), ...byType, ...named])];
}

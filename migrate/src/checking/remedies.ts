// The mends that only an error calls for.
import ts from "typescript";
import type { Enum, Enums } from "../reading/enums.js";
import type { Source, Workspace } from "../reading/project.js";
import { targetOf } from "../reading/uses.js";
import { isAccess, isTypeScript, nodeAt, nodesIn, type Access } from "../syntax.js";
import { insert, type Edit } from "../writing/edits.js";
import { annotation, castEdits, isAnnotatable, mendAt, typeText, withChoices, type Mend } from "../writing/mends.js";
import { enumsIn, surroundings } from "./suspects.js";

/** Whether a member stands where nothing but widening gave it the whole enum's type. */
function isWidenedAt(checker: ts.TypeChecker, read: Access): boolean {
  const value = withChoices(read);
  const { parent } = value;
  const isConstant = ts.findAncestor(parent, (node: ts.Node): boolean | "quit" =>
    ts.isStatement(node) ? "quit" : ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type),
  );
  if (isConstant) return false;
  if (ts.isPropertyAssignment(parent)) {
    const held = checker.getTypeAtLocation(parent.name);
    return !(held.symbol?.flags & ts.SymbolFlags.EnumMember);
  }
  const isArgument = (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression !== value;
  if (isArgument)
    return !!checker.getResolvedSignature(parent)?.declaration?.typeParameters || ts.isNewExpression(parent);
  return (
    ts.isArrayLiteralExpression(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isArrowFunction(parent) ||
    ts.isBindingElement(parent) ||
    isAnnotatable(parent)
  );
}

/** Casts each member inside `node` that was widened: `{ state: State.Idle as State }`. */
function casts(enums: Enums, source: Source, node: ts.Node): Mend[] {
  const { checker, file } = source;
  if (!isTypeScript(file) || ts.findAncestor(node, ts.isEnumDeclaration)) return [];
  return nodesIn(node, isAccess).flatMap((read: Access): Mend | [] => {
    const symbol = checker.getSymbolAtLocation(ts.isElementAccessExpression(read) ? read.argumentExpression : read);
    const of = symbol && symbol.flags & ts.SymbolFlags.EnumMember ? enums.of(symbol) : undefined;
    if (!of || of.reason || !isWidenedAt(checker, read)) return [];
    return mendAt(source, read, "cast", [of], (): Edit[] => castEdits(read, read.expression.getText()));
  });
}

/** The declarations with no written type that these nodes name. */
function declarationsNamed({ checker }: Source, nodes: readonly ts.Node[]): ts.Node[] {
  return nodes
    .filter(ts.isMemberName)
    .flatMap((name: ts.Node): ts.Declaration | [] => targetOf(checker, name)?.valueDeclaration ?? [])
    .map((node: ts.Node): ts.Node =>
      ts.isBindingElement(node) && !node.initializer ? ts.walkUpBindingElementsAndPatterns(node) : node,
    )
    .filter(
      (node: ts.Node): boolean =>
        !(node as ts.VariableDeclaration).type &&
        !ts.isEnumDeclaration(node) &&
        !ts.isEnumMember(node) &&
        !ts.isClassLike(node) &&
        !ts.isSourceFile(node),
    );
}

/**
 * Gives back the wide types that an error's code relied on. It goes from the names at the error to their declarations,
 * and on to what those name, and stops at the first step that has something new to offer.
 */
export function widenings(
  workspace: Workspace,
  enums: Enums,
  source: Source,
  start: ts.Node,
  isNew: (mend: Mend) => boolean,
): Mend[] {
  const seen = new Set<ts.Node>();
  let level = declarationsNamed(source, surroundings(start));
  for (let steps = 0; steps < 4 && level.length; steps++) {
    const next: ts.Node[] = [];
    const mends = level.flatMap((declared: ts.Node): Mend[] => {
      const home = workspace.sources.get(declared.getSourceFile().fileName);
      if (!home || seen.has(declared)) return [];
      seen.add(declared);
      // Each project has nodes of its own.
      const node = ts.findAncestor(
        nodeAt(home.file, declared.getStart()),
        ({ kind, end }: ts.Node): boolean => kind === declared.kind && end === declared.end,
      )!;
      const typed = isAnnotatable(node) && !ts.isMemberName(node.name) ? node.initializer! : node;
      const moving = enumsIn(enums, home.checker, home.checker.getTypeAtLocation(typed), 3).filter(
        ({ reason }: Enum): boolean => !reason,
      );
      if (!moving.length) return [];
      next.push(...declarationsNamed(home, nodesIn(node, ts.isMemberName)));
      const written = isAnnotatable(node) ? annotation(home, node, moving) : undefined;
      return written ? [written] : isAnnotatable(node) && isFixedMember(home, node) ? [] : casts(enums, home, node);
    });
    if (mends.some(isNew)) return mends;
    level = next;
  }
  return casts(enums, source, surroundings(start)[0]);
}

/** `const red = Color.Red` has the member's type either way. */
function isFixedMember({ checker }: Source, { name }: ts.NamedDeclaration): boolean {
  return (checker.getTypeAtLocation(name!)?.symbol?.flags & ts.SymbolFlags.EnumMember) !== 0;
}

/** A field that the constructor sets as `this[Key.Name]` no longer counts as set. */
export function definiteField(enums: Enums, source: Source, start: ts.Node): Mend[] {
  const field = ts.findAncestor(start, ts.isPropertyDeclaration);
  if (!field) return [];
  const keys = nodesIn(field.parent, ts.isElementAccessExpression).filter(
    ({ expression }: Access): boolean => expression.kind === ts.SyntaxKind.ThisKeyword,
  );
  const of = keys.flatMap((key: ts.ElementAccessExpression): Enum[] =>
    enumsIn(enums, source.checker, source.checker.getTypeAtLocation(key.argumentExpression), 0),
  );
  return [mendAt(source, field, "definite", of, (): Edit[] => [insert(field.name.end, "!")])];
}

/** A cast for a number that goes into an enum's type, where that type can't be opened to all numbers. */
export function numberCast(source: Source, flow: ts.Expression, of: readonly Enum[]): Mend[] {
  const wanted = source.checker.getContextualType(flow);
  const text = wanted && !ts.isShorthandPropertyAssignment(flow.parent) ? typeText(source, wanted, flow) : undefined;
  return text === undefined ? [] : [mendAt(source, flow, "cast", of, (): Edit[] => castEdits(flow, text))];
}

// The fixes that only an error or a narrowed type calls for.
import ts from "typescript";
import { moves, type Enum, type Enums } from "../reading/enums.js";
import type { Source, Workspace } from "../reading/workspace.js";
import { isAccess, isInert, isTypeScript, nodeAt, nodesIn, targetOf, withChoices, type Access } from "../syntax.js";
import { insert } from "../writing/edits.js";
import { annotation, cast, isAnnotatable, fixAt, returnAnnotation, typeText, type Fix } from "../writing/fixes.js";
import { enumsIn, surroundings } from "./suspects.js";

/** Whether a member stands where nothing but widening gave it the whole enum's type. */
function isWidenedAt(checker: ts.TypeChecker, read: ts.Node): boolean {
  const value = withChoices(read);
  const { parent } = value;
  const isConstant = ts.findAncestor(parent, (node) =>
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
    (isAnnotatable(parent) && !isFixedMember(checker, parent))
  );
}

/** Casts each member of these enums that was widened inside `node`: `{ state: State.Idle as State }`. */
function casts(enums: Enums, source: Source, node: ts.Node, only?: readonly Enum[]): Fix[] {
  const { checker, file } = source;
  if (!isTypeScript(file) || ts.findAncestor(node, ts.isEnumDeclaration)) return [];
  // A `const` that holds a member widens as the member does.
  const isRead = (each: ts.Node): each is Access | ts.Identifier =>
    isAccess(each) || (ts.isIdentifier(each) && (each.parent as ts.NamedDeclaration).name !== each && !isInert(each));
  return nodesIn(node, isRead).flatMap((read) => {
    const named = targetOf(checker, ts.isElementAccessExpression(read) ? read.argumentExpression : read);
    const declaration = named?.valueDeclaration;
    const isAlias = declaration && isAnnotatable(declaration) && isFixedMember(checker, declaration);
    const symbol = isAlias ? checker.getTypeAtLocation(read).symbol : named;
    const of = symbol && symbol.flags & ts.SymbolFlags.EnumMember ? enums.of(symbol) : undefined;
    if (!of || of.reason || (only && !only.includes(of)) || !isWidenedAt(checker, read)) return [];
    const whole = checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(read));
    const text = !isAlias && isAccess(read) ? read.expression.getText() : typeText(source, whole, read);
    return text ? cast(source, read, text, [of]) : [];
  });
}

/** Gives one declaration its type again: by writing the type if that is short and allowed, or else by casts. */
export function restorations(
  enums: Enums,
  source: Source,
  node: ts.Node,
  of: readonly Enum[],
  isNew: (fix: Fix) => boolean,
): Fix[] {
  if (isAnnotatable(node) && isFixedMember(source.checker, node)) return [];
  const written = isAnnotatable(node) ? annotation(source, node, of) : undefined;
  const returned = returnAnnotation(source, node, of);
  const returnsOne = returned && of.some(({ name }) => returned.edits[0].text.includes(name));
  const first = [written, returnsOne ? returned : undefined].find((fix) => !!fix && isNew(fix));
  return first
    ? [first]
    : casts(enums, source, ts.isBindingElement(node) ? ts.walkUpBindingElementsAndPatterns(node) : node, of);
}

/** The declarations with no written type that these nodes name. */
function declarationsNamed({ checker }: Source, nodes: readonly ts.Node[]): ts.Node[] {
  return nodes
    .filter(ts.isMemberName)
    .flatMap((name) => targetOf(checker, name)?.valueDeclaration ?? [])
    .map((node) => (ts.isBindingElement(node) && !node.initializer ? ts.walkUpBindingElementsAndPatterns(node) : node))
    .filter(
      (node) =>
        !(node as ts.VariableDeclaration).type &&
        !ts.isEnumDeclaration(node) &&
        !ts.isEnumMember(node) &&
        !ts.isClassLike(node) &&
        !ts.isSourceFile(node),
    );
}

/** How many declarations may lie between an error and its cause. A longer search would annotate unrelated code. */
const LONGEST_CHAIN: number = 4;

/**
 * Gives back the wide types that an error's code relied on. It goes from the names at the error to their declarations,
 * and on to what those name, and stops at the first step that has something new to offer. `affecting` says which enums
 * matter to a declaration.
 */
export function widenings(
  workspace: Workspace,
  enums: Enums,
  source: Source,
  start: ts.Node,
  isNew: (fix: Fix) => boolean,
  affecting: (home: Source, node: ts.Node) => readonly Enum[],
): Fix[] {
  const seen = new Set<ts.Node>();
  let level = declarationsNamed(source, surroundings(start));
  for (let steps = 0; steps < LONGEST_CHAIN && level.length; steps++) {
    const next: ts.Node[] = [];
    const fixes = level.flatMap((declared) => {
      const home = workspace.sources.get(declared.getSourceFile().fileName);
      if (!home || seen.has(declared)) return [];
      seen.add(declared);
      // Each project has nodes of its own, so the declaration is looked up again in its file's project.
      const node = ts.findAncestor(
        nodeAt(home.file, declared.getStart()),
        ({ kind, end }) => kind === declared.kind && end === declared.end,
      )!;
      const moving = affecting(home, node);
      if (!moving.length) return [];
      next.push(...declarationsNamed(home, nodesIn(node, ts.isMemberName)));
      return restorations(enums, home, node, moving, isNew);
    });
    if (fixes.some(isNew)) return fixes;
    level = next;
  }
  return [];
}

/** The moving enums that a declaration's type has at all. */
export function heldBy(enums: Enums, { checker }: Source, node: ts.Node): Enum[] {
  const typed = isAnnotatable(node) && !ts.isMemberName(node.name) ? node.initializer! : node;
  return enumsIn(enums, checker, checker.getTypeAtLocation(typed), 3).filter(moves);
}

/** The casts of members in the statement that has an error. */
export const castsAround = (enums: Enums, source: Source, start: ts.Node): Fix[] =>
  casts(enums, source, surroundings(start)[0]);

/** Whether a declaration has a single member's type both before and after the move, as `const red = Color.Red` does. */
function isFixedMember(checker: ts.TypeChecker, { name }: ts.NamedDeclaration): boolean {
  return (checker.getTypeAtLocation(name!)?.symbol?.flags & ts.SymbolFlags.EnumMember) !== 0;
}

/** The `!` for a field that the constructor sets as `this[Key.Name]`, which the compiler no longer counts as set. */
export function definiteField(enums: Enums, source: Source, start: ts.Node): Fix[] {
  const field = ts.findAncestor(start, ts.isPropertyDeclaration);
  if (!field) return [];
  const keys = nodesIn(field.parent, ts.isElementAccessExpression).filter(
    ({ expression }) => expression.kind === ts.SyntaxKind.ThisKeyword,
  );
  const of = keys.flatMap((key) =>
    enumsIn(enums, source.checker, source.checker.getTypeAtLocation(key.argumentExpression), 0),
  );
  return [fixAt(source, field, "definite", of, [insert(field.name.end, "!")])];
}

/** A cast for a number that goes into an enum's type, where that type can't be opened to all numbers. */
export function numberCast(source: Source, flow: ts.Expression, of: readonly Enum[]): Fix[] {
  const wanted = source.checker.getContextualType(flow);
  const text = wanted && !ts.isShorthandPropertyAssignment(flow.parent) ? typeText(source, wanted, flow) : undefined;
  return text === undefined ? [] : [cast(source, flow, text, of)];
}

// Small questions about the compiler's nodes.
import ts from "typescript";

export function eachNode(node: ts.Node, visit: (node: ts.Node) => void): void {
  // An explicit stack, since a long chain of operators is deeper than the call stack.
  for (const stack = [node]; stack.length;) {
    const next = stack.pop()!;
    const children: ts.Node[] = [];
    visit(next);
    ts.forEachChild(next, (child: ts.Node): void => void children.push(child));
    for (let place = children.length; place--;) stack.push(children[place]);
  }
}

export function nodesIn<Found extends ts.Node>(node: ts.Node, isWanted: (node: ts.Node) => node is Found): Found[] {
  const found: Found[] = [];
  eachNode(node, (each: ts.Node): unknown => isWanted(each) && found.push(each));
  return found;
}

/** The innermost node at a position. */
export function nodeAt(holder: ts.Node, position: number): ts.Node {
  const inner = ts.forEachChild(holder, (child: ts.Node): ts.Node | undefined =>
    child.pos <= position && position < child.end ? child : undefined,
  );
  return inner ? nodeAt(inner, position) : holder;
}

type Wrapper = ts.ParenthesizedExpression | ts.AssertionExpression | ts.NonNullExpression | ts.SatisfiesExpression;

/** Whether a node has the value of the expression inside it. */
function isWrapper(node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node)
  );
}

export const unwrapped = (node: ts.Expression): ts.Expression => (isWrapper(node) ? unwrapped(node.expression) : node);

export const withWrappers = (node: ts.Node): ts.Node => (isWrapper(node.parent) ? withWrappers(node.parent) : node);

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export const isAccess = (node: ts.Node): node is Access =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

/** The key that an access names, unless it is computed. */
export function keyOf(access: Access): string | undefined {
  if (ts.isPropertyAccessExpression(access)) return access.name.text;
  return ts.isStringLiteralLike(access.argumentExpression) ? access.argumentExpression.text : undefined;
}

export const isAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment;

export function isWritten(node: ts.Node): boolean {
  const outer = withWrappers(node);
  const { parent } = outer;
  if (isAssignment(parent)) return parent.left === outer;
  const { operator } = parent as ts.PrefixUnaryExpression;
  return (
    ts.isDeleteExpression(parent) ||
    operator === ts.SyntaxKind.PlusPlusToken ||
    operator === ts.SyntaxKind.MinusMinusToken
  );
}

export const hasModifier = (node: ts.Node, flag: ts.ModifierFlags): boolean =>
  (ts.getCombinedModifierFlags(node as ts.Declaration) & flag) !== 0;

/** Whether a node stands in a type, or in an import or an export, and so reads no value. */
export function isInert(node: ts.Node): boolean {
  const holder = ts.findAncestor(node, (above: ts.Node): boolean => ts.isTypeNode(above) || ts.isStatement(above))!;
  if (ts.isExpressionWithTypeArguments(holder)) {
    const clause = holder.parent;
    return (
      ts.isHeritageClause(clause) &&
      (clause.token === ts.SyntaxKind.ImplementsKeyword || !ts.isClassLike(clause.parent))
    );
  }
  return (
    ts.isTypeNode(holder) ||
    ts.isInterfaceDeclaration(holder) ||
    ts.isImportDeclaration(holder) ||
    ts.isExportDeclaration(holder)
  );
}

export interface Place {
  readonly file: string;
  readonly line: number;
}

export function placeOf(node: ts.Node): Place {
  const source = node.getSourceFile();
  return { file: source.fileName, line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1 };
}

export const isName = (text: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);

/** Whether a type may be written in this file. */
export const isTypeScript = ({ fileName }: ts.SourceFile): boolean => /\.[cm]?tsx?$/.test(fileName);

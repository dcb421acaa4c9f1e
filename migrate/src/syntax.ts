// Small questions about the compiler's nodes.
import ts from "typescript";

export function eachNode(node: ts.Node, visit: (node: ts.Node) => void): void {
  // The walk uses an explicit stack, since a long chain of operators is deeper than the call stack.
  for (const stack = [node]; stack.length;) {
    const next = stack.pop()!;
    const children: ts.Node[] = [];
    visit(next);
    ts.forEachChild(next, (child) => void children.push(child));
    for (let place = children.length; place--;) stack.push(children[place]);
  }
}

export function nodesIn<Found extends ts.Node>(node: ts.Node, isWanted: (node: ts.Node) => node is Found): Found[] {
  const found: Found[] = [];
  eachNode(node, (each) => isWanted(each) && found.push(each));
  return found;
}

/** The innermost node at a position. */
export function nodeAt(holder: ts.Node, position: number): ts.Node {
  const inner = ts.forEachChild(holder, (child) => (child.pos <= position && position < child.end ? child : undefined));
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
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === outer;
  // A target in a pattern, as in `[a.b] = list`.
  if (ts.isArrayLiteralExpression(parent)) return isWritten(parent);
  if (ts.isPropertyAssignment(parent)) return parent.initializer === outer && isWritten(parent.parent);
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
  const holder = ts.findAncestor(node, (above) => ts.isTypeNode(above) || ts.isStatement(above))!;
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

/** Whether an operator may skip its right side. */
const shortCircuits = ({ operatorToken }: ts.BinaryExpression): boolean =>
  /^(\|\||&&|\?\?)$/.test(operatorToken.getText());

/** An expression with the `?:`, `||`, `&&` and `??` around it that may have its value. */
export function withChoices(node: ts.Node): ts.Node {
  const { parent } = node;
  const isChoice = ts.isConditionalExpression(parent)
    ? parent.condition !== node
    : ts.isBinaryExpression(parent) && shortCircuits(parent);
  return isChoice || ts.isParenthesizedExpression(parent) ? withChoices(parent) : node;
}

/** The symbol that an import or an export stands for, or else the symbol itself. */
export const unaliased = (checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** What a name stands for, through any import. */
export function targetOf(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const { parent } = node;
  const symbol = ts.isShorthandPropertyAssignment(parent)
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : checker.getSymbolAtLocation(node);
  return symbol && unaliased(checker, symbol);
}

export function exportsOf(checker: ts.TypeChecker, module: ts.Symbol): ts.Symbol[] {
  return checker.getExportsOfModule(module).map((symbol) => unaliased(checker, symbol));
}

/** A module or a namespace with all that it exports, however deep. */
export function symbolsUnder(checker: ts.TypeChecker, module: ts.Symbol): ts.Symbol[] {
  const found = new Set([module]);
  for (const each of found)
    if (each.flags & ts.SymbolFlags.Module) for (const inner of exportsOf(checker, each)) found.add(inner);
  return [...found];
}

/** A key for a node that is the same in every program, since each program has nodes of its own. */
export const placeKey = (node: ts.Node): string => `${node.getSourceFile().fileName}:${node.pos}:${node.kind}`;

/** Whether an `export { … }` or an `export default` of the file has this name. */
export function isExportedByName(name: string, file: ts.SourceFile): boolean {
  return file.statements.some(
    (node) =>
      (ts.isExportAssignment(node) && unwrapped(node.expression).getText() === name) ||
      (ts.isExportDeclaration(node) &&
        !node.moduleSpecifier &&
        nodesIn(node, ts.isIdentifier).some(({ text }) => text === name)),
  );
}

export const isEntry = (specifier: string | undefined): boolean =>
  specifier === "enumetic" || specifier === "enumetic/mini";

/** An import, an export list or a re-export. `import a = require(…)` is one too. */
export type Link = ts.ImportDeclaration | ts.ExportDeclaration | ts.ImportEqualsDeclaration;

export const isLink = (node: ts.Node): node is Link =>
  ts.isImportDeclaration(node) ||
  ts.isExportDeclaration(node) ||
  (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference));

/** The string that names the module of an import or a re-export. */
export function moduleNameOf(node: Link): ts.StringLiteral | undefined {
  const name = ts.isImportEqualsDeclaration(node)
    ? (node.moduleReference as ts.ExternalModuleReference).expression
    : node.moduleSpecifier;
  return name as ts.StringLiteral | undefined;
}

export const specifierOf = (node: Link): string | undefined => moduleNameOf(node)?.text;

/** Whether a statement is a directive such as `"use strict"`, which has to stay above all other code. */
export const isDirective = (node: ts.Node): boolean =>
  ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);

/** The statement at the top of a file that a node is in. */
export function topStatementOf(node: ts.Node): ts.Statement {
  return ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent)) as ts.Statement;
}

/** Whether a node is a call of one of enumetic's functions. */
export function callsEnumetic(checker: ts.TypeChecker, call: ts.Node): call is ts.CallExpression {
  const symbol = ts.isCallExpression(call) ? checker.getSymbolAtLocation(rootOf(call.expression)) : undefined;
  const imported = ts.findAncestor(symbol?.declarations?.[0], ts.isImportDeclaration);
  return !!imported && isEntry(specifierOf(imported));
}

/** What a chain of members starts from. */
export function rootOf(node: ts.Expression): ts.Expression {
  const inner = unwrapped(node);
  return isAccess(inner) ? rootOf(inner.expression) : inner;
}

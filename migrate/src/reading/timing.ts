// When code runs. The members of a `const enum` are there before any code runs, and a `const` is not.
import ts from "typescript";
import { addTo } from "../groups.js";
import { hasModifier, isInert, nodesIn } from "../syntax.js";

/** Whether a function only stands in a declaration, perhaps inside literals, so that it waits until that is named. */
function isShelved(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isVariableDeclaration(node)) return ts.isIdentifier(node.name);
  if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) return true;
  const holds = [
    ts.isObjectLiteralExpression,
    ts.isArrayLiteralExpression,
    ts.isPropertyAssignment,
    ts.isShorthandPropertyAssignment,
    ts.isClassLike,
    ts.isPropertyDeclaration,
    ts.isAsExpression,
    ts.isConditionalExpression,
    ts.isSatisfiesExpression,
    ts.isParenthesizedExpression,
    ts.isVariableDeclaration,
  ];
  return ts.isExportAssignment(parent) || (holds.some((is) => is(parent)) && isShelved(parent));
}

/** Whether a node runs later than the statement of `scope` that it stands in. */
function waits(node: ts.Node, scope: ts.Node): boolean {
  let outermost: ts.Node | undefined;
  for (let inner = node; inner.parent !== scope; inner = inner.parent) {
    const { parent } = inner;
    const isHead =
      ts.isDecorator(inner) ||
      ts.isComputedPropertyName(inner) ||
      (ts.isParameter(inner) && ts.findAncestor(node, ts.isDecorator));
    const isField = ts.isPropertyDeclaration(parent) && !hasModifier(parent, ts.ModifierFlags.Static);
    if (!isHead && (ts.isFunctionLike(parent) || isField)) outermost = parent;
  }
  return !!outermost && isShelved(outermost);
}

function statementOf(node: ts.Node, scope: ts.Node): ts.Node {
  return node.parent === scope ? node : statementOf(node.parent, scope);
}

function namesDeclaredBy(statement: ts.Node): string[] {
  const declarations: readonly ts.Node[] = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement];
  return declarations.flatMap((node) => ((node as ts.NamedDeclaration).name as ts.Identifier | undefined)?.text ?? []);
}

const mentionsByScope = new WeakMap<ts.Node, Map<string, ts.Node[]>>();

/** The places in a scope that may read a variable of this name. */
export function mentionsOf(name: string, scope: ts.Node): ts.Node[] {
  if (!mentionsByScope.has(scope)) {
    const mentions = new Map<string, ts.Node[]>();
    for (const word of nodesIn(scope, ts.isIdentifier)) {
      const isKey =
        (word.parent as ts.NamedDeclaration).name === word && !ts.isShorthandPropertyAssignment(word.parent);
      if (!isKey) addTo(mentions, word.text, word);
    }
    mentionsByScope.set(scope, mentions);
  }
  return (mentionsByScope.get(scope)!.get(name) ?? []).filter(
    (word) => !isInert(word) && !ts.isExportAssignment(word.parent),
  );
}

/** A class may run its own methods while it is declared, through `this` or a decorator. */
function callsItself(statement: ts.Node, scope: ts.Node): boolean {
  const isCaller = (node: ts.Node): node is ts.Node => node.kind === ts.SyntaxKind.ThisKeyword || ts.isDecorator(node);
  return ts.isClassDeclaration(statement) && nodesIn(statement, isCaller).some((node) => !waits(node, scope));
}

/** The first of `reads` that may run before position `end` of the scope is reached, by itself or through calls. */
export function earlyRead(reads: readonly ts.Node[], scope: ts.Node, end: number): ts.Node | undefined {
  const seen = new Set<ts.Node>();
  return reads.find((read) => {
    for (const stack = [read]; stack.length;) {
      const node = stack.pop()!;
      const statement = statementOf(node, scope);
      // Only a function's declaration can be called from above its own place.
      if (node.pos >= end && !ts.isFunctionDeclaration(statement)) continue;
      // A class that extends another runs none of its code yet.
      const isBase = node.parent.parent.parent === statement && ts.isHeritageClause(node.parent.parent);
      // Nor does `const handlers = { move }` call `move`.
      const isOnlyNamed = node !== read && isShelved(node) && ts.findAncestor(node, ts.isStatement) === statement;
      if (!isBase && !isOnlyNamed && !waits(node, scope)) return true;
      if (seen.has(statement)) continue;
      seen.add(statement);
      if (callsItself(statement, scope)) return true;
      for (const name of namesDeclaredBy(statement)) for (const mention of mentionsOf(name, scope)) stack.push(mention);
    }
    return false;
  });
}

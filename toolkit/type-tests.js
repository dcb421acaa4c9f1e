// Which names a tsd file really asserts.
import ts from "typescript";

/** @type {(node: ts.Node, visit: (node: ts.Node) => void) => void} */
function eachBelow(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => eachBelow(child, visit));
}

/**
 * The identifiers inside calls of these assertions, and inside the consts and the guards that those calls rest on.
 * @type {(text: string, assertions: string[]) => Set<string>}
 */
export function assertedNames(text, assertions) {
  const source = ts.createSourceFile("test.ts", text, ts.ScriptTarget.Latest, true);
  const declarations = source.statements
    .filter(ts.isVariableStatement)
    .flatMap((each) => each.declarationList.declarations);
  /** @type {Set<string>} */
  const names = new Set();
  /** @param {ts.Node} root */
  const gather = (root) => eachBelow(root, (node) => ts.isIdentifier(node) && names.add(node.text));
  eachBelow(source, (node) => {
    if (!ts.isCallExpression(node) || !assertions.includes(node.expression.getText())) return;
    gather(ts.isIfStatement(node.parent.parent) ? node.parent.parent : node);
    const subject = node.arguments[0].getText().split(".")[0];
    for (const declaration of declarations) if (declaration.name.getText() === subject) gather(declaration);
  });
  return names;
}

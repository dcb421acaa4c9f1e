// What the code around an expression does with it, and when that code runs.
import type { Node } from "oxc-parser";
import { ancestorsOf, isWrapper, mentionsOf, placeOf, type Module } from "./module.js";

/** Whether only the expression's value is taken: it is not assigned, deleted or called as a method. */
export function isOnlyRead(node: Node): boolean {
  const [outer, parent] = placeOf(node);
  switch (parent.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left !== outer;
    case "CallExpression":
    case "NewExpression":
      return parent.callee !== outer;
    case "UnaryExpression":
      return parent.operator !== "delete";
    case "Property":
      return parent.key === outer || parent.parent!.type !== "ObjectPattern";
    default:
      return !/^(UpdateExpression|ArrayPattern|RestElement|TaggedTemplateExpression|Decorator)$/.test(parent.type);
  }
}

const UNCONDITIONAL = new Set([
  "Program",
  "ExportNamedDeclaration",
  "ExportDefaultDeclaration",
  "VariableDeclaration",
  "VariableDeclarator",
  "ExpressionStatement",
  "BlockStatement",
  "SpreadElement",
  "Property",
  ...["Array", "Object", "Call", "Member", "Unary", "Binary", "Sequence"].map(
    (kind: string): string => `${kind}Expression`,
  ),
]);

/** Whether a node is sure to run when the file loads, with nothing to catch its fault. */
export function runsAtLoad(node: Node): boolean {
  return ancestorsOf(node).every(
    (above: Node): boolean => UNCONDITIONAL.has(above.type) || (isWrapper(above) && above.type !== "ChainExpression"),
  );
}

/** Whether `use` can only run once `declaration` has. Before that, reading a `const` throws. */
export type RunsAfter = (use: Node, declaration: Node) => boolean;

export function orderOf(module: Module): RunsAfter {
  /** The top-level function that holds a node. It can be called from above its own place. */
  function hoistedAround(node: Node): Node | undefined {
    const [, top, inner] = ancestorsOf(node).reverse();
    const declaration = top?.type.startsWith("Export") ? inner : top;
    return declaration?.type === "FunctionDeclaration" ? declaration : undefined;
  }
  const mayCall = (node: Node): boolean => node.parent!.type !== "ExportSpecifier" && !hoistedAround(node);
  let firstCall = Infinity;
  for (const statement of module.program.body) {
    const declaration = "declaration" in statement ? statement.declaration : statement;
    if (declaration?.type !== "FunctionDeclaration" || !declaration.id) continue;
    firstCall = Math.min(firstCall, mentionsOf(module, declaration.id.name).find(mayCall)?.start ?? Infinity);
  }
  return (use: Node, declaration: Node): boolean => declaration.end <= (hoistedAround(use) ? firstCall : use.start);
}

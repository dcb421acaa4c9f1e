// What the code around an expression does with it, and when that code runs.
import type { Node } from "oxc-parser";
import { ancestorsOf, isWrapper, placeOf } from "./nodes.js";

/** Whether the expression is assigned or deleted. */
export function isWritten(node: Node): boolean {
  const [outer, parent] = placeOf(node);
  switch (parent.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === outer;
    case "UnaryExpression":
      return parent.operator === "delete";
    case "Property":
      return parent.key !== outer && parent.parent!.type === "ObjectPattern";
    default:
      return /^(UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type);
  }
}

/** Whether only the expression's value is taken: it is not written, or called as a method. */
export function isOnlyRead(node: Node): boolean {
  const [outer, parent] = placeOf(node);
  const isCalled =
    (parent as { callee?: Node }).callee === outer || /^(TaggedTemplateExpression|Decorator)$/.test(parent.type);
  return !isCalled && !isWritten(node);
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
  ...["Array", "Object", "Call", "Member", "Unary", "Binary", "Sequence"].map((kind) => `${kind}Expression`),
]);

function passesControlOn(node: Node): boolean {
  if (node.type === "AssignmentExpression") return node.operator === "=";
  return UNCONDITIONAL.has(node.type) || (isWrapper(node) && node.type !== "ChainExpression");
}

/** Vue and Svelte compile the top level of a component's script into a function, which its first parameter gives away. */
function isComponent(node: Node): boolean {
  const [first] = "params" in node ? (node.params as Node[]) : [];
  return first?.type === "Identifier" && /^(__props|\$\$(anchor|renderer|payload))$/.test(first.name);
}

/** Whether a node is sure to run when its file or its component loads, with nothing to catch an error. */
export function runsAtLoad(node: Node): boolean {
  const obstacle = ancestorsOf(node).find((above) => !passesControlOn(above));
  return !obstacle || isComponent(obstacle);
}

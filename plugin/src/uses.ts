// What the code around an expression does with it, and when that code runs.
import type { Node } from "oxc-parser";
import { ancestorsOf, isVariable, isWrapper, placeOf, type Module } from "./module.js";

/** Whether only the expression's value is taken: it is not assigned, deleted or called as a method. */
export function isOnlyRead(module: Module, node: Node): boolean {
  const [outer, parent] = placeOf(module, node);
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
      return parent.key === outer || module.parentOf(parent)!.type !== "ObjectPattern";
    default:
      return !/^(UpdateExpression|ArrayPattern|RestElement|TaggedTemplateExpression|Decorator)$/.test(parent.type);
  }
}

const UNCONDITIONAL =
  /^(Program|Export\w+Declaration|VariableDeclarat(ion|or)|SpreadElement|Property|(Expression|Block)Statement|(Array|Object|Call|Member|Unary|Binary|Sequence)Expression)$/;

/** Whether a node is sure to run when the file loads, with nothing to catch its fault. */
export function runsAtLoad(module: Module, node: Node): boolean {
  return ancestorsOf(module, node).every(
    (above: Node): boolean => UNCONDITIONAL.test(above.type) || (isWrapper(above) && above.type !== "ChainExpression"),
  );
}

/** Whether `use` can only run once `declaration` has. Before that, reading a `const` throws. */
export type RunsAfter = (use: Node, declaration: Node) => boolean;

export function orderOf(module: Module): RunsAfter {
  /** The top-level function that holds a node. It can be called from above its own place. */
  function hoistedAround(node: Node): Node | undefined {
    const [, top, inner] = ancestorsOf(module, node).reverse();
    const declaration = top?.type.startsWith("Export") ? inner : top;
    return declaration?.type === "FunctionDeclaration" ? declaration : undefined;
  }
  const hoisted = new Set<string | undefined>();
  for (const statement of module.program.body) {
    const declaration = "declaration" in statement ? statement.declaration : statement;
    if (declaration?.type === "FunctionDeclaration") hoisted.add(declaration.id?.name);
  }
  const mayCall = (node: Node): boolean =>
    isVariable(module, node) &&
    hoisted.has(node.name) &&
    module.parentOf(node)!.type !== "ExportSpecifier" &&
    !hoistedAround(node);
  const firstCall = module.nodes.find(mayCall)?.start ?? Infinity;
  return (use: Node, declaration: Node): boolean => declaration.end <= (hoistedAround(use) ? firstCall : use.start);
}

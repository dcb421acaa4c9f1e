// Which declaration a name means.
import type { Node } from "oxc-parser";
import { ancestorsOf, type Module } from "./module.js";

/** The names that a pattern or a declaration binds. */
function boundBy(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "ObjectPattern":
      return node.properties.flatMap(boundBy);
    case "ArrayPattern":
      return node.elements.flatMap(boundBy);
    case "Property":
      return boundBy(node.value);
    case "RestElement":
      return boundBy(node.argument);
    case "AssignmentPattern":
    case "TSQualifiedName":
      return boundBy(node.left);
    case "TSParameterProperty":
      return boundBy(node.parameter);
    case "VariableDeclaration":
      return node.declarations.flatMap(boundBy);
    case "ExportNamedDeclaration":
      return boundBy(node.declaration);
    case "ExportDefaultDeclaration":
      return node.declaration.type.endsWith("Declaration") ? boundBy(node.declaration) : [];
    case "ImportDeclaration":
      return node.specifiers.flatMap(({ local }: { local: Node }): string[] => boundBy(local));
    case "Literal": // a quoted member of an enum
      return [String(node.value)];
    case "VariableDeclarator":
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
    case "TSEnumMember":
    case "TSModuleDeclaration":
    case "TSImportEqualsDeclaration":
      return boundBy(node.id);
    default:
      return [];
  }
}

/** What a node declares for the code inside it, apart from `var`. */
function declaredIn(node: Node): (Node | null | undefined)[] {
  switch (node.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      return node.body;
    case "FunctionExpression":
    case "TSEmptyBodyFunctionExpression":
      return [node.id, ...node.params];
    case "FunctionDeclaration":
    case "ArrowFunctionExpression":
      return node.params;
    case "ClassExpression":
      return [node.id];
    case "CatchClause":
      return [node.param];
    case "ForStatement":
      return node.init?.type === "VariableDeclaration" ? [node.init] : [];
    case "ForInStatement":
    case "ForOfStatement":
      return node.left.type === "VariableDeclaration" ? [node.left] : [];
    case "TSEnumBody":
      return node.members;
    default:
      return [];
  }
}

/** The node whose code sees `name` as its own: the program, something inside it, or nothing for a global. */
export type FindScope = (name: string, from: Node) => Node | undefined;

export function scopesOf(module: Module): FindScope {
  const scopes = new Map<Node, Set<string>>();
  function declare(scope: Node, declarations: readonly (Node | null | undefined)[]): void {
    for (const name of declarations.flatMap(boundBy))
      scopes.set(scope, (scopes.get(scope) ?? new Set<string>()).add(name));
  }
  /** A `var` belongs to a function's body, which the defaults of the parameters don't see. */
  function holdsVar(node: Node): boolean {
    return /^(Program|StaticBlock|TSModuleBlock)$/.test(node.type) || /Function/.test(module.parentOf(node)!.type);
  }
  for (const node of module.nodes) {
    declare(node, declaredIn(node));
    if (node.type === "VariableDeclaration" && node.kind === "var")
      declare(ancestorsOf(module, node).find(holdsVar)!, [node]);
    // The cases of a switch share a scope, which the tested value is outside.
    if (node.type === "SwitchStatement") {
      const statements = node.cases.flatMap(({ consequent }: { consequent: Node[] }): Node[] => consequent);
      for (const branch of node.cases) declare(branch, statements);
    }
  }
  return (name: string, from: Node): Node | undefined =>
    ancestorsOf(module, from).find((node: Node): boolean | undefined => scopes.get(node)?.has(name));
}

/** Why the file's names can't be resolved from its text, if they can't. */
export function unresolvable({ nodes }: Module): string | undefined {
  if (nodes.some((node: Node): boolean => node.type === "Identifier" && node.name === "eval")) return "it may use eval";
  const merging = nodes.filter((node: Node): boolean => /^TS(Enum|Module)Declaration$/.test(node.type));
  // Two blocks of one namespace, or of one enum, see each other's members.
  const keys = merging.map((node: Node): string => `${node.type} ${boundBy(node)}`);
  return new Set(keys).size < keys.length ? "it declares an enum or a namespace in parts" : undefined;
}

// Finds the declaration that a name refers to.
import type { Node, SwitchStatement, VariableDeclarator } from "oxc-parser";
import { addTo } from "../lists.js";
import type { Module } from "./module.js";
import { ancestorsOf, type Name } from "./nodes.js";
import { isWritten } from "./uses.js";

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
      return node.specifiers.flatMap(({ local }) => boundBy(local));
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

/** The statements and parameters that may declare a name for the code inside a node. */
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
    case "SwitchCase": // the cases share a scope, which the tested value is outside
      return (node.parent as SwitchStatement).cases.flatMap(({ consequent }) => consequent);
    case "TSEnumBody":
      return node.members;
    default:
      return [];
  }
}

/** The node whose code sees `name` as its own: the program, something inside it, or nothing for a global. */
export type FindScope = (name: string, from: Node) => Node | undefined;

/** Whether a `var` gets no value other than its first. A compiler for an older target writes `const` like this. */
function isSetOnce(script: Script, { id }: VariableDeclarator, name: string, scope: Node): boolean {
  const isDeclared = (use: Node): boolean => (use.parent as { id?: Node }).id === use;
  return mentionsIn(script, name, scope).every((use) => use === id || !(isDeclared(use) || isWritten(use)));
}

/** The declarators of one scope that bind a single name for good: each `const`, and each `var` that is set once. */
export function constsIn(script: Script, scope: Node): Map<string, VariableDeclarator> {
  const consts = new Map<string, VariableDeclarator>();
  // The cases of a switch may jump over a declaration.
  for (const statement of scope.type === "SwitchCase" ? [] : declaredIn(scope)) {
    const declaration = statement?.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (declaration?.type !== "VariableDeclaration") continue;
    for (const each of declaration.declarations) {
      if (each.id.type !== "Identifier" || !each.init) continue;
      const { name } = each.id;
      // Other code can write to what a namespace exports.
      const mayBeConst = declaration.kind === "var" && scope.type !== "TSModuleBlock";
      if (declaration.kind === "const" || (mayBeConst && isSetOnce(script, each, name, scope))) consts.set(name, each);
    }
  }
  return consts;
}

export function scopesOf(module: Module): FindScope {
  /** A `var` belongs to a function's body, which the defaults of the parameters don't see. */
  const holdsVar = (node: Node): boolean =>
    /^(Program|StaticBlock|TSModuleBlock)$/.test(node.type) || /Function/.test(node.parent!.type);
  const vars = new Map<Node | undefined, Node[]>();
  for (const node of module.vars()) {
    const scope = ancestorsOf(node).find(holdsVar);
    addTo(vars, scope, node);
  }
  const scopes = new Map<Node, Set<string>>();
  function namesIn(node: Node): Set<string> {
    if (!scopes.has(node)) {
      const lexical = declaredIn(node).filter((each) => each?.type !== "VariableDeclaration" || each.kind !== "var");
      scopes.set(node, new Set([...lexical, ...(vars.get(node) ?? [])].flatMap(boundBy)));
    }
    return scopes.get(node)!;
  }
  return (name: string, from: Node): Node | undefined => {
    let scope = from.parent;
    while (scope && !namesIn(scope).has(name)) scope = scope.parent;
    return scope ?? undefined;
  };
}

/** Why the file's names can't be resolved from its text, if they can't. */
export function unresolvable(module: Module): string | undefined {
  if (module.mentions("eval").length) return "it may use eval";
  // Two blocks of one namespace, or of one enum, see each other's members.
  const keys = module.merging().map((node) => `${node.type} ${boundBy(node)}`);
  return new Set(keys).size < keys.length ? "it declares an enum or a namespace in parts" : undefined;
}

/** A script, with what its names mean. */
export interface Script {
  readonly module: Module;
  readonly findScope: FindScope;
}

/** Each place where the variable of this name and this scope is declared or used. */
export function mentionsIn({ module, findScope }: Script, name: string, scope: Node): Name[] {
  return module.mentions(name, scope).filter((use) => findScope(name, use) === scope);
}

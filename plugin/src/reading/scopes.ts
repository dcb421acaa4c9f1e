// Which declaration a name means.
import type { Node, SwitchStatement, VariableDeclarator } from "oxc-parser";
import type { Module } from "./module.js";
import { ancestorsOf, type Name } from "./nodes.js";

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

/** The `const` declarators of one scope that bind a single name. */
export function constsIn(scope: Node): Map<string, VariableDeclarator> {
  const consts = new Map<string, VariableDeclarator>();
  // The cases of a switch may jump over a declaration.
  for (const statement of scope.type === "SwitchCase" ? [] : declaredIn(scope)) {
    const declaration = statement?.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (declaration?.type !== "VariableDeclaration" || declaration.kind !== "const") continue;
    for (const each of declaration.declarations)
      if (each.id.type === "Identifier" && each.init) consts.set(each.id.name, each);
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
    if (!vars.get(scope)?.push(node)) vars.set(scope, [node]);
  }
  const scopes = new Map<Node, Set<string>>();
  function namesIn(node: Node): Set<string> {
    if (!scopes.has(node)) scopes.set(node, new Set([...declaredIn(node), ...(vars.get(node) ?? [])].flatMap(boundBy)));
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
  /** The text around a component's script, whose template may use any name. It is empty for a whole file. */
  readonly outside: string;
}

/** Each place where the variable of this name and this scope is declared or used. */
export function mentionsIn({ module, findScope }: Script, name: string, scope: Node): Name[] {
  return module.mentions(name, scope).filter((use) => findScope(name, use) === scope);
}

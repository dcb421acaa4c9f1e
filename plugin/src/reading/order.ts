// Whether code can only run once a `const` is set. Before that, reading the `const` throws.
import type { Class, Node } from "oxc-parser";
import { ancestorsOf, unwrap } from "./nodes.js";
import { mentionsIn, type Script } from "./scopes.js";

export type RunsAfter = (use: Node, declaration: Node, scope: Node) => boolean;

const isFunction = (node: Node | null): boolean => !!node && /FunctionExpression$/.test(unwrap(node).type);

/** The declarations that a statement makes, with an `export` around it or not. */
function declarationsOf(statement: Node): Node[] {
  const inner = "declaration" in statement ? statement.declaration : statement;
  return inner?.type === "VariableDeclaration" ? inner.declarations : inner ? [inner] : [];
}

/** Whether a class runs code with itself in reach while it is being declared. */
function isEager({ module }: Script, node: Class): boolean {
  return module
    .thisAndDecorators()
    .some((use) => node.start <= use.start && use.end <= node.end && !waitsInClass(use, node));
}

/** Whether code in a class runs only when a method is called or an instance is made. */
function waitsInClass(use: Node, holder: Class): boolean {
  const member = ancestorsOf(use).find(({ parent }) => parent === holder.body);
  if (!member || !("value" in member) || !member.value) return false;
  const value = member.value as Node;
  const isInValue = value.start <= use.start && use.end <= value.end && use.type !== "Decorator";
  return isInValue && (member.type === "MethodDefinition" || !(member as { static?: boolean }).static);
}

/** Whether a declaration is a function or a class, whose code waits for someone to name it. */
function isCallable(node: Node): boolean {
  if (node.type === "VariableDeclarator") return node.id.type === "Identifier" && isFunction(node.init);
  return node.type === "FunctionDeclaration" || node.type === "ClassDeclaration";
}

export function orderOf(script: Script): RunsAfter {
  const callables = new Map<Node, Set<Node>>();
  const firstCalls = new Map<Node, number>();

  function callablesIn(scope: Node): Set<Node> {
    const statements = "body" in scope && Array.isArray(scope.body) ? (scope.body as Node[]) : [];
    if (!callables.has(scope)) callables.set(scope, new Set(statements.flatMap(declarationsOf).filter(isCallable)));
    return callables.get(scope)!;
  }

  /** The function or the class of this scope in which a node waits to be called. */
  function holderOf(node: Node, scope: Node): Node | undefined {
    const holder = ancestorsOf(node).find((above) => callablesIn(scope).has(above));
    return holder?.type === "ClassDeclaration" && !waitsInClass(node, holder) ? undefined : holder;
  }

  /**
   * The position at which the scope's own code first names one of its functions or classes. That one may call any
   * other.
   */
  function firstCallIn(scope: Node): number {
    if (firstCalls.has(scope)) return firstCalls.get(scope)!;
    let first = Infinity;
    for (const callable of callablesIn(scope)) {
      const id = (callable as { id?: Node & { name: string } }).id;
      const mayCall = (use: Node): boolean =>
        use !== id && use.parent!.type !== "ExportSpecifier" && !holderOf(use, scope);
      if (id) first = Math.min(first, mentionsIn(script, id.name, scope).find(mayCall)?.start ?? first);
      if (callable.type === "ClassDeclaration" && isEager(script, callable)) first = Math.min(first, callable.start);
    }
    firstCalls.set(scope, first);
    return first;
  }

  return (use: Node, declaration: Node, scope: Node): boolean => {
    const holder = holderOf(use, scope);
    // A function's declaration can be called from above its own place.
    if (declaration.end <= use.start && holder?.type !== "FunctionDeclaration") return true;
    return !!holder && declaration.end <= firstCallIn(scope);
  };
}

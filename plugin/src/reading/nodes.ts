// Questions about a node and the nodes around it.
import type { Node } from "oxc-parser";

export type Name = Extract<Node, { type: "Identifier" | "JSXIdentifier" }>;

const WRAPPERS = [
  "ParenthesizedExpression",
  "ChainExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
];

/** The expression inside a node that has the same value. A compiler writes `(0, module.name)` for an imported function. */
function wrappedIn(node: Node): Node | undefined {
  if (node.type !== "SequenceExpression")
    return WRAPPERS.includes(node.type) ? (node as { expression: Node }).expression : undefined;
  const [first, second, ...more] = node.expressions;
  return first.type === "Literal" && !more.length ? second : undefined;
}

export const isWrapper = (node: Node): boolean => wrappedIn(node) !== undefined;

export function unwrap(node: Node): Node {
  const inner = wrappedIn(node);
  return inner ? unwrap(inner) : node;
}

/** The node with all its wrappers, and what holds that. */
export function placeOf(node: Node): [outer: Node, parent: Node] {
  const parent = node.parent!;
  return isWrapper(parent) ? placeOf(parent) : [node, parent];
}

export function ancestorsOf(node: Node): Node[] {
  const found: Node[] = [];
  for (let next = node.parent; next; next = next.parent) found.push(next);
  return found;
}

/** Whether an identifier may name a variable, and not a key, a label or an import. */
export function isVariable(node: Name): boolean {
  const parent = node.parent! as Node & Record<string, unknown>;
  if (parent.type === "ExportSpecifier") {
    return parent.local === node && !(parent.parent as { source?: unknown }).source;
  }
  if (/^Import.*Specifier$|^(MetaProperty|JSXAttribute|ExportAllDeclaration)$/.test(parent.type)) return false;
  if (parent.type === "TSEnumMember") return parent.id !== node;
  return parent.value === node || !!parent.computed || ![parent.key, parent.property, parent.label].includes(node);
}

/** The name that a key stands for, unless that has to be computed. */
export function keyOf(node: Node, isComputed?: boolean): string | undefined {
  if (node.type === "Literal") return String(node.value);
  return node.type === "Identifier" && !isComputed ? node.name : undefined;
}

/** What a chain of members starts from. */
export function rootOf(node: Node): Node {
  const inner = unwrap(node);
  return inner.type === "MemberExpression" ? rootOf(inner.object) : inner;
}

export const memberText = (key: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;

/** A name or a chain of members as plain text, such as `flags.Perm`, or `undefined` for anything else. */
export function pathOf(node: Node): string | undefined {
  const inner = unwrap(node);
  if (inner.type !== "MemberExpression") return inner.type === "Identifier" ? inner.name : undefined;
  const [holder, key] = [pathOf(inner.object), keyOf(inner.property, inner.computed)];
  return holder === undefined || key === undefined ? undefined : holder + memberText(key);
}

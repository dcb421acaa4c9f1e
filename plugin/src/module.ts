// One parsed file: its nodes' parents, and the names that it reads.
import { parseSync, visitorKeys, type Node, type Program } from "oxc-parser";

export type Name = Extract<Node, { type: "Identifier" | "JSXIdentifier" }>;

export interface Module {
  readonly program: Program;
  /** Every node that runs, each before its children. */
  readonly nodes: readonly Node[];
  readonly parentOf: (node: Node) => Node | undefined;
  /** Every identifier that stands in a type. */
  readonly typeNames: ReadonlySet<string>;
}

/** A script inside another file has an id such as `App.vue?vue&lang.ts`. JSX is a superset of JavaScript. */
export function languageOf(id: string): "ts" | "tsx" | "jsx" {
  const extension = /\.[cm]?(tsx?)(\?|$)/.exec(id)?.[1];
  return (extension as "ts" | "tsx" | undefined) ?? "jsx";
}

const TYPE_KEYS = [
  "typeAnnotation",
  "typeArguments",
  "typeParameters",
  "returnType",
  "superTypeArguments",
  "implements",
];
const TYPE_NODES = ["TSInterfaceDeclaration", "TSTypeAliasDeclaration", "TSDeclareFunction", "TSIndexSignature"];

/** `undefined` for text that doesn't parse, which is the bundler's to report. */
export function parseModule(code: string, id: string): Module | undefined {
  const { program, errors } = parseSync(id, code, { lang: languageOf(id), sourceType: "module" });
  if (errors.length) return undefined;
  const parents = new Map<Node, Node | undefined>();
  const typeNames = new Set<string>();
  const waiting: [node: Node, parent: Node | undefined, isInType: boolean][] = [[program, undefined, false]];
  for (let next; (next = waiting.pop());) {
    const [node, parent, isInType] = next;
    const isType = isInType || TYPE_NODES.includes(node.type) || ("declare" in node && !!node.declare);
    if (!isType) parents.set(node, parent);
    else if (node.type === "Identifier") typeNames.add(node.name);
    for (const key of visitorKeys[node.type].toReversed()) {
      const children = [(node as unknown as Record<string, Node | Node[] | null>)[key]].flat();
      for (const child of children.reverse()) if (child) waiting.push([child, node, isType || TYPE_KEYS.includes(key)]);
    }
  }
  return {
    program,
    nodes: [...parents.keys()],
    parentOf: (node: Node): Node | undefined => parents.get(node),
    typeNames,
  };
}

const WRAPPERS = [
  "ParenthesizedExpression",
  "ChainExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
];

/** Whether a node has the value of the expression inside it. */
export function isWrapper(node: Node | undefined): node is Node & { expression: Node } {
  return !!node && WRAPPERS.includes(node.type);
}

export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The node with all its wrappers, and what holds that. */
export function placeOf(module: Module, node: Node): [outer: Node, parent: Node] {
  const parent = module.parentOf(node)!;
  return isWrapper(parent) ? placeOf(module, parent) : [node, parent];
}

export function ancestorsOf(module: Module, node: Node): Node[] {
  const found: Node[] = [];
  for (let next = module.parentOf(node); next; next = module.parentOf(next)) found.push(next);
  return found;
}

/** Whether a node is an identifier that may name a variable, and not a key, a label or an import. */
export function isVariable(module: Module, node: Node): node is Name {
  if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return false;
  const parent = module.parentOf(node)! as Node & Record<string, unknown>;
  if (parent.type === "ExportSpecifier") {
    return parent.local === node && !(module.parentOf(parent) as { source?: unknown }).source;
  }
  if (/^Import.*Specifier$|^(MetaProperty|JSXAttribute|ExportAllDeclaration)$/.test(parent.type)) return false;
  if (parent.type === "TSEnumMember") return parent.id !== node;
  return parent.value === node || !!parent.computed || ![parent.key, parent.property, parent.label].includes(node);
}

// One parsed file: its nodes' parents, and the names that it reads.
import { parseSync, visitorKeys, type Node, type Program } from "oxc-parser";

export type Name = Extract<Node, { type: "Identifier" | "JSXIdentifier" }>;

/** Each list is of the code that runs, with a node before its children. */
export interface Module {
  readonly program: Program;
  /** The calls and the reads of members. */
  readonly candidates: readonly Node[];
  readonly identifiers: ReadonlyMap<string, readonly Name[]>;
  /** The declarations that reach past their block: `var`, and enums and namespaces, which merge. */
  readonly farReaching: readonly Node[];
  /** Every identifier that stands in a type. */
  readonly typeNames: ReadonlySet<string>;
  /** Each `this` and each decorator. */
  readonly thisAndDecorators: readonly Node[];
}

export type Language = "ts" | "tsx" | "jsx";

/** A script inside another file has an id such as `App.vue?vue&lang.ts`. JSX is a superset of JavaScript. */
export function languageOf(id: string): Language {
  const extension = /(?:\.[cm]?|&lang=)(tsx?)([?&]|$)/.exec(id)?.[1];
  return (extension as Language | undefined) ?? "jsx";
}

const TYPE_KEYS = new Set([
  "typeAnnotation",
  "typeArguments",
  "typeParameters",
  "returnType",
  "superTypeArguments",
  "implements",
]);
const TYPE_NODES = new Set([
  "TSInterfaceDeclaration",
  "TSTypeAliasDeclaration",
  "TSDeclareFunction",
  "TSIndexSignature",
]);

/** Gives each node its `parent`. `undefined` for text that doesn't parse, which is the bundler's to report. */
export function parseModule(code: string, lang: Language): Module | undefined {
  const { program, errors } = parseSync(`module.${lang}`, code, { lang, sourceType: "module" });
  if (errors.length) return undefined;
  const candidates: Node[] = [];
  const identifiers = new Map<string, Name[]>();
  const farReaching: Node[] = [];
  const typeNames = new Set<string>();
  const thisAndDecorators: Node[] = [];

  function visit(node: Node, parent: Node | undefined, isInType: boolean): void {
    const { type } = node;
    const fields = node as unknown as Record<string, Node | Node[] | null | undefined>;
    const isType = isInType || TYPE_NODES.has(type) || !!fields.declare;
    fields.parent = parent;
    if (type === "Identifier" || type === "JSXIdentifier") {
      if (isType) typeNames.add(node.name);
      else if (!identifiers.get(node.name)?.push(node)) identifiers.set(node.name, [node]);
    } else if (!isType) {
      if (type === "CallExpression" || type === "MemberExpression") candidates.push(node);
      else if (type === "ThisExpression" || type === "Decorator") thisAndDecorators.push(node);
      else if (type === "VariableDeclaration" && node.kind === "var") farReaching.push(node);
      else if (type === "TSEnumDeclaration" || type === "TSModuleDeclaration") farReaching.push(node);
    }
    for (const key of visitorKeys[type]) {
      const held = fields[key];
      if (!Array.isArray(held)) {
        if (held) visit(held, node, isType || TYPE_KEYS.has(key));
      } else for (const child of held) if (child) visit(child, node, isType || TYPE_KEYS.has(key));
    }
  }

  try {
    visit(program, undefined, false);
  } catch (error) {
    if (error instanceof RangeError) return undefined; // nested deeper than the call stack
    throw error;
  }
  return { program, candidates, identifiers, farReaching, typeNames, thisAndDecorators };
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
export function isWrapper(node: Node): node is Node & { expression: Node } {
  return WRAPPERS.includes(node.type);
}

export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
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
function isVariable(node: Name): boolean {
  const parent = node.parent! as Node & Record<string, unknown>;
  if (parent.type === "ExportSpecifier") {
    return parent.local === node && !(parent.parent as { source?: unknown }).source;
  }
  if (/^Import.*Specifier$|^(MetaProperty|JSXAttribute|ExportAllDeclaration)$/.test(parent.type)) return false;
  if (parent.type === "TSEnumMember") return parent.id !== node;
  return parent.value === node || !!parent.computed || ![parent.key, parent.property, parent.label].includes(node);
}

/** Each place where a variable of this name is declared or used, in any scope. */
export function mentionsOf({ identifiers }: Module, name: string): Name[] {
  return identifiers.get(name)?.filter(isVariable) ?? [];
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

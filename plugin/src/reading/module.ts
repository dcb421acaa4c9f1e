// One file's tree, with an index of the nodes that questions are about.
import { visitorKeys, type Node, type Program } from "oxc-parser";
import { addTo } from "../lists.js";
import { isVariable, type Name } from "./nodes.js";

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
  "TSAbstractPropertyDefinition",
  "TSAbstractMethodDefinition",
  "TSAbstractAccessorProperty",
]);

const NOTABLE = new Set([
  "ThisExpression",
  "Decorator",
  "VariableDeclaration",
  "TSEnumDeclaration",
  "TSModuleDeclaration",
]);

export class Module {
  // The two indexes leave out whatever stands in a type.
  readonly #byName = new Map<string, Node[]>();
  readonly #byType = new Map<string, Node[]>();
  readonly #typeNames = new Set<string>();

  constructor(readonly program: Program) {
    this.#visit(program, undefined, false);
  }

  /** Gives each node its `parent`, and fills the indexes. */
  #visit(node: Node, parent: Node | undefined, isInType: boolean): void {
    const { type } = node;
    const fields = node as unknown as Record<string, Node | Node[] | null | undefined>;
    const isType = isInType || TYPE_NODES.has(type) || !!fields.declare;
    fields.parent = parent;
    if (type === "Identifier" || type === "JSXIdentifier") {
      if (isType) this.#typeNames.add(node.name);
      else addTo(this.#byName, node.name, node);
    } else if (!isType && NOTABLE.has(type)) addTo(this.#byType, type, node);
    for (const key of visitorKeys[type]) {
      const held = fields[key];
      if (!Array.isArray(held)) {
        if (held) this.#visit(held, node, isType || TYPE_KEYS.has(key));
      } else for (const child of held) if (child) this.#visit(child, node, isType || TYPE_KEYS.has(key));
    }
  }

  /** Each place in `scope` where a variable of this name is declared or used, in order. It may be an inner scope's. */
  mentions(name: string, scope: Node = this.program): Name[] {
    const isInScope = ({ start }: Node): boolean =>
      scope === this.program || (scope.start <= start && start < scope.end);
    return ((this.#byName.get(name) ?? []) as Name[])
      .filter((node) => isInScope(node) && isVariable(node))
      .sort((left, right) => left.start - right.start);
  }

  /** Whether an identifier of this name stands in a type. */
  isInType(name: string): boolean {
    return this.#typeNames.has(name);
  }

  vars(): Node[] {
    return this.#nodes("VariableDeclaration").filter((node) => "kind" in node && node.kind === "var");
  }

  /** The enums and the namespaces, which merge with others of their name. */
  merging(): Node[] {
    return [...this.#nodes("TSEnumDeclaration"), ...this.#nodes("TSModuleDeclaration")];
  }

  decorators(): Node[] {
    return this.#nodes("Decorator");
  }

  thisAndDecorators(): Node[] {
    return [...this.#nodes("ThisExpression"), ...this.decorators()];
  }

  #nodes(type: string): Node[] {
    return this.#byType.get(type) ?? [];
  }
}

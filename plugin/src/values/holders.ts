// The nodes through which a constant passes into a larger value. `candidates.ts` follows them to find what may fold, and
// `changes.ts` to see who could change a value. Its `switch` has to cover each of them.
import type { Node } from "oxc-parser";

const HOLDER_TYPES = ["MemberExpression", "ArrayExpression", "ObjectExpression", "Property", "SpreadElement"] as const;

export function isHolder(node: Node): node is Extract<Node, { type: (typeof HOLDER_TYPES)[number] }> {
  return (HOLDER_TYPES as readonly string[]).includes(node.type);
}

// Finds the calls and the reads of members that may fold. The search goes from the imports outwards, so other code is
// not read.
import type { Node, VariableDeclarator } from "oxc-parser";
import { isWrapper, pathOf, placeOf } from "../reading/nodes.js";
import { mentionsIn } from "../reading/scopes.js";
import type { Constants } from "./constants.js";
import { isHolder } from "./holders.js";

/** The reads and calls that start from a node. For the `a` of `a.b()`, they are `a.b` and `a.b()`. */
export function chainFrom(node: Node): Node[] {
  const [outer, parent] = placeOf(node);
  const isLink =
    (parent.type === "MemberExpression" && parent.object === outer) ||
    (parent.type === "CallExpression" && parent.callee === outer);
  return isLink ? [parent, ...chainFrom(parent)] : [];
}

/** The declarator that may take this use into a constant value, as `const b = [a]` does for `a`. */
function takerOf(constants: Constants, use: Node): VariableDeclarator | undefined {
  const passesOn = (node: Node): boolean =>
    node.type === "CallExpression"
      ? pathOf(node.callee) === "Object.freeze" || constants.findCallee(node) !== undefined
      : isWrapper(node) || isHolder(node);
  let node = use;
  while (passesOn(node.parent!)) node = node.parent!;
  const parent = node.parent!;
  return parent.type === "VariableDeclarator" && parent.init === node ? parent : undefined;
}

/** The nodes that may fold, in the order of the text, with a node before those inside it. */
export function candidatesOf(constants: Constants, imports: readonly string[]): Node[] {
  const { script } = constants;
  const uses: Node[] = imports.flatMap((name) => mentionsIn(script, name, script.module.program));
  const takers = new Set<Node>();
  // The list grows by the uses of each `const` that takes one of them.
  for (const use of uses) {
    const taker = takerOf(constants, use);
    if (taker?.id.type !== "Identifier" || takers.has(taker)) continue;
    takers.add(taker);
    const { name } = taker.id;
    const scope = script.findScope(name, taker)!;
    if (constants.declaratorOf(name, scope)) for (const more of mentionsIn(script, name, scope)) uses.push(more);
  }
  return uses.flatMap(chainFrom).sort((left, right) => left.start - right.start || right.end - left.end);
}

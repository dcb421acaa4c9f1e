// Whether a `const`'s list or object could have been changed since it was written.
import type { Node, VariableDeclarator } from "oxc-parser";
import { keyOf, placeOf } from "../reading/nodes.js";
import { mentionsIn, type Script } from "../reading/scopes.js";
import { isOnlyRead } from "../reading/uses.js";
import { isHolder } from "./holders.js";
import { isFoldable, returnsItsArgument } from "./library.js";
import { isSealed } from "./results.js";

/** Whether nothing but enumetic can get hold of the value. */
export function isUntouched(
  script: Script,
  declarator: VariableDeclarator,
  whole: object,
  findCallee: (node: Node) => string | undefined,
): boolean {
  const { name } = declarator.id as { name: string };

  /** Follows a value outwards, through members and literals, until it is out of reach or enumetic takes it. */
  function isHarmless(node: Node, isFlat: boolean): boolean {
    const [outer, parent] = placeOf(node);
    if (!isOnlyRead(node)) return false;
    if (!isHolder(parent)) return parent.type === "ExpressionStatement" || isHarmlessCall(parent, isFlat);
    switch (parent.type) {
      case "MemberExpression":
        return parent.object === outer && (isFlat ? isOnlyRead(parent) : isHarmless(parent, false));
      case "SpreadElement":
        return isFlat || isHarmless(parent, false);
      case "Property":
        // A layout keeps its `enum` and its `flags`, where any code can reach them.
        if (parent.computed || /^(enum|flags)$/.test(keyOf(parent.key) ?? "")) return false;
        return parent.value === outer && isHarmless(parent.parent!, false);
      case "ArrayExpression":
      case "ObjectExpression":
        return isHarmless(parent, false);
    }
  }

  function isHarmlessCall(call: Node, isFlat: boolean): boolean {
    const callee = findCallee(call);
    return returnsItsArgument(callee) ? isHarmless(call, isFlat) : callee !== undefined && isFoldable(callee);
  }

  const isShared = declarator.parent!.parent!.type === "ExportNamedDeclaration";
  const isFlat = Object.values(whole).every(isSealed);
  const uses = mentionsIn(script, name, script.findScope(name, declarator)!);
  return !isShared && uses.every((use) => use === declarator.id || isHarmless(use, isFlat));
}

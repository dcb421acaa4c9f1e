// Whether a `const`'s list or object could have been changed since it was written.
import type { Node, VariableDeclarator } from "oxc-parser";
import { keyOf, type Resolved } from "./imports.js";
import { FOLDABLE } from "./library.js";
import { mentionsOf, placeOf } from "./module.js";
import { isOnlyRead } from "./uses.js";

/** Whether nothing but enumetic can get hold of the value. `isSealed` tells the parts that can't be changed. */
export function isUntouched(
  { module, findScope, findCallee }: Resolved,
  declarator: VariableDeclarator,
  whole: object,
  isSealed: (value: unknown) => boolean,
): boolean {
  const { name } = declarator.id as { name: string };
  const isUse = (node: Node): boolean => node !== declarator.id && findScope(name, node) === module.program;

  /** Follows a value outwards, through members and literals, until it is out of reach or enumetic takes it. */
  function isHarmless(node: Node, isFlat: boolean): boolean {
    const [outer, parent] = placeOf(node);
    if (!isOnlyRead(node)) return false;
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
      default:
        return FOLDABLE.has(findCallee(parent) ?? "");
    }
  }

  const isExported = declarator.parent!.parent !== module.program;
  const isFlat = Object.values(whole).every(isSealed);
  return (
    !isExported &&
    mentionsOf(module, name)
      .filter(isUse)
      .every((use: Node): boolean => isHarmless(use, isFlat))
  );
}

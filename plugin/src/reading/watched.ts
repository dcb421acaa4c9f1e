// Places where a bundler or a compiler acts on a literal, and not on a name. A literal there would change the program.
import type { Node } from "oxc-parser";
import { ancestorsOf, isWrapper, rootOf } from "./nodes.js";
import { mentionsIn, type Script } from "./scopes.js";
import { isWritten } from "./uses.js";

/** The kinds of node whose value a tool may compute from literals. */
const COMPUTED = /^((Binary|Logical|Conditional|Unary|Sequence|Array|Object)Expression|TemplateLiteral|Property)$/;

const LOADERS = /^(require|__non_webpack_require__|module|URL|Worker|SharedWorker|importScripts)$/;

/** Whether a tool may know an object's members at build time, as it does those of `process.env`. */
function isKnownToTools({ findScope }: Script, object: Node | null | undefined): boolean {
  const root = object && rootOf(object);
  if (root?.type === "MetaProperty") return true;
  return root?.type === "Identifier" && (root.name === "process" || !findScope(root.name, root));
}

function isLoader(callee: Node): boolean {
  const root = rootOf(callee);
  return root.type === "MetaProperty" || (root.type === "Identifier" && LOADERS.test(root.name));
}

/** Whether a tool looks at this expression's value, or at a `const` that takes it. */
export function isWatched(script: Script, node: Node, seen: Set<Node> = new Set()): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case "ImportExpression":
    case "TSEnumMember":
      return true;
    case "CallExpression":
    case "NewExpression":
      // A method of text, such as `concat`, may be computed too.
      return (
        (parent.callee !== node && isLoader(parent.callee)) ||
        (isMethod(parent.callee) && isWatched(script, parent, seen))
      );
    case "MemberExpression":
      // Minifiers get `delete "text".length` and `(-5).key = 1` wrong.
      if (parent.object === node && isWritten(parent)) return true;
      return (parent.property === node && isKnownToTools(script, parent.object)) || isWatched(script, parent, seen);
    case "VariableDeclarator": {
      if (parent.id.type !== "Identifier" || seen.has(parent)) return false;
      seen.add(parent);
      const { name } = parent.id;
      const uses = mentionsIn(script, name, script.findScope(name, parent)!);
      return uses.some((use) => use !== parent.id && isWatched(script, use, seen));
    }
    default:
      if (parent.type === "Property" && parent.parent!.type === "ObjectPattern" && parent.key === node) {
        const holder = ancestorsOf(parent).find(({ type }) => !/Pattern$|^Property$/.test(type));
        const { init, right } = holder as { init?: Node; right?: Node };
        return isKnownToTools(script, init ?? right);
      }
      return (isWrapper(parent) || COMPUTED.test(parent.type)) && isWatched(script, parent, seen);
  }
}

function isMethod(callee: Node): boolean {
  return (
    callee.type === "MemberExpression" &&
    /^(concat|replace|slice|substring)$/.test((callee.property as { name?: string }).name ?? "")
  );
}

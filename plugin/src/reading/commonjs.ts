// Recognises the CommonJS that a compiler makes of an ES module, such as `const enumetic_1 = require("enumetic")`.
import type { Node, VariableDeclarator } from "oxc-parser";
import { pathOf, placeOf } from "./nodes.js";
import type { Module } from "./module.js";
import { isWritten } from "./uses.js";

/** Text that every compiler writes into such a module. */
export const COMMONJS_MARK: RegExp = /\bexports, ["']__esModule["']|\bexports\.__esModule = /;

export const isCompiledToCommonJs = (code: string): boolean => code.includes("require(") && COMMONJS_MARK.test(code);

/** A top-level variable that holds a whole module. */
export interface Requirement {
  readonly name: string;
  readonly specifier: string;
  readonly call: Node;
}

function requirementOf({ id, init }: VariableDeclarator): Requirement | [] {
  if (id.type !== "Identifier" || init?.type !== "CallExpression" || pathOf(init.callee) !== "require") return [];
  const [first] = init.arguments;
  return first?.type === "Literal" ? { name: id.name, specifier: String(first.value), call: init } : [];
}

/** Whether the file does nothing with the variable but read its members, as with `import * as`. */
function isUsedAsNamespace(module: Module, { name, call }: Requirement): boolean {
  return module.mentions(name).every((use) => {
    const [outer, parent] = placeOf(use);
    return (
      parent === call.parent || (parent.type === "MemberExpression" && parent.object === outer && !isWritten(parent))
    );
  });
}

/** The top-level `require` calls that behave like `import * as`. */
export function requirementsIn(module: Module): Requirement[] {
  return module.program.body
    .flatMap((statement) => (statement.type === "VariableDeclaration" ? statement.declarations : []))
    .flatMap(requirementOf)
    .filter((requirement) => isUsedAsNamespace(module, requirement));
}

// The file's imports of enumetic: which function a call means, and what is left of them after folding.
import type { ImportDeclaration, ImportDeclarationSpecifier, Node } from "oxc-parser";
import { unwrap, type Module } from "./module.js";
import type { FindScope } from "./scopes.js";

export function importsIn({ program }: Module): ImportDeclaration[] {
  return program.body.filter(
    (node: Node): node is ImportDeclaration =>
      node.type === "ImportDeclaration" && node.source.value === "enumetic" && node.importKind !== "type",
  );
}

export function keyOf(node: Node, isComputed?: boolean): string | undefined {
  return node.type === "Literal"
    ? String(node.value)
    : node.type === "Identifier" && !isComputed
      ? node.name
      : undefined;
}

/** The name of the enumetic function that a node calls. */
export type FindCallee = (node: Node) => string | undefined;

/** A file, with what its names mean. */
export interface Resolved {
  readonly module: Module;
  readonly findScope: FindScope;
  readonly findCallee: FindCallee;
}

export function calleesOf(module: Module, findScope: FindScope): FindCallee {
  const specifiers = new Map<string, ImportDeclarationSpecifier>();
  for (const declaration of importsIn(module))
    for (const each of declaration.specifiers) specifiers.set(each.local.name, each);
  const specifierOf = (node: Node): ImportDeclarationSpecifier | undefined =>
    node.type === "Identifier" && specifiers.has(node.name) && findScope(node.name, node) === module.program
      ? specifiers.get(node.name)
      : undefined;

  return (node: Node): string | undefined => {
    if (node.type !== "CallExpression") return undefined;
    const callee = unwrap(node.callee);
    if (callee.type === "MemberExpression") {
      const isOurs = specifierOf(unwrap(callee.object))?.type === "ImportNamespaceSpecifier";
      return isOurs ? keyOf(callee.property, callee.computed) : undefined;
    }
    const specifier = specifierOf(callee);
    return specifier?.type === "ImportSpecifier" ? keyOf(specifier.imported) : undefined;
  };
}

/** The declaration with only the names that are still read. Those that only types read make no import at run time. */
export function trimmedImport(
  code: string,
  declaration: ImportDeclaration,
  isStillRead: (name: string) => boolean,
  typeNames: ReadonlySet<string>,
): string {
  const textOf = ({ start, end }: Node): string => code.slice(start, end);
  const { specifiers } = declaration;
  const isValue = (each: ImportDeclarationSpecifier): boolean =>
    isStillRead(each.local.name) && (each as { importKind?: string }).importKind !== "type";
  const kept = specifiers.filter(
    ({ local }: ImportDeclarationSpecifier): boolean => isStillRead(local.name) || typeNames.has(local.name),
  );
  // The file must stay a module, and so in strict mode.
  if (!kept.length) return "export {};";
  const hasValue = kept.some(isValue);
  if (!specifiers.every(({ type }: Node): boolean => type === "ImportSpecifier")) {
    return hasValue || specifiers.length > 1
      ? textOf(declaration)
      : `import type ${textOf(kept[0])} from "enumetic"; export {};`;
  }
  const list = kept.map(textOf).join(", ");
  if (hasValue) return `import { ${list} } from "enumetic";`;
  return `import type { ${list.replace(/(^|, )type\s+/g, "$1")} } from "enumetic"; export {};`;
}

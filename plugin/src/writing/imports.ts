// What is left of a script's imports after folding.
import type MagicString from "magic-string";
import type { ImportDeclaration, Node } from "oxc-parser";
import { ancestorsOf } from "../reading/nodes.js";
import { mentionsIn, type Script } from "../reading/scopes.js";

/** Whether the file may be CommonJS but for its imports, so that an `export` would change what it exports. */
function mayBeCommonJs({ module }: Script): boolean {
  const hasOwnThis = ({ type }: Node): boolean => /^(Function(Declaration|Expression)|ClassBody)$/.test(type);
  return (
    module.program.body.some(({ type }) => type === "TSExportAssignment") ||
    module.mentions("module").length + module.mentions("exports").length > 0 ||
    module.thisAndDecorators().some((node) => !ancestorsOf(node).some(hasOwnThis))
  );
}

/** Whether an `export` statement can be added without changing what kind of module the file is. */
function mayAddExport(script: Script): boolean {
  return script.module.program.body.some(({ type }) => type.startsWith("Export")) || !mayBeCommonJs(script);
}

/** A statement that keeps the file an ES module, and so in strict mode, once its import of enumetic is gone. */
const moduleMark = (script: Script, from: string): string => (mayAddExport(script) ? "export {};" : `import ${from};`);

/**
 * TypeScript drops an import whose every read is folded, and the module's side effects with it. So a bare import follows
 * it. Where that would cause a warning, an empty re-export keeps the link that confirms the fold. Neither ships any code.
 */
export function keepImport(edited: MagicString, script: Script, specifier: string, mayBeBare: boolean): void {
  const { program } = script.module;
  const firstUsed = program.body.find(
    (node) =>
      node.type === "ImportDeclaration" &&
      node.source.value === specifier &&
      node.specifiers.some(({ local }) => mentionsIn(script, local.name, program).length),
  );
  const keyword = mayBeBare || !mayAddExport(script) ? "import" : "export {} from";
  edited.appendLeft(firstUsed!.end, `;${keyword} ${JSON.stringify(specifier)};`);
}

/** An import of enumetic with only the names that are still read. Those that only types read make no import at run time. */
export function trimmedImport(
  code: string,
  script: Script,
  declaration: ImportDeclaration,
  isStillRead: (name: string) => boolean,
): string {
  const textOf = ({ start, end }: Node): string => code.slice(start, end);
  const { specifiers } = declaration;
  const { module } = script;
  const from = JSON.stringify(declaration.source.value);
  // A decorator's metadata may hold the class that a type names.
  const hasDecorator = module.decorators().length > 0;
  const kept = specifiers.filter(({ local }) => isStillRead(local.name) || module.isInType(local.name));
  if (!kept.length) return moduleMark(script, from);
  const hasValue = kept.some(
    (each) => (hasDecorator || isStillRead(each.local.name)) && (each as { importKind?: string }).importKind !== "type",
  );
  if (!specifiers.every(({ type }) => type === "ImportSpecifier")) {
    return hasValue || specifiers.length > 1
      ? textOf(declaration)
      : `import type ${textOf(kept[0])} from ${from}; ${moduleMark(script, from)}`;
  }
  const list = kept.map(textOf).join(", ");
  // A compiler drops an import whose names turn out to be types.
  if (hasValue) return `import { ${list} } from ${from};${hasDecorator ? ` ${moduleMark(script, from)}` : ""}`;
  return `import type { ${list.replace(/(^|, )type\s+/g, "$1")} } from ${from}; ${moduleMark(script, from)}`;
}

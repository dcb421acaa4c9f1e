// What a file imports and exports. The parser lists these beside the tree.
import type { EcmaScriptModule, StaticExportEntry } from "oxc-parser";

/** A name of another module, or `*` for the module as a whole. */
export interface Link {
  readonly specifier: string;
  readonly name: string;
}

/** The local name of `export default`. No variable can have it. */
export const DEFAULT = "default";

export interface Links {
  /** The imports, by their local names. Types, and imports with attributes such as `type: "text"`, are left out. */
  readonly imports: ReadonlyMap<string, Link>;
  /** Each exported name's local name, or its link. */
  readonly exports: ReadonlyMap<string, string | Link>;
  /** The specifiers of `export *`. */
  readonly stars: readonly string[];
  /** The specifier of each `import` statement that is not for types alone. */
  readonly loads: readonly string[];
  /** Whether the file has an `import` or an `export`. Any other file may export any name. */
  readonly isModule: boolean;
}

const ATTRIBUTES = /^\s*(with|assert)\s*\{/;

function linkOf(specifier: string, { kind, name }: { kind: string; name: string | null }): Link {
  return { specifier, name: kind === "Name" ? name! : kind === "Default" ? DEFAULT : "*" };
}

export function linksOf(code: string, module: EcmaScriptModule): Links {
  const hasAttributes = ({ end }: { end: number }): boolean => ATTRIBUTES.test(code.slice(end, end + 40));
  const imports = new Map<string, Link>();
  const exports = new Map<string, string | Link>();
  const stars: string[] = [];

  module.staticImports.forEach(({ moduleRequest, entries }) => {
    for (const { isType, localName, importName } of hasAttributes(moduleRequest) ? [] : entries) {
      if (!isType) imports.set(localName.value, linkOf(moduleRequest.value, importName));
    }
  });

  function addExport({ moduleRequest, importName, exportName, localName, isType }: StaticExportEntry): void {
    const name = exportName.kind === "Default" ? DEFAULT : exportName.name;
    if (isType) return;
    if (name === null) stars.push(moduleRequest!.value);
    else if (!moduleRequest) exports.set(name, exportName.kind === "Default" ? DEFAULT : (localName.name ?? ""));
    else exports.set(name, hasAttributes(moduleRequest) ? "" : linkOf(moduleRequest.value, importName));
  }
  for (const { entries } of module.staticExports) entries.forEach(addExport);
  const loads = module.staticImports
    .filter(({ entries }) => !entries.length || entries.some(({ isType }) => !isType))
    .map(({ moduleRequest }) => moduleRequest.value);
  return { imports, exports, stars, loads, isModule: module.hasModuleSyntax };
}

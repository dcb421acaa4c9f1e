// Whether a build may put another file in the place of an imported one, as it does for a browser or a phone.
import { readdirSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { isLink, specifierOf } from "../syntax.js";
import type { Graph } from "./graph.js";
import type { Import } from "./imports.js";
import { nearest, readManifest } from "./packages.js";
import { stemOf, type Source } from "./workspace.js";

const PLATFORMS: readonly string[] = [".web", ".browser", ".node", ".native", ".ios", ".android", ".prod"];

/** Whether a file is one of a family such as `limits.ts` and `limits.web.ts`, or package.json maps a file of its name. */
function hasTwin(path: string, suffixes: readonly string[]): boolean {
  const stem = stemOf(path);
  const siblings = readdirSync(posix.dirname(path)).map(stemOf);
  const manifest = readManifest(nearest(path, "package.json"));
  const mapped = [manifest.browser, manifest["react-native"]].flatMap((map) =>
    Object.keys(map instanceof Object ? map : {}),
  );
  return (
    suffixes.some((suffix) => stem.endsWith(suffix) || siblings.includes(stem + suffix)) ||
    mapped.some((file) => stemOf(file) === stem)
  );
}

/** Whether an import has conditions in package.json, or its file or one that it re-exports has a twin. */
export function maySwap(graph: Graph, { file, project }: Source, { node, target }: Import): boolean {
  const { imports = {} } = readManifest(nearest(file.fileName, "package.json"));
  const isSubpath = isLink(node) && specifierOf(node)?.startsWith("#");
  if (isSubpath && Object.values(imports).some((each) => each instanceof Object)) return true;
  const passed = new Set([target]);
  for (const module of passed)
    for (const link of graph.importsOf(module)) if (ts.isExportDeclaration(link.node)) passed.add(link.target);
  const suffixes = [...PLATFORMS, ...(project.options.moduleSuffixes ?? []).filter(Boolean)];
  return [...passed].some((module) => ts.sys.fileExists(module) && hasTwin(module, suffixes));
}

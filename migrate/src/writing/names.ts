// Names for what the command adds: identifiers, a new file, and the specifiers that import it.
import { readdirSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { stemOf, type Source, type Workspace } from "../reading/workspace.js";
import { isLink, specifierOf } from "../syntax.js";

/** `wanted`, or else the first of `wanted2`, `wanted3` and so on that is not taken. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let count = 2; isTaken(name); count++) name = `${wanted}${count}`;
  return name;
}

export function hasIdentifier(file: ts.SourceFile, name: string): boolean {
  // The parser lists each identifier of a file, which spares a search of comments and strings.
  return (file as unknown as { identifiers: ReadonlyMap<string, string> }).identifiers.has(name);
}

/** How each style of file name shows, and how it adds the word "enums". */
const NAME_STYLES: readonly (readonly [shows: RegExp, suffix: string])[] = [
  [/\w-\w/, "-enums"],
  [/[a-z\d][A-Z]|^[A-Z]/, "Enums"],
  [/[a-z\d]_[a-z]/, "_enums"],
  [/\w\.(?!(test|spec|d)$)\w+$/, ".enums"],
];

/** The suffix in the file's own style, or if its name is one word, in the most common style of the project. */
function suffixFor(stem: string, { sources }: Workspace): string {
  const own = NAME_STYLES.findLast(([shows]) => shows.test(stem));
  const stems = Array.from(sources.keys(), stemOf);
  const votes = NAME_STYLES.map(([shows]) => stems.filter((each) => shows.test(each)).length);
  return (own ?? NAME_STYLES[votes.indexOf(Math.max(...votes))])[1];
}

/** A path beside `path` that is not taken, in any letter case and with any extension: `shape.ts` gets `shape-enums.ts`. */
export function newFileBeside(path: string, workspace: Workspace, taken: readonly string[]): string {
  const { dir, name, ext } = posix.parse(path);
  // A mark such as `.test` or SvelteKit's `+` would give the new file the old one's role.
  const base = name.split(".")[0].replace(/^[^\p{L}\d]+|[^\p{L}\d]+$/gu, "");
  const wanted = !base || base === "index" ? "enums" : base + suffixFor(name, workspace);
  const siblings = [...readdirSync(dir), ...taken.filter((each) => posix.dirname(each) === dir)];
  const used = new Set(
    siblings.flatMap((each) => [each, stemOf(each), each.replace(/\.d\.\w+$/, "")]).map((each) => each.toLowerCase()),
  );
  return `${dir}/${freeName(wanted, (each) => used.has(each.toLowerCase()))}${ext === ".tsx" ? ".ts" : ext}`;
}

const EXTENSION: RegExp = /\.[cm]?[jt]sx?$/;

const relativeSpecifiers = ({ statements }: ts.SourceFile): string[] =>
  statements.filter(isLink).flatMap((node) => specifierOf(node)?.match(/^\..*?(\.[cm]?[jt]sx?|\/[^./]+)$/)?.[0] ?? []);

/** The extension that an import of `target` needs, in the style of the file's other imports, or else of the project's. */
function extensionFor({ file, project }: Source, target: string): string {
  const files = [
    file,
    ...project.original.getRootFileNames().flatMap((name) => project.original.getSourceFile(name) ?? []),
  ];
  const sample = relativeSpecifiers(files.find((each) => relativeSpecifiers(each).length) ?? file).at(0) ?? "";
  const own = posix.extname(target);
  if (/\.[cm]?tsx?$/.test(sample)) return own;
  const { module = ts.ModuleKind.None } = project.options;
  const isNodeModule =
    module >= ts.ModuleKind.Node16 &&
    module <= ts.ModuleKind.NodeNext &&
    file.impliedNodeFormat === ts.ModuleKind.ESNext;
  const isNeeded = EXTENSION.test(sample) || isNodeModule || /^\.[cm]/.test(own);
  return isNeeded ? own.replace(/tsx?$/, "js") : "";
}

/** Whether a specifier would lead from a file to `target`, which may not be written yet. */
function leadsTo(target: string, specifier: string, { file, project }: Source): boolean {
  const host = { ...ts.sys, fileExists: (path: string): boolean => path === target || ts.sys.fileExists(path) };
  const found = ts.resolveModuleName(
    specifier,
    file.fileName,
    project.options,
    host,
    undefined,
    undefined,
    file.impliedNodeFormat,
  );
  return found.resolvedModule?.resolvedFileName === target;
}

/** How a file imports `target`. The specifier that it replaces is the model, so that a path alias is kept. */
export function specifierFor(source: Source, target: string, model: string = ""): string {
  const name = stemOf(target);
  const likeModel = `${posix.dirname(model)}/${name}${EXTENSION.exec(model)?.[0] ?? ""}`;
  if (/\/[^.]/.test(model) && leadsTo(target, likeModel, source)) return likeModel;
  const folder = posix.relative(posix.dirname(source.file.fileName), posix.dirname(target));
  const path = posix.join(folder, name) + extensionFor(source, target);
  return path.startsWith("../") ? path : `./${path}`;
}

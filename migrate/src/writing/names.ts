// Names for what the command adds: identifiers, a new file, and the specifiers that import it.
import { readdirSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import type { Enum } from "../reading/enums.js";
import type { Source, Workspace } from "../reading/workspace.js";
import { isLink, nodesIn, specifierOf } from "../syntax.js";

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

/** A local enum keeps its name at the top level, unless the file has that name elsewhere. Then `State` in `scan` is `ScanState`. */
export function topLevelName({ node, name, source: { file } }: Enum, taken: ReadonlySet<string>): string {
  const scope = node.parent;
  const isElsewhere = (word: ts.Identifier): boolean =>
    word.text === name &&
    (word.end <= scope.pos || word.pos >= scope.end) &&
    !(ts.isPropertyAccessExpression(word.parent) && word.parent.name === word);
  if (!nodesIn(file, ts.isIdentifier).some(isElsewhere)) return name;
  const holder = ts.findAncestor(node, ts.isFunctionLike);
  const prefix = /^\p{L}\w*$/u.exec((holder && ts.getNameOfDeclaration(holder))?.getText() ?? "")?.[0] ?? "local";
  return freeName(
    prefix[0].toUpperCase() + prefix.slice(1) + name,
    (each) => taken.has(each) || hasIdentifier(file, each),
  );
}

/** How each style of file name shows, and how it adds the word "enums". */
const NAME_STYLES: readonly (readonly [shows: RegExp, suffix: string])[] = [
  [/\w-\w/, "-enums"],
  [/[a-z\d][A-Z]|^[A-Z]/, "Enums"],
  [/[a-z\d]_[a-z]/, "_enums"],
  [/\w\.(?!(test|spec|d)$)\w+$/, ".enums"],
];

const stemOf = (path: string): string => posix.parse(path).name;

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

/** How a file imports `target`. An import of a file in the same folder is the model, so that a path alias is kept. */
export function specifierFor(source: Source, target: string, model?: { specifier: string; target: string }): string {
  const name = stemOf(target);
  if (model && posix.dirname(model.target) === posix.dirname(target)) {
    const extension = EXTENSION.exec(model.specifier)?.[0] ?? "";
    const folder = posix.dirname(model.specifier);
    const namesFile =
      posix.basename(model.specifier, extension) === stemOf(model.target) &&
      stemOf(model.target) !== posix.basename(posix.dirname(target));
    const isSameKind = posix.extname(model.target) === posix.extname(target);
    if (namesFile && isSameKind && model.specifier.includes("/")) return `${folder}/${name}${extension}`;
  }
  const folder = posix.relative(posix.dirname(source.file.fileName), posix.dirname(target));
  const path = posix.join(folder, name) + extensionFor(source, target);
  return path.startsWith("../") ? path : `./${path}`;
}

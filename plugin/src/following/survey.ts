// A first look at a file's imports. Most files need no more, and so never get a tree.
import type { Link } from "../reading/links.js";
import type { Imported } from "../values/constants.js";
import { isDefined } from "../values/results.js";
import { outcomeOf, Unknown } from "../values/unknown.js";
import { LIBRARY } from "./exports.js";
import type { File } from "./file.js";
import type { Project } from "./project.js";

export interface Survey {
  /** The imports that something constant may come from. There are none if no use in the text looks like one. */
  readonly roots: readonly string[];
  /** Why each other import can't be followed. */
  readonly obstacles: ReadonlyMap<string, string>;
}

export function survey(project: Project, file: File): Survey {
  const { imports } = file.links;
  const others = [...imports.values()].filter(({ specifier }: Link): boolean => specifier !== LIBRARY);
  project.resolveAll(others.map(({ specifier }: Link): [File, string] => [file, specifier]));

  function matters(imported: Imported, name: string): boolean {
    if (imported.kind === "function") return true;
    const members = (): string[] => membersRead(file.source.code, name);
    if (imported.kind === "variable")
      return imported.mayBeDefinition() && members().length > 0 && isDefined(imported.value());
    return members().some(
      (key: string): boolean => outcomeOf((): boolean => matters(imported.member(key), key)) === true,
    );
  }

  const obstacles = new Map<string, string>();
  let isWorthReading = others.length < imports.size;
  for (const name of imports.keys()) {
    const outcome = outcomeOf((): boolean => matters(file.findImport(name)!, name));
    if (outcome instanceof Unknown) obstacles.set(name, outcome.reason);
    else isWorthReading ||= outcome;
  }
  const isRoot = (name: string): boolean => {
    const imported = obstacles.has(name) ? undefined : file.findImport(name);
    return !!imported && (imported.kind !== "variable" || imported.mayBeDefinition());
  };
  return { roots: isWorthReading ? [...imports.keys()].filter(isRoot) : [], obstacles };
}

/** The keys that seem to be read from a name, going by the text alone. */
export function membersRead(code: string, name: string): string[] {
  const keys: string[] = [];
  const member = /[\s!)]*(?:\??\.\s*([\w$]+)|(?:\?\.)?\[\s*["'`]?([^"'`\]]*))/y;
  for (let at = code.indexOf(name); at >= 0; at = code.indexOf(name, at + 1)) {
    member.lastIndex = at + name.length;
    const found = /[\w$]/.test(code[at - 1] ?? "") ? null : member.exec(code);
    if (found) keys.push(found[1] ?? found[2]);
  }
  return keys;
}

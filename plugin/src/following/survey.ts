// A first look at a file's imports, to see whether anything in it may fold. Only an import that is used as a value is
// resolved: TypeScript drops any other, so the bundler may never meet its module.
import type { Node } from "oxc-parser";
import type { Link } from "../reading/links.js";
import { keyOf } from "../reading/nodes.js";
import { mentionsIn } from "../reading/scopes.js";
import { chainFrom } from "../values/candidates.js";
import type { Imported } from "../values/constants.js";
import { isEntry } from "../entries.js";
import { isDefined } from "../values/results.js";
import { outcomeOf, Unknown } from "../unknown.js";
import type { Files } from "./exports.js";
import type { File } from "./file.js";

export interface Survey {
  /** The imports that something constant may come from. There are none if no use looks like one. */
  readonly roots: readonly string[];
  /** Why each import that is used like a definition can't be followed. */
  readonly obstacles: ReadonlyMap<string, string>;
}

/** The reads of members and the calls that start from one use of a name, as `a.b` and `a.b()` do. */
type Chain = readonly Node[];

/** Whether the text may read a member of a name, or call it. Files that do neither with any import get no tree. */
function mayStartChain(code: string, name: string): boolean {
  const link = /[\s!)]*[.?[(<]|\s*\/|\s+(as|satisfies)\b/y;
  for (let at = code.indexOf(name); at >= 0; at = code.indexOf(name, at + 1)) {
    link.lastIndex = at + name.length;
    if (!/[\w$]/.test(code[at - 1] ?? "") && link.test(code)) return true;
  }
  return false;
}

function leadsToConstant(imported: Imported, [first, ...rest]: Chain): boolean {
  if (imported.kind === "function") return true;
  if (first?.type !== "MemberExpression") return false;
  if (imported.kind === "variable") return imported.mayBeDefinition() && isDefined(imported.value());
  const key = keyOf(first.property, first.computed);
  return key !== undefined && outcomeOf(() => leadsToConstant(imported.member(key), rest)) === true;
}

/** The imports that are used as values, with their chains. */
export function usesOf(file: File, follows: boolean): Map<string, Chain[]> {
  const links = [...file.links.imports].filter(([, { specifier }]) => follows || isEntry(specifier));
  const mayMatter = ([name, { specifier }]: [string, Link]): boolean =>
    isEntry(specifier) || mayStartChain(file.source.code, name);
  if (!links.some(mayMatter)) return new Map();
  const { script } = file.constants;
  const chainsOf = (name: string): Chain[] => mentionsIn(script, name, script.module.program).map(chainFrom);
  const uses = links.map(([name]): [string, Chain[]] => [name, chainsOf(name)]);
  return new Map(uses.filter(([, chains]) => chains.length > 0));
}

export function survey(project: Files, file: File, uses: ReadonlyMap<string, Chain[]>): Survey {
  const specifierOf = (name: string): string => file.links.imports.get(name)!.specifier;
  const chained = [...uses.keys()].filter((name) => uses.get(name)!.some(({ length }) => length));
  const others = chained.map(specifierOf).filter((specifier) => !isEntry(specifier));
  project.resolveAll(others.map((specifier): [File, string] => [file, specifier]));

  const obstacles = new Map<string, string>();
  let isWorthReading = false;
  for (const name of chained) {
    const chains = uses.get(name)!;
    const outcome = outcomeOf(() => chains.some((chain) => leadsToConstant(file.findImport(name)!, chain)));
    const readsMember = chains.some(([first]) => first?.type === "MemberExpression");
    if (!(outcome instanceof Unknown)) isWorthReading ||= outcome;
    else if (readsMember && /^[A-Z]/.test(name)) obstacles.set(name, outcome.reason);
  }
  return { roots: isWorthReading ? [...uses.keys()] : [], obstacles };
}

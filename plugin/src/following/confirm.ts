// The one check that makes a value from another file safe. Once the bundler has linked its modules, each step that a
// fold took must be in its graph, and each file that was read must still export the same.
import { Unknown } from "../unknown.js";
import { agreesOn } from "./agreement.js";
import type { File } from "./file.js";
import type { Project } from "./project.js";

/** Stands in for the bundler after linking, when only the answers that a fold already had are available. */
const ANSWERED = new Unknown("the bundler was not asked");

/** A bundler's linked modules. One file may be several of them. */
export interface Graph<Module> {
  /** The module that a specifier leads to, if that is the file `id` as a script. */
  linked(importer: Module, specifier: string, id: string): Module | undefined;
  /** A module's text after every plugin and loader, or `undefined` if that was known while folding. */
  textOf(module: Module): string | undefined;
}

/** What one folded module assumes about other files. Its `file` has the first steps, which lead to the rest. */
export interface Assumptions {
  readonly project: Project;
  readonly file: File;
}

/** Returns a function that says why the graph doesn't confirm a module's assumptions, or gives `undefined` if it does. */
export function doubtsIn<Module>(
  graph: Graph<Module>,
): (module: Module, assumptions: Assumptions) => string | undefined {
  /** For each file, the modules that were confirmed to match it, together with everything that they import. */
  const confirmed = new Map<File, Set<Module>>();

  function rewritten(project: Project, module: Module, file: File): boolean {
    if (!file.exportsRead.size) return false;
    const final = project.withText(file, graph.textOf(module));
    const agrees = (name: string): boolean => agreesOn(name, file, final);
    return !project.now(file.source.id, ANSWERED, () => [...file.exportsRead].every(agrees));
  }

  return (user: Module, { project, file: first }: Assumptions): string | undefined => {
    const reached = new Map<File, Set<Module>>();
    const queue: [Module, File][] = [[user, first]];
    for (const [module, file] of queue) {
      const { id } = file.source;
      if (confirmed.get(file)?.has(module) || reached.get(file)?.has(module)) continue;
      reached.set(file, (reached.get(file) ?? new Set<Module>()).add(module));
      if (rewritten(project, module, file)) return `another plugin or a loader rewrites ${id}`;
      for (const [specifier, next] of file.steps) {
        const linked = graph.linked(module, specifier, next.source.id);
        if (linked === undefined) return `the bundler doesn't link '${specifier}' in ${id} to ${next.source.id}`;
        queue.push([linked, next]);
      }
    }
    for (const [file, modules] of reached) confirmed.set(file, new Set([...(confirmed.get(file) ?? []), ...modules]));
    return undefined;
  };
}

/** The error for a fold that the graph doesn't confirm, in a bundler that can't build a module a second time. */
export function refusal(id: string, doubt: string): string {
  return `${id} holds a value from another file, but ${doubt}; add either file to the plugin's exclude, or set acrossFiles: false`;
}

// One compilation of webpack or Rspack. The loader folds on a guess of where imports lead. Once all modules are linked,
// each one whose guess the graph doesn't confirm is built again, without following imports.
import { promisify } from "node:util";
import { doubtsIn, type Assumptions, type Graph } from "../following/confirm.js";
import { addTo } from "../lists.js";
import { Project } from "../following/project.js";
import type { Settings } from "./options.js";

export interface Module {
  readonly type?: string;
  readonly layer?: string | null;
  /** The module's path. Only a module that is made from a file has one. */
  readonly resource?: string;
  identifier(): string;
  originalSource(): { source(): string | Buffer } | null;
}

interface Connection {
  readonly dependency: { readonly request?: string } | null;
  readonly resolvedModule: Module | null;
}

export interface Compilation {
  readonly modules: Iterable<Module>;
  readonly moduleGraph: { getOutgoingConnections(module: Module): Iterable<Connection> };
  /** webpack remembers here which modules it has built again, and would not do so twice. */
  readonly rebuildQueue?: { invalidate(module: Module): void };
  rebuildModule(module: Module, done: (error?: Error | null) => void): void;
}

export const isScript = ({ type = "javascript" }: Pick<Module, "type">): boolean => type.startsWith("javascript");

function graphOf({ moduleGraph }: Compilation): Graph<Module> {
  /** For each module, all that each of its specifiers leads to. */
  const links = new Map<Module, Map<string | undefined, Set<Module | null>>>();

  function linksOf(module: Module): Map<string | undefined, Set<Module | null>> {
    if (links.has(module)) return links.get(module)!;
    const found = new Map<string | undefined, Set<Module | null>>();
    for (const { dependency, resolvedModule } of moduleGraph.getOutgoingConnections(module)) {
      const request = dependency?.request;
      found.set(request, (found.get(request) ?? new Set<Module | null>()).add(resolvedModule));
    }
    links.set(module, found);
    return found;
  }

  return {
    linked(importer: Module, specifier: string, id: string): Module | undefined {
      const [target, ...others] = linksOf(importer).get(specifier) ?? [];
      return target?.resource === id && isScript(target) && !others.length ? target : undefined;
    },
    textOf: (module: Module): string => String(module.originalSource()?.source() ?? ""),
  };
}

export class Build {
  /**
   * The assumptions of each module, by its identifier. There may be several, since vue-loader runs each loader of a
   * script twice.
   */
  readonly #assumptions = new Map<string, Assumptions[]>();
  /** The modules that were built again without following imports. */
  readonly #doubted = new Set<string>();
  readonly #projects = new Map<Module["layer"], Project>();
  #isOver = false;

  constructor(
    private readonly compilation: Compilation,
    private readonly settings: Settings,
  ) {}

  assume(module: Module, assumptions: Assumptions): void {
    addTo(this.#assumptions, module.identifier(), assumptions);
  }

  /** The project for a module's layer, since each layer resolves imports in its own way. */
  projectOf({ layer }: Module): Project {
    if (!this.#projects.has(layer)) this.#projects.set(layer, new Project(this.settings));
    return this.#projects.get(layer)!;
  }

  /** Whether a module may take values from other files: the graph will be asked about it, or has confirmed this very text. */
  mayFollow(module: Module, code: string): boolean {
    const identifier = module.identifier();
    if (this.#doubted.has(identifier)) return false;
    return !this.#isOver || !!this.#assumptions.get(identifier)?.some(({ file }) => file.source.code === code);
  }

  async confirm(): Promise<void> {
    const isTrusted = (module: Module): boolean => !this.#doubted.has(module.identifier());
    // A module that is built again may bring new ones, and change what others rest on.
    for (;;) {
      const newlyDoubted = [...this.#doubts().keys()].filter(isTrusted);
      if (!newlyDoubted.length) break;
      for (const module of newlyDoubted) this.#doubted.add(module.identifier());
      await this.#rebuild(newlyDoubted);
    }
    this.#isOver = true;
    if (!this.#doubted.size) return;

    // In a package without side effects, these bundlers link an import only if it is read. The unfolded modules have
    // read theirs by now, so the graph may confirm them after all.
    const doubts = this.#doubts();
    const cleared = [...this.compilation.modules].filter((module) => !isTrusted(module) && !doubts.has(module));
    for (const module of cleared) this.#doubted.delete(module.identifier());
    await this.#rebuild(cleared);
    this.settings.report(() =>
      [...doubts].map(([{ resource }, doubt]) => `${resource}: left its imports, because ${doubt}`),
    );
  }

  /** Each module whose assumptions the graph doesn't confirm, with the reason. */
  #doubts(): Map<Module, string> {
    const doubtOf = doubtsIn(graphOf(this.compilation));
    const doubts = new Map<Module, string>();
    for (const module of this.#assumptions.size ? this.compilation.modules : []) {
      const doubt = this.#assumptions
        .get(module.identifier())
        ?.map((each) => doubtOf(module, each))
        .find(Boolean);
      if (doubt) doubts.set(module, doubt);
    }
    return doubts;
  }

  async #rebuild(modules: readonly Module[]): Promise<void> {
    const rebuild = promisify(this.compilation.rebuildModule).bind(this.compilation);
    for (const module of modules) this.compilation.rebuildQueue?.invalidate(module);
    // Folding one module may take another out of the graph, which Rspack then refuses to build.
    const results = await Promise.allSettled(modules.map((module) => rebuild(module)));
    const remaining = new Set(Array.from(this.compilation.modules, (module) => module.identifier()));
    for (const [place, result] of results.entries()) {
      if (result.status === "rejected" && remaining.has(modules[place].identifier())) throw result.reason;
    }
  }
}

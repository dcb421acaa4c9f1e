// One compilation of webpack or Rspack. The loader folds on a guess of where imports lead, and when all modules are
// linked, each one whose guess was wrong is built again, without following imports.
import { doubtsIn, type Claim, type Graph } from "../following/confirm.js";
import { Project } from "../following/project.js";
import type { Settings } from "./options.js";

export interface Module {
  readonly type?: string;
  readonly layer?: string | null;
  /** Only a module that is made from a file has one. */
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
  /** By a module's identifier, what its folds rest on. */
  readonly claims = new Map<string, Claim>();
  readonly #doubted = new Set<string>();
  readonly #projects = new Map<Module["layer"], Project>();
  #isOver = false;

  constructor(
    private readonly compilation: Compilation,
    private readonly settings: Settings,
  ) {}

  /** Each layer resolves in a way of its own. */
  projectOf({ layer }: Module): Project {
    if (!this.#projects.has(layer)) this.#projects.set(layer, new Project(this.settings));
    return this.#projects.get(layer)!;
  }

  /** Whether a fold across files in this module would still be checked, and has not failed the check. */
  mayFollow(module: Module): boolean {
    return !this.#isOver && !this.#doubted.has(module.identifier());
  }

  /** A module that is built again may bring new ones, and change what others rest on. So this goes on until none is. */
  async confirm(): Promise<void> {
    for (let doubted = this.#findDoubted(); doubted.length; doubted = this.#findDoubted()) {
      await Promise.all(doubted.map((module) => this.#rebuild(module)));
    }
    this.#isOver = true;
  }

  #findDoubted(): Module[] {
    const doubtOf = doubtsIn(graphOf(this.compilation));
    return [...(this.claims.size ? this.compilation.modules : [])].filter((module) => {
      const claim = this.claims.get(module.identifier());
      const doubt = claim && doubtOf(module, claim);
      if (doubt) this.settings.report([`${module.resource}: left its imports, as ${doubt}`]);
      return !!doubt;
    });
  }

  #rebuild(module: Module): Promise<void> {
    this.claims.delete(module.identifier());
    this.#doubted.add(module.identifier());
    return new Promise((done, fail) =>
      this.compilation.rebuildModule(module, (error) => (error ? fail(error) : done())),
    );
  }
}

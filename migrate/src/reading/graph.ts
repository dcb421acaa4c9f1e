// Which modules load which. A module is known by its path, and a package by its specifier.
import { addTo } from "../groups.js";
import { hasEffect } from "./effects.js";
import type { Enums } from "./enums.js";
import { importsOf, type Import } from "./imports.js";
import type { Workspace } from "./workspace.js";

/** `start`, and every module that `next` leads to from there. */
function reachable(start: string, next: (module: string) => readonly string[]): Set<string> {
  const found = new Set([start]);
  for (const module of found) for (const other of next(module)) found.add(other);
  return found;
}

export class Graph {
  readonly #imports: Map<string, Import[]> = new Map();
  /** The modules that each one loads today. */
  readonly #loads: Map<string, string[]> = new Map();
  /** The modules that load each one today. */
  readonly #loadedBy: Map<string, string[]> = new Map();
  readonly #effects: Map<string, boolean> = new Map();
  readonly #quiet: Map<string, boolean> = new Map();

  constructor(
    private readonly workspace: Workspace,
    private readonly enums: Enums,
  ) {
    for (const [name, source] of workspace.sources) {
      const imports = source.file.isDeclarationFile ? [] : importsOf(source);
      this.#imports.set(name, imports);
      for (const { target, isDropped } of imports) if (!isDropped) this.#connect(name, target);
    }
    for (const [name, { targets }] of workspace.outside) {
      if (!workspace.sources.has(name)) for (const target of targets.keys()) this.#connect(name, target);
    }
  }

  #connect(importer: string, target: string): void {
    addTo(this.#loads, importer, target);
    addTo(this.#loadedBy, target, importer);
  }

  importsOf(module: string): readonly Import[] {
    return this.#imports.get(module) ?? [];
  }

  /** Whether a module's own code may do anything at load. Code that the compiler doesn't see may. */
  hasEffect(module: string): boolean {
    if (!this.#effects.has(module)) {
      const source = this.workspace.sources.get(module);
      const isSeen = source && !source.file.isDeclarationFile;
      this.#effects.set(module, !isSeen || source.file.statements.some((each) => hasEffect(source, this.enums, each)));
    }
    return this.#effects.get(module)!;
  }

  /** Whether neither a module nor anything that it loads has an effect, or is in a cycle. */
  #isQuiet(module: string): boolean {
    if (!this.#quiet.has(module)) {
      // A cycle of imports comes back to this provisional answer, and so is not quiet.
      this.#quiet.set(module, false);
      const loads = this.#loads.get(module) ?? [];
      this.#quiet.set(module, !this.hasEffect(module) && loads.every((target) => this.#isQuiet(target)));
    }
    return this.#quiet.get(module)!;
  }

  /** Whether `importer` may start or stop loading `module` unnoticed. The module is then always ready before it. */
  isSafeToLoad(importer: string, module: string): boolean {
    if (!this.#isQuiet(module)) return false;
    const loadedAfterwards = reachable(module, (each) =>
      this.importsOf(each).flatMap(({ target }) => (this.#isQuiet(target) || target === importer ? target : [])),
    );
    return !loadedAfterwards.has(importer);
  }

  /** The other modules that a module loads, and that load it too. */
  cycleOf(module: string): Set<string> {
    const importers = reachable(module, (each) => this.#loadedBy.get(each) ?? []);
    const cycle = reachable(module, (each) => (this.#loads.get(each) ?? []).filter((other) => importers.has(other)));
    cycle.delete(module);
    return cycle;
  }
}

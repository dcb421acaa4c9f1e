// The project with its new texts, as one round of checks sees it.
import type ts from "typescript";
import type { Project } from "../reading/project.js";
import type { Source } from "../reading/workspace.js";
import type { Rendering } from "../render.js";

export class Result {
  readonly #programs: Map<Project, ts.Program> = new Map();
  readonly #texts: ReadonlyMap<string, string>;

  constructor(readonly rendering: Rendering) {
    this.#texts = new Map(Array.from(rendering.rewritten, ([name, { text }]) => [name, text]));
  }

  programOf(project: Project): ts.Program {
    if (!this.#programs.has(project)) this.#programs.set(project, project.programWith(this.#texts));
    return this.#programs.get(project)!;
  }

  /** The paths of a file, and of the new file beside it if it has one. */
  pathsOf(source: Source): string[] {
    const newFile = this.rendering.newFiles.get(source);
    return [source.file.fileName, ...(newFile ? [newFile] : [])];
  }

  /** Makes a function that says where a position of a file's new text was in the old. */
  originIn(path: string): (position: number) => number {
    return this.rendering.rewritten.get(path)?.originOf ?? ((position) => position);
  }
}

// The project with its new texts, as one round of checks sees it.
import type ts from "typescript";
import type { Project } from "../reading/project.js";
import type { Source } from "../reading/workspace.js";
import type { Rewritten } from "../writing/edits.js";

export class Result {
  readonly #programs = new Map<Project, ts.Program>();
  readonly #texts: ReadonlyMap<string, string>;

  constructor(readonly rewritten: ReadonlyMap<string, Rewritten>) {
    this.#texts = new Map(Array.from(rewritten, ([name, { text }]): [string, string] => [name, text]));
  }

  programOf(project: Project): ts.Program {
    if (!this.#programs.has(project)) this.#programs.set(project, project.programWith(this.#texts));
    return this.#programs.get(project)!;
  }

  /** Where each position of a file's new text was in the old. */
  originIn({ file }: Source): (position: number) => number {
    return this.rewritten.get(file.fileName)?.originOf ?? Number;
  }
}

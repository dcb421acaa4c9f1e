// Folds one file. This is the way in for every bundler.
import MagicString, { type SourceMap } from "magic-string";
import type { Node } from "oxc-parser";
import type { Claim } from "./following/confirm.js";
import type { File } from "./following/file.js";
import type { Host } from "./following/host.js";
import type { Project } from "./following/project.js";
import { survey, usesOf } from "./following/survey.js";
import { blocksOf } from "./reading/components.js";
import { runsAtLoad } from "./reading/uses.js";
import { candidatesOf } from "./values/candidates.js";
import { isDeclaration } from "./values/library.js";
import { asUnknown, Unknown } from "./values/unknown.js";
import { Folder, type OnLeft } from "./writing/folder.js";

export interface Folded {
  /** `undefined` if nothing changed. */
  readonly output: { readonly code: string; readonly makeMap: () => SourceMap } | undefined;
  /** What was left for run time, and why. */
  readonly notes: readonly string[];
  /** What has to be confirmed, if the output holds a value from another file. */
  readonly claim: Claim | undefined;
}

/** Finds the lines once, since a file may have thousands of calls that are left. */
function locatorFor(code: string): (node: Node) => { line: number; column: number } {
  let starts: number[] | undefined;
  return ({ start }: Node): { line: number; column: number } => {
    starts ??= [0, ...Array.from(code.matchAll(/\r\n?|[\n\u2028\u2029]/g), (end) => end.index + end[0].length)];
    const index = starts.findLastIndex((lineStart) => lineStart <= start);
    return { line: index + 1, column: start - starts[index] };
  };
}

/** Adds a note for what is left. A bad definition or assertion that is sure to run fails the build. */
function noting({ source: { id, code } }: File, notes: string[]): OnLeft {
  const locate = locatorFor(code);
  return (node: Node, what: string, { reason, fault }: Unknown): void => {
    const { line, column } = locate(node);
    const place = `${id}:${line}:${column + 1}`;
    if (fault?.call === node && isDeclaration(what) && runsAtLoad(node)) {
      throw Object.assign(new Error(`${place}: ${fault.message}`), { id, loc: { file: id, line, column } });
    }
    notes.push(`${place}: left ${what}, as ${reason}`);
  };
}

/** Throws `Unknown` for a script that can't be read, perhaps after some edits. */
async function foldScript(
  project: Project,
  host: Host | Unknown,
  file: File,
  edited: MagicString,
  notes: string[],
): Promise<void> {
  const { id, code } = file.source;
  const uses = usesOf(file, !(host instanceof Unknown));
  const { roots, obstacles } = await project.settle(id, host, () => survey(project, file, uses));
  for (const [name, reason] of obstacles) notes.push(`${id}: left ${name}, as ${reason}`);
  if (!roots.length) return;

  const { constants } = file;
  const folder = new Folder(code, constants, edited, noting(file, notes));
  let candidates: Node[] | undefined;
  let done = 0;
  await project.settle(id, host, () => {
    candidates ??= candidatesOf(constants, roots);
    for (; done < candidates.length; done++) folder.fold(candidates[done]);
  });
  folder.finish(file.importsRead, !(host instanceof Unknown) && !!host.keepsUnusedArrows);
}

/** In place of a `host` may stand the reason why imports are not followed. Throws for a bad definition or assertion that is sure to run. */
export async function fold(code: string, id: string, project: Project, host: Host | Unknown): Promise<Folded> {
  let edited = new MagicString(code);
  const notes: string[] = [];
  const files: File[] = [];
  for (const block of blocksOf(code, id)) {
    const file = project.open({ id, ...block });
    const attempt = edited.clone();
    try {
      await foldScript(project, host, file, attempt, notes);
      if (file.steps.size && attempt.toString() !== edited.toString()) files.push(file);
      edited = attempt;
    } catch (error) {
      notes.push(`${id}: left the file, as ${asUnknown(error).reason}`);
    }
  }
  const folded = edited.toString();
  const makeMap = (): SourceMap => edited.generateMap({ source: id, includeContent: true, hires: "boundary" });
  const output = folded === code ? undefined : { code: folded, makeMap };
  return { output, notes, claim: files.length ? { project, files } : undefined };
}

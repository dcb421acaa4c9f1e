// Folds one module. Every bundler's plugin calls `fold`.
import MagicString, { type SourceMap } from "magic-string";
import type { Node } from "oxc-parser";
import type { Assumptions } from "./following/confirm.js";
import type { File } from "./following/file.js";
import type { Host } from "./following/host.js";
import type { Project, Reach } from "./following/project.js";
import { survey, usesOf } from "./following/survey.js";
import { isCompiledToCommonJs } from "./reading/commonjs.js";
import { languageOf } from "./reading/language.js";
import { hasEnumeticForDevelopmentOnly } from "./reading/manifest.js";
import { placeFinder, type Place } from "./reading/places.js";
import { runsAtLoad } from "./reading/uses.js";
import { asUnknown, NOT_FOLLOWING, outcomeOf, Unknown } from "./unknown.js";
import { candidatesOf } from "./values/candidates.js";
import { isDeclaration } from "./values/library.js";
import { Folder, type OnLeft } from "./writing/folder.js";
import { keepImport } from "./writing/imports.js";

/** A module as the bundler hands it over. */
export interface Input {
  readonly id: string;
  readonly code: string;
  /** Whether the bundler has yet to compile it as TypeScript, and so will drop each import whose names are unused. */
  readonly isTypeScript?: boolean;
}

export interface Folded {
  /** The folded module, or `undefined` if nothing changed. */
  readonly output: { readonly code: string; readonly makeMap: () => SourceMap } | undefined;
  /** Says what was left for run time, and why. Finding the lines takes time, so only `debug` calls this. */
  readonly notes: () => string[];
  /** What the bundler's graph has to confirm, if the output holds a value from another file. */
  readonly assumptions: Assumptions | undefined;
}

/** The expressions of one module that were left for run time. */
class Notes {
  readonly #left: { readonly node: Node | undefined; readonly text: string }[] = [];
  readonly #path: string;
  #findPlace: ((node: Node) => Place) | undefined;

  constructor(
    private readonly input: Input,
    private readonly file: File,
    private readonly reach: Reach,
  ) {
    this.#path = input.id.replace(/\?.*/, "");
  }

  add(what: string, reason: string, node?: Node): void {
    this.#left.push({ node, text: `left ${what}, because ${reason}` });
  }

  /** Adds a note, or fails the build for a bad definition or assertion that is sure to run. */
  readonly onLeft: OnLeft = (node, what, why) => {
    const { reason, fault } = why;
    if (why === NOT_FOLLOWING && this.#lacksOnlyImports(node) && hasEnumeticForDevelopmentOnly(this.#path)) {
      this.reach.warnOfImport?.(this.#textOf(node));
    }
    if (fault?.call !== node || !isDeclaration(what) || !runsAtLoad(node)) return this.add(what, reason, node);
    const { line, column } = this.#placeOf(node);
    const loc = { file: this.#path, line, column };
    throw Object.assign(new Error(`${this.#textOf(node)}: ${fault.message}`), { id: this.input.id, loc });
  };

  readonly lines = (): string[] =>
    this.#left.map(({ node, text }) => `${node ? this.#textOf(node) : this.#path}: ${text}`);

  /** Whether a call is at the top level, and each of its arguments is constant or imported. */
  #lacksOnlyImports(call: Node): boolean {
    const isAtHand = (argument: Node): boolean => {
      const outcome = outcomeOf(() =>
        this.file.constants.valueOf(argument.type === "SpreadElement" ? argument.argument : argument),
      );
      return outcome === NOT_FOLLOWING || !(outcome instanceof Unknown);
    };
    return call.type === "CallExpression" && runsAtLoad(call) && call.arguments.every(isAtHand);
  }

  #placeOf(node: Node): Place {
    this.#findPlace ??= placeFinder(this.#path, this.input.code);
    return this.#findPlace(node);
  }

  #textOf(node: Node): string {
    const { line, column, isOriginal } = this.#placeOf(node);
    return isOriginal ? `${this.#path}:${line}:${column + 1}` : `${this.#path} (line ${line} of its compiled code)`;
  }
}

/** Returns the edits, if anything may fold. Throws `Unknown` for a module that can't be read. */
async function editsOf(
  { id, code, isTypeScript }: Input,
  file: File,
  project: Project,
  host: Host | Unknown,
  notes: Notes,
): Promise<MagicString | undefined> {
  if (isCompiledToCommonJs(code)) notes.add("its exports and imports", "a compiler has turned it into CommonJS");
  const uses = usesOf(file, !(host instanceof Unknown));
  const { roots, obstacles } = await project.settle(id, host, () => survey(project, file, uses));
  for (const [name, reason] of obstacles) notes.add(name, reason);
  if (!roots.length) return undefined;

  const edited = new MagicString(code);
  const folder = new Folder(code, file.constants, edited, notes.onLeft);
  let candidates: Node[] | undefined;
  let done = 0;
  await project.settle(id, host, () => {
    candidates ??= candidatesOf(file.constants, roots);
    for (; done < candidates.length; done++) folder.fold(candidates[done]);
  });
  if (!edited.hasChanged()) return undefined;
  folder.finish();
  for (const [specifier, imported] of isTypeScript ? file.steps : []) {
    keepImport(edited, file.constants.script, specifier, !project.targetOf(imported).warnsOfBareImport);
  }
  return edited;
}

/**
 * Folds a module. If imports are not to be followed, `host` is the reason.
 * Throws for a bad definition or assertion that is sure to run.
 */
export async function fold(input: Input, project: Project, host: Host | Unknown): Promise<Folded> {
  const { id, code } = input;
  const file = project.open({ id, code, language: languageOf(id) });
  const notes = new Notes(input, file, project.reach);
  const edited = await editsOf(input, file, project, host, notes).catch(
    (error) => void notes.add("the file", asUnknown(error).reason),
  );
  const folded = edited?.toString() ?? code;
  if (folded === code) return { output: undefined, notes: notes.lines, assumptions: undefined };
  const makeMap = (): SourceMap => edited!.generateMap({ source: id, includeContent: true, hires: "boundary" });
  const assumptions = file.steps.size ? { project, file } : undefined;
  return { output: { code: folded, makeMap }, notes: notes.lines, assumptions };
}

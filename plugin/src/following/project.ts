// The files of one build, as the bundler resolves and loads them.
import { readFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { languageOf } from "../reading/language.js";
import { libraryFor, type Library } from "../values/library.js";
import { known, outcomeOf, unknown, Unknown, Waiting } from "../values/unknown.js";
import { importsOf } from "./exports.js";
import { File, type Source } from "./file.js";
import type { Host, Target } from "./host.js";

/** An answer of the bundler, or the wait for it. */
type Answer<Value> = Value | Unknown | Waiting;

export interface Reach {
  /** Whether imports are followed at all. */
  readonly acrossFiles: boolean;
  readonly includes: (id: string) => boolean;
  /** The enumetic to run, in place of the one that each file would import. */
  readonly library?: Library;
}

function answered<Value>(answer: Answer<Value>): Value {
  if (answer instanceof Waiting) throw answer;
  return known(answer);
}

/** Asks once, and keeps the answer in `answers`. A question that fails is the bundler's to report. */
function ask<Value>(
  answers: Map<string, Answer<Value>>,
  key: string,
  question: () => Promise<Value | Unknown>,
  file?: string,
): Answer<Value> {
  if (!answers.has(key)) {
    const answer = question().catch((error: Error): Unknown => new Unknown(`the bundler says: ${error.message}`));
    answers.set(
      key,
      new Waiting(
        answer.then((value: Value | Unknown): unknown => answers.set(key, value)),
        file,
      ),
    );
  }
  return answers.get(key) as Answer<Value>;
}

export class Project {
  readonly #files = new Map<string, File | Unknown>();
  readonly #targets = new Map<string, Answer<Target>>();
  readonly #targetsById = new Map<string, Target>();
  readonly #finalTexts = new Map<string, Answer<string | undefined>>();
  readonly #finalFiles = new Map<string, File>();
  /** For each file whose turn is paused, the file that it waits for. */
  readonly #waits = new Map<string, string>();
  #turn!: { readonly id: string; readonly host: Host | undefined };

  constructor(private readonly reach: Reach) {}

  open(source: Source): File {
    const library = (): Library => this.reach.library ?? libraryFor(source.id);
    return new File(source, library, (file: File): ReturnType<typeof importsOf> => importsOf(this, file));
  }

  /** Runs `work` for the file `id` until it has all the answers that it needs. */
  async settle<Value>(id: string, host: Host | undefined, work: () => Value): Promise<Value> {
    for (;;) {
      try {
        this.#turn = { id, host };
        return work();
      } catch (error) {
        if (!(error instanceof Waiting)) throw error;
        if (error.file) this.#waits.set(id, error.file);
        await error.answer;
        this.#waits.delete(id);
      }
    }
  }

  #target({ source: { id } }: File, specifier: string): Answer<Target> {
    const { host } = this.#turn;
    if (!host || !this.reach.acrossFiles) return new Unknown("acrossFiles is off");
    return ask(this.#targets, `${id}\0${specifier}`, (): ReturnType<Host["resolve"]> => host.resolve(specifier, id));
  }

  targetOf(importer: File, specifier: string): Target {
    return answered(this.#target(importer, specifier));
  }

  /** Resolves many specifiers side by side. */
  resolveAll(requests: readonly [importer: File, specifier: string][]): void {
    const waits = requests
      .map((request: [File, string]): Answer<Target> => this.#target(...request))
      .filter((answer: Answer<Target>): answer is Waiting => answer instanceof Waiting);
    if (waits.length) throw new Waiting(Promise.all(waits.map(({ answer }: Waiting): Promise<unknown> => answer)));
  }

  fileOf(importer: File, specifier: string): File {
    const target = this.targetOf(importer, specifier);
    const { id } = target;
    this.#targetsById.set(id, target);
    if (!this.#files.has(id))
      this.#files.set(
        id,
        outcomeOf((): File => this.#read(id)),
      );
    return known(this.#files.get(id)!);
  }

  #read(id: string): File {
    if (!isAbsolute(id) || !/^[^?\0]*\.[cm]?[jt]sx?$/.test(id)) unknown(`${id} is not a plain script`);
    if (!this.reach.includes(id)) unknown(`${id} is excluded`);
    try {
      return this.open({ id, code: readFileSync(id, "utf8"), language: languageOf(id), outside: "" });
    } catch {
      return unknown(`${id} is not on disk`);
    }
  }

  /** The file as the bundler has it in the end. */
  finalOf(file: File): File {
    const { id, code } = file.source;
    // A file that waits for this turn can't end first.
    for (let next: string | undefined = id; next; next = this.#waits.get(next)) if (next === this.#turn.id) return file;
    const host = this.#turn.host!;
    const text = answered(
      ask(this.#finalTexts, id, (): ReturnType<Host["finalText"]> => host.finalText(this.#targetsById.get(id)!), id),
    );
    if (text === undefined || text === code) return file;
    if (!this.#finalFiles.has(id)) this.#finalFiles.set(id, this.open({ ...file.source, code: text }));
    return this.#finalFiles.get(id)!;
  }
}

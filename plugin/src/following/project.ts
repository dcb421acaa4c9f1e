// The files of one build, as the bundler resolves and loads them.
import { existsSync, readFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { languageOf } from "../reading/language.js";
import { isListedAsPure } from "../reading/manifest.js";
import { known, outcomeOf, Unknown, unknown, Waiting } from "../unknown.js";
import { libraryFor, type Library } from "../values/library.js";
import { importsOf, type Files } from "./exports.js";
import { File, type Source } from "./file.js";
import type { Host, Target } from "./host.js";
import { Patience } from "./patience.js";

/** An answer of the bundler, or the wait for it. */
type Answer<Value> = Value | Unknown | Waiting;

export interface Reach {
  readonly includes: (id: string) => boolean;
  /** The enumetic to run, in place of the one that each file would import. */
  readonly library?: (entry: string) => Library;
  /** Is told of a call at the top level that only following imports would fold, where enumetic may not be installed. */
  readonly warnOfImport?: (place: string) => void;
}

function answered<Value>(answer: Answer<Value>): Value {
  if (answer instanceof Waiting) throw answer;
  return known(answer);
}

/** Asks the bundler once, and keeps the answer in `answers`. A rejection is a reason to leave the read, and no error. */
function ask<Value>(
  patience: Patience,
  answers: Map<string, Answer<Value>>,
  key: string,
  question: () => Promise<Value | Unknown>,
  file?: string,
): Answer<Value> {
  if (!answers.has(key)) {
    const answer = patience
      .waitFor(question())
      .catch((error) => new Unknown(`the bundler refused to resolve or load its module: ${error?.message ?? error}`));
    answers.set(
      key,
      new Waiting(
        answer.then((value) => answers.set(key, value)),
        file,
      ),
    );
  }
  return answers.get(key) as Answer<Value>;
}

export class Project implements Files {
  readonly #files = new Map<string, File | Unknown>();
  readonly #targets = new Map<string, Answer<Target>>();
  readonly #targetsById = new Map<string, Target>();
  readonly #finalTexts = new Map<string, Answer<string | undefined>>();
  readonly #purity = new Map<string, boolean>();
  readonly #finalFiles = new Map<File, File>();
  /** For each file whose turn is paused, the file that it waits for. */
  readonly #waits = new Map<string, string>();
  readonly #patience = new Patience();
  #turn!: { readonly id: string; readonly host: Host | Unknown };

  constructor(readonly reach: Reach) {}

  open(source: Source): File {
    const library = (entry: string): Library => this.reach.library?.(entry) ?? libraryFor(source.id, entry);
    return new File(source, library, (file) => importsOf(this, file));
  }

  /** Runs `work` once for the file `id`. `host` is the bundler, or the reason why it can't be asked. */
  now<Value>(id: string, host: Host | Unknown, work: () => Value): Value {
    this.#turn = { id, host };
    return work();
  }

  /** Runs `work` until it has all the answers that it needs. */
  async settle<Value>(id: string, host: Host | Unknown, work: () => Value): Promise<Value> {
    for (;;) {
      try {
        return this.now(id, host, work);
      } catch (error) {
        if (!(error instanceof Waiting)) throw error;
        if (error.file) this.#waits.set(id, error.file);
        await error.answer;
        this.#waits.delete(id);
      }
    }
  }

  #target(importer: File, specifier: string): Answer<Target> {
    const { id } = importer.source;
    const { host } = this.#turn;
    const key = `${id}\0${specifier}`;
    if (host instanceof Unknown) return this.#targets.get(key) ?? host;
    // A plugin may have removed an import that the file has on disk. To ask about it could load a server's module.
    if (!this.#targets.has(key) && this.#files.get(id) === importer) {
      const final = outcomeOf(() => this.finalOf(importer));
      if (final instanceof Unknown) return final;
      if (!final.source.code.includes(specifier)) return new Unknown(`another plugin rewrites ${id}`);
    }
    return ask(this.#patience, this.#targets, key, () => host.resolve(specifier, id));
  }

  resolveAll(requests: readonly [importer: File, specifier: string][]): void {
    const waits = requests
      .map((request) => this.#target(...request))
      .filter((answer): answer is Waiting => answer instanceof Waiting);
    if (waits.length) throw new Waiting(Promise.all(waits.map(({ answer }) => answer)));
  }

  fileOf(importer: File, specifier: string): File {
    const target = answered(this.#target(importer, specifier));
    const { id } = target;
    this.#targetsById.set(id, target);
    if (!this.#files.has(id))
      this.#files.set(
        id,
        outcomeOf(() => this.#read(id)),
      );
    return known(this.#files.get(id)!);
  }

  isPure(file: File, specifier?: string): boolean {
    const { id, moduleSideEffects } = specifier ? answered(this.#target(file, specifier)) : this.targetOf(file);
    if (!this.#purity.has(id)) this.#purity.set(id, moduleSideEffects === false || isListedAsPure(id));
    return this.#purity.get(id)!;
  }

  /** What the bundler's resolver said of a file that `fileOf` gave. */
  targetOf({ source }: File): Target {
    return this.#targetsById.get(source.id)!;
  }

  #read(id: string): File {
    if (!isAbsolute(id) || !/^[^?\0]*\.[cm]?[jt]sx?$/.test(id)) unknown(`${id} is not a plain script`);
    if (!this.reach.includes(id)) unknown(`${id} is excluded`);
    if (!existsSync(id)) unknown(`${id} is not on disk`);
    return this.open({ id, code: readFileSync(id, "utf8"), language: languageOf(id) });
  }

  finalOf(file: File): File {
    const { id } = file.source;
    const { host } = this.#turn;
    if (host instanceof Unknown || !host.finalText) return file;
    // Waiting for a file that itself waits for this one would never end.
    for (let next: string | undefined = id; next; next = this.#waits.get(next)) if (next === this.#turn.id) return file;
    const question = (): Promise<string | Unknown | undefined> => host.finalText!(this.targetOf(file));
    return this.withText(file, answered(ask(this.#patience, this.#finalTexts, id, question, id)));
  }

  /** The same file with other text, or the file itself if the text doesn't differ. */
  withText(file: File, code: string | undefined): File {
    if (code === undefined || code === file.source.code) return file;
    if (this.#finalFiles.get(file)?.source.code !== code)
      this.#finalFiles.set(file, this.open({ ...file.source, code }));
    return this.#finalFiles.get(file)!;
  }
}

// One file of a project, read no further than a question needs.
import type { Node, Program } from "oxc-parser";
import type { Language } from "../reading/language.js";
import { DEFAULT, type Links } from "../reading/links.js";
import { parsedOf, type Parsed } from "../reading/parsed.js";
import { scopesOf, unresolvable } from "../reading/scopes.js";
import { Constants, type FindImport } from "../values/constants.js";
import type { Library } from "../values/library.js";
import { isSealed } from "../values/results.js";
import { known, outcomeOf, unknown, type Unknown } from "../unknown.js";

export interface Source {
  readonly id: string;
  readonly code: string;
  readonly language: Language;
}

/** A top-level declaration that is surely no definition: the start of a line, the name, and what it is given. */
const OTHER_DECLARATION =
  /^(?:export )?(?:(?:(?:abstract |async |const )?(?:function\*?|class|enum)) ([\w$]+)|const ([\w$]+)(?:: [\w$]+)? = (?:new |function\b|async |class\b|\(\)|[{["'`\d]))/gm;

export class File {
  // The next two record what folds assumed about this file. `confirm.ts` checks them.
  /** The file that each specifier was taken to lead to. */
  readonly steps = new Map<string, File>();
  /** The exported names that were read or passed on. */
  readonly exportsRead = new Set<string>();
  readonly findImport: FindImport;
  readonly #entered = new Set<string>();
  #constants: Constants | Unknown | undefined;
  readonly #parsed: Parsed;
  #others: Set<string> | undefined;

  constructor(
    readonly source: Source,
    readonly library: (entry: string) => Library,
    importsOf: (file: File) => FindImport,
  ) {
    this.#parsed = parsedOf(source);
    this.findImport = importsOf(this);
  }

  get links(): Links {
    return this.#parsed.links;
  }

  get constants(): Constants {
    this.#constants ??= outcomeOf(() => {
      const { module } = this.#parsed;
      const obstacle = unresolvable(module);
      if (obstacle) unknown(obstacle);
      return new Constants({ module, findScope: scopesOf(module) }, this.library, this.findImport);
    });
    return known(this.#constants);
  }

  /** Whether a name may be a definition. It only looks at the text, so that most files need no syntax tree. */
  mayDefine(name: string): boolean {
    const named = (found: RegExpExecArray): string => found[1] ?? found[2];
    this.#others ??= new Set(Array.from(this.source.code.matchAll(OTHER_DECLARATION), named));
    return name === DEFAULT
      ? !/^export default (async |abstract )?(function|class|\{)/m.test(this.source.code)
      : !this.#others.has(name);
  }

  /** The value of a top-level `const`, or of `export default`, if no file can change it. */
  sharedValue(name: string): unknown {
    const value = this.initialValue(name);
    return isSealed(value) ? value : unknown(`'${name}' of ${this.source.id} may be changed by another file`);
  }

  /** The value that a top-level `const`, or `export default`, starts with. */
  initialValue(name: string): unknown {
    const { constants } = this;
    const where = `'${name}' of ${this.source.id}`;
    const { program } = constants.script.module;
    const start = name === DEFAULT ? defaultExportOf(program) : constants.declaratorOf(name, program)?.init;
    if (!start) unknown(`${where} is not a const`);
    if (this.#entered.has(name)) unknown(`${where} needs itself`);
    this.#entered.add(name);
    try {
      return constants.valueOf(start);
    } finally {
      this.#entered.delete(name);
    }
  }
}

function defaultExportOf({ body }: Program): Node | undefined {
  return body.find((statement) => statement.type === "ExportDefaultDeclaration")?.declaration;
}

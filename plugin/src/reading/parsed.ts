// Caches the parser's results for each file. A file is asked about before its own turn, and again in each build under
// watch.
import { parseSync, type ParseResult } from "oxc-parser";
import { known, outcomeOf, unknown, type Unknown } from "../unknown.js";
import { isEntry, NAMES_AN_ENTRY } from "../entries.js";
import { isCompiledToCommonJs, requirementsIn } from "./commonjs.js";
import type { Language } from "./language.js";
import { linksOf, type Links } from "./links.js";
import { Module } from "./module.js";

/**
 * One text of a file, parsed on demand. Both getters throw `Unknown` for text that doesn't parse, which the bundler
 * then reports.
 */
export class Parsed {
  #links: Links | Unknown | undefined;
  // The parse result and the tree are large, so they are only kept while memory is plenty or something else holds them.
  #result: WeakRef<ParseResult> | undefined;
  #module: WeakRef<Module> | undefined;

  constructor(
    readonly code: string,
    readonly language: Language,
  ) {}

  #parse(): ParseResult {
    const { code, language: lang } = this;
    const result = this.#result?.deref() ?? parseSync(`module.${lang}`, code, { lang, sourceType: "module" });
    this.#result = new WeakRef(result);
    return result.errors.length ? unknown("it doesn't parse") : result;
  }

  get links(): Links {
    this.#links ??= outcomeOf(() => this.#readLinks());
    return known(this.#links);
  }

  #readLinks(): Links {
    const links = linksOf(this.code, this.#parse().module);
    if (links.isModule || !isCompiledToCommonJs(this.code) || !NAMES_AN_ENTRY.test(this.code)) return links;
    // Any code may change what a CommonJS module exports, so only enumetic's own exports count as imports.
    const required = requirementsIn(this.module).filter(({ specifier }) => isEntry(specifier));
    return { ...links, imports: new Map(required.map(({ name, specifier }) => [name, { specifier, name: "*" }])) };
  }

  get module(): Module {
    const module = this.#module?.deref() ?? new Module(this.#parse().program);
    this.#module = new WeakRef(module);
    return module;
  }
}

/** A file has up to three texts at a time: as it is written, as it is compiled, and as it is folded. */
const TEXTS_KEPT = 3;

const parsedById = new Map<string, Parsed[]>();

export function parsedOf({ id, code, language }: { id: string; code: string; language: Language }): Parsed {
  const kept = parsedById.get(id) ?? [];
  const found = kept.find((each) => each.code === code && each.language === language);
  if (found) return found;
  const parsed = new Parsed(code, language);
  parsedById.set(id, [parsed, ...kept].slice(0, TEXTS_KEPT));
  return parsed;
}

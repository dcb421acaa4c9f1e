// What the parser has said of each file. A file is asked about before its own turn, and again in each build under watch.
import { parseSync, rawTransferSupported, type ParseResult } from "oxc-parser";
import { known, outcomeOf, unknown, type Unknown } from "../values/unknown.js";
import type { Language } from "./language.js";
import { linksOf, type Links } from "./links.js";
import { Module } from "./module.js";

/** oxc's quick way to hand over a tree. It reserves gigabytes of address space, which a system may refuse. */
let rawTransfer = rawTransferSupported();

function parse(code: string, lang: Language): ParseResult {
  try {
    return parseSync(`module.${lang}`, code, { lang, sourceType: "module", rawTransfer });
  } catch (error) {
    if (!rawTransfer) throw error;
    rawTransfer = false;
    return parse(code, lang);
  }
}

/** Both getters throw `Unknown` for text that doesn't parse. That is the bundler's to report. */
export class Parsed {
  #links: Links | Unknown | undefined;
  // These two are large, so they stay only while memory is plenty or something else holds them.
  #result: WeakRef<ParseResult> | undefined;
  #module: WeakRef<Module> | undefined;

  constructor(
    readonly code: string,
    readonly language: Language,
  ) {}

  #parse(): ParseResult {
    const result = this.#result?.deref() ?? parse(this.code, this.language);
    this.#result = new WeakRef(result);
    return result.errors.length ? unknown("it doesn't parse") : result;
  }

  get links(): Links {
    this.#links ??= outcomeOf(() => linksOf(this.code, this.#parse().module));
    return known(this.#links);
  }

  get module(): Module {
    const module = this.#module?.deref() ?? new Module(this.#parse().program);
    this.#module = new WeakRef(module);
    return module;
  }
}

/** A file has two texts at a time: as it is written, and as the bundler has it in the end. */
const TEXTS_KEPT = 2;

const parsedById = new Map<string, Parsed[]>();

export function parsedOf({ id, code, language }: { id: string; code: string; language: Language }): Parsed {
  const kept = parsedById.get(id) ?? [];
  const found = kept.find((each) => each.code === code && each.language === language);
  return found ?? parsedById.set(id, [new Parsed(code, language), ...kept].slice(0, TEXTS_KEPT)).get(id)![0];
}

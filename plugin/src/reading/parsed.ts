// What the parser has said of each file. A file is asked about before its own turn, and again in each build under watch.
import { known, outcomeOf, unknown, type Unknown } from "../values/unknown.js";
import type { Language } from "./language.js";
import { linksOf, type Links } from "./links.js";
import { Module } from "./module.js";

/** Both getters throw `Unknown` for text that doesn't parse. */
export class Parsed {
  #links: Links | Unknown | undefined;
  /** A tree is large, so it stays only while something else holds it. */
  #module: WeakRef<Module> | undefined;

  constructor(
    readonly code: string,
    readonly language: Language,
  ) {}

  get links(): Links {
    this.#links ??= outcomeOf((): Links => linksOf(this.code, this.language) ?? unknown("it doesn't parse"));
    return known(this.#links);
  }

  get module(): Module {
    const module = this.#module?.deref() ?? new Module(this.code, this.language);
    this.#module = new WeakRef(module);
    return module;
  }
}

/** A file has two texts at a time: as it is written, and as the bundler has it in the end. */
const TEXTS_KEPT = 2;

const parsedById = new Map<string, Parsed[]>();

export function parsedOf({ id, code, language }: { id: string; code: string; language: Language }): Parsed {
  const kept = parsedById.get(id) ?? [];
  const found = kept.find((each: Parsed): boolean => each.code === code && each.language === language);
  return found ?? parsedById.set(id, [new Parsed(code, language), ...kept].slice(0, TEXTS_KEPT)).get(id)![0];
}

// Files that may use an enum where the compiler doesn't look: components, and scripts outside every tsconfig.
import { readFileSync } from "node:fs";
import ts from "typescript";
import { addTo } from "../groups.js";
import type { Enum } from "./enums.js";
import type { Workspace } from "./workspace.js";

const COMPONENTS = [".vue", ".svelte", ".astro"];
const SCRIPTS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];
const NOT_SOURCE = ["node_modules", ".*", "dist", "out", "coverage"].map((name) => `**/${name}`);

const isComponent = (file: string): boolean => COMPONENTS.some((extension) => file.endsWith(extension));

/** The text of each file of the project's folder that no program has. */
export type Unseen = ReadonlyMap<string, string>;

export function readUnseen({ folder, sources }: Workspace): Unseen {
  const files = ts.sys
    .readDirectory(folder, [...COMPONENTS, ...SCRIPTS], NOT_SOURCE, ["**/*"])
    .filter((file) => !sources.has(file) && !/\.d\.[cm]?ts$/.test(file));
  return new Map(files.map((file): [string, string] => [file, readFileSync(file, "utf8")]));
}

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

const NO_CODE = /<!--[^]*?-->|<style\b[^]*?<\/style>/g;

/** A script, Astro's front matter, braces three deep, or the value of one of Vue's directives. */
const CODE =
  /<script\b[^]*?<\/script>|^---[^]*?\n---|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|\s(?:v-|[:@#])[^\s=>]*=(?:"[^"]*"|'[^']*')/g;

/** Each word of a component's code, with its position. Its text and its plain attributes are no code. */
function wordsInComponent(text: string): [string, number][] {
  return [...text.replace(NO_CODE, blank).matchAll(CODE)].flatMap(({ 0: code, index: start }): [string, number][] =>
    wordsIn(code).map(([word, index]): [string, number] => [word, start + index]),
  );
}

function wordsIn(code: string): [string, number][] {
  return Array.from(code.matchAll(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu), ({ 0: word, index }): [string, number] => [
    word,
    index,
  ]);
}

const IMPORT = /\bimport\b[^;]*?["'][^"'\n]+["']|\{[^{}]*\}\s*=\s*require\(/g;

/** The words that a script imports and then uses in another way than `Name.member`. */
function wordsUsedWhole(text: string): [string, number][] {
  const imported = new Set(wordsIn(text.match(IMPORT)?.join() ?? "").map(([word]) => word));
  const code = text.replace(IMPORT, blank);
  return wordsIn(code).filter(([word, index]) => {
    const after = code[index + word.length];
    return (imported.has(word) || (code[index - 1] === "." && imported.size > 0 && after === "[")) && after !== ".";
  });
}

/** Leaves each enum that a component may use. A script gets the reverse keys that it may need. */
export function checkUnseen(unseen: Unseen, names: ReadonlyMap<Enum, ReadonlySet<string>>): void {
  const byName = new Map<string, Enum[]>();
  for (const [found, all] of names) for (const name of all) addTo(byName, name, found);
  for (const [file, text] of unseen) {
    for (const [word, index] of isComponent(file) ? wordsInComponent(text) : wordsUsedWhole(text)) {
      for (const found of byName.get(word)?.filter(({ isExported }) => isExported) ?? []) {
        const place = { file, line: text.slice(0, index).split("\n").length };
        if (isComponent(file)) found.leave("a component may use it, where the compiler can't check", place);
        else found.needsReverseKeys(place);
      }
    }
  }
}

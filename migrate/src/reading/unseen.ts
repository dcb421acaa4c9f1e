// What a file outside the tsconfigs asks of the enums. Its uses can't be checked, so the command assumes the most.
import { addTo } from "../groups.js";
import type { Place } from "../syntax.js";
import type { Enum, Enums } from "./enums.js";
import { COMPONENTS } from "./outside.js";
import { enumsExportedBy } from "./uses.js";
import type { Workspace } from "./workspace.js";

const isComponent = (file: string): boolean => COMPONENTS.some((extension) => file.endsWith(extension));

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

const NO_CODE = /<!--[^]*?-->|<style\b[^]*?<\/style>/g;

/** A script, Astro's front matter, braces three deep, or the value of one of Vue's directives. */
const CODE =
  /<script\b[^]*?<\/script>|^---[^]*?\n---|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|\s(?:v-|[:@#])[^\s=>]*=(?:"[^"]*"|'[^']*')/g;

const WORD: RegExp = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;

/** Each word in the parts of a text that match a pattern, with its position. */
function wordsInMatches(text: string, pattern: RegExp): [string, number][] {
  return [...text.matchAll(pattern)].flatMap(({ 0: code, index: start }) =>
    Array.from(code.matchAll(WORD), ({ 0: word, index }): [string, number] => [word, start + index]),
  );
}

/** The words of a component's code. Its text and its plain attributes are no code. */
const wordsInComponent = (text: string): [string, number][] => wordsInMatches(text.replace(NO_CODE, blank), CODE);

const IMPORT: RegExp = /\bimport\b[^;]*?["'][^"'\n]+["']|\{[^{}]*\}\s*=\s*require\(/g;

/** The words in a script's imports. They name an enum even if its module is behind an alias that only a bundler knows. */
const wordsImported = (text: string): [string, number][] => wordsInMatches(text, IMPORT);

/** Leaves each enum that a component may use. An enum keeps its reverse keys if a script imports it or its module. */
export function checkUnseen(
  { outside, sources }: Workspace,
  enums: Enums,
  names: ReadonlyMap<Enum, ReadonlySet<string>>,
): void {
  const byName = new Map<string, Enum[]>();
  for (const [found, all] of names) if (found.isExported) for (const name of all) addTo(byName, name, found);
  for (const [file, { text, targets }] of outside) {
    const placeAt = (index: number): Place => ({ file, line: text.slice(0, index).split("\n").length });
    for (const [word, index] of isComponent(file) ? wordsInComponent(text) : wordsImported(text)) {
      for (const found of byName.get(word) ?? []) {
        if (isComponent(file))
          found.leave("a component may use it, and the compiler can't check that file", placeAt(index));
        else found.needsReverseKeys(placeAt(index));
      }
    }
    for (const [target, index] of targets) {
      for (const found of enumsExportedBy(sources.get(target), enums)) found.needsReverseKeys(placeAt(index));
    }
  }
}

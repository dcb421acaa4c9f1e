// Finds the line and column at which the user wrote a call or a read. The plugin sees compiled text, and most builds
// make no source map, so the same expression is looked up in the file on disk.
import { existsSync, readFileSync } from "node:fs";
import type { Node } from "oxc-parser";
import { pathOf } from "./nodes.js";

export interface Place {
  readonly line: number;
  /** The first column is 0. */
  readonly column: number;
  /** False if the expression was not found in the user's file, so that the place is one in the compiled text. */
  readonly isOriginal: boolean;
}

/** Strings are matched too, so that a `//` inside one is not taken for a comment. */
const STRING_OR_COMMENT = /(["'])(?:\\.|(?!\1).)*\1|\/\/.*|\/\*[^]*?\*\/|<!--[^]*?-->/g;

const WORD = /(?<![\w$])[A-Za-z_$][\w$]*/g;

/** How much of an expression's text is compared to tell it from others of the same name. */
const COMPARED_WORDS = 6;

/** A text without its comments, as a list of words with their offsets. */
type Words = readonly RegExpExecArray[];

function wordsOf(text: string): Words {
  const blanked = text.replace(STRING_OR_COMMENT, (found, quote) => (quote ? found : " ".repeat(found.length)));
  return [...blanked.matchAll(WORD)];
}

/** The offsets at which `sought` stands in a row. The first word has to be called, or read as a member. */
function offsetsOf(words: Words, sought: readonly string[], isCall: boolean): number[] {
  const isUsed = ({ 0: word, index, input }: RegExpExecArray): boolean =>
    isCall ? /^[\s)!]*[(<]/.test(input.slice(index + word.length, index + word.length + 8)) : input[index - 1] === ".";
  return words
    .filter((word, start) => sought.every((each, step) => words[start + step]?.[0] === each) && isUsed(word))
    .map(({ index }) => index);
}

/** If both texts have an expression equally often, then its third use in one is its third use in the other. */
function originalOffset(node: Node, compiled: Words, original: Words): number | undefined {
  const isCall = node.type === "CallExpression";
  const name = pathOf(isCall ? node.callee : node)?.match(/[\w$]+$/)?.[0];
  const own = compiled.filter(({ index }) => node.start <= index && index < node.end);
  const start = own.findIndex(([word]) => word === name);
  if (start < 0) return undefined;
  // A compiler may have changed the arguments, so the name alone is the second try.
  for (const count of [COMPARED_WORDS, 1]) {
    const sought = own.slice(start, start + count).map(([word]) => word);
    const [before, after] = [offsetsOf(original, sought, isCall), offsetsOf(compiled, sought, isCall)];
    if (before.length === after.length) return before[after.indexOf(own[start].index)];
  }
  return undefined;
}

function placeAt(text: string, offset: number, isOriginal: boolean): Place {
  const lines = text.slice(0, offset).split(/\r\n?|[\n\u2028\u2029]/);
  return { line: lines.length, column: lines.at(-1)!.length, isOriginal };
}

/** Returns a function that gives the place of a node of `code`, which is the compiled text of the file at `path`. */
export function placeFinder(path: string, code: string): (node: Node) => Place {
  const original = !path.includes("\0") && existsSync(path) ? readFileSync(path, "utf8") : code;
  if (original === code) return (node) => placeAt(code, node.start, true);
  const [compiledWords, originalWords] = [wordsOf(code), wordsOf(original)];
  return (node) => {
    const offset = originalOffset(node, compiledWords, originalWords);
    return offset === undefined ? placeAt(code, node.start, false) : placeAt(original, offset, true);
  };
}

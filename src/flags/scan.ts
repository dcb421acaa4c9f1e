// The input of `parseFlags` as masks, at run time. `parts.ts` is the type-level twin.
//
// Text is first read as parts between `|` and `,`, so that an exact name wins, whatever it holds. If that fails it is
// read as words, with `;` and spaces between them, and with quotes and brackets around them.
import { perDefinition } from "../base/cache.js";
import { MAX_TEXT, checkCount } from "../base/limits.js";
import { quote } from "../base/quote.js";
import { adviserFor, noSuchName } from "../enums/no-such-name.js";
import { findLoosely, spellingsOf } from "../enums/spelling.js";
import { insideBrackets, insideQuotes } from "../enums/wrapping.js";
import { readLiteral } from "../expressions/literal.js";
import { fail } from "../fault.js";
import type { Integer } from "../integers/operand.js";
import { checkMask } from "./unsigned.js";

/** The masks that a text names, or else the first piece of it that names none. */
type Reading = Integer[] | string;

/** The mask that one piece names. */
type Find = (piece: string) => Integer | undefined;

/** Text in quotes, a separator, or a word. No quote is searched for twice, so the time stays linear. */
const TOKEN: RegExp = /"(?:[^"\\]|\\.)*"|'[^']*'|“[^“”]*”|‘[^‘’]*’|[|,;]|[^\s|,;]+/g;

/** The most tokens that one name has. */
const longestName: (definition: object) => number = /* @__PURE__ */ perDefinition((definition: object): number =>
  [...spellingsOf(definition).keys()].reduce(
    (most: number, name: string): number => Math.max(most, name.match(TOKEN)?.length ?? 0),
    1,
  ),
);

function findMask(definition: object, piece: string, ignoreCase: boolean | undefined): Integer | undefined {
  const member = spellingsOf(definition).get(piece);
  const literal = member === undefined ? readLiteral(piece) : undefined;
  // As a number, a negative reads as the 32-bit pattern that `String(mask)` wrote.
  const found = literal && literal < 0n && literal >= -0x80000000 ? Number(literal) : literal;
  const value = member ?? found ?? findLoosely(definition, piece, ignoreCase);
  return value === undefined ? value : checkMask(value);
}

/** `1,152` may be one number or two. Only where every group is a single flag is it surely a list. */
function refuseThousands(text: string): void {
  for (const part of text.split("|")) {
    const number = part.trim();
    if (!/^[1-9]\d{0,2}((,\d{3})+|([ \u00a0\u2009\u202f]\d{3})+)$/.test(number)) continue;
    if (number.split(/\D/).some((group: string): unknown => group[0] === "0" || +group & (+group - 1))) {
      fail("syntax", `${quote(number)} is grouped like thousands`, "remove the grouping, or write | between masks");
    }
  }
}

function readPlain(text: string, find: Find): Reading {
  const masks: Integer[] = [];
  for (const part of text.split(/[|,]/)) {
    const mask = find(part.trim());
    if (mask === undefined) return part.trim();
    masks.push(mask);
  }
  return masks;
}

/** At each word the longest name wins, so `read only` is one flag where there is such a flag. */
function readWords(text: string, find: Find, mostTokens: number, isQuoted?: boolean): Reading {
  const tokens = [...text.matchAll(TOKEN)];
  const span = (first: number, last: number): string =>
    text.slice(tokens[first].index, tokens[last].index + tokens[last][0].length);
  const masks: Integer[] = [];
  let isPartEmpty = true;
  for (let place = 0; place < tokens.length; place++) {
    const token = tokens[place][0];
    let last = Math.min(place + mostTokens, tokens.length);
    let mask: Integer | undefined;
    while (mask === undefined && last > place) mask = find(span(place, --last));
    if (mask !== undefined) {
      masks.push(mask);
      place = last;
    } else if (/^[|,;]/.test(token)) {
      if (isPartEmpty) return "";
      isPartEmpty = true;
      continue;
    } else {
      const inside = isQuoted ? undefined : insideQuotes(token);
      if (inside === undefined) return token;
      refuseThousands(inside);
      const inner = readWords(inside, find, mostTokens, true);
      if (typeof inner === "string") return inner;
      for (const innerMask of inner) masks.push(innerMask);
    }
    isPartEmpty = false;
  }
  return isPartEmpty ? "" : masks;
}

function readText(definition: object, text: string, ignoreCase: boolean | undefined): Integer[] {
  const find = (piece: string): Integer | undefined => findMask(definition, piece, ignoreCase);
  const spellings = spellingsOf(definition);
  if (!spellings.has(text)) refuseThousands(text);
  const plain = readPlain(text, find);
  if (typeof plain !== "string") return plain;
  let loose = readWords(text, find, longestName(definition));
  const inside = insideBrackets(text);
  if (typeof loose === "string" && inside !== undefined) {
    loose = inside ? readWords(inside, find, longestName(definition)) : [];
  }
  if (typeof loose !== "string") return loose;
  if (!loose) fail("syntax", "a part is empty", `remove the extra ${plain ? "separator" : "| or comma"}`);
  // A slip in a name of several words is reported whole.
  return noSuchName(/\s/.test(plain) && adviserFor(spellings).nearest(plain) ? plain : loose, spellings);
}

export function readParts(definition: object, input: unknown, ignoreCase: boolean | undefined): Integer[] {
  const isList = Array.isArray(input) || input instanceof Set;
  if (isList) checkCount(Array.isArray(input) ? input.length : input.size, "parts", MAX_TEXT);
  const masks: Integer[] = [];
  for (const item of isList ? input : [input]) {
    if (typeof item !== "string") masks.push(checkMask(item));
    else {
      checkCount(item.length, "characters", MAX_TEXT);
      const text = item.trim();
      if (text) for (const mask of readText(definition, text, ignoreCase)) masks.push(mask);
    }
    checkCount(masks.length, "parts", MAX_TEXT);
  }
  return masks;
}

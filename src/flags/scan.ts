// Reads the input of `parseFlags` at run time. `parts.ts` does the same in the checker.
//
// Text is read by the first of these rules that fits all of it:
//
//     stored  = (name | hex) (" | " (name | hex))*       what formatFlags writes, with each name exactly as declared
//     plain   = item (("|" | ",") item)*                 with any white space around an item
//     loose   = words | "[" words? "]" | "{" words? "}"
//     words   = word (("|" | "," | ";")? word)*          with white space between words; the longest name wins
//     word    = item | quote words? quote                quotes don't nest
//     item    = name | integer
//     integer = sign? (literal | digits "." zeros)       but not `1.000`, which may be a thousand
//
// After `stored`, a part or a word that is one of these numbers, and is no name, is refused. See `grouping.ts`.
//
//     grouped  = sign? groups (("." | ",") zeros)?       `1,152`, `1 152,00`, `12,34,567`; but `1,128` alone is a list
//     prefixed = ("0b" | "0o" | "0x") digits " " digits  `0b1000 1000`
import { perDefinition } from "../base/cache.js";
import { checkCount, MAX_TEXT } from "../base/limits.js";
import { adviserFor, noSuchName } from "../enums/no-such-name.js";
import { findLoosely, spellingsOf } from "../enums/spelling.js";
import { readTypedInteger } from "../enums/typed-integer.js";
import { insideBrackets, insideQuotes } from "../enums/wrapping.js";
import { fail } from "../fault.js";
import type { Integer } from "../integers/operand.js";
import { mayBeName, phraseAround, twoReadings } from "./dropping.js";
import { refuseGroups } from "./grouping.js";
import { checkMask } from "./unsigned.js";

/** How one text is read. `isNewName` is there if unknown names are dropped, and says whether a phrase may be one. */
interface Reader {
  readonly find: MaskFinder;
  /** The most tokens that one name has. */
  readonly mostTokens: number;
  readonly isNewName: ((phrase: string) => boolean) | undefined;
}

interface ReadOptions {
  readonly ignoreCase?: boolean | undefined;
  readonly unknownNames?: string | undefined;
}

/** The masks that a text names, or else the first piece of it that names none. */
type Reading = Integer[] | string;

/** The mask that one piece names. */
type MaskFinder = (piece: string) => Integer | undefined;

/** Matches text in quotes, a separator, or a word. No quote is searched for twice, so the time stays linear. */
const TOKEN: RegExp = /"(?:[^"\\]|\\.)*"|'[^']*'|“[^“”]*”|‘[^‘’]*’|[|,;]|[^\s|,;]+/g;

/** The most tokens that one name has. */
const longestName: (definition: object) => number = /* @__PURE__ */ perDefinition((definition) =>
  [...spellingsOf(definition).keys()].reduce((most, name) => Math.max(most, name.match(TOKEN)?.length ?? 0), 1),
);

function findMask(definition: object, piece: string, ignoreCase: boolean | undefined): Integer | undefined {
  const member = spellingsOf(definition).get(piece);
  const literal = member === undefined ? readTypedInteger(piece) : undefined;
  // As a number, a negative reads as the 32-bit pattern that `String(mask)` wrote.
  const found = literal && literal < 0n && literal >= -0x80000000 ? Number(literal) : literal;
  const value = member ?? found ?? findLoosely(definition, piece, ignoreCase);
  return value === undefined ? value : checkMask(value);
}

/** Reads what `formatFlags` wrote. It comes first, since a name may look like anything that the other rules read. */
function readStored(definition: object, text: string): Integer[] | undefined {
  const spellings = spellingsOf(definition);
  const masks: Integer[] = [];
  for (const part of text.split(" | ")) {
    const mask = spellings.get(part) ?? (/^0x[\da-f]+$/.test(part) ? readTypedInteger(part) : undefined);
    if (mask === undefined) return undefined;
    masks.push(checkMask(mask));
  }
  return masks;
}

function readPlain(text: string, find: MaskFinder): Reading {
  const masks: Integer[] = [];
  for (const part of text.split(/[|,]/)) {
    const mask = find(part.trim());
    if (mask === undefined) return part.trim();
    masks.push(mask);
  }
  return masks;
}

/** Reads text as words. At each word the longest name wins, so `read only` is one flag where there is such a flag. */
function readWords(text: string, reader: Reader, isQuoted?: boolean): Reading {
  const { find, mostTokens, isNewName } = reader;
  const tokens = [...text.matchAll(TOKEN)];
  const span = (first: number, last: number): string =>
    text.slice(tokens[first].index, tokens[last].index + tokens[last][0].length);

  function longestAt(first: number): [mask: Integer, last: number] | undefined {
    for (let last = Math.min(first + mostTokens, tokens.length) - 1; last >= first; last--) {
      const mask = find(span(first, last));
      if (mask !== undefined) return [mask, last];
    }
    return undefined;
  }

  const masks: Integer[] = [];
  let isPartEmpty = true;
  for (let place = 0; place < tokens.length; place++) {
    const token = tokens[place][0];
    const found = longestAt(place);
    const inside = found || isQuoted ? undefined : insideQuotes(token);
    if (found) {
      masks.push(found[0]);
      place = found[1];
    } else if (/^[|,;]/.test(token)) {
      if (isPartEmpty) return "";
      isPartEmpty = true;
      continue;
    } else if (inside !== undefined) {
      refuseGroups(inside, find);
      const inner = inside.trim() ? readWords(inside, reader, true) : [];
      if (typeof inner === "string") return inner;
      for (const innerMask of inner) masks.push(innerMask);
    } else {
      const [first, last] = isNewName ? phraseAround(tokens, place) : [place, place];
      if (!isNewName?.(span(first, last))) return token;
      if (first < place) twoReadings(span(first, last));
      while (place < last) if (longestAt(++place)) twoReadings(span(first, last));
    }
    isPartEmpty = false;
  }
  return isPartEmpty ? "" : masks;
}

function readText(definition: object, text: string, { ignoreCase, unknownNames }: ReadOptions): Integer[] {
  const find = (piece: string): Integer | undefined => findMask(definition, piece, ignoreCase);
  const spellings = spellingsOf(definition);
  refuseGroups(text, find);
  const plain = readPlain(text, find);
  if (typeof plain !== "string") return plain;
  const isNewName = unknownNames === "drop" ? (phrase: string): boolean => mayBeName(phrase, spellings) : undefined;
  const reader = { find, mostTokens: longestName(definition), isNewName };
  let loose = readWords(text, reader);
  const inside = insideBrackets(text);
  if (typeof loose === "string" && inside !== undefined) loose = inside ? readWords(inside, reader) : [];
  if (typeof loose !== "string") return loose;
  if (!loose) fail("syntax", "a part is empty", `remove the extra ${plain ? "separator" : "| or comma"}`);
  // A slip in a name of several words is reported whole.
  return noSuchName(/\s/.test(plain) && adviserFor(spellings).nearest(plain) ? plain : loose, spellings);
}

/** Whether a value behaves like a set. A store's observable set, or one from another realm, is no instance of `Set`. */
function isSetLike(input: unknown): input is ReadonlySet<unknown> {
  const set = Object(input) as Partial<ReadonlySet<unknown>>;
  return typeof set.has === "function" && typeof set[Symbol.iterator] === "function";
}

function readInteger(item: unknown): Integer {
  if (typeof item === "number" || typeof item === "bigint") return checkMask(item);
  const shown = item == null ? item : `this ${typeof item}`;
  return fail("not-integer", `${shown} is not a mask`, "pass the names of flags as text or a list, or an integer");
}

export function readParts(definition: object, input: unknown, options: ReadOptions): Integer[] {
  const items = Array.isArray(input) || isSetLike(input) ? input : [input];
  checkCount(Array.isArray(items) ? items.length : items.size, "parts", MAX_TEXT);
  const masks: Integer[] = [];
  let count = 0;
  for (const item of items) {
    // A set that is not an instance of `Set` may have no size, so the items are counted too.
    count++;
    checkCount(count, "parts", MAX_TEXT);
    if (typeof item !== "string") masks.push(readInteger(item));
    else {
      checkCount(item.length, "characters", MAX_TEXT);
      const text = item.trim();
      if (text)
        for (const mask of readStored(definition, item) ?? readText(definition, text, options)) masks.push(mask);
    }
    checkCount(masks.length, "parts", MAX_TEXT);
  }
  return masks;
}

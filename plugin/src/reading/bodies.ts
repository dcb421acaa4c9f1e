// Finds the blocks of statements in a file without parsing it, so that most of them never need parsing.
import type { Language } from "./language.js";

/** A block with its braces. Its ends are sure. That it holds statements is a guess, which the parser checks. */
export interface Body {
  readonly start: number;
  readonly end: number;
  inner: readonly Body[];
}

/** A brace that is still open. */
interface Opening {
  readonly start: number;
  readonly inner: Body[];
}

const NOTABLE = /["'`{}/\\]/g;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
const STRING = /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'/y;
/** From a backtick, or the brace after an expression, to the template's end or its next expression. */
const TEMPLATE_TEXT = /[`}][^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)/y;
const REGEX = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+\//y;

/** The brace after a condition, parameters, a return type, an arrow or a keyword, but not that of a `switch`. */
const BODY = /(?<=(?:\)|=>|\b(?:else|try|finally|do)|\) *:[\w$ .,<>|&[\]]*[\w$>\]]) *)\{(?!\s*(?:case|default)\b)/y;

// A slash starts a regular expression where an operand must come, and divides where one has just ended.
const SLASH_FOR_OPERAND = /(?<=(?:[(,=:[&|?;{]|=>|[(&|=] *!|[;{}]\s*return) *)\//y;
const SLASH_AFTER_OPERAND =
  /(?<=(?:[\w$\]]|(?<!\b(?:if|while|for|with|await)|[\s/]) *\((?:[^()"'`/\n]|\([^()"'`/\n]*\))*\)) *)\//y;
const SLASH_AFTER_KEYWORD =
  /(?<=\b(?:return|typeof|instanceof|in|of|new|delete|void|throw|case|do|else|yield|await|default|extends) *)\//y;
/** The rest of a line that opens and closes nothing, however its slashes are read. */
const HARMLESS_LINE = /(?:[^"'`{}/\\\n]|\/(?![/*]))*$/my;

const JSX_TAG_END = /<\s*\/|\/\s*>/;

/** Where a match at `start` ends, or 0. */
function endOf(pattern: RegExp, code: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(code) ? pattern.lastIndex : 0;
}

/** Where to go on after a slash, or 0 if that is in doubt. */
function pastSlash(code: string, start: number): number {
  if (code[start + 1] === "/" || code[start + 1] === "*") return endOf(COMMENT, code, start);
  const regexEnd = endOf(REGEX, code, start);
  if (regexEnd && endOf(SLASH_FOR_OPERAND, code, start)) return regexEnd;
  const divides = !regexEnd || (endOf(SLASH_AFTER_OPERAND, code, start) && !endOf(SLASH_AFTER_KEYWORD, code, start));
  return divides ? start + 1 : endOf(HARMLESS_LINE, code, start);
}

function scan(code: string): Body[] {
  const open: Opening[] = [{ start: -1, inner: [] }];

  function pastTemplateText(start: number): number {
    const end = endOf(TEMPLATE_TEXT, code, start);
    if (code[end - 1] === "{") open.push({ start: end - 2, inner: [] });
    return end;
  }

  function pastClosing(place: number): number {
    if (open.length < 2) return 0;
    const { start, inner } = open.pop()!;
    const found = endOf(BODY, code, start) ? [{ start, end: place + 1, inner }] : inner;
    for (const body of found) open[open.length - 1].inner.push(body);
    return code[start] === "$" ? pastTemplateText(place) : place + 1;
  }

  function past(place: number): number {
    switch (code[place]) {
      case "{":
        open.push({ start: place, inner: [] });
        return place + 1;
      case "}":
        return pastClosing(place);
      case "`":
        return pastTemplateText(place);
      case "/":
        return pastSlash(code, place);
      default: // A string, or else an escape in a name, which a search for that name would miss.
        return endOf(STRING, code, place);
    }
  }

  let next = endOf(NOTABLE, code, endOf(/#!.*/y, code, 0));
  while (next) {
    const end = past(next - 1);
    next = end && endOf(NOTABLE, code, end);
  }
  return open.flatMap(({ inner }: Opening): Body[] => inner);
}

/** The outermost bodies, in order. There are none past the first thing that is in doubt, and none beside JSX. */
export function bodiesIn(code: string, language: Language): Body[] {
  try {
    return language !== "ts" && JSX_TAG_END.test(code) ? [] : scan(code);
  } catch (error) {
    if (error instanceof RangeError) return []; // a literal too long for a pattern
    throw error;
  }
}

/** A stretch of code with these bodies empty, and all else at its place. */
export function outlineOf(code: string, bodies: readonly Body[], from: number = 0, to: number = code.length): string {
  let outline = "";
  for (const { start, end } of bodies) {
    outline += code.slice(from, start + 1) + " ".repeat(end - start - 2);
    from = end - 1;
  }
  return outline + code.slice(from, to);
}

/** Which of these bodies holds a place. */
export function bodyAt(bodies: readonly Body[], place: number): Body | undefined {
  for (let [low, high] = [0, bodies.length]; low < high;) {
    const middle = (low + high) >> 1;
    if (place < bodies[middle].start) high = middle;
    else if (place >= bodies[middle].end) low = middle + 1;
    else return bodies[middle];
  }
  return undefined;
}

// The brackets and quotes that other systems write around names.

export type Opener = "[" | "{" | '"' | "'" | "“" | "‘";

/** The text inside one pair of `[ ]` or `{ }` that encloses all of it. */
export function insideBrackets(text: string): string | undefined {
  return /^(\[.*\]|\{.*\})$/s.test(text) ? text.slice(1, -1).trim() : undefined;
}

/** The text inside one pair of quotes that encloses all of it. Double quotes may hold JSON's escapes. */
export function insideQuotes(text: string): string | undefined {
  if (!/^(".*"|'.*'|“.*”|‘.*’)$/s.test(text)) return undefined;
  const inside = text.slice(1, -1);
  if (text[0] !== '"') return inside;
  return inside.replace(/\\(u[\da-fA-F]{4}|["\\/bfnrt])/g, (escape) => JSON.parse(`"${escape}"`));
}

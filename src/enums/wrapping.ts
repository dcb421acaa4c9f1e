// The brackets and quotes that other systems write around names.

export type Opener = "[" | "{" | '"' | "'" | "“" | "‘";

/** What stands inside one pair of `[ ]` or `{ }` around it all. */
export function insideBrackets(text: string): string | undefined {
  return /^(\[.*\]|\{.*\})$/s.test(text) ? text.slice(1, -1).trim() : undefined;
}

/** What stands inside one pair of quotes around it all. Double quotes may hold JSON's escapes. */
export function insideQuotes(text: string): string | undefined {
  if (!/^(".*"|'.*'|“.*”|‘.*’)$/s.test(text)) return undefined;
  const inside = text.slice(1, -1);
  if (text[0] !== '"') return inside;
  return inside.replace(/\\(u[\da-fA-F]{4}|["\\/bfnrt])/g, (escape) => JSON.parse(`"${escape}"`));
}

/**
 * A number, bigint, text, list or plain object, as source text.
 * @type {(value: unknown) => string}
 */
export function sourceOf(value) {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "string") return JSON.stringify(value).replace(/[\u2028\u2029\u0085]/g, escapeCharacter);
  if (Array.isArray(value)) return `[${value.map(sourceOf).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const fields = Object.entries(value).map(([key, field]) => `${keySource(key)}: ${sourceOf(field)}`);
  return `{ ${fields.join(", ")} }`;
}

/** @param {string} key */
const keySource = (key) => (key === "__proto__" ? `[${sourceOf(key)}]` : sourceOf(key));

/** @param {string} character */
function escapeCharacter(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

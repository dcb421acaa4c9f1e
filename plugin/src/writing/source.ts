// A value as source text. Names and strings are only ever written as data.
import { isObject, Unknown } from "../unknown.js";

/** A string as a literal. It also escapes what could end a script in a page, or a line in an older engine. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /<(?=[/!])|[\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A key as it is written in an object literal. Without brackets, `__proto__` would set the prototype. */
export function keyText(key: string): string {
  return key === "__proto__" ? `[${quoted(key)}]` : /^([A-Za-z_$][\w$]*|0|[1-9]\d{0,8})$/.test(key) ? key : quoted(key);
}

function primitiveText(value: unknown): string {
  if (typeof value === "string") return quoted(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "number" && !Number.isFinite(value)) throw new Unknown("its result is not finite");
  return value === undefined ? "void 0" : Object.is(value, -0) ? "-0" : String(value);
}

/**
 * `nameOf` gives the name of an object that the program already has, since a copy would not be the same object.
 * Throws `Unknown` rather than write more than `most` characters.
 */
export function sourceOf(whole: unknown, most: number, nameOf: (value: object) => string | undefined): string {
  const seen = new Set<object>();
  let length = 0;

  function counted(text: string): string {
    length += text.length + 2;
    if (length > most) throw new Unknown("its result would be far larger than the call");
    return text;
  }

  function write(value: unknown): string {
    if (!isObject(value)) return counted(primitiveText(value));
    const name = value === whole ? undefined : nameOf(value);
    if (name) return counted(name);
    if (seen.has(value)) throw new Unknown("its result holds one object twice");
    seen.add(value);
    const property = (key: string): string => `${counted(keyText(key))}: ${write(value[key])}`;
    const literal = Array.isArray(value)
      ? `[${value.map(write).join(", ")}]`
      : `{ ${Object.keys(value).map(property).join(", ")} }`;
    return Object.isFrozen(value) ? `/* @__PURE__ */ Object.freeze(${literal})` : literal;
  }

  return write(whole);
}

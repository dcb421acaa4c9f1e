// Sets each constant's inferred type beside its runtime value and a published one.
import { compile } from "./compiler.js";
import { sourceOf } from "./source.js";
import { declaredTypes, typeText } from "./types.js";

/**
 * For each top-level definition in `text`, the type of each member or element as the compiler prints it.
 * @param {string} text
 */
export function inferredTypes(text) {
  const compiled = compile(text);
  const { checker, errors } = compiled;
  if (errors.length) throw new Error(errors[0].message);
  /** @param {import("typescript").Type} type */
  const keysOf = (type) => type.getProperties().filter(({ name }) => !checker.isTupleType(type) || /^\d+$/.test(name));
  /** @param {import("typescript").Type} type */
  const membersOf = (type) =>
    Object.fromEntries(keysOf(type).map((key) => [key.name, typeText(checker, checker.getTypeOfSymbol(key))]));
  return Object.fromEntries([...declaredTypes(compiled)].map(([name, type]) => [name, membersOf(type)]));
}

/**
 * A row for every name that any of the three has.
 * @param {Record<string, string>} types
 * @param {Record<string, unknown>} values
 * @param {Record<string, unknown>} published
 */
export function compareMembers(types, values, published) {
  return Object.keys({ ...values, ...types, ...published }).map((name) => {
    const cells = [String(types[name]), sourceOf(values[name]), sourceOf(published[name])];
    return { name, cells, agrees: new Set(cells).size === 1 };
  });
}

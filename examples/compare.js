// Sets each constant's inferred type beside its runtime value and a published one.
import { compile } from "../toolkit/compiler.js";
import { sourceOf } from "../toolkit/source.js";
import { declaredTypes, typeText } from "../toolkit/types.js";

/** For each top-level definition in `text`, the type of each member as the compiler prints it. */
export function inferredTypes(text) {
  const compiled = compile(text);
  const { checker, errors } = compiled;
  if (errors.length) throw new Error(errors[0].message);
  const membersOf = (type) =>
    Object.fromEntries(type.getProperties().map((key) => [key.name, typeText(checker, checker.getTypeOfSymbol(key))]));
  return Object.fromEntries([...declaredTypes(compiled)].map(([name, type]) => [name, membersOf(type)]));
}

/** A row for every name that any of the three has. */
export function compareMembers(types, values, published) {
  return Object.keys({ ...values, ...types, ...published }).map((name) => {
    const cells = [String(types[name]), sourceOf(values[name]), sourceOf(published[name])];
    return { name, cells, agrees: new Set(cells).size === 1 };
  });
}

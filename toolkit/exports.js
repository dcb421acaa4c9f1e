import ts from "typescript";
import { compile } from "./compiler.js";

/** @type {{ name: string, declarations: ts.Declaration[], summary: string, example: string }[] | undefined} */
let found;

/** Each export of the package, with its declarations and its `@example`. */
export function publicExports() {
  if (found) return found;
  const { checker, source } = compile('export * from "enumetic";');
  const module = /** @type {ts.Symbol} */ (checker.getSymbolAtLocation(source));
  found = checker.getExportsOfModule(module).map((alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    const example = symbol.getJsDocTags(checker).find((tag) => tag.name === "example");
    return {
      name: alias.name,
      declarations: symbol.declarations ?? [],
      summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      example: ts.displayPartsToString(example?.text),
    };
  });
  return found.sort((left, right) => (left.name < right.name ? -1 : 1));
}

export function publicNames() {
  return publicExports().map(({ name }) => name);
}

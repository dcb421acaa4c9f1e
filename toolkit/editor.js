// The real language service, on one file in memory.
import ts from "typescript";
import { MAIN, OPTIONS } from "./compiler.js";

/** @param {string} firstText */
export function openEditor(firstText) {
  let text = firstText;
  let version = 0;
  /** @param {string} name */
  const read = (name) => (name === MAIN ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [MAIN],
    getScriptVersion: (name) => String(name === MAIN ? version : 0),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ""),
    getCompilationSettings: () => OPTIONS,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  return {
    service,
    /** @param {string} newText */
    edit(newText) {
      text = newText;
      version++;
    },
    /** @param {number} position */
    hover: (position) => ts.displayPartsToString(service.getQuickInfoAtPosition(MAIN, position)?.displayParts),
  };
}

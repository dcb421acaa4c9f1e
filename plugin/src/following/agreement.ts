// Checks that a file, after every plugin and loader, still exports a name as it does on disk.
import { isDeepStrictEqual } from "node:util";
import { outcomeOf } from "../unknown.js";
import type { File } from "./file.js";

/** For each final file, the answer for each name. No export is named by the empty key, which stands for `export *`. */
const answersByFile = new WeakMap<File, Map<string, boolean>>();

export function agreesOn(name: string, file: File, final: File): boolean {
  if (final === file) return true;
  const answers = answersByFile.get(final) ?? new Map<string, boolean>();
  answersByFile.set(final, answers);

  function once(key: string, question: () => boolean): boolean {
    if (!answers.has(key)) answers.set(key, outcomeOf(question) === true);
    return answers.get(key)!;
  }

  return once(name, () => {
    const [before, after] = [file.links.exports.get(name), final.links.exports.get(name)];
    if (typeof before === "string" && typeof after === "string") {
      // The final text may be our own folded output, in which a layout's table of known values is not frozen.
      const finalValue = final.initialValue(after);
      return Object.isFrozen(finalValue) && isDeepStrictEqual(file.sharedValue(before), finalValue);
    }
    if (before || after) return isDeepStrictEqual(before, after);
    return once("", () => isDeepStrictEqual(file.links.stars, final.links.stars));
  });
}

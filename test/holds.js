import { expect, test } from "vitest";
import { problemsIn, problemsOf, withImports } from "../toolkit/claims.js";
import { compileTogether } from "../toolkit/compiler.js";

/** The texts that are declared and not yet compiled. The first of their tests to run compiles them all. */
let waiting = { texts: [] };

/** Declares a test that there are no problems. Its failure has the stack of the call to `declarer`, and so that file and line. */
function testClaims(title, declarer, findProblems) {
  const place = {};
  Error.captureStackTrace(place, declarer);
  test(title, () => {
    const problems = findProblems();
    try {
      expect(problems.slice(0, 20)).toEqual([]);
    } catch (error) {
      error.stack = place.stack;
      throw error;
    }
  });
}

/** A test that every claim in `text` holds, as a type and as a value. See toolkit/claims.js. */
export function holds(title, text) {
  if (waiting.check) waiting = { texts: [] };
  const batch = waiting;
  const index = batch.texts.push(text) - 1;
  testClaims(title, holds, () => {
    batch.check ??= compileTogether(batch.texts.map(withImports));
    return problemsOf(batch.check(index));
  });
}

/** The same with a checker of its own, so that no cached result lightens the work. */
export function holdsAlone(title, text) {
  testClaims(title, holdsAlone, () => problemsIn(text));
}

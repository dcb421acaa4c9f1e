import { expect, test } from "vitest";
import { problemsIn, problemsOf, withImports } from "../toolkit/claims.js";
import { compileTogether } from "../toolkit/compiler.js";

/** The texts that are declared and not yet compiled. The first of their tests to run compiles them all. */
let waiting = { texts: [] };

/** A test that every claim in `text` holds, as a type and as a value. See toolkit/claims.js. */
export function holds(title, text) {
  if (waiting.check) waiting = { texts: [] };
  const batch = waiting;
  const index = batch.texts.push(text) - 1;
  test(title, () => {
    batch.check ??= compileTogether(batch.texts.map(withImports));
    expect(problemsOf(batch.check(index)).slice(0, 20)).toEqual([]);
  });
}

/** The same with a checker of its own, so that no cached result lightens the work. */
export function holdsAlone(title, text) {
  test(title, () => expect(problemsIn(text).slice(0, 20)).toEqual([]));
}

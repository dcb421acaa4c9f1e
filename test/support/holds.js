import { expect, test } from "vitest";
import { problemsIn } from "./claims.js";

/** A test that every claim in `text` holds, as a type and as a value. See `claims.js`. */
export function holds(title, text, compilerOptions) {
  test(title, () => expect(problemsIn(text, compilerOptions).slice(0, 20)).toEqual([]));
}

// Every enum in the sources that three packages ship, declared again and compared with the compiler's own values.
import { expect, test } from "vitest";
import { problemsIn } from "../toolkit/claims.js";
import { realEnums } from "../toolkit/real-enums.js";
import { sourceOf } from "../toolkit/source.js";

test.each(["@xterm/xterm", "hls.js", "matrix-js-sdk"])("the enums of %s agree, as types and as values", (name) => {
  const enums = realEnums(name);
  console.log(`${name}: ${enums.length} enums`);
  expect(enums.length).toBeGreaterThan(10);
  expect(problemsIn(enums.map(({ source, values }) => `${source}; // is ${sourceOf(values)}`).join("\n"))).toEqual([]);
});

import { expect, test } from "vitest";
import { problemsIn } from "../toolkit/claims.js";

test.each([
  ["add(1, 1); // is 3", "its value is 2"],
  ["1 + 1; // is 2", "its type is number"],
  ["2 as unknown as 3; // gives 2", "its type is 3"],
  ["add(1, 1); // typed number", "its type is 2"],
  ["add(1, 1); // rejected", "it compiles"],
  ["divide(1, 0); // throws overflow", "at run time"],
  ["divide(1, 0 as number); // faults division-by-zero", "but its type is"],
  ["divide(1, 0); // barred division-by-zero", "but the compiler says"],
  ['const wrong: string = 1;\n"a"; // is "a"', "not assignable"],
  ["2 as unknown as 3; // typed 3", "its value is 2"],
  ["[1] as unknown as string; // gives [1]", "its type is string"],
  ["[1] as unknown as string[]; // gives [1]", "its type is string[]"],
  ["[1] as unknown as [1, 1]; // gives [1]", "its type is [1, 1]"],
  ["({ a: 1 }) as unknown as { a: 2 }; // gives { a: 1 }", "its type is { a: 2; }"],
  ["noSuchFunction(1); // rejected", "Cannot find name"],
  ["type Missing = NoSuchType<1>; // rejected", "Cannot find name"],
  ["add(1 1); // rejected", "',' expected"],
  ["add(1, 1); // compile error", "it compiles"],
  ["calc('1 +'); // compile error: cycle", "at run time"],
  ["add(1, 1);", "there is no claim"],
])("the claim checker refuses %s", (text, problem) => {
  expect(problemsIn(text)).toEqual([expect.stringContaining(problem)]);
});

import { defineEnum, withReverseKeys } from "enumetic";
import ts from "typescript";
import { expect, test } from "vitest";
import { seeded, times } from "../../toolkit/random.js";
import { holds } from "../holds.js";

test("seeded enums, with aliases and negative values, equal what tsc emits, key for key", () => {
  const random = seeded(30);
  for (let round = 0; round < 300; round++) {
    const value = () => random.choose([random.between(-3, 3), random.between(-3, 3), 2 ** 32 - 1, -(2 ** 40)]);
    const entries = times(random.between(0, 8), (index) => `m${index} = ${value()}`);
    const native = new Function(`${ts.transpile(`enum Native { ${entries} }`)}; return Native;`)();
    expect(Object.entries(withReverseKeys(defineEnum(entries)))).toEqual(Object.entries(native));
  }
});

holds(
  "any number indexes it, and helpers see the members alone",
  `const Status = withReverseKeys(defineEnum(["Draft", "Live", "Gone = -1", "Old = 1"]));
  Object.isFrozen(Status); // gives true
  Status.Live; // is 1
  Status[Status.Live]; // gives "Old"
  Status[Number("0")]; // typed string
  type Names = keyof typeof Status; // typed "Draft" | "Live" | "Gone" | "Old"
  type Values = ValueOf<typeof Status>; // typed -1 | 0 | 1
  enumNames(Status); // gives ["Draft", "Live", "Gone", "Old"]
  enumCount(Status); // is 4
  nameOf(Status, 0); // is "Draft"
  parseEnum(Status, "0"); // is 0
  Object.keys(withReverseKeys(Status)); // gives ["0", "1", "Draft", "Live", "Gone", "-1", "Old"]
  const Perm = withReverseKeys(defineFlags(["Read", "Write"]));
  allFlags(Perm); // is 3
  formatFlags(Perm, 3); // gives "Read | Write"
  defineFlags({ ...Perm, Edit: "Read | Write" }).Edit; // gives 3`,
);

holds(
  "it takes numbers only",
  `withReverseKeys(defineStringEnum(["A"])); // rejected
  withReverseKeys(defineFlags(["A = 1n"])); // rejected
  withReverseKeys({ A: "a" } as never); // throws not-integer
  withReverseKeys({ 1: 5 } as never); // throws invalid-name
  withReverseKeys(null as never); // throws invalid-name`,
);

// Which keys are members, and members in order. The seeded cases of `models/reflection.js` cover objects of literals.
import { enumSchema, pickMembers } from "enumetic";
import { expect, test } from "vitest";
import { holds } from "../holds.js";

holds(
  "a key whose value is undefined is no member",
  `
  const Stage = { Live: "live", Trial: Date.now() < 0 ? "trial" : undefined } as const;
  isValue(Stage, undefined as unknown); // gives false
  isName(Stage, "Trial"); // gives false
  enumValues(Stage); // gives ["live"]
  enumValues(Stage)[0]; // typed "live" | "trial"
  enumCount(Stage); // typed number
  tryParseEnum(Stage, "Trial"); // gives undefined
  allFlags({ A: 1, B: undefined } as const); // is 1
  defineEnum({ A: 1, B: undefined as unknown as number }); // throws not-integer
  `,
);

holds(
  "an optional member may be absent, and is never undefined",
  `
  const Some = pickMembers(defineEnum(["Red", "Amber"]), ["Red"] as ("Red" | "Amber")[]);
  ((name: "Red" | "Amber") => (isName(Some, name) ? null : name))("Amber"); // typed "Red" | "Amber" | null
  enumEntries(Some).map(([, value]) => value + 1); // gives [1]
  parseEnum(Some, "Red") + 1; // gives 1
  tryParseEnum(Some, "Amber"); // gives undefined
  match(Some, 0, { Red: (value) => value + 1, Amber: (value) => value + 1 }); // gives 1
  `,
);

holds(
  "stale reverse keys are no members, also where no member has its own",
  `
  enum Level { Low, High, Min = 0, Max = 1 }
  const { Min: _min, Max: _max, ...Plain } = Level;
  enumValues(Plain); // gives [0, 1]
  parseEnum(Plain, "Min"); // barred unknown-name
  enumCount({ ...Level, 404: "Missing" } as const); // is 4
  enumCount({ 404: "Missing", Ok: 200 }); // typed number
  enumCount({ 404: "Ok", "1e3": "Kilo", Ok: 1 } as const); // is 2
  defineEnum({ 0: "A", A: 0 }); // is { A: 0 }
  `,
);

holds(
  "sortedValues and sortedNames take any enum of integers",
  `
  enum Native { Late = 30, Early = 4 }
  sortedNames(Native); // is ["Early", "Late"]
  sortedValues(Native)[0]; // typed Native.Early
  sortedValues(defineFlags(["A", "B"], { brand: "P" }))[1]; // typed 2 & Brand<"P">
  sortedValues({ A: 1n, B: 1 }); // is [1, 1n]
  sortedNames(defineEnum({ Middle: 9, Usual: "Middle" }))[0]; // typed "Middle" | "Usual"
  sortedNames({ Usual: 9, Middle: 9 }); // gives ["Usual"]
  sortedValues({ B: 2, A: 1 } as Record<string, number>); // typed readonly number[]
  Object.isFrozen(sortedValues(Native)) && Object.isFrozen(sortedNames(Native)); // gives true
  sortedValues(defineStringEnum(["B", "A"])); // barred not-integer
  sortedNames({ A: 1, B: 0.5 }); // barred not-integer
  sortedValues({ A: 0.5 as number }); // throws not-integer
  `,
);

holds(
  "a fraction, and a name with other separators, are found or suggested",
  `
  tryParseEnum({ Tiny: 1e-7 } as const, "1E-7", { ignoreCase: true }); // is 1e-7
  parseEnum(defineEnum(["NotYetPaid", "Done"]), "NOT_YET_PAID"); // barred unknown-name
  parseFlags(defineFlags(["read-only-mode"]), "ReadOnlyMode"); // barred unknown-name
  `,
);

test("a symbol among the names is a fault", () => {
  expect(() => pickMembers({ A: 1 }, ["A", Symbol("B")])).toThrow("invalid-name: a name is of type symbol");
});

test.each([undefined, null, 5, {}])("a message function that gives %o leaves the fault's own message", (result) => {
  const { issues } = enumSchema({ A: 1 }, { message: () => result })["~standard"].validate("B");
  expect(issues).toEqual([{ message: expect.stringMatching(/^unknown-name: 'B'/) }]);
});

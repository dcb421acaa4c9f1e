// A helper sees the members that the type has, also after a spread has dropped, replaced or merged some.
import { holds } from "../holds.js";

for (const entry of ["enumetic", "enumetic/mini"]) {
  for (const [kind, definitions] of Object.entries({
    "native enums": "enum Tier { Free, Paid, Staff } enum High { Z = 8, W = 16 }",
    "reverse keys": `const Tier = withReverseKeys(own.defineEnum(["Free", "Paid", "Staff"]));
      const High = withReverseKeys(own.defineEnum({ Z: 8, W: 16 }));`,
  })) {
    holds(
      `${kind}, from ${entry}`,
      `import * as own from "${entry}";
      ${definitions}
      const { Staff, ...Open } = Tier;
      const Both = { ...Tier, ...High };
      enumValues(Open); // gives [0, 1]
      enumCount(Open); // is 2
      isValue(Open, "Staff" as string); // gives false
      parseEnum(Open, "Staff" as string); // throws unknown-name
      parseEnum(Open, "2"); // barred out-of-range
      enumSchema(Open)["~standard"].validate("Staff").issues?.length; // gives 1
      allFlags(Open); // is 1
      Object.keys(withReverseKeys(Open)); // gives ["0", "1", "Free", "Paid"]
      Object.keys(own.defineEnum(Open)); // gives ["Free", "Paid"]
      enumValues({ ...Tier, Staff: 9 } as const); // gives [0, 1, 9]
      enumValues(Both)[0] satisfies number; // gives 0
      nameOf(Both, High.Z); // is "Z"
      match(Both, High.Z as ValueOf<typeof Both>, { Free: () => 1, Paid: () => 2, Staff: () => 3, Z: () => 4, W: () => 5 }); // gives 4
      getField(defineLayout([{ tier: { width: 2, enum: Open } }]).tier, 2 as number); // throws out-of-range`,
    );
  }
}

holds(
  "an object with no reverse key keeps its numeric names",
  `enumNames({ 404: "Gone", Ok: "Fine" } as const); // gives ["404", "Ok"]
  enumCount({ 404: "Gone", Ok: 200 } as const); // is 2`,
);

holds(
  "a class with private members handles any kind of enum",
  `
  class Base { protected rate = 2; }
  class Service extends Base {
    private spare?: number;
    Draft() { return this.spare; }
    Live() { return this.#twice(); }
    #twice() { return this.rate * 2; }
  }
  const Step = defineEnum(["Draft", "Live"]);
  enum Native { Draft, Live }
  enum Text { Draft = "d", Live = "l" }
  match(Step, Step.Live as ValueOf<typeof Step>, new Service()); // gives 4
  match(Native, Native.Live as Native, new Service()); // gives 4
  match(Text, Text.Live as Text, new Service()); // gives 4
  match(withReverseKeys(Step), 1 as 0 | 1, new Service()); // gives 4
  match({ ...Native }, Native.Live as Native, new Service()); // gives 4
  match(Native, Native.Live as Native, { Draft: () => 1, Live: () => 2, Gone: () => 3 }); // rejected
  `,
);

holds(
  "the text of a native enum's fraction is that member",
  `
  enum Rate { Half = 0.5, More = 1.5, Less = -0.25, Tiny = 1e-7 }
  parseEnum(Rate, "1.5"); // is 1.5
  parseEnum(Rate, " -0.25\\n"); // is -0.25
  parseEnum(Rate, "1e-7"); // is 1e-7
  parseEnum(Rate, '"0.5"'); // gives 0.5
  parseEnum(Rate, "2.5"); // barred unknown-name
  `,
);

import { holds } from "../holds.js";

holds(
  "a documented entry is numbered in order, in all three definitions",
  `
  defineEnum(["a", { b: null }, { c: 10 }, { d: "c * 2" }, "e"]); // is { a: 0, b: 1, c: 10, d: 20, e: 21 }
  defineEnum([{ a: null }, { _: null }, { b: null }], { start: 1, rule: "*= 3" }); // is { a: 1, b: 9 }
  defineEnum([{ a: 1n }, "b"]); // is { a: 1n, b: 2n }
  defineFlags(["Read", { Write: null }, { Edit: "Read | Write" }, "Exec"]); // is { Read: 1, Write: 2, Edit: 3, Exec: 4 }
  defineStringEnum([{ InProgress: null }, { Sms: " a = b " }, "Done"], { case: "kebab-case" }); // is { InProgress: "in-progress", Sms: " a = b ", Done: "done" }
  `,
);

holds(
  "a wide value leaves the other members exact",
  `
  const Mixed = defineEnum(["a", { b: 7 as number }, "c", { d: 20 }]);
  Mixed.c; // typed number
  [Mixed.a, Mixed.d] as const; // is [0, 20]
  `,
);

holds(
  "a bad entry is one error",
  ["defineEnum", "defineFlags", "defineStringEnum"]
    .map(
      (define) => `
      ${define}(["a", {}]); // barred syntax
      ${define}([{ a: null, b: null }]); // barred syntax
      ${define}(["a", { a: null }]); // barred duplicate
      ${define}([{ "a = 1": null }]); // barred invalid-name
      ${define}([null as any]); // throws invalid-name`,
    )
    .join("") + "\ndefineEnum([{ a: 0.5 }]); // barred not-integer",
);

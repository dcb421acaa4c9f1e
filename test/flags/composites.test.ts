import { holds } from "../holds.js";
holds(
  "a composite of earlier members agrees with any other way to write it",
  `
  defineFlags(["A", "B", "C", "AB = A | B", "All = AB | C | A", "Same = B", "D"]); // is { A: 1, B: 2, C: 4, AB: 3, All: 7, Same: 2, D: 8 }
  defineFlags(["None = 0", "A", "Both = None | A", "Mixed = A | 4"]); // is { None: 0, A: 1, Both: 1, Mixed: 5 }
  defineEnum(["A = -8", "B = 3", "C = A | B", "D"]); // is { A: -8, B: 3, C: -5, D: -4 }
  defineFlags(["A", "B", "C = A | B"], { scope: { A: 64 } }); // is { A: 1, B: 2, C: 3 }
  defineFlags(["A", "B = A | C", "C"]); // barred unknown-name
  defineFlags(["A", "B", "A-B", "C = A-B | A"]); // barred syntax
  defineFlags(["A", "B", "C = A | "]); // barred syntax
  defineFlags(["A", "B = A | 0xfn"]); // is { A: 1n, B: 15n }
  `,
);

// The helpers that look at each member take work in proportion to their number.
import { expect, test } from "vitest";
import { withImports } from "../../toolkit/claims.js";
import { compile } from "../../toolkit/compiler.js";
import { memberNames } from "../../toolkit/random.js";
import { sourceOf } from "../../toolkit/source.js";
import { holdsAlone } from "../holds.js";

const CALLS = {
  assertUnique: () => "assertUnique(It).member1",
  pickMembers: (names) => `pickMembers(It, ${sourceOf(names.slice(1))}).member1`,
  omitMembers: (names) => `omitMembers(It, ${sourceOf(names.slice(2))}).member1`,
};

/** How many times the checker's work grows from 500 members to 2,000, in instantiations or in comparisons. */
function growthOf(callFor) {
  const [small, large] = [memberNames(500), memberNames(2000)].map((names) => {
    const result = compile(withImports(`const It = defineEnum(${sourceOf(names)}); const one: 1 = ${callFor(names)};`));
    expect(result.errors).toEqual([]);
    return result;
  });
  return Math.max(large.instantiations / small.instantiations, large.comparisons / small.comparisons);
}

test.each(Object.keys(CALLS))("%s takes linear work to 2,000 members", (name) => {
  expect(growthOf(CALLS[name])).toBeLessThan(4.4);
});

test.each([
  ["a list", (names) => `defineEnum(${sourceOf(names.with(-1, "_"))}, { strict: true }).member1`],
  ["an object", (names) => `defineEnum({ ...It }, { strict: true }).${names[1]}`],
])("strict takes linear work on %s of 2,000 entries", (_, callFor) => {
  expect(growthOf(callFor)).toBeLessThan(4.4);
});

// The sort takes a step for each digit, and the values get one longer.
test.each(["sortedValues(It)[1]", "It[sortedNames(It)[1]]"])("%s takes work in proportion to the digits", (call) => {
  expect(growthOf(() => call)).toBeLessThan(4 * (4 / 3));
});

const NAMES = memberNames(5000);

holdsAlone(
  "past the limit on members they are wide",
  `const It = defineEnum(${sourceOf(NAMES)}, { rule: "+= 2" });
  ${Object.values(CALLS)
    .map((call) => `${call(NAMES)}; // typed number`)
    .join("\n")}`,
);

holdsAlone(
  "one mistake among 2,000 members is found",
  `const It = defineEnum(${sourceOf([...NAMES.slice(0, 1999), "last = 7"])});
  assertUnique(It); // barred duplicate
  pickMembers(It, ["membr1234"]); // barred unknown-name`,
);

holdsAlone(
  "members in order are wide past 2,000",
  `
  const It = defineEnum(${sourceOf(memberNames(2001))});
  sortedValues(It).length; // typed number
  sortedNames(It)[2000]; // gives "member2000"
  `,
);

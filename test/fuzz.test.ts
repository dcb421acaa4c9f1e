// Seeded, mutated text: the checker and the runtime must accept and refuse alike, with the same message.
import * as enumetic from "enumetic";
import { sourceOf } from "../toolkit/source.js";
import { seeded, times } from "../toolkit/random.js";
import { asClaims, call } from "./models/cases.js";
import { expression } from "./models/expressions.js";
import { holds } from "./holds.js";

const random = seeded(process.env.SEED ?? 2);
const PIECES = [
  ..."()?:,|&=!<>*+-~_.0189nxXobAa $#;'\"\\`@[{\n\t\0\u00a0\ufeff\u200b\u2028ß",
  "**",
  "0x",
  "min(",
  "gcd(",
  "__proto__",
  "_".repeat(40),
];

function mutate(text, most = 3) {
  for (let count = random.between(0, most); count > 0; count--) {
    const at = random.between(0, text.length);
    const piece = random.choose([
      random.choose(PIECES),
      random.choose(PIECES),
      "",
      text.slice(at, at + 2).toUpperCase(),
    ]);
    text = text.slice(0, at) + piece + text.slice(at + random.between(0, 2));
  }
  return text;
}

/** Whatever the runtime does is the claim. Past 160 digits the checker is wide, so such input makes no case. */
function observe(name, values, source = call(name, ...values)) {
  try {
    const expected = sourceOf(enumetic[name](...values));
    return /\d{100}/.test(expected) ? [] : [{ source, verb: "is", expected }];
  } catch (error) {
    if (!(error instanceof enumetic.FaultError)) throw error;
    return error.code === "limit" ? [] : [{ source, verb: "barred", expected: error.code }];
  }
}

/** Without the operations whose steps in between can pass 160 digits. */
function tameSource(scope, depth, mutations) {
  const text = mutate(expression(random, scope, depth).text, mutations);
  const grows = /(\*\*|<<)(?!\s*\d\b\s*([)|&?:,]|$))|factorial|fibonacci|binomial|to(Uns|S)igned/.test(text);
  return grows ? tameSource(scope, depth, mutations) : text;
}

const scope = { a: 3, A: -2 };
holds(
  "a random expression has the type of its value",
  asClaims(times(1200, () => observe("calc", [tameSource(scope, 2, 3), scope])).flat()),
);

holds(
  "a random definition has the type of its value",
  asClaims(
    times(600, (index) => {
      const names = times(random.between(1, 4), (place) => (random.chance(0.15) ? mutate("ab", 2) : "aAbc"[place]));
      const sources = names.map(() =>
        tameSource({ a: 1, A: 1, b: 1 }, random.between(0, 1), random.choose([0, 0, 0, 1])),
      );
      const list = names.map((name, place) => (random.chance(0.5) ? name : `${name}=${sources[place]}`));
      const members = index % 2 ? list : Object.fromEntries(names.map((name, place) => [name, sources[place]]));
      // Of several faulty members of an object, the checker can rank only ASCII names.
      if (!(index % 2) && /[^ -~]/.test(names.join(""))) return [];
      if (index % 4 < 2) return observe("defineFlags", [members, { scope }]);
      return observe("defineEnum", [
        members,
        { scope, rule: mutate(random.choose(["+= a", "prev - i"]), random.choose([0, 0, 1])) },
      ]);
    }).flat(),
  ),
);

const MEMBERS = ["None = 0", "Read", "Ready", "Write", "WRITE = 0x30", "Top = 1 << 31"];
const Set = enumetic.defineFlags(MEMBERS);
const word = () =>
  random.choose([...Object.keys(Set), "4", "0x30", "0X80", "-1", "0b1_1", "2147483648n", "0x20000000000000"]);

/** Text that the checker leaves to the runtime: quotes, brackets, `;`, spaces inside a part, and all but ASCII. */
const isLoose = (text) => text.split(/[|,]/).some((part) => /^[[{"']|[\s;ß]/.test(part.trim()));

function parseCase(name, input, options) {
  const cases = observe(name, [Set, input, options], `${name}(Set, ${sourceOf(input)}, ${sourceOf(options)})`);
  if (![input].flat().some(isLoose)) return cases;
  // There the type may be wide, but it must still compile where the runtime accepts it.
  return cases.filter(({ verb }) => verb === "is").map((accepted) => ({ ...accepted, verb: "gives" }));
}

holds(
  "parseEnum and parseFlags",
  `const Set = defineFlags(${sourceOf(MEMBERS)});\n` +
    asClaims(
      times(1200, (index) => {
        const ignoreCase = random.chance(0.3);
        if (index % 3 === 0) return parseCase("parseEnum", mutate(word(), 2), { ignoreCase });
        const parts = times(random.between(0, 3), word);
        const input =
          index % 3 === 1
            ? mutate(parts.join(random.choose([" | ", ",", "|"])), 2)
            : parts.map((part) => mutate(part, 1));
        return parseCase("parseFlags", input, { ignoreCase, unknownBits: random.choose(["reject", "keep", "drop"]) });
      }).flat(),
    ),
);

// Every enum in the sources that three packages ship, declared again and compared with the compiler's own values.
import { defineEnum } from "enumetic";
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

/** The fault of an integer enum under `strict`, if any. */
function strictFault({ source }) {
  const strictly = (members, options) => defineEnum(members, { ...options, strict: true });
  try {
    new Function("defineEnum", source)(strictly);
  } catch (error) {
    return error.message;
  }
}

test.each(["@xterm/xterm", "hls.js", "matrix-js-sdk", "discord-api-types"])(
  "strict refuses an enum of %s only if two members have one value, and neither is written as a name",
  (name) => {
    const refused = realEnums(name)
      .filter(({ form }) => form !== "strings")
      .map((found) => ({ ...found, fault: strictFault(found) }))
      .filter(({ fault }) => fault);
    console.log(`${name}: strict refuses ${refused.map((found) => found.name).join(", ") || "none"}`);
    for (const { fault, values } of refused) {
      const [, first, second, value] = /^duplicate: '(\w+)…?' and '(\w+)…?' share the value (\d+)/.exec(fault);
      const holders = Object.keys(values).filter((member) => values[member] === Number(value));
      expect([first, second].filter((shown) => !holders.some((member) => member.startsWith(shown)))).toEqual([]);
    }
  },
);

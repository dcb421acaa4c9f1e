// Two rules of the text that parseFlags reads: a formatted number is one number, and stored text is always read again.
import { defineFlags, FaultError, formatFlags, parseEnum, parseFlags } from "enumetic";
import { expect, test } from "vitest";
import { seeded, times } from "../../toolkit/random.js";
import { holds } from "../holds.js";

const LOCALES = "en en-IN en-ZA de de-AT de-CH fr fr-CH es pt-PT pl ru sv nb fi he ar fa hi bn ja th".split(" ");
const random = seeded(37);
const INTEGERS = [
  0,
  7,
  128,
  1000,
  1024,
  1128,
  1152,
  1280,
  16128,
  128256,
  1234567,
  ...times(40, () => random.between(0, 2 ** 24)),
];

function outcomeOf(parse) {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof FaultError)) throw error;
    return "a fault";
  }
}

/** The one documented exception: groups alone, each of which is a single flag. */
const isListOfFlags = (text) =>
  text.split(/[,\s]/).every((group) => Number.isInteger(Math.log2(group)) && /^[1-9]\d*$/.test(group));

test.each(LOCALES)("an integer as %s formats it is that integer, or a fault", (locale) => {
  const All = defineFlags({ All: 2 ** 32 - 1 });
  for (const digits of [0, 1, 2, 3, 6]) {
    for (const [signDisplay, sign] of [
      ["auto", 1],
      ["always", 1],
      ["auto", -1],
    ]) {
      const { format } = new Intl.NumberFormat(locale, { minimumFractionDigits: digits, signDisplay });
      for (const integer of INTEGERS.map((each) => sign * each || 0)) {
        const text = format(integer);
        for (const form of isListOfFlags(text) ? [] : [text, `"${text}"`, ` ${text}\n`, [text]]) {
          expect([integer >>> 0, "a fault"], text).toContain(outcomeOf(() => parseFlags(All, form)));
        }
        const Members = { It: integer, One: 1, Other: 152 };
        expect([integer, "a fault"], text).toContain(outcomeOf(() => parseEnum(Members, text)));
      }
    }
  }
});

const PIECES = [
  "0x10",
  "ADC",
  "0b1",
  "10",
  "1",
  "152",
  "128",
  "a",
  "b",
  " ",
  " ",
  ",",
  "|",
  ";",
  ".0",
  "[",
  "]",
  '"',
  "'",
  "-",
  "é",
  "\u00a0",
];

test("what formatFlags writes is read again, whatever the names", () => {
  // A name that is blank or hexadecimal, or that has the separator in it, would make two masks share one text.
  const isDistinct = (name) => name.trim() && !/^0x[\da-f]+$|(^| )\|( |$)/.test(name);
  for (let round = 0; round < 3000; round++) {
    const names = times(4, () => times(random.between(1, 3), () => random.choose(PIECES)).join("")).filter(isDistinct);
    const flags = Object.fromEntries(names.map((name, bit) => [name, 2 ** bit]));
    const mask = random.between(0, 63);
    const text = formatFlags(flags, mask);
    expect(parseFlags(flags, text, { unknownBits: "keep" }), `${text} of ${names}`).toBe(mask);
  }
});

holds(
  "the checker agrees",
  `
  const Any = defineFlags({ All: 0xffffff });
  parseFlags(Any, "1,152.00"); // barred syntax
  parseFlags(Any, "1,128.0"); // barred syntax
  parseFlags(Any, "+1,128"); // barred syntax
  parseFlags(Any, "All | -12,34,567.000"); // barred syntax
  parseFlags(Any, "1 280.0"); // throws syntax
  parseFlags(Any, "1 152,0"); // throws syntax
  parseFlags(Any, "1,152,0"); // is 153
  parseFlags(Any, "1, 152.0"); // is 153
  const Pins = defineFlags(["0x10 ADC", "Other", "1 152"]);
  parseFlags(Pins, "0x10 ADC | Other"); // is 3
  parseFlags(Pins, "Other,0x10 ADC|1 152"); // is 7
  parseFlags(Pins, '["0x10 ADC"]'); // gives 1
  parseFlags({ a: 1, b: 2, "a,b": 4 } as const, "a | a,b"); // gives 5
  parseFlags({ a: 1, b: 2, "a,b": 4 } as const, "b,a"); // is 3
  `,
);

const AROUND_A_NUMBER = ["[#]", "{#}", "#\nA", "A\r\n#", "A #", "# A", "A, #", "#, A", "A;#", "A,#", '["#"]', "[A, #]"];

holds(
  "a grouped number with a fraction is refused wherever it stands",
  AROUND_A_NUMBER.flatMap((form) => ["1,152.00", "1 152,00"].map((number) => JSON.stringify(form.replace("#", number))))
    .map((text) => `parseFlags({ A: 1 } as const, ${text}, { unknownBits: "keep" }); // throws syntax`)
    .join("\n"),
);

holds(
  "one with no fraction is refused as a line or a word, but not as a list in JSON",
  String.raw`
  parseFlags({ A: 1 } as const, "1,152\nA", { unknownBits: "keep" }); // throws syntax
  parseFlags({ A: 1 } as const, "A, 1,152", { unknownBits: "keep" }); // throws syntax
  parseFlags({ A: 1 } as const, "[1,152]", { unknownBits: "keep" }); // gives 153
  parseFlags({ A: 1 } as const, "A, 2,16", { unknownBits: "keep" }); // is 19
  `,
);

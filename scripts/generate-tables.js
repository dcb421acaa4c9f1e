// Writes the look-up tables that the type-level code runs on. With --check, fails if a committed table differs.
import { readFileSync, writeFileSync } from "node:fs";

const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
const DIGITS = range(0, 10);
const fields = (keys, valueOf) => keys.map((key) => `${key}: ${valueOf(key)}`).join("; ");
const declare = (name, body, parent) => `interface ${name}${parent ? ` extends ${parent}` : ""} { ${body} }`;
const publish = (comment, declaration) => `\n/** ${comment} */\nexport ${declaration}`;
const IMPORT_TABLE = 'import type { Table } from "../base/table.js";';

/** A state is a column's total. `State[a][b]` is the state after the next column. */
function columnMachine(name, comment, direction, pending) {
  const label = (total) => String(total).replace("-", "Minus");
  const totals = direction > 0 ? range(0, 20) : range(-10, 10);
  const start = (carry) => fields(DIGITS, (digit) => `${name}From${label(digit + carry)}`);
  return [
    publish(comment, declare(name, `pending: "no ${pending}"; ${start(0)}`)),
    declare(`${name}Carrying`, `pending: "${pending}"; ${start(direction)}`),
    ...(direction > 0 ? range(0, 11) : range(-1, 10)).map((from) =>
      declare(
        `${name}From${label(from)}`,
        fields(DIGITS, (digit) => `${name}Total${label(from + direction * digit)}`),
      ),
    ),
    ...totals.map((total) =>
      declare(
        `${name}Total${label(total)}`,
        `out: "${(total + 10) % 10}"`,
        total < 0 || total > 9 ? `${name}Carrying` : name,
      ),
    ),
  ];
}

/** One machine for each digit from 1 to 9, with a state for each carry below that digit. */
function scanMachines(name, comment, move, end) {
  const state = (by, carry) => `${name}${by}Carry${carry}`;
  const states = (by) =>
    range(0, by).map((carry) => {
      const moves = fields(DIGITS, (digit) => {
        const [out, next] = move(by, carry, digit);
        return `{ out: "${out}"; next: ${state(by, next)} }`;
      });
      return declare(state(by, carry), `end: "${end(carry)}"; ${moves}`);
    });
  const starts = fields(range(1, 10), (by) => `{ ${fields(range(0, by), (carry) => state(by, carry))} }`);
  return [publish(comment, declare(name, starts, "Table")), ...range(1, 10).flatMap(states)];
}

function digitTable(name, comment, keys, valueOf) {
  return publish(comment, declare(name, fields(keys, valueOf), "Table"));
}

function octalTable(name, comment, combine) {
  const octal = range(0, 8);
  return digitTable(name, comment, octal, (left) => `{ ${fields(octal, (right) => `"${combine(left, right)}"`)} }`);
}

const union = (digits) => digits.map((digit) => `"${digit}"`).join(" | ") || "never";
const hexDigits = [..."0123456789abcdef"];
const bitsOf = (digit) => [1, 2, 4].filter((bit) => digit & bit);
const powersOfTwo = range(0, 600)
  .map((exponent) => String(1n << BigInt(exponent)))
  .filter((power) => power.length <= 160);
const controls = [...range(0, 0x20), ...range(0x7f, 0xa0), ...range(0x200b, 0x2010), ...range(0x2028, 0x202f), 0xfeff];
const escapeOf = (code) => `\\u${code.toString(16).padStart(4, "0")}`;

const files = {
  "src/digits/tables.generated.ts": [
    IMPORT_TABLE,
    ...columnMachine("Adding", "Adds pairs of digits, lowest first: `Adding[a][b]` has the digit `out`.", 1, "carry"),
    ...columnMachine("Subtracting", "Subtracts pairs of digits, lowest first.", -1, "borrow"),
    ...scanMachines(
      "Times",
      "`Times[factor][carry]` multiplies digits, lowest first, and ends on the last carry.",
      (by, carry, digit) => [(by * digit + carry) % 10, Math.floor((by * digit + carry) / 10)],
      (carry) => carry || "",
    ),
    ...scanMachines(
      "Over",
      "`Over[divisor][carry]` divides digits, highest first, and ends on `r` and the remainder.",
      (by, carry, digit) => [Math.floor((carry * 10 + digit) / by), (carry * 10 + digit) % by],
      (carry) => `r${carry}`,
    ),
    digitTable(
      "DigitOrder",
      "-1, 0 or 1, as the first digit is below, equal to or above the second.",
      DIGITS,
      (left) => `{ ${fields(DIGITS, (right) => Math.sign(left - right))} }`,
    ),
    digitTable("DigitAfter", "The digit plus one.", range(0, 9), (digit) => `"${digit + 1}"`),
    digitTable("DigitBefore", "The digit minus one.", range(1, 10), (digit) => `"${digit - 1}"`),
    digitTable("DigitsBelow", "The smaller digits.", DIGITS, (digit) => union(range(0, digit))),
    digitTable("NineMinus", "Nine minus the digit.", DIGITS, (digit) => `"${9 - digit}"`),
    digitTable(
      "Normalizer",
      "By a divisor's top digit, the factor that lifts that digit to 5 or more and adds no digit.",
      range(1, 10),
      (digit) => `"${Math.floor(10 / (digit + 1))}"`,
    ),
    digitTable("HexDigit", "A hexadecimal digit as `8 * high + low`.", hexDigits, (digit) => {
      const value = parseInt(digit, 16);
      return `{ high: "${value >> 3}"; low: "${value & 7}" }`;
    }),
    digitTable(
      "HexOf",
      "`HexOf[high][low]` is the hexadecimal digit of `8 * high + low`.",
      range(0, 2),
      (high) => `{ ${fields(range(0, 8), (low) => `"${hexDigits[8 * high + low]}"`)} }`,
    ),
    octalTable("OctalAnd", "`&` of two octal digits.", (left, right) => left & right),
    octalTable("OctalOr", "`|` of two octal digits.", (left, right) => left | right),
    octalTable("OctalXor", "`^` of two octal digits.", (left, right) => left ^ right),
    digitTable("OctalBits", "The bits that an octal digit has.", range(0, 8), (digit) => union(bitsOf(digit))),
    digitTable("OctalCount", "How many bits an octal digit has.", range(0, 8), (digit) => `"${bitsOf(digit).length}"`),
    digitTable(
      "FirstExponent",
      "By a length in three digits, the exponent of the first power of two that is so long.",
      range(1, 162).map((length) => `"${String(length).padStart(3, "0")}"`),
      (key) => `"${powersOfTwo.filter((power) => power.length < Number(JSON.parse(key))).length}"`,
    ),
  ],
  "src/digits/successors.generated.ts": [
    publish(
      "Each integer below 1,000, plus one.",
      declare(
        "Successors",
        fields(
          range(0, 1000).map((value) => `"${value}"`),
          (key) => `"${Number(JSON.parse(key)) + 1}"`,
        ),
      ),
    ),
  ],
  "src/digits/powers.generated.ts": [
    publish("By exponent, every power of two of up to 160 digits.", "interface PowersOfTwo {"),
    ...powersOfTwo.map((power, exponent) => `  "${exponent}": "${power}";`),
    "}",
  ],
  "src/base/ascii.generated.ts": [
    publish(
      "The code of each ASCII character.",
      declare(
        "AsciiCodes",
        range(0, 128)
          .map((code) => `"${escapeOf(code)}": ${code}`)
          .join("; "),
      ),
    ),
  ],
  "src/base/escapes.generated.ts": [
    publish("How a message shows each control or invisible character.", "interface Escapes {"),
    ...controls.map((code) => `  "${escapeOf(code)}": "\\${escapeOf(code)}";`),
    "}",
    publish("The first halves of all surrogate pairs.", "type HighSurrogates ="),
    `  "${range(0xd800, 0xdc00).map(escapeOf).join("")}";`,
  ],
};

for (const [path, lines] of Object.entries(files)) {
  const file = new URL(`../${path}`, import.meta.url);
  const text = ["// Written by scripts/generate-tables.js. Change the script, not this file.", ...lines, ""].join("\n");
  if (!process.argv.includes("--check")) writeFileSync(file, text);
  else if (readFileSync(file, "utf8") !== text) throw new Error(`${path} is out of date: run npm run generate`);
}

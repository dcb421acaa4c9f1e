// What a layout costs the checker.
import { withImports } from "../toolkit/claims.js";
import { compile } from "../toolkit/compiler.js";
import { times } from "../toolkit/random.js";
import { printTable } from "./report.js";

const MEMBERS = `
  const Kind = defineEnum(["Other", "Comment", "String"]);
  const Style = defineFlags(["Italic", "Bold"]);
  declare const word: number, value: number;`;

const LAYOUT = `${MEMBERS}
  const Token = defineLayout([
    { language: 8 }, { kind: { width: 2, enum: Kind } }, { balanced: "boolean" },
    { style: { width: 4, flags: Style } }, { color: 9 }, { offset: { width: 8, signed: true } },
  ], { width: 32 });`;

const NAMES = ["language", "kind", "balanced", "style", "color", "offset"];

/** @type {(text: string) => number} */
function countOf(text) {
  const { errors, instantiations } = compile(withImports(text));
  if (errors.length) throw new Error(errors[0].message);
  return instantiations;
}

/**
 * Each takes a field's name and a number that no other call on that field gets.
 * @type {Record<string, (name: string, own: number) => string>}
 */
const CALLS = {
  getField: (name) => `getField(Token.${name}, word);`,
  "setField, a wide value": (name) => `setField(Token.${name}, word, ${name === "balanced" ? "word > 0" : "value"});`,
  "setField, a literal": (name, own) =>
    `setField(Token.${name}, word, ${{ balanced: own % 2 > 0, kind: own % 3, style: own % 16 }[name] ?? own});`,
};

export function layoutCosts() {
  const defined = countOf(LAYOUT);
  const perCall = (write, rounds) => {
    const calls = times(rounds, (own) => NAMES.map((name) => write(name, own))).flat();
    return Math.round((countOf(LAYOUT + calls.join("\n")) - defined) / calls.length);
  };
  return [
    ["a 32-bit layout of six fields", defined - countOf(MEMBERS)],
    ...Object.entries(CALLS).flatMap(([name, write]) => [
      [`${name}, the first call on a field`, perCall(write, 1)],
      [`${name}, over 20 calls on a field`, perCall(write, 20)],
    ]),
  ];
}

export function report() {
  printTable("Instantiations for a layout, and for a call on a wide word", ["Work", "Instantiations"], layoutCosts());
}

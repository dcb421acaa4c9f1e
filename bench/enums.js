// What a definition costs the checker, with every value read: real enums, and made-up ones of each common form.
import { compile } from "../toolkit/compiler.js";
import { installTools } from "../toolkit/compilers.js";
import { memberNames, times } from "../toolkit/random.js";
import { realEnums } from "../toolkit/real-enums.js";
import { sourceOf } from "../toolkit/source.js";
import { printTable } from "./report.js";

const PACKAGES = ["@xterm/xterm", "hls.js", "discord-api-types"];

/** @param {{ source: string, names: string[] }[]} definitions */
function perMember(definitions, entry = "enumetic") {
  const lines = definitions.map(
    ({ source, names }, index) =>
      `const set${index} = ${source}; [${names.map((name) => `set${index}[${sourceOf(name)}]`)}];`,
  );
  const imports = `import { defineEnum, defineFlags, defineStringEnum } from "${entry}";`;
  const { errors, instantiations, comparisons } = compile([imports, ...lines].join("\n"));
  if (errors.length) throw new Error(errors[0].message);
  const members = definitions.flatMap(({ names }) => names).length;
  return [definitions.length, members, Math.round(instantiations / members), Math.round(comparisons / members)];
}

const object = (names, valueAt) => sourceOf(Object.fromEntries(names.map((name, place) => [name, valueAt(place)])));

/**
 * Each takes names, and a number that no other definition gets.
 * @type {Record<string, (names: string[], own: number) => string>}
 */
const FORMS = {
  "object of integers": (names, own) => `defineEnum(${object(names, (place) => own * 100 + place * 3)})`,
  "object of strings": (names) => `defineStringEnum(${object(names, (place) => `${names[place]}!`)})`,
  'flags written "1 << k"': (names) => `defineFlags(${object(names, (place) => `1 << ${place}`)})`,
  "bare list": (names) => `defineEnum(${sourceOf(names)})`,
  "list with start: 1": (names) => `defineEnum(${sourceOf(names)}, { start: 1 })`,
  "list under another rule": (names) => `defineEnum(${sourceOf(names)}, { rule: "+= 10" })`,
  "documented list": (names) => `defineEnum(${sourceOf(names.map((name) => ({ [name]: null })))})`,
  "bare flags": (names) => `defineFlags(${sourceOf(names)})`,
  'flags after "None = 0"': ([first, ...rest]) => `defineFlags(${sourceOf([`${first} = 0`, ...rest])})`,
  "flags with two composites": ([both, also, ...rest]) =>
    `defineFlags(${sourceOf([...rest, `${both} = ${rest[0]} | ${rest[1]}`, `${also} = ${rest[2]} | ${rest[5]}`])})`,
  "list of strings": (names) => `defineStringEnum(${sourceOf(names)})`,
  "list of strings in snake_case": (names) => `defineStringEnum(${sourceOf(names)}, { case: "snake_case" })`,
};

/** @type {(write: (typeof FORMS)[string], size: number) => { source: string, names: string[] }[]} */
function madeUp(write, size) {
  return times(20, (index) => {
    const names = memberNames(size, `set${index}Member`);
    return { names, source: write(names, index) };
  });
}

export function enumCosts() {
  installTools();
  const real = PACKAGES.flatMap(realEnums).map((found) => ({ ...found, names: Object.keys(found.values) }));
  const ofForm = (...forms) => perMember(real.filter(({ form }) => forms.includes(form)));
  return [
    ["real integer enums", ...ofForm("object", "list")],
    ["real integer enums, the objects", ...ofForm("object")],
    ["real integer enums, the lists", ...ofForm("list")],
    ["real string enums", ...ofForm("strings")],
    ...Object.entries(FORMS).map(([name, write]) => [name, ...perMember(madeUp(write, 20))]),
  ];
}

/** For each form that `enumetic/mini` takes, the count through the main entry and through that one. */
export function miniCosts() {
  return Object.entries(FORMS)
    .filter(([name]) => !/start|rule|snake_case/.test(name))
    .map(([name, write]) => [
      name,
      ...["enumetic", "enumetic/mini"].map((entry) => perMember(madeUp(write, 20), entry)[2]),
    ]);
}

export function report() {
  printTable("Instantiations for each member, by entry", ["Form", "enumetic", "enumetic/mini"], miniCosts());
  printTable(
    "The checker's work for each member",
    ["Form", "Enums", "Members", "Instantiations", "Comparisons"],
    enumCosts(),
  );
}

// A project of 50 definitions with 20 members each and 2,000 helper calls on wide values, beside its native twin.
import { sourceOf } from "../toolkit/source.js";
import { openEditor } from "../toolkit/editor.js";
import { times } from "../toolkit/random.js";
import { median, printTable, ratio } from "./report.js";
import { timeCompiler, VERSIONS } from "./times.js";

/** Each use as `[ours, native]`, given the definition and one of its members. */
const FLAG_USES = [
  (set, flag) => [`if (hasAll(value, ${flag})) count++;`, `if ((value & ${flag}) === ${flag}) count++;`],
  (set, flag) => [`if (hasAny(value, ${flag})) count++;`, `if ((value & ${flag}) !== 0) count++;`],
  (set, flag) => [`value = union(value, ${flag});`, `value = value | ${flag};`],
  (set, flag) => [`value = difference(value, ${flag});`, `value = value & ~${flag};`],
];
const ENUM_USES = [
  (set, member) => [
    `if (nameOf(${set}, value) === text) count += ${member};`,
    `if (${set}[value] === text) count += ${member};`,
  ],
  (set, member) => [`if (isValue(${set}, value)) count += ${member};`, `if (value in ${set}) count += ${member};`],
  (set, member) => [
    `if (parseEnum(${set}, text) === ${member}) count++;`,
    `if (${set}[text as keyof typeof ${set}] === ${member}) count++;`,
  ],
  (set, member) => [
    `count += enumNames(${set}).length + ${member};`,
    `count += Object.keys(${set}).length + ${member};`,
  ],
];

export function projectText(isNative) {
  const parts = times(50, (index) => {
    const [set, isFlags] = [`Set${index}`, index % 2 === 0];
    const members = times(20, (place) => `set${index}Member${place}`);
    const definition = isNative
      ? `enum ${set} { ${members.map((name, place) => (isFlags ? `${name} = 1 << ${place}` : name))} }`
      : `const ${set} = ${isFlags ? "defineFlags" : "defineEnum"}(${sourceOf(members)});`;
    const functions = times(10, (group) => {
      const uses = (isFlags ? FLAG_USES : ENUM_USES).map(
        (use, place) => use(set, `${set}.${members[(group * 4 + place) % 20]}`)[Number(isNative)],
      );
      return `export function use${index}_${group}(value: number, text: string): number { let count = text.length; ${uses.join(" ")} return count + value; }`;
    });
    return [definition, ...functions].join("\n");
  });
  const names = "defineEnum, defineFlags, difference, enumNames, hasAll, hasAny, isValue, nameOf, parseEnum, union";
  return [isNative ? "" : `import { ${names} } from "enumetic";`, ...parts].join("\n");
}

/** The project on generic signatures that compute nothing: the least that any typed helpers could cost. */
function floorText() {
  const overDefinition = "<Set extends Record<keyof Set, number>, Value>(set: Set, value: Value)";
  const signatures = {
    "defineEnum defineFlags": "<const List extends readonly string[]>(list: List): Record<List[number], 1>",
    "hasAll hasAny": "<Value extends number, Mask extends number>(value: Value, mask: Mask): boolean",
    "union difference": "<Value extends number, Mask extends number>(value: Value, mask: Mask): number",
    nameOf: `${overDefinition}: keyof Set | undefined`,
    isValue: `${overDefinition}: value is Value & Set[keyof Set]`,
    parseEnum: `${overDefinition}: Set[keyof Set]`,
    enumNames: "<Set extends Record<keyof Set, number>>(set: Set): (keyof Set)[]",
  };
  const declared = Object.entries(signatures).flatMap(([names, signature]) =>
    names.split(" ").map((name) => `declare function ${name}${signature};`),
  );
  return projectText(false).replace(/^import .*/, declared.join("\n"));
}

function hoverAfterEdit(text) {
  const editor = openEditor(text);
  return median(
    times(21, (edit) => {
      editor.edit(`${text}\nconst edited = ${edit};`);
      const started = performance.now();
      const shown = editor.hover(text.lastIndexOf("set48Member19"));
      if (!shown.includes(String(1 << 19))) throw new Error(`the hover shows ${shown}`);
      return performance.now() - started;
    }),
  );
}

export function report() {
  const texts = [projectText(false), projectText(true)];
  const row = (name, [ours, native, floor]) => [name, ours, native, ratio(ours, native), floor];
  const compilerRows = VERSIONS.flatMap((version) => {
    const runs = [...texts, floorText()].map((text) => timeCompiler(version, text));
    const measure = (name, key) =>
      row(
        `${name}, TS ${version}`,
        runs.map((run) => run[key]),
      );
    return [measure("check time", "checkMs"), measure("whole tsc run", "wallMs")];
  });
  printTable(
    "A project, in ms",
    ["Measure", "enumetic", "Native", "Ratio", "Empty generics"],
    [...compilerRows, row("hover after an edit, TS 5.9", texts.map(hoverAfterEdit))],
  );
}

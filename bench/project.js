// A project of 60 definitions and 2,400 uses, in three spellings. A third of its enums are strings, a third automatic
// and a third explicit, and their sizes run from 2 to 100, most of them small.
import { openEditor } from "../toolkit/editor.js";
import { memberNames, times } from "../toolkit/random.js";
import { sourceOf } from "../toolkit/source.js";
import { median, printTable, ratio } from "./report.js";
import { timeCompiler, VERSIONS } from "./times.js";

const SIZES = [2, 3, 3, 4, 4, 5, 5, 6, 7, 8, 9, 10, 12, 15, 20, 30, 50, 100];
const FLAG_COUNTS = [3, 5, 8, 12, 20, 30];

/** How each kind gets its values, and how it is defined with this library. */
const KINDS = {
  string: { valueAt: (place) => `value-${place}`, ours: (members) => `defineStringEnum(${sourceOf(members)})` },
  automatic: { valueAt: (place) => place, ours: (members) => `defineEnum(${sourceOf(Object.keys(members))})` },
  explicit: { valueAt: (place, own) => own * 10 + place * 3, ours: (members) => `defineEnum(${sourceOf(members)})` },
  flags: { valueAt: (place) => 2 ** place, ours: (members) => `defineFlags(${sourceOf(Object.keys(members))})` },
};

/** Each use as `[ours, bare]`, given the definition and one of its members. */
const FLAG_USES = [
  (set, flag) => [`if (hasAll(value, ${flag})) count++;`, `if ((value & ${flag}) === ${flag}) count++;`],
  (set, flag) => [`if (hasAny(value, ${flag})) count++;`, `if ((value & ${flag}) !== 0) count++;`],
  (set, flag) => [`value = union(value, ${flag});`, `value = value | ${flag};`],
  (set, flag) => [`value = difference(value, ${flag});`, `value = value & ~${flag};`],
];
const ENUM_USES = [
  (set, member) => times(2, () => `if (held === ${member}) count++;`),
  (set) => [
    `if (nameOf(${set}, held) === text) count++;`,
    `if (Object.entries(${set}).find((entry) => entry[1] === held)?.[0] === text) count++;`,
  ],
  (set) => [`if (isValue(${set}, input)) count++;`, `if (Object.values<unknown>(${set}).includes(input)) count++;`],
  (set, member) => [
    `if (parseEnum(${set}, text) === ${member}) count++;`,
    `if (${set}[text as keyof typeof ${set}] === ${member}) count++;`,
  ],
];

const SPELLINGS = {
  enumetic: (set, members, kind) => `const ${set} = ${kind.ours(members)}; type ${set} = ValueOf<typeof ${set}>;`,
  "as const": (set, members) =>
    `const ${set} = ${sourceOf(members)} as const; type ${set} = (typeof ${set})[keyof typeof ${set}];`,
  "native enums": (set, members) =>
    `enum ${set} { ${Object.entries(members).map(([name, value]) => `${name} = ${sourceOf(value)}`)} }`,
};

const DEFINITIONS = [
  ...["string", "automatic", "explicit"].flatMap((kind) => SIZES.map((size) => [KINDS[kind], size])),
  ...FLAG_COUNTS.map((size) => [KINDS.flags, size]),
];

const IMPORT = `import {
  defineEnum, defineFlags, defineStringEnum, difference, hasAll, hasAny, isValue, nameOf, parseEnum, union, type ValueOf,
} from "enumetic";`;

/** @type {(spelling: string) => string} */
export function projectText(spelling) {
  const isOurs = spelling === "enumetic";
  const parts = DEFINITIONS.flatMap(([kind, size], index) => {
    const [set, names] = [`Set${index}`, memberNames(size, `set${index}Member`)];
    const members = Object.fromEntries(names.map((name, place) => [name, kind.valueAt(place, index)]));
    const functions = times(10, (group) => {
      const uses = (kind === KINDS.flags ? FLAG_USES : ENUM_USES).map(
        (use, place) => use(set, `${set}.${names[(group * 4 + place) % size]}`)[isOurs ? 0 : 1],
      );
      const parameters = `held: ${set}, value: number, text: string, input: unknown`;
      return `export function use${index}_${group}(${parameters}) { let count = 0; ${uses.join(" ")} return count + value; }`;
    });
    return [SPELLINGS[spelling](set, members, kind), ...functions];
  });
  return [isOurs ? IMPORT : "", ...parts].join("\n");
}

/** @type {(text: string) => number} */
function hoverAfterEdit(text) {
  const editor = openEditor(text);
  return median(
    times(21, (edit) => {
      editor.edit(`${text}\nconst edited = ${edit};`);
      const started = performance.now();
      const shown = editor.hover(text.lastIndexOf("set59Member19"));
      if (!shown.includes(String(1 << 19))) throw new Error(`the hover shows ${shown}`);
      return performance.now() - started;
    }),
  );
}

export function report() {
  const texts = Object.keys(SPELLINGS).map(projectText);
  const row = (name, figures) => [name, ...figures, ratio(...figures)];
  const compilerRows = VERSIONS.flatMap((version) => {
    const runs = texts.map((text) => timeCompiler(version, text));
    return Object.entries({ "check time": "checkMs", "whole tsc run": "wallMs" }).map(([name, key]) =>
      row(
        `${name}, TS ${version}`,
        runs.map((run) => run[key]),
      ),
    );
  });
  printTable(
    "A project, in ms",
    ["Measure", ...Object.keys(SPELLINGS), "Ours to as const"],
    [...compilerRows, row(`hover after an edit, TS ${VERSIONS[0]}`, texts.map(hoverAfterEdit))],
  );
}

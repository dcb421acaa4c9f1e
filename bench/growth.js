// Whether the plugin and the command keep in step with a project ten times as large.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { buildAll, workshop } from "../toolkit/bundling.js";
import { ROOT } from "../toolkit/compiler.js";
import { COMPILERS, installTools, writeFiles } from "../toolkit/compilers.js";
import { memberNames, times } from "../toolkit/random.js";
import { sourceOf } from "../toolkit/source.js";
import { timedMigration, timed, withPackages } from "./program/commands.js";
import { printTable, ratio } from "./report.js";

const FOLDER = `${ROOT}.work/growth`;

/** @type {(name: string, files: Record<string, string>) => string} */
function project(name, files) {
  rmSync(`${FOLDER}/${name}`, { recursive: true, force: true });
  writeFiles(`${FOLDER}/${name}`, { ...files, "package.json": "{}" });
  return `${FOLDER}/${name}`;
}

/** A hundred modules share a folder. */
const pathOf = (index) => `folder${Math.floor(index / 100)}/module${index}`;

/** Of ten modules, one defines an enum, one reads it through the barrel, and the rest import nothing. */
function moduleText(index) {
  const own = `export const step${index} = (row: number): string => [row, ${index}].join();`;
  if (index % 10 > 1) return own;
  return index % 10
    ? `import { Kind${index - 1} } from "../barrel"; export const read${index} = () => Kind${index - 1}.member3; ${own}`
    : `import { defineEnum } from "enumetic"; export const Kind${index} = defineEnum(${sourceOf(memberNames(8))});`;
}

function barrelRows(count) {
  const folder = project(`barrel${count}`, {
    ...Object.fromEntries(times(count, (index) => [`${pathOf(index)}.ts`, moduleText(index)])),
    "barrel.ts": times(count, (index) => `export * from "./${pathOf(index)}";`).join("\n"),
  });
  // Rspack takes over 45 s for the larger barrel, even without the plugin.
  return ["esbuild", "rolldown"].map((bundler) => {
    const [without, folded] = ["plain", "folded"].map((side) => {
      const { ms, error } = buildAll(FOLDER, bundler, [{ folder, entry: "barrel.ts", sides: [side] }])[0][side];
      if (error) throw new Error(error);
      return ms;
    });
    return [count, bundler, without, folded, ((folded - without) / count).toFixed(2)];
  });
}

function migrationRow(count) {
  const text = (index) => `
    export enum Kind${index} { ${memberNames(8)} }
    export const nameOf${index} = (kind: Kind${index}): string => Kind${index}[kind];
    export type Third${index} = Kind${index}.member3;`;
  const compilerOptions = {
    strict: true,
    noEmit: true,
    types: [],
    skipLibCheck: true,
    module: "preserve",
    target: "es2022",
  };
  const folder = project(`enums${count}`, {
    ...Object.fromEntries(times(count, (index) => [`module${index}.ts`, text(index)])),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  const [tsc] = timed(() => execFileSync(process.execPath, [...COMPILERS["5.9"], "-p", folder]));
  const ms = timedMigration(folder, "--new-files")[0];
  return [count, tsc, ms, ratio(ms, tsc)];
}

export function report() {
  installTools();
  withPackages(workshop(FOLDER, true));
  printTable(
    "Modules behind one barrel, in ms",
    ["Modules", "Bundler", "Without the plugin", "With it", "Added for each module"],
    [1000, 10_000].flatMap(barrelRows),
  );
  printTable("The command, in ms", ["Enums", "tsc", "The command", "Ratio"], [50, 500].map(migrationRow));
}

// What the command says at the end.
import { dirname, relative } from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Advice } from "./advice.js";
import type { Change } from "./disk.js";
import { moves, type Enum } from "./reading/enums.js";
import { installerFor } from "./reading/packages.js";
import { placeOf, type Place } from "./syntax.js";

export interface Outcome {
  /** The enums under the given paths. */
  readonly chosen: readonly Enum[];
  /** The moved enums whose type takes any number. */
  readonly opened: readonly Enum[];
  readonly changes: readonly Change[];
  readonly advice: readonly Advice[];
  readonly usesLibrary: boolean;
  /** The package.json of each package that has to install enumetic. */
  readonly packages: readonly string[];
}

const pathOf = (file: string): string => relative("", file).replaceAll("\\", "/");

const placeText = ({ file, line }: Place): string => `${pathOf(file)}:${line}`;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function diffOf({ file, before, after }: Change): string {
  const oldName = before === undefined ? "/dev/null" : `a/${pathOf(file)}`;
  return createTwoFilesPatch(oldName, `b/${pathOf(file)}`, before ?? "", after, undefined, undefined, {
    headerOptions: FILE_HEADERS_ONLY,
  });
}

function stepsOf({ usesLibrary, packages }: Outcome): string[] {
  const installs = packages.map((manifest) => {
    const folder = pathOf(dirname(manifest));
    return `${installerFor(manifest)} enumetic@latest${folder && `, in ${folder}`}`;
  });
  const plugin = "Optional: add unplugin-enumetic to your bundler, which turns each definition into a plain object.";
  return usesLibrary ? [...installs, plugin] : [];
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length ? [[title, ...lines.map((line) => `  ${line}`)].join("\n")] : [];
}

export function summaryOf(outcome: Outcome, isDryRun: boolean): string {
  const { chosen, opened, changes, advice } = outcome;
  const moved = chosen.filter(moves);
  const left = chosen.filter(({ reason }) => reason);
  const named = ({ node, name }: Enum): string => `${placeText(placeOf(node.name))}  ${name}`;
  const explained = (found: Enum): string => {
    const at = placeText(found.reason!);
    return `${named(found)}: ${found.reason!.why}${named(found).startsWith(`${at} `) ? "" : ` (${at})`}`;
  };
  const published = moved.filter((found) => found.isNumeric && !found.isConst && found.isExported && !found.reverseUse);
  return [
    `${isDryRun ? "Would move" : "Moved"} ${moved.length} of ${counted(chosen.length, "enum")}, with changes in ${counted(changes.length, "file")}.`,
    ...section(`Left ${counted(left.length, "enum")}:`, left.map(explained)),
    ...section(
      "New files, for enums that were not safe to define where they stood:",
      changes.filter(({ before }) => before === undefined).map(({ file }) => pathOf(file)),
    ),
    ...section(
      "These exported types are now number, because code combines their members or assigns numbers to them:",
      opened.filter(({ isExported }) => isExported).map(named),
    ),
    ...section(
      "These exported enums no longer have reverse keys. If code outside this project reads them, add withReverseKeys:",
      published.map(named),
    ),
    ...section(
      "The command can't check these:",
      advice.flatMap(({ file, lines: [first, ...rest] }) => [
        `${pathOf(file)}  ${first}`,
        ...rest.map((line) => `  ${line}`),
      ]),
    ),
    ...section("Next:", stepsOf(outcome)),
  ].join("\n\n");
}

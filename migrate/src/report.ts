// What the command says at the end.
import { relative } from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import ts from "typescript";
import type { Change } from "./disk.js";
import type { Enum } from "./reading/enums.js";
import { hasModifier, nodesIn, placeOf, type Place } from "./syntax.js";

export interface Outcome {
  /** The enums under the given paths. */
  readonly chosen: readonly Enum[];
  readonly changes: readonly Change[];
  readonly components: readonly string[];
}

const pathOf = (file: string): string => relative("", file).replaceAll("\\", "/");

const placeText = ({ file, line }: Place): string => `${pathOf(file)}:${line}`;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function diffOf({ file, before, after }: Change): string {
  return createTwoFilesPatch(`a/${pathOf(file)}`, `b/${pathOf(file)}`, before, after, undefined, undefined, {
    headerOptions: FILE_HEADERS_ONLY,
  });
}

function isExported({ node, name, source }: Enum): boolean {
  const exportsIt = (statement: ts.Node): boolean =>
    (ts.isExportDeclaration(statement) || ts.isExportAssignment(statement)) &&
    nodesIn(statement, ts.isIdentifier).some(({ text }: ts.Identifier): boolean => text === name);
  return hasModifier(node, ts.ModifierFlags.Export) || source.file.statements.some(exportsIt);
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length ? [[title, ...lines.map((line: string): string => `  ${line}`)].join("\n")] : [];
}

export function summaryOf({ chosen, changes, components }: Outcome, isDryRun: boolean): string {
  const moved = chosen.filter(({ reason }: Enum): boolean => !reason);
  const left = chosen.filter(({ reason }: Enum): unknown => reason);
  const named = ({ node, name }: Enum): string => `${placeText(placeOf(node.name))}  ${name}`;
  const explained = (found: Enum): string => {
    const at = placeText(found.reason!);
    return `${named(found)}: ${found.reason!.why}${named(found).startsWith(`${at} `) ? "" : ` (${at})`}`;
  };
  const published = moved.filter((found: Enum): boolean => found.isNumeric && !found.isConst && isExported(found));
  return [
    `${isDryRun ? "Would move" : "Moved"} ${moved.length} of ${counted(chosen.length, "enum")}, with changes in ${counted(changes.length, "file")}.`,
    ...section(`Left ${counted(left.length, "enum")}:`, left.map(explained)),
    ...section(
      "Exported, and now without reverse keys, which code outside this project may read:",
      published.map(named),
    ),
    ...section(
      "The compiler can't see into these components, so each enum that one names was left:",
      components.length > 5
        ? [...components.slice(0, 5).map(pathOf), `and ${components.length - 5} more`]
        : components.map(pathOf),
    ),
    ...section(
      "Next:",
      moved.length
        ? [
            "npm install enumetic",
            "npm install --save-dev unplugin-enumetic, and add the plugin to your bundler: a member then costs what a const enum's does",
          ]
        : [],
    ),
  ].join("\n\n");
}

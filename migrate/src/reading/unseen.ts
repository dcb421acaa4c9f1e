// Files that may use an enum where the compiler doesn't look: components, and TypeScript outside the tsconfig.
import { readFileSync } from "node:fs";
import ts from "typescript";
import type { Enum } from "./enums.js";
import type { Workspace } from "./project.js";

const COMPONENTS = [".vue", ".svelte", ".astro"];

/** Leaves each enum that such a file may need as it is, and returns the components. */
export function checkUnseen({ folder, sources }: Workspace, names: ReadonlyMap<Enum, ReadonlySet<string>>): string[] {
  const byName = new Map<string, Enum[]>();
  for (const [found, all] of names)
    for (const name of all) if (!byName.get(name)?.push(found)) byName.set(name, [found]);
  const files = ts.sys
    .readDirectory(folder, [...COMPONENTS, ".ts", ".tsx", ".mts", ".cts"], ["**/node_modules", "**/.*"], ["**/*"])
    .filter((file: string): boolean => !sources.has(file) && !/\.d\.[cm]?ts$/.test(file));
  const isComponent = (file: string): boolean =>
    COMPONENTS.some((extension: string): boolean => file.endsWith(extension));

  for (const file of files) {
    const text = readFileSync(file, "utf8");
    const imports = text.match(/\bimport\b[^;]*?["'][^"'\n]+["']/g)?.join() ?? "";
    for (const { 0: word, index } of text.matchAll(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu)) {
      for (const found of byName.get(word) ?? []) {
        const place = { file, line: text.slice(0, index).split("\n").length };
        const around = `${text.slice(Math.max(0, index - 4), index)}§${text.slice(index + word.length, index + word.length + 1)}`;
        if (isComponent(file)) found.leave("a component may use it, where the compiler can't check", place);
        else if (found.isNumeric && imports.includes(word) && /§\[|(\(|\bin )§[^.]/.test(around)) {
          found.leave("a file outside the tsconfig may need its reverse keys", place);
        }
      }
    }
  }
  return files.filter(isComponent);
}

// A file that passed the project's formatter passes it afterwards. The project's own copy and settings are used.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import ts from "typescript";
import type { Change } from "../disk.js";
import { installed, nearest } from "../reading/packages.js";
import { isLink, specifierOf, type Link } from "../syntax.js";

/** Gives a file's text as the formatter would write it. A file that it ignores comes back as it is. */
type Format = (text: string) => Promise<string> | string;

/** As much of Prettier 2 and 3 as we use. */
interface Prettier {
  getFileInfo(file: string, options: object): Promise<{ ignored: boolean }>;
  resolveConfig(file: string, options: object): Promise<object | null>;
  format(text: string, options: object): Promise<string> | string;
}

function prettierFor(file: string): Format | undefined {
  if (!installed(file, "prettier")) return undefined;
  return async (text: string): Promise<string> => {
    const prettier = createRequire(file)("prettier") as Prettier;
    const { ignored } = await prettier.getFileInfo(file, { ignorePath: nearest(file, ".prettierignore") });
    const options = await prettier.resolveConfig(file, { editorconfig: true });
    return ignored ? text : prettier.format(text, { ...options, filepath: file });
  };
}

/** Biome's check also sorts imports. Its lint rules are left out, as their fixes would change other code. */
function biomeFor(file: string): Format | undefined {
  const [manifest, config] = [
    installed(file, "@biomejs/biome"),
    nearest(file, "biome.json") ?? nearest(file, "biome.jsonc"),
  ];
  if (!manifest || !config) return undefined;
  const command = [
    join(dirname(manifest), "bin", "biome"),
    "check",
    "--write",
    "--linter-enabled=false",
    `--stdin-file-path=${file}`,
  ];
  return (input: string): string => {
    const { status, stdout, stderr } = spawnSync(process.execPath, command, {
      cwd: dirname(config),
      input,
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    });
    if (status !== 0 || !stdout) throw new Error(stderr.trim() || "Biome gave no text");
    return stdout;
  };
}

/** The specifiers of the imports and re-exports that stand above the first one of `specifier`. */
function linksAbove(specifier: string, file: string, text: string): unknown[] {
  const specifiers = ts.createSourceFile(file, text, ts.ScriptTarget.Latest).statements.filter(isLink).map(specifierOf);
  return specifiers.slice(0, Math.max(0, specifiers.indexOf(specifier)));
}

/**
 * Formats a change if the file `model` passes a formatter today. That is the file itself, or for a new file the old one
 * beside it. The file is written as it is, and `onFailure` is told why, if the formatter fails or sorts an import below
 * `firstInCycle`. Such an import would not be ready when the cycle calls back.
 */
export async function formatted(
  change: Change,
  model: string,
  firstInCycle: Link | undefined,
  onFailure: (why: string) => void,
): Promise<Change> {
  const modelText = readFileSync(model, "utf8");
  const cycle = firstInCycle && specifierOf(firstInCycle);
  for (const formatterFor of [biomeFor, prettierFor]) {
    try {
      if ((await formatterFor(model)?.(modelText)) !== modelText) continue;
      const after = await formatterFor(change.file)!(change.after);
      if (!cycle) return { ...change, after };
      const stillAbove = linksAbove(cycle, change.file, after);
      const sunk = linksAbove(cycle, change.file, change.after).find((each) => !stillAbove.includes(each));
      if (!sunk) return { ...change, after };
      onFailure(
        `This file was not formatted. Don't sort its imports: '${sunk}' has to stay above '${cycle}', which leads back to this file.`,
      );
      break;
    } catch (error) {
      onFailure(`The formatter failed, so run it yourself: ${(error as Error).message.split("\n")[0]}`);
    }
  }
  return change;
}

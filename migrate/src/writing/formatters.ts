// A file that passed the project's formatter passes it afterwards. The project's own copy and settings are used.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Change } from "../disk.js";
import { installed, nearest } from "../reading/packages.js";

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

/**
 * Formats a change if the file `model` passes a formatter today. That is the file itself, or for a new file the old one
 * beside it. `onFailure` is told why a formatter could not run, and the file is then written as it is.
 */
export async function formatted(change: Change, model: string, onFailure: (why: string) => void): Promise<Change> {
  const modelText = readFileSync(model, "utf8");
  for (const formatterFor of [biomeFor, prettierFor]) {
    try {
      const passes = (await formatterFor(model)?.(modelText)) === modelText;
      if (passes) return { ...change, after: await formatterFor(change.file)!(change.after) };
    } catch (error) {
      onFailure((error as Error).message.split("\n")[0]);
    }
  }
  return change;
}

// The command line.
import { parseArgs } from "node:util";
import { checkRestorable, writeAll } from "./disk.js";
import { migrate } from "./migrate.js";
import { openWorkspace } from "./reading/workspace.js";
import { Refusal } from "./refusal.js";
import { diffOf, summaryOf } from "./report.js";

const USAGE = `Usage: enumetic-migrate [paths…] [--project tsconfig.json] [--as-const] [--new-files] [--dry-run] [--force]

Rewrites the enums declared under the paths, by default all of the project's, and fixes their uses.

  -p, --project    The tsconfig, or its folder. The default is the nearest one.
      --as-const   Writes \`as const\` objects, and imports nothing.
      --new-files  Also moves enums that need a file of their own, and redirects their imports.
      --dry-run    Prints a diff, and writes nothing.
      --force      Also writes files that git can't restore.
  -h, --help       Prints this.`;

const OPTIONS = {
  project: { type: "string", short: "p" },
  "as-const": { type: "boolean" },
  "new-files": { type: "boolean" },
  "dry-run": { type: "boolean" },
  force: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

/** Shows a line of progress in place of the one before, but only on a terminal. */
function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

async function run(args: string[]): Promise<string> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return USAGE;
  showProgress("Reading the project");
  const workspace = openWorkspace(values.project);
  const movesBeside = values.project === undefined || positionals.length > 0;
  const outcome = await migrate(
    workspace,
    { paths: positionals, movesBeside, isAsConst: !!values["as-const"], addsFiles: !!values["new-files"] },
    showProgress,
  );
  const { changes } = outcome;
  if (values["dry-run"]) return [...changes.map(diffOf), summaryOf(outcome, true)].join("\n");
  if (changes.length && !values.force) checkRestorable(workspace.folder, changes);
  writeAll(changes);
  return summaryOf(outcome, false);
}

/** Returns the exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    const text = await run(args);
    showProgress("");
    console.log(text);
    return 0;
  } catch (error) {
    showProgress("");
    const { code, message } = error as NodeJS.ErrnoException;
    const isMisuse = code?.startsWith("ERR_PARSE_ARGS");
    if (!(error instanceof Refusal) && !isMisuse) throw error;
    console.error(`enumetic-migrate: ${message}${isMisuse ? `\n\n${USAGE}` : ""}`);
    return 1;
  }
}

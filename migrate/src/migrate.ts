// From a project to its new texts. Nothing is written here.
import { existsSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { adviceFor, needsInstall, packagesOf, type Advice } from "./advice.js";
import { repaired } from "./checking/rounds.js";
import { changeOf, type Change } from "./disk.js";
import { Plan } from "./plan.js";
import { Enums } from "./reading/enums.js";
import { checkLoading } from "./reading/loading.js";
import type { Workspace } from "./reading/workspace.js";
import { typeScriptOf } from "./reading/packages.js";
import { checkUnseen, readUnseen } from "./reading/unseen.js";
import { findUses } from "./reading/uses.js";
import { checkWrites } from "./reading/writes.js";
import { Refusal } from "./refusal.js";
import type { Outcome } from "./report.js";
import { formatted } from "./writing/formatters.js";
import { firstFixes } from "./writing/fixes.js";

/** Whether a file is under one of the paths. With no path, every file is. */
function chooser({ sources }: Workspace, paths: readonly string[]): (file: string) => boolean {
  const isUnder = (path: string, file: string): boolean =>
    join(realpathSync.native(file), sep).startsWith(join(realpathSync.native(path), sep));
  for (const path of paths) {
    if (!existsSync(path)) throw new Refusal(`${path} was not found`);
    if (![...sources.keys()].some((file) => isUnder(path, file)))
      throw new Refusal(`${path} has no file of the project; check the tsconfig, or pass --project`);
  }
  return (file: string): boolean => !paths.length || paths.some((path) => isUnder(path, file));
}

export interface Request {
  readonly paths: readonly string[];
  /** Whether enums that only a tsconfig beside the given one has move too. Their uses are fixed either way. */
  readonly movesBeside: boolean;
  readonly isAsConst: boolean;
}

function checkCompiler({ config }: Workspace): void {
  const [major, minor] = typeScriptOf(config) ?? [Infinity, 0];
  if (major < 5 || (major === 5 && minor < 4)) {
    throw new Refusal(
      `enumetic needs TypeScript 5.4 or later, and this project has ${major}.${minor}; upgrade it, or pass --as-const`,
    );
  }
}

export async function migrate(
  workspace: Workspace,
  request: Request,
  showProgress: (text: string) => void,
): Promise<Outcome> {
  const { paths, movesBeside, isAsConst } = request;
  if (!isAsConst) checkCompiler(workspace);
  const isChosen = chooser(workspace, paths);
  showProgress("Finding the enums and their uses");
  const enums = new Enums(workspace);
  const chosen = new Set(
    enums.all.filter(({ source }) => isChosen(source.file.fileName) && (movesBeside || !source.isBeside)),
  );
  for (const found of enums.all) if (!chosen.has(found)) found.leave("it is not under the given paths");
  const uses = findUses(workspace, enums);
  const unseen = readUnseen(workspace);
  checkUnseen(unseen, uses.names);
  checkWrites(workspace, uses.objects);
  const mayLoad = checkLoading(workspace, uses, enums);

  const plan = new Plan(workspace, enums, isAsConst);
  plan.add(firstFixes(uses));
  const onFile = (done: number, count: number): void => showProgress(`Checking the result: ${done} of ${count} files`);
  const rewritten = repaired(plan, { users: uses.sources, mayLoad, onFile });

  showProgress("Formatting");
  const changes: Change[] = [];
  const failures = new Map<string, Advice>();
  for (const [file, { text }] of rewritten) {
    const onFailure = (why: string): unknown =>
      failures.set(why, { file, lines: [`The formatter failed, so run it yourself: ${why}`] });
    changes.push(await formatted(changeOf(file, text), onFailure));
  }
  const packages = packagesOf(plan);
  const advice = [...adviceFor(plan, packages, unseen), ...failures.values()];
  return {
    chosen: [...chosen],
    changes,
    advice,
    usesLibrary: plan.importers.size > 0,
    packages: packages.filter(needsInstall),
  };
}

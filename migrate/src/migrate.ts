// From a project to its new texts. Nothing is written here.
import { existsSync, realpathSync } from "node:fs";
import { sep } from "node:path";
import { repaired } from "./checking/repair.js";
import { changeOf, type Change } from "./disk.js";
import { Plan } from "./plan.js";
import { Enums, type Enum } from "./reading/enums.js";
import { checkLoading } from "./reading/loading.js";
import type { Workspace } from "./reading/project.js";
import { checkUnseen } from "./reading/unseen.js";
import { findUses } from "./reading/uses.js";
import { Refusal } from "./refusal.js";
import type { Outcome } from "./report.js";
import type { Rewritten } from "./writing/edits.js";
import { firstMends } from "./writing/mends.js";

/** Whether a file is under one of the paths. With no path, every file is. */
function chooser({ sources }: Workspace, paths: readonly string[]): (file: string) => boolean {
  const isUnder = (path: string, file: string): boolean =>
    `${realpathSync(file)}${sep}`.startsWith(`${realpathSync(path)}${sep}`);
  for (const path of paths) {
    if (!existsSync(path)) throw new Refusal(`${path} was not found`);
    if (![...sources.keys()].some((file: string): boolean => isUnder(path, file)))
      throw new Refusal(`${path} has no file of the project; check the tsconfig, or pass --project`);
  }
  return (file: string): boolean => !paths.length || paths.some((path: string): boolean => isUnder(path, file));
}

export function migrate(workspace: Workspace, paths: readonly string[], showProgress: (text: string) => void): Outcome {
  const isChosen = chooser(workspace, paths);
  showProgress("Finding the enums and their uses");
  const enums = new Enums(workspace);
  const chosen = new Set(enums.all.filter(({ source }: Enum): boolean => isChosen(source.file.fileName)));
  for (const found of enums.all) if (!chosen.has(found)) found.leave("it is not under the given paths");
  const uses = findUses(workspace, enums);
  const components = checkUnseen(workspace, uses.names);
  checkLoading(workspace, uses.objects, enums);

  const plan = new Plan(workspace, enums);
  plan.add(firstMends(uses));
  const rewritten = repaired(plan, (done: number, count: number): void =>
    showProgress(`Checking the result: ${done} of ${count} files`),
  );
  const changes = Array.from(rewritten, ([file, { text }]: [string, Rewritten]): Change => changeOf(file, text));
  return { chosen: [...chosen], changes, components };
}

// Works out a project's new texts. Nothing is written here.
import { existsSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { adviceFor, needsInstall, packagesOf, type Advice } from "./advice.js";
import { renderChecked } from "./checking/rounds.js";
import { changeOf, type Change } from "./disk.js";
import { Plan } from "./plan.js";
import { Enums, moves } from "./reading/enums.js";
import { Graph } from "./reading/graph.js";
import { cycleAround, placeEnums } from "./reading/placement.js";
import type { Source, Workspace } from "./reading/workspace.js";
import { typeScriptOf } from "./reading/packages.js";
import { checkUnseen } from "./reading/unseen.js";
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
  /**
   * Whether to also move the enums that only a tsconfig beside the given one has. Uses in such files are fixed either
   * way.
   */
  readonly movesBeside: boolean;
  readonly isAsConst: boolean;
  /** Whether an enum may get a new file, and an import may be redirected. */
  readonly addsFiles: boolean;
}

function checkCompiler({ config }: Workspace): void {
  const [major, minor] = typeScriptOf(config) ?? [Infinity, 0];
  if (major < 5 || (major === 5 && minor < 4)) {
    throw new Refusal(
      `enumetic needs TypeScript 5.4 or later, and this project has ${major}.${minor}; upgrade it, or pass --as-const`,
    );
  }
}

/** Whether a file holds the declarations of built code, whose enums are not the user's to move. */
function isBuilt({ file: { fileName, isDeclarationFile }, project }: Source): boolean {
  return isDeclarationFile && (!project.lists(fileName) || existsSync(fileName.replace(/\.d\.([cm]?)ts$/, ".$1js")));
}

export async function migrate(
  workspace: Workspace,
  request: Request,
  showProgress: (text: string) => void,
): Promise<Outcome> {
  const { paths, movesBeside, isAsConst, addsFiles } = request;
  if (!isAsConst) checkCompiler(workspace);
  const isChosen = chooser(workspace, paths);
  showProgress("Finding the enums and their uses");
  const enums = new Enums(workspace);
  const mayMove = ({ listedBy }: Source): boolean => listedBy === "given" || (listedBy === "beside" && movesBeside);
  const chosen = new Set(enums.all.filter(({ source }) => isChosen(source.file.fileName) && mayMove(source)));
  for (const found of enums.all) if (!chosen.has(found)) found.leave("it is not under the given paths");
  const uses = findUses(workspace, enums);
  checkUnseen(workspace, enums, uses.names);
  checkWrites(workspace, uses.objects);
  const graph = new Graph(workspace, enums);

  const plan = new Plan(workspace, enums, placeEnums(graph, enums, uses, addsFiles), isAsConst);
  plan.add(firstFixes(uses));
  const onFile = (done: number, count: number): void => showProgress(`Checking the result: ${done} of ${count} files`);
  const rendering = renderChecked(plan, { graph, users: uses.sources, onFile });

  showProgress("Formatting");
  const modelOf = new Map(Array.from(rendering.newFiles, ([{ file }, path]) => [path, file.fileName]));
  const changes: Change[] = [];
  const failures = new Map<string, Advice>();
  for (const [file, { text }] of rendering.rewritten) {
    const source = workspace.sources.get(file);
    const firstInCycle = source && cycleAround(graph, source).firstImport;
    const onFailure = (why: string): unknown => failures.set(why, { file, lines: [why] });
    changes.push(await formatted(changeOf(file, text), modelOf.get(file) ?? file, firstInCycle, onFailure));
  }
  return {
    chosen: [...chosen].filter(({ source }) => !isBuilt(source)),
    opened: [...chosen].filter((found) => moves(found) && plan.isOpen(found)),
    changes,
    advice: [...adviceFor(plan, rendering), ...failures.values()],
    usesLibrary: rendering.importers.size > 0,
    packages: packagesOf(rendering.importers).filter(needsInstall),
  };
}

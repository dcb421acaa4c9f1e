// The given tsconfig, those that it refers to and those beside it, with the user's files in them.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
import ts from "typescript";
import { Refusal } from "../refusal.js";
import { symbolsUnder } from "../syntax.js";
import { readOutside, type OutsideFile } from "./outside.js";
import { LOOSE_OPTIONS, Project, readConfig } from "./project.js";

/** A file of the user's, in the project that checks it. */
export interface Source {
  readonly file: ts.SourceFile;
  readonly project: Project;
  readonly checker: ts.TypeChecker;
  /** Every project that lists it, each of which has to take the new text. */
  readonly projects: readonly Project[];
  /** Which tsconfig has it: the given one or one that it refers to, only one beside that, or none. */
  readonly listedBy: "given" | "beside" | "none";
}

/** The first project that lists a file and has this option on. */
export function projectWith(option: string, { projects }: Source): Project | undefined {
  return projects.find(({ options }) => options[option]);
}

export interface Workspace {
  /** The path of the given tsconfig. */
  readonly config: string;
  readonly folder: string;
  readonly sources: ReadonlyMap<string, Source>;
  /** The files that no tsconfig has. Those in TypeScript that import an enum's module are in `sources` too. */
  readonly outside: ReadonlyMap<string, OutsideFile>;
}

/** A file's name without its folder and its last extension. */
export const stemOf = (path: string): string => posix.parse(path).name;

function configPath(given: string | undefined): string {
  const path = given === undefined ? ts.findConfigFile(resolve(), existsSync) : resolve(given);
  const file = path && existsSync(path) && statSync(path).isDirectory() ? join(path, "tsconfig.json") : path;
  if (file && existsSync(file)) return file;
  throw new Refusal(`${file ?? "tsconfig.json"} was not found; run this in your project, or name one with --project`);
}

const BESIDE = [
  "tsconfig*.json",
  ...["test", "tests", "__tests__", "spec", "e2e"].map((name) => `${name}/tsconfig*.json`),
];

/** A tsconfig beside the given one is skipped if it can't be read. Its files then count as outside the tsconfigs. */
function configsBeside(root: string, known: ReadonlySet<string>): ts.ParsedCommandLine[] {
  return ts.sys.readDirectory(dirname(root), [".json"], undefined, BESIDE).flatMap((path) => {
    try {
      return known.has(resolve(path)) ? [] : [readConfig(path)];
    } catch (error) {
      if (error instanceof Refusal) return [];
      throw error;
    }
  });
}

/** The options with which a tsconfig asks more of a file than another that lists it too. */
const DEMANDS = ["isolatedDeclarations", "emitDecoratorMetadata", "noUncheckedIndexedAccess", "noUnusedLocals"];

function addSources(
  sources: Map<string, Source>,
  finder: Project,
  projects: readonly Project[],
  listedBy: Source["listedBy"],
): void {
  for (const { fileName } of finder.original.getSourceFiles()) {
    const listing = projects.filter((project) => project.lists(fileName));
    if (sources.has(fileName) || (!listing.length && !isUsers(finder.original, fileName))) continue;
    const [project = finder] = listing;
    const { original } = project;
    const file = original.getSourceFile(fileName)!;
    const checker = original.getTypeChecker();
    sources.set(fileName, { file, project, checker, projects: listing.length ? listing : [project], listedBy });
  }
}

/** Adds a tsconfig beside the given one if it lists more files or has stricter options. Most only vary the output. */
function addBeside(sources: Map<string, Source>, config: ts.ParsedCommandLine): void {
  const asksMore = (source: Source): boolean =>
    DEMANDS.some((name) => config.options[name] === true && !projectWith(name, source));
  const known = config.fileNames.flatMap((name) => sources.get(name) ?? []);
  const stricter = known.filter(asksMore);
  if (known.length === config.fileNames.length && !stricter.length) return;
  const project = new Project(config);
  for (const source of stricter)
    sources.set(source.file.fileName, { ...source, projects: [...source.projects, project] });
  addSources(sources, project, [project], "beside");
}

function exportsEnum(source: Source | undefined): boolean {
  const module = source?.checker.getSymbolAtLocation(source.file);
  return !!module && symbolsUnder(source!.checker, module).some(({ flags }) => flags & ts.SymbolFlags.Enum);
}

/** A test runner such as ts-jest checks files that no tsconfig lists. So their uses of enums are checked and fixed too. */
function addOutside(sources: Map<string, Source>, outside: Workspace["outside"], given: ts.CompilerOptions): void {
  const fileNames = [...outside]
    .filter(
      ([path, { targets }]) =>
        /\.[cm]?tsx?$/.test(path) && [...targets.keys()].some((each) => exportsEnum(sources.get(each))),
    )
    .map(([path]) => path);
  if (!fileNames.length) return;
  const unbuilt = { composite: false, declaration: false, isolatedDeclarations: false, rootDir: undefined };
  const project = new Project({ options: { ...given, ...LOOSE_OPTIONS, ...unbuilt }, fileNames, errors: [] });
  addSources(sources, project, [project], "none");
}

export function openWorkspace(given: string | undefined): Workspace {
  const root = configPath(given);
  const projects: Project[] = [];
  const paths = new Set([resolve(root)]);
  for (const path of paths) {
    const config = readConfig(path);
    for (const reference of config.projectReferences ?? [])
      paths.add(resolve(ts.resolveProjectReferencePath(reference)));
    if (config.fileNames.length) projects.push(new Project(config));
  }
  if (!projects.length) throw new Refusal(`${root} includes no file; check its include and files`);

  const sources = new Map<string, Source>();
  for (const project of projects) addSources(sources, project, projects, "given");
  // A tsconfig that is only there to be extended lists every file, under settings that were not meant for them.
  const beside = configsBeside(root, paths).filter(({ raw }) => raw.include ?? raw.files ?? raw.exclude ?? raw.extends);
  for (const config of beside) addBeside(sources, config);
  const { options } = projects[0];
  const outside = readOutside(dirname(root), options, (path) => sources.has(path));
  addOutside(sources, outside, options);
  return { config: root, folder: dirname(root), sources, outside };
}

/** Whether a file that only an import brought in is the user's own. */
function isUsers(program: ts.Program, name: string): boolean {
  const file = program.getSourceFile(name)!;
  return (
    !program.isSourceFileDefaultLibrary(file) &&
    !program.isSourceFileFromExternalLibrary(file) &&
    !/\/node_modules\/|\.json$/.test(name)
  );
}

const GENERATED_PATH = /[./_]generated[./_]/;
const GENERATED_HEADER =
  /@generated|\b(auto|automatically|code|was|is|been)[- ]?generated\b|\bgenerated (by|from|code|file)\b|\bdo not (edit|modify)\b/i;
/** graphql-codegen writes no notice. Its files have these helper types, or turn ESLint off and hold typed documents. */
const GRAPHQL_CODEGEN: RegExp =
  /^export type (Scalars = \{|Exact<T)|^\/\* eslint-disable \*\/$[^]*\bTypedDocumentNode\b/m;

function findObstacle({ fileName, text, statements }: ts.SourceFile, folder: string): string | undefined {
  // The comment right above the first statement may be about that statement alone.
  const header = text
    .slice(0, statements[0]?.getStart())
    .replace(/\/\*\*(?:(?!\*\/|@generated|do not edit)[^])*\*\/[ \t]*\r?\n?$/i, "");
  if (
    GENERATED_HEADER.test(header) ||
    GRAPHQL_CODEGEN.test(text) ||
    GENERATED_PATH.test(fileName.slice(folder.length))
  ) {
    return "the file is generated, so a change to it would be lost";
  }
  const bytes = readFileSync(fileName);
  return bytes.equals(Buffer.from(text)) || bytes.equals(Buffer.from(`\ufeff${text}`))
    ? undefined
    : "the file is not UTF-8";
}

const obstacles = new WeakMap<ts.SourceFile, string | undefined>();

/** Why a file must not be written, if it must not. */
export function obstacleIn({ file, project }: Source): string | undefined {
  if (!obstacles.has(file)) obstacles.set(file, findObstacle(file, dirname(String(project.options.configFilePath))));
  return obstacles.get(file);
}

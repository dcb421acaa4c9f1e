// A tsconfig and those that it refers to, each as a program whose files can be swapped in memory.
import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { Refusal } from "../refusal.js";

/** "No inputs were found", and an empty `files`: a tsconfig may only refer to others. */
const NO_INPUTS = [18002, 18003];

const textOf = ({ messageText }: ts.Diagnostic): string => ts.flattenDiagnosticMessageText(messageText, " ");

/** Our compiler is TypeScript 6, whose defaults are not those of a project on an older one. */
function olderDefaults(path: string): ts.CompilerOptions {
  try {
    const { version } = createRequire(path)("typescript/package.json") as { version: string };
    return parseInt(version) < 6 ? { strict: false, types: ["*"] } : {};
  } catch {
    return { types: ["*"] };
  }
}

function readConfig(path: string): ts.ParsedCommandLine {
  const refuse = (error: ts.Diagnostic): never => {
    throw new Refusal(`${path} can't be read: ${textOf(error)}`);
  };
  const config = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: refuse,
  })!;
  ts.getConfigFileParsingDiagnostics(config)
    .filter(({ code }: ts.Diagnostic): boolean => !NO_INPUTS.includes(code))
    .forEach(refuse);
  for (const [name, value] of Object.entries(olderDefaults(path))) config.options[name] ??= value as never;
  return config;
}

/** The enumetic that came with this command, for a project that has not installed it yet. */
function ownLibrary(): ts.ResolvedModuleWithFailedLookupLocations {
  const resolvedFileName = createRequire(import.meta.url)
    .resolve("enumetic")
    .replace(/\.cjs$/, ".d.cts")
    .replaceAll("\\", "/");
  return { resolvedModule: { resolvedFileName, extension: ts.Extension.Dcts, isExternalLibraryImport: true } };
}

export class Project {
  readonly options: ts.CompilerOptions;
  /** The project as it is on disk. */
  readonly original: ts.Program;
  readonly #listed: ReadonlySet<string>;
  readonly #parsed = new Map<string, ts.SourceFile | undefined>();
  readonly #rewritten = new Map<string, ts.SourceFile>();
  readonly #resolutions: ts.ModuleResolutionCache;

  constructor(private readonly config: ts.ParsedCommandLine) {
    this.options = config.options;
    this.#listed = new Set(config.fileNames);
    this.#resolutions = ts.createModuleResolutionCache(
      ts.sys.getCurrentDirectory(),
      (name: string): string => name,
      config.options,
    );
    this.original = this.programWith(new Map());
  }

  lists(file: string): boolean {
    return this.#listed.has(file);
  }

  /** The project with other texts in some files. The rest are parsed only once. */
  programWith(texts: ReadonlyMap<string, string>): ts.Program {
    const { options, fileNames: rootNames, projectReferences } = this.config;
    const host = ts.createCompilerHost(options, true);
    const parse = host.getSourceFile;
    host.getSourceFile = (
      name: string,
      version: ts.ScriptTarget | ts.CreateSourceFileOptions,
    ): ts.SourceFile | undefined => {
      const text = texts.get(name);
      if (text === undefined) {
        if (!this.#parsed.has(name)) this.#parsed.set(name, parse(name, version));
        return this.#parsed.get(name);
      }
      if (this.#rewritten.get(name)?.text !== text)
        this.#rewritten.set(name, ts.createSourceFile(name, text, version, true));
      return this.#rewritten.get(name);
    };
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
    host.getModuleResolutionCache = (): ts.ModuleResolutionCache => this.#resolutions;
    host.resolveModuleNameLiterals = (
      literals: readonly ts.StringLiteralLike[],
      from: string,
      reference: ts.ResolvedProjectReference | undefined,
      given: ts.CompilerOptions,
      source: ts.SourceFile,
    ): ts.ResolvedModuleWithFailedLookupLocations[] =>
      literals.map((literal: ts.StringLiteralLike): ts.ResolvedModuleWithFailedLookupLocations => {
        const mode = ts.getModeForUsageLocation(source, literal, reference?.commandLine.options ?? given);
        const found = ts.resolveModuleName(literal.text, from, given, host, this.#resolutions, reference, mode);
        return literal.text === "enumetic" && !found.resolvedModule ? ownLibrary() : found;
      });
    // As in an editor, a project that is referred to is read from its source, and need not have been built.
    Object.assign(host, { useSourceOfProjectReferenceRedirect: (): boolean => true });
    return ts.createProgram({ rootNames, options, projectReferences, host });
  }
}

/** A file of the user's, in the project that checks it. */
export interface Source {
  readonly file: ts.SourceFile;
  readonly project: Project;
  readonly checker: ts.TypeChecker;
  /** Every project that lists it, each of which has to take the new text. */
  readonly projects: readonly Project[];
}

export interface Workspace {
  readonly folder: string;
  readonly projects: readonly Project[];
  readonly sources: ReadonlyMap<string, Source>;
}

function configPath(given: string | undefined): string {
  const path = given === undefined ? ts.findConfigFile(resolve(), existsSync) : resolve(given);
  const file = path && existsSync(path) && statSync(path).isDirectory() ? join(path, "tsconfig.json") : path;
  if (file && existsSync(file)) return file;
  throw new Refusal(`${file ?? "tsconfig.json"} was not found; run this in your project, or name one with --project`);
}

export function openWorkspace(given: string | undefined): Workspace {
  const root = configPath(given);
  const projects: Project[] = [];
  const paths = new Set([root]);
  for (const path of paths) {
    const config = readConfig(path);
    for (const reference of config.projectReferences ?? [])
      paths.add(resolve(ts.resolveProjectReferencePath(reference)));
    if (config.fileNames.length) projects.push(new Project(config));
  }
  if (!projects.length) throw new Refusal(`${root} includes no file; check its include and files`);

  const sources = new Map<string, Source>();
  for (const finder of projects) {
    for (const { fileName } of finder.original.getSourceFiles()) {
      const listing = projects.filter((project: Project): boolean => project.lists(fileName));
      if (sources.has(fileName) || (!listing.length && !isUsers(finder.original, fileName))) continue;
      const [project = finder] = listing;
      const { original } = project;
      const file = original.getSourceFile(fileName)!;
      sources.set(fileName, {
        file,
        project,
        checker: original.getTypeChecker(),
        projects: listing.length ? listing : [project],
      });
    }
  }
  return { folder: dirname(root), projects, sources };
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

const soundFiles = new WeakSet<ts.SourceFile>();

/** Whether a file can be written back with no byte changed but ours. */
export function isUtf8(file: ts.SourceFile): boolean {
  if (soundFiles.has(file)) return true;
  const bytes = readFileSync(file.fileName);
  return (
    (bytes.equals(Buffer.from(file.text)) || bytes.equals(Buffer.from(`\ufeff${file.text}`))) && !!soundFiles.add(file)
  );
}

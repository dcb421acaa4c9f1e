// One tsconfig, as a program whose files can be swapped in memory.
import { dirname, posix } from "node:path";
import ts from "typescript";
import { Refusal } from "../refusal.js";
import { hostWithLibrary } from "./own-library.js";
import { typeScriptOf } from "./packages.js";

/** "No inputs were found", and an empty `files`: a tsconfig may only refer to others. */
const NO_INPUTS = [18002, 18003];

const textOf = ({ messageText }: ts.Diagnostic): string => ts.flattenDiagnosticMessageText(messageText, " ");

/** Before TypeScript 6, the default resolution followed from `module`, whose default followed from `target`. */
function olderResolution({ module, target = ts.ScriptTarget.ES5 }: ts.CompilerOptions): ts.CompilerOptions {
  const kind = module ?? (target >= ts.ScriptTarget.ES2015 ? ts.ModuleKind.ES2015 : ts.ModuleKind.CommonJS);
  if (kind >= ts.ModuleKind.Node16) return {};
  const isNode = kind === ts.ModuleKind.CommonJS;
  return { module: kind, moduleResolution: isNode ? ts.ModuleResolutionKind.Node10 : ts.ModuleResolutionKind.Classic };
}

/** Our compiler is TypeScript 6, whose defaults are not those of a project on an older one. */
function olderDefaults(path: string, options: ts.CompilerOptions): ts.CompilerOptions {
  const [major] = typeScriptOf(path) ?? [];
  if (major === undefined) return { types: ["*"] };
  return major < 6 ? { strict: false, types: ["*"], ...olderResolution(options) } : {};
}

/** The settings that resolve the most imports, for files whose own settings are unknown. */
export const LOOSE_OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

/** The user's own file that an import may mean to any tool, also if it is a script or a component. */
export function resolveLoosely(specifier: string, importer: string, options: ts.CompilerOptions): string | undefined {
  const exact = posix.join(dirname(importer), specifier);
  if (specifier.startsWith(".") && ts.sys.fileExists(exact)) return exact;
  const found = ts.resolveModuleName(specifier, importer, { ...options, ...LOOSE_OPTIONS }, ts.sys).resolvedModule;
  return found?.resolvedFileName.includes("/node_modules/") ? undefined : found?.resolvedFileName;
}

/** These options let each file be emitted alone, in memory, whatever the project does with its output. */
const FOR_EMIT = {
  noEmit: false,
  noEmitOnError: false,
  noCheck: false,
  emitDeclarationOnly: false,
  outFile: undefined,
  suppressOutputPathCheck: true,
};

export function readConfig(path: string): ts.ParsedCommandLine {
  const refuse = (error: ts.Diagnostic): never => {
    throw new Refusal(`${path} can't be read: ${textOf(error)}`);
  };
  const config = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: refuse,
  })!;
  ts.getConfigFileParsingDiagnostics(config)
    .filter(({ code }) => !NO_INPUTS.includes(code))
    .forEach(refuse);
  for (const [name, value] of Object.entries(olderDefaults(path, config.options)))
    config.options[name] ??= value as never;
  Object.assign(config.options, FOR_EMIT);
  return config;
}

/** The compiler's own matcher for `include` and `exclude`, which its public types leave out. */
const { matchFiles } = ts as unknown as { matchFiles: (...args: unknown[]) => string[] };

/** Whether a tsconfig would list a file that is not written yet. A composite project has to list every file. */
function wouldList(config: string, file: string): boolean {
  // The matcher is shown a disk that holds only this file.
  function entriesOf(folder: string): { files: string[]; directories: string[] } {
    const [name, ...deeper] = posix.relative(folder, file).split("/");
    return { files: deeper.length ? [] : [name], directories: deeper.length && name !== ".." ? [name] : [] };
  }
  const listing = ts.getParsedCommandLineOfConfigFile(config, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: () => {},
    readDirectory: (folder, extensions, excludes, includes) =>
      matchFiles(folder, extensions, excludes, includes, true, "", undefined, entriesOf, String),
  });
  return !!listing?.fileNames.includes(file);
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
    this.#resolutions = ts.createModuleResolutionCache(ts.sys.getCurrentDirectory(), (name) => name, config.options);
    this.original = this.programWith(new Map());
  }

  lists(file: string): boolean {
    return this.#listed.has(file);
  }

  /** Whether a file of this project could import a module, under the project's settings. */
  canResolve(specifier: string, { fileName, impliedNodeFormat }: ts.SourceFile): boolean {
    const host = hostWithLibrary(this.options);
    const found = ts.resolveModuleName(
      specifier,
      fileName,
      this.options,
      host,
      this.#resolutions,
      undefined,
      impliedNodeFormat,
    );
    return !!found.resolvedModule;
  }

  /** The project with other texts in some files, which may be new. The rest are parsed only once. */
  programWith(texts: ReadonlyMap<string, string>): ts.Program {
    const { options, fileNames, projectReferences } = this.config;
    const host = hostWithLibrary(options);
    const { getSourceFile: parse, fileExists } = host;
    host.fileExists = (name: string): boolean => texts.has(name) || fileExists(name);
    const isIncluded = (name: string): boolean => wouldList(String(options.configFilePath), name);
    const rootNames = [...fileNames, ...[...texts.keys()].filter((name) => !fileExists(name) && isIncluded(name))];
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
      literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(source, literal, reference?.commandLine.options ?? given);
        return ts.resolveModuleName(literal.text, from, given, host, this.#resolutions, reference, mode);
      });
    // As in an editor, a project that is referred to is read from its source, and need not have been built.
    Object.assign(host, { useSourceOfProjectReferenceRedirect: (): boolean => true });
    return ts.createProgram({ rootNames, options, projectReferences, host });
  }
}

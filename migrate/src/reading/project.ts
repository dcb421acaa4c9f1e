// One tsconfig, as a program whose files can be swapped in memory.
import ts from "typescript";
import { Refusal } from "../refusal.js";
import { isEntry } from "../syntax.js";
import { hostWithLibrary, libraryEntry } from "./own-library.js";
import { typeScriptOf } from "./packages.js";

/** "No inputs were found", and an empty `files`: a tsconfig may only refer to others. */
const NO_INPUTS = [18002, 18003];

const textOf = ({ messageText }: ts.Diagnostic): string => ts.flattenDiagnosticMessageText(messageText, " ");

/** Our compiler is TypeScript 6, whose defaults are not those of a project on an older one. */
function olderDefaults(path: string): ts.CompilerOptions {
  const [major] = typeScriptOf(path) ?? [];
  if (major === undefined) return { types: ["*"] };
  return major < 6 ? { strict: false, types: ["*"] } : {};
}

/** So that each file can be emitted alone, in memory, whatever the project does with its output. */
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
  for (const [name, value] of Object.entries(olderDefaults(path))) config.options[name] ??= value as never;
  Object.assign(config.options, FOR_EMIT);
  return config;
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

  /** The project with other texts in some files. The rest are parsed only once. */
  programWith(texts: ReadonlyMap<string, string>): ts.Program {
    const { options, fileNames: rootNames, projectReferences } = this.config;
    const host = hostWithLibrary(options);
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
      literals.map((literal) => {
        if (isEntry(literal.text)) return libraryEntry(literal.text, options);
        const mode = ts.getModeForUsageLocation(source, literal, reference?.commandLine.options ?? given);
        return ts.resolveModuleName(literal.text, from, given, host, this.#resolutions, reference, mode);
      });
    // As in an editor, a project that is referred to is read from its source, and need not have been built.
    Object.assign(host, { useSourceOfProjectReferenceRedirect: (): boolean => true });
    return ts.createProgram({ rootNames, options, projectReferences, host });
  }
}

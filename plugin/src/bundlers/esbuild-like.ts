// The plugin for esbuild, tsup and Bun.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import type { BuildOptions, Loader, Metafile, OnEndResult, OnLoadArgs, OnLoadResult, PluginBuild } from "esbuild";
import { fold } from "../fold.js";
import { doubtsIn, refusal, type Assumptions, type Graph } from "../following/confirm.js";
import type { Host, Target } from "../following/host.js";
import { Project } from "../following/project.js";
import { NAMES_AN_ENTRY } from "../entries.js";
import { Unknown } from "../unknown.js";
import { neighboursIn, type Neighbours } from "./esbuild-loading.js";
import { mayFold, NAME, type Settings } from "./options.js";
import { withInlineMap } from "./source-maps.js";

const SCRIPT_LOADER = /^[jt]sx?$/;

/** The loader that the user set for the longest of a file's extensions, or else esbuild's own. */
function loaderFor(path: string, { loader = {} }: BuildOptions): Loader | undefined {
  const extensions = Array.from(basename(path).matchAll(/\./g), ({ index, input }) => input.slice(index));
  const set = extensions.map((extension) => loader[extension]).find(Boolean);
  return set ?? (/\.[cm]?([jt]sx?)$/.exec(path)?.[1] as Loader | undefined);
}

const textOf = (contents: string | Uint8Array): string => Buffer.from(contents).toString();

/** The state of one build or rebuild. */
class Run {
  readonly project: Project;
  /** The files that esbuild asked this plugin to load. */
  readonly seen = new Set<string>();
  /** For each file that holds a value from another file, the assumptions that have to be confirmed. */
  readonly assumptions = new Map<string, Assumptions>();
  readonly #loaded = new Map<string, Promise<OnLoadResult | undefined>>();

  constructor(
    settings: Settings,
    private readonly neighbours: Neighbours,
  ) {
    this.project = new Project(settings);
  }

  /** Asks the plugins after this one to load a file. Each is asked only once for a file. */
  loadedByOthers(args: OnLoadArgs): Promise<OnLoadResult | undefined> {
    const key = args.path + args.suffix;
    if (!this.#loaded.has(key)) this.#loaded.set(key, this.neighbours.load(args));
    return this.#loaded.get(key)!;
  }
}

function hostOf(build: PluginBuild, run: Run, { earlier }: Neighbours): Host {
  return {
    async resolve(specifier: string, importer: string): Promise<Target | Unknown> {
      const from = { importer, resolveDir: dirname(importer), namespace: "file", kind: "import-statement" } as const;
      const { errors, external, namespace, path, suffix, pluginData, sideEffects } = await build.resolve(
        specifier,
        from,
      );
      if (errors.length || external) return new Unknown(`'${specifier}' is external`);
      if (namespace !== "file" || suffix || pluginData) return new Unknown(`another plugin makes '${specifier}'`);
      return { id: path, moduleSideEffects: sideEffects, warnsOfBareImport: !sideEffects };
    },
    async finalText({ id: path }: Target): Promise<string | Unknown | undefined> {
      if (earlier) return new Unknown(`the plugin ${earlier} may load ${path}; list enumetic() ahead of it`);
      const made = await run.loadedByOthers({ path, namespace: "file", suffix: "", pluginData: undefined, with: {} });
      const loader = made ? (made.loader ?? "js") : loaderFor(path, build.initialOptions);
      if (!SCRIPT_LOADER.test(loader ?? "")) return new Unknown(`${path} is not loaded as a script`);
      return made?.contents === undefined ? undefined : textOf(made.contents);
    },
  };
}

/** Reports under `debug` each file that an earlier plugin loaded, and that could therefore not be folded. */
function noteDisplaced({ inputs }: Metafile, run: Run, settings: Settings, folder: string): void {
  const paths = Object.keys(inputs).map((input) => resolve(folder, input));
  const isMissed = (path: string): boolean =>
    settings.takes(path) && !run.seen.has(path) && existsSync(path) && NAMES_AN_ENTRY.test(readFileSync(path, "utf8"));
  const why = "an earlier plugin loads it; list enumetic() first";
  settings.report(() => paths.filter(isMissed).map((path) => `${path}: left the file, because ${why}`));
}

type Input = Metafile["inputs"][string];

/**
 * Checks each fold against the linked modules. No module can be built again by now, so a fold that fails the check
 * fails the build.
 */
function confirm({ inputs }: Metafile, run: Run, folder: string): OnEndResult {
  // The metafile's paths are relative. This way round, a drive letter's case makes no difference.
  const pathOf = (name: string): string => relative(folder, resolve(folder, name));
  const byPath = new Map(Object.keys(inputs).map((name): [string, Input] => [pathOf(name), inputs[name]]));
  const linkOf = (specifier: string, target: string): string => `${specifier}\0${pathOf(target)}`;
  const linksIn = (input: Input | undefined): string[] =>
    (input?.imports ?? []).flatMap(({ path, original = path, external }) => (external ? [] : linkOf(original, path)));
  /** Each importer's links, kept because a barrel is asked about once for each of its files. */
  const links = new Map<string, Set<string>>();
  const graph: Graph<string> = {
    linked(importer: string, specifier: string, id: string): string | undefined {
      if (!links.has(importer)) links.set(importer, new Set(linksIn(byPath.get(pathOf(importer)))));
      return links.get(importer)!.has(linkOf(specifier, id)) ? id : undefined;
    },
    // A file that never came to us was loaded by an earlier plugin, as text that can't be seen.
    textOf: (path: string): string | undefined => (run.seen.has(path) ? undefined : ""),
  };
  const doubtOf = doubtsIn(graph);
  const errors = [...run.assumptions].flatMap(([path, assumptions]) => {
    const doubt = doubtOf(path, assumptions);
    return doubt ? [{ text: refusal(path, doubt) }] : [];
  });
  return { errors };
}

export function setUp(build: PluginBuild, settings: Settings): void {
  // Bun has esbuild's hooks, but no resolver to ask. Its own options are in `config`.
  const bunOptions = (build as { config?: BuildOptions }).config;
  const options = bunOptions ?? build.initialOptions;
  const neighbours = neighboursIn(options, !bunOptions);
  let run = new Run(settings, neighbours);
  if (neighbours.closed) {
    console.warn(
      `${NAME}: nothing is folded, as that could displace the plugin ${neighbours.closed}; list enumetic() after it`,
    );
    return;
  }

  const obstacle = bunOptions
    ? new Unknown("Bun has no resolver to ask")
    : options.bundle
      ? undefined
      : new Unknown("this build doesn't bundle");

  async function load(args: OnLoadArgs): Promise<OnLoadResult | undefined> {
    const { path, suffix = "" } = args;
    run.seen.add(path);
    const usualLoader = loaderFor(path, options);
    if (!settings.takes(path + suffix) || args.with?.type || !SCRIPT_LOADER.test(usualLoader ?? "")) return undefined;
    const host = settings.following(obstacle ?? hostOf(build, run, neighbours));
    const made = await run.loadedByOthers(args);
    const loader = !made || made.loader === "default" ? usualLoader! : (made.loader ?? "js");
    const code = made ? textOf(made.contents ?? "") : readFileSync(path, "utf8");
    if (!SCRIPT_LOADER.test(loader) || !mayFold(code, host)) return made;
    const folded = await fold({ id: path, code, isTypeScript: loader.startsWith("ts") }, run.project, host);
    settings.report(folded.notes);
    if (!folded.output) return made;
    if (folded.assumptions) run.assumptions.set(path + suffix, folded.assumptions);
    const contents = options.sourcemap ? withInlineMap(folded.output, code, path) : folded.output.code;
    return { ...made, contents, loader, watchFiles: [...(made?.watchFiles ?? []), path] };
  }

  build.onLoad({ filter: /./, namespace: "file" }, load);
  if (bunOptions) return;
  // The metafile is the only view of the linked modules.
  if (settings.debug || (settings.acrossFiles && options.bundle)) options.metafile = true;
  build.onStart(() => void (run = new Run(settings, neighbours)));
  build.onEnd(({ metafile, errors }) => {
    if (!metafile || errors.length) return undefined;
    const folder = realpathSync(options.absWorkingDir ?? ".");
    if (settings.debug) noteDisplaced(metafile, run, settings, folder);
    return confirm(metafile, run, folder);
  });
}

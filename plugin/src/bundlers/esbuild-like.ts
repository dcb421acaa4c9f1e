// The plugin for esbuild, tsup and Bun.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { BuildOptions, BuildResult, Loader, OnEndResult, OnLoadArgs, OnLoadResult, PluginBuild } from "esbuild";
import { fold, type Folded } from "../fold.js";
import type { Host, Target } from "../following/host.js";
import { Project } from "../following/project.js";
import { Unknown } from "../values/unknown.js";
import { neighboursIn, type Neighbours } from "./esbuild-loading.js";
import { NAME, type Settings } from "./options.js";
import { withInlineMap } from "./source-maps.js";

const SCRIPT_LOADER = /^[jt]sx?$/;

/** The loader that the user set for the longest of a file's extensions, or else esbuild's own. */
function loaderFor(path: string, { loader = {} }: BuildOptions): Loader | undefined {
  const extensions = Array.from(basename(path).matchAll(/\./g), ({ index, input }: RegExpExecArray): string =>
    input.slice(index),
  );
  const set = extensions.map((extension: string): Loader | undefined => loader[extension]).find(Boolean);
  return set ?? (/\.[cm]?([jt]sx?)$/.exec(path)?.[1] as Loader | undefined);
}

const textOf = (contents: string | Uint8Array): string => Buffer.from(contents).toString();

/** What one build or rebuild knows. */
class Run {
  readonly project: Project;
  /** The files that came to us to be loaded. */
  readonly seen = new Set<string>();
  /** The files whose values were written into others. */
  readonly needed = new Set<string>();
  readonly #loaded = new Map<string, Promise<OnLoadResult | undefined>>();

  constructor(
    settings: Settings,
    private readonly neighbours: Neighbours,
  ) {
    this.project = new Project(settings);
  }

  /** Each other plugin is asked once for a file. */
  loadedByOthers(args: OnLoadArgs): Promise<OnLoadResult | undefined> {
    const key = args.path + args.suffix;
    if (!this.#loaded.has(key)) this.#loaded.set(key, this.neighbours.load(args));
    return this.#loaded.get(key)!;
  }

  wasAsked({ path, suffix }: OnLoadArgs): boolean {
    return this.#loaded.has(path + suffix);
  }
}

function hostOf(build: PluginBuild, run: Run, { earlier }: Neighbours): Host {
  return {
    async resolve(specifier: string, importer: string): Promise<Target | Unknown> {
      const from = { importer, resolveDir: dirname(importer), namespace: "file", kind: "import-statement" } as const;
      const { errors, external, namespace, path, suffix, sideEffects, pluginData } = await build.resolve(
        specifier,
        from,
      );
      if (errors.length || external) return new Unknown(`'${specifier}' is external`);
      if (namespace !== "file" || suffix || pluginData) return new Unknown(`another plugin makes '${specifier}'`);
      return { id: path, hasEffects: sideEffects };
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

/** Names the files that an earlier plugin took. It is an error if one's values were folded into another. */
function checkDisplaced({ metafile, errors }: BuildResult, run: Run, settings: Settings, folder: string): OnEndResult {
  const paths = Object.keys(metafile?.inputs ?? {}).map((input: string): string => resolve(folder, input));
  const isMissed = (path: string): boolean =>
    settings.takes(path) &&
    !run.seen.has(path) &&
    existsSync(path) &&
    /["']enumetic["']/.test(readFileSync(path, "utf8"));
  const why = "an earlier plugin loads it; list enumetic() first";
  if (settings.debug)
    settings.report(paths.filter(isMissed).map((path: string): string => `${path}: left the file, as ${why}`));
  const taken = errors.length ? [] : [...run.needed].filter((path: string): boolean => !run.seen.has(path));
  return { errors: taken.map((path: string): { text: string } => ({ text: `${path} can't be folded, as ${why}` })) };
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

  async function load(args: OnLoadArgs): Promise<OnLoadResult | undefined> {
    const { path, suffix = "" } = args;
    run.seen.add(path);
    let loader = loaderFor(path, options);
    if (!settings.takes(path + suffix) || args.with?.type || !SCRIPT_LOADER.test(loader ?? "")) return undefined;
    const host = options.bundle && !bunOptions ? hostOf(build, run, neighbours) : undefined;
    const folding = (text: string): Promise<Folded> | undefined =>
      settings.mention.test(text) ? fold(text, path, run.project, host) : undefined;
    let code = readFileSync(path, "utf8");
    let folded = await folding(code);
    const made = folded?.output || run.wasAsked(args) ? await run.loadedByOthers(args) : undefined;
    if (made) {
      loader = made.loader === "default" ? loader : (made.loader ?? "js");
      code = textOf(made.contents ?? "");
      folded = SCRIPT_LOADER.test(loader!) ? await folding(code) : undefined;
    }
    settings.report(folded?.notes ?? []);
    if (!folded?.output) return made;
    for (const need of folded.needs) run.needed.add(need);
    const contents = options.sourcemap ? withInlineMap(folded.output, code, path) : folded.output.code;
    return { ...made, contents, loader, watchFiles: [...(made?.watchFiles ?? []), path, ...folded.needs] };
  }

  build.onLoad({ filter: /./, namespace: "file" }, load);
  if (bunOptions) return;
  if (settings.debug) options.metafile = true;
  build.onStart((): void => void (run = new Run(settings, neighbours)));
  build.onEnd((result: BuildResult): OnEndResult => checkDisplaced(result, run, settings, options.absWorkingDir ?? ""));
}

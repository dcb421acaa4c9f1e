// The loader for webpack, Rspack and Turbopack, and the plugin that adds it to the first two.
import { createHash } from "node:crypto";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import type { SourceMapInput } from "@jridgewell/remapping";
import { fold } from "../fold.js";
import type { Host, Target } from "../following/host.js";
import { Project } from "../following/project.js";
import { libraryPathFor } from "../values/library.js";
import { Unknown } from "../unknown.js";
import { mayFold, NAME, settingsOf, type Options, type Settings } from "./options.js";
import { chained } from "./source-maps.js";
import { Build, isScript, type Compilation, type Module } from "./webpack-graph.js";

const LOADER = fileURLToPath(new URL("../loader.cjs", import.meta.url));

/** The part of a loader's context that this plugin uses. Turbopack and thread-loader have no real compilation to give. */
export interface LoaderContext {
  readonly resourcePath: string;
  readonly resourceQuery?: string;
  readonly mode?: string;
  readonly sourceMap?: boolean;
  readonly _compilation?: object;
  readonly _module?: Module;
  getOptions(): Options;
  getResolve(options: object): (folder: string, specifier: string) => Promise<string | false>;
  addDependency(path: string): void;
  cacheable(flag: boolean): void;
}

function hostOf(context: LoaderContext): Host {
  return {
    async resolve(specifier: string, importer: string): Promise<Target | Unknown> {
      // The resolver rejects a specifier that it can't find, which may still be an external.
      const id = await context
        .getResolve({ dependencyType: "esm" })(dirname(importer), specifier)
        .catch((): false => false);
      return id ? { id } : new Unknown(`'${specifier}' is not a file`);
    },
  };
}

/** The settings for each set of options. Options reach the loader as a copy, so they are looked up by their text. */
const settingsByOptions = new Map<string, Settings>();

function settingsFor(options: Options = {}): Settings {
  const key = inspect(options);
  if (!settingsByOptions.has(key)) settingsByOptions.set(key, settingsOf(options));
  return settingsByOptions.get(key)!;
}

/** The compilations in which the plugin will confirm folds. The plugin may be there twice, with other options. */
const buildsByCompilation = new WeakMap<object, Map<Settings, Build>>();

function hostFor(context: LoaderContext, code: string, build: Build | undefined, settings: Settings): Host | Unknown {
  if (context.mode === "development") return settings.following(new Unknown("the mode is development"));
  if (!build) return settings.following(new Unknown("the loader can't see the module graph here"));
  return build.mayFollow(context._module!, code)
    ? settings.following(hostOf(context))
    : new Unknown("the bundler's module graph didn't confirm its imports");
}

export async function load(context: LoaderContext, code: string, map: unknown): Promise<[code: string, map: unknown]> {
  const settings = settingsFor(context.getOptions());
  const { resourcePath: path, resourceQuery = "", _compilation = {}, _module: module } = context;
  if (!settings.takes(path + resourceQuery) || !isScript(module ?? {})) return [code, map];
  const build = buildsByCompilation.get(_compilation)?.get(settings);
  const host = hostFor(context, code, build, settings);
  if (!mayFold(code, host)) return [code, map];
  const project = host instanceof Unknown ? new Project(settings) : build!.projectOf(module!);
  const { output, notes, assumptions } = await fold({ id: path, code }, project, host);
  settings.report(notes);
  if (!output) return [code, map];
  if (assumptions) {
    build!.assume(module!, assumptions);
    // A module from a cache would escape the check.
    context.cacheable(false);
  }
  // These dependencies make a persistent cache drop the results when either package is upgraded.
  for (const file of [libraryPathFor(path), LOADER]) context.addDependency(file);
  return [output.code, context.sourceMap === false ? undefined : chained(output, map as SourceMapInput)];
}

interface Compiler {
  readonly options: { module: { rules: unknown[] } };
  readonly hooks: {
    initialize: { tap(how: object, work: () => void): void };
    compilation: { tap(name: string, work: (compilation: Compilation) => void): void };
    finishMake: { tapPromise(how: object, work: (compilation: Compilation) => Promise<void>): void };
  };
}

/** A plugin of webpack or Rspack. */
export interface WebpackPlugin {
  apply(compiler: object): void;
}

/** The stage that runs after other plugins' work in the same hook. Rspack limits a stage to 32 bits. */
const LAST = 2 ** 30;

export function makePlugin(given: Options | undefined): WebpackPlugin {
  const options = { ...given };
  const settings = settingsFor(options);
  // The options are in the module's name, and so in the key of a persistent cache.
  const ident = `${NAME}-${createHash("sha256").update(inspect(options)).digest("hex").slice(0, 12)}`;
  return {
    apply({ options: config, hooks }: Compiler): void {
      const rule = { enforce: "post", include: settings.includes, use: { loader: LOADER, options, ident } };
      // Loaders run from the last rule to the first, so ours goes first: now, and again after other plugins add theirs.
      const putFirst = (): void => {
        config.module.rules = [rule, ...config.module.rules.filter((each) => each !== rule)];
      };
      putFirst();
      hooks.initialize.tap({ name: NAME, stage: LAST }, putFirst);
      hooks.compilation.tap(NAME, (compilation) => {
        const builds = buildsByCompilation.get(compilation) ?? new Map<Settings, Build>();
        buildsByCompilation.set(compilation, builds.set(settings, new Build(compilation, settings)));
      });
      // This is the last hook in which Rspack can build a module again.
      hooks.finishMake.tapPromise({ name: NAME, stage: LAST }, async (compilation) =>
        buildsByCompilation.get(compilation)?.get(settings)?.confirm(),
      );
    },
  };
}

// The plugin for Rollup, Rolldown and Vite.
import type { InputOptions, Plugin, PluginContext, TransformPluginContext, TransformResult } from "rollup";
import type { ResolvedConfig } from "vite";
import { fold } from "../fold.js";
import { doubtsIn, refusal, type Assumptions, type Graph } from "../following/confirm.js";
import type { Host, Target } from "../following/host.js";
import { Project } from "../following/project.js";
import { NAMES_AN_ENTRY } from "../entries.js";
import { Unknown } from "../unknown.js";
import { IMPORTS, mayFold, NAME, settingsOf, type Options, type Settings } from "./options.js";

/** A hook's context with the `environment` that Vite adds from version 6 on. */
type InEnvironment<Base> = Omit<Base, "environment"> & {
  readonly environment?: { mode: string; config: ResolvedConfig };
};
type Context = InEnvironment<TransformPluginContext>;

function hostOf(context: Context): Host {
  return {
    async resolve(specifier: string, importer: string): Promise<Target | Unknown> {
      const found = await context.resolve(specifier, importer, { skipSelf: true, custom: { [NAME]: true } });
      return !found || found.external ? new Unknown(`'${specifier}' is external`) : found;
    },
    finalText: async (target: Target): Promise<string | Unknown> =>
      (await context.load(target)).code ?? new Unknown(`${target.id} has no code`),
  };
}

/** A cache may store a module's `meta` as JSON, so `meta` holds only a key into this map. */
const assumptionsByKey = new WeakMap<object, Assumptions>();

/** These bundlers list the modules that a module imports, but not by which specifier. */
function graphOf(context: InEnvironment<PluginContext>): Graph<string> {
  const imported = new Map<string, Set<string>>();
  return {
    linked(importer, _, id) {
      if (!imported.has(importer)) imported.set(importer, new Set(context.getModuleInfo(importer)?.importedIds));
      return imported.get(importer)!.has(id) ? id : undefined;
    },
    textOf: (id) => context.getModuleInfo(id)?.code ?? "",
  };
}

/** No module can be built again by now, so a fold that the graph doesn't confirm fails the build. */
function confirm(context: InEnvironment<PluginContext>, users: Iterable<string>): void {
  const doubtOf = doubtsIn(graphOf(context));
  for (const id of users) {
    const assumptions = assumptionsByKey.get(context.getModuleInfo(id)?.meta[NAME]);
    const doubt = assumptions && doubtOf(id, assumptions);
    if (doubt) context.error(refusal(id, doubt));
  }
}

/**
 * The CommonJS plugin loads each module that it resolves. If that module waits for ours, in a cycle of imports, the build
 * stalls. It resolves nothing that we follow, so this copy of it skips our calls of `resolve`, and serves all others.
 */
function withoutLoading(plugin: Plugin): Plugin {
  const { name, resolveId } = plugin;
  if (!name?.startsWith("commonjs") || !resolveId) return plugin;
  const handler = (typeof resolveId === "function" ? resolveId : resolveId.handler) as (...given: unknown[]) => unknown;
  function pastOurs(this: unknown, ...given: [string, string | undefined, { custom?: object } | undefined]): unknown {
    return NAME in (given[2]?.custom ?? {}) ? null : handler.apply(this, given);
  }
  return {
    ...plugin,
    resolveId: typeof resolveId === "function" ? pastOurs : { ...resolveId, handler: pastOurs },
  } as Plugin;
}

/** A configuration may nest its plugins in lists and promises, and leave gaps. */
async function flattened(given: unknown): Promise<Plugin[]> {
  const settled = await given;
  if (Array.isArray(settled)) return (await Promise.all(settled.map(flattened))).flat();
  return settled ? [settled as Plugin] : [];
}

/**
 * A copy of our plugin whose transform asks to be last. Only a build gets it. Vite's dev server has to run the original
 * before its own last step, which turns `"enumetic"` into a URL.
 */
function runningLast(plugin: Plugin): Plugin {
  return { ...plugin, transform: { ...plugin.transform, order: "post" } } as Plugin;
}

export function makePlugin(options: Options | undefined): Plugin {
  return pluginFor(settingsOf(options));
}

function pluginFor(settings: Settings): Plugin {
  /** A project for each of Vite's environments, since each resolves imports in its own way. */
  const projects = new Map<unknown, Project>();
  /** The modules that have held a value from another file, in any build. */
  const users = new Set<string>();
  /** Whether this is a dev server, in a Vite that has no environments. */
  let isServing = false;
  const isDev = ({ environment }: InEnvironment<object>): boolean =>
    environment ? environment.mode !== "build" : isServing;

  async function transform(
    this: Context,
    code: string,
    id: string,
    meta?: { moduleType?: string },
  ): Promise<TransformResult> {
    const { environment } = this;
    const host = settings.following(isDev(this) ? new Unknown("this is a dev server") : hostOf(this));
    if (!settings.takes(id) || !mayFold(code, host) || isData(meta?.moduleType)) return undefined;
    if (!isDev(this) && this.getModuleInfo(id)?.attributes?.type) return undefined;
    if (!projects.has(environment)) projects.set(environment, new Project(settings));
    // Rolldown compiles TypeScript itself, after every plugin.
    const input = { id, code, isTypeScript: /^tsx?$/.test(meta?.moduleType ?? "") };
    const { output, notes, assumptions } = await fold(input, projects.get(environment)!, host);
    settings.report(notes);
    if (!output) return undefined;
    const isMapUnused = environment?.mode === "build" && !wantsMaps(environment.config.build);
    const result = { code: output.code, map: isMapUnused ? { mappings: "" as const } : output.makeMap() };
    if (!assumptions) return result;
    const key = {};
    assumptionsByKey.set(key, assumptions);
    users.add(id);
    return { ...result, meta: { [NAME]: key } };
  }

  const plugin = {
    name: NAME,
    options: {
      order: "post",
      async handler(given: InputOptions): Promise<InputOptions> {
        const plugins = await flattened(given.plugins);
        const others = plugins.filter(({ name }) => name !== NAME);
        // Builds may share this object and run side by side, so each gets one of its own. Vite has made copies already.
        const ours = plugins
          .filter(({ name }) => name === NAME)
          .map((each) => runningLast(each === plugin ? pluginFor(settings) : each));
        // Of the transforms that ask to be last, the last in the list is.
        return { ...given, plugins: [...(settings.acrossFiles ? others.map(withoutLoading) : others), ...ours] };
      },
    },
    buildStart(this: InEnvironment<PluginContext>): void {
      projects.delete(this.environment);
    },
    // The files that a module took values from may have changed since the cache was made.
    // The first plugin to answer decides, so this hook runs first.
    shouldTransformCachedModule: { order: "pre", handler: ({ meta }) => NAME in meta || null },
    transform: { filter: { code: settings.acrossFiles ? IMPORTS : NAMES_AN_ENTRY }, handler: transform },
    buildEnd(this: InEnvironment<PluginContext>, error?: Error): void {
      if (!isDev(this) && !error && users.size) confirm(this, users);
    },
    // The rest is for Vite alone.
    enforce: "post",
    configResolved: ({ command }: ResolvedConfig): void => void (isServing = command === "serve"),
  } as Plugin;
  return plugin;
}

/** Vite 8 also gives the options for Rolldown under the older name. */
function wantsMaps({ sourcemap, rollupOptions }: ResolvedConfig["build"]): boolean {
  return !!sourcemap || [rollupOptions.output].flat().some((output) => output?.sourcemap);
}

/** Whether the module is imported as text or bytes. */
function isData(moduleType: string | undefined): boolean {
  return /^(text|base64|dataurl|binary|asset|copy|json|empty)$/.test(moduleType ?? "");
}

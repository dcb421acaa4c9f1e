// The plugin for Rollup, Rolldown and Vite.
import type { InputOptions, ModuleInfo, Plugin, PluginContext, TransformPluginContext, TransformResult } from "rollup";
import type { ResolvedConfig } from "vite";
import { fold } from "../fold.js";
import { doubtsIn, refusal, type Claim, type Graph } from "../following/confirm.js";
import type { Host, Target } from "../following/host.js";
import { Project } from "../following/project.js";
import { NAMES_AN_ENTRY } from "../values/library.js";
import { Unknown } from "../values/unknown.js";
import { ANCHOR_MARK } from "../writing/anchor.js";
import { IMPORTS, mayFold, NAME, settingsOf, type Options, type Settings } from "./options.js";

/** Vite adds this from version 6 on. */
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

/** A cache may store a module's `meta` as JSON, so that holds only the key to its claim. */
const claims = new WeakMap<object, Claim>();

/** These bundlers list what a module imports, but not by which specifier. */
function graphOf(context: InEnvironment<PluginContext>): Graph<string> {
  const imported = new Map<string, Set<string>>();
  const parts = [...context.getModuleIds()].filter((id) => id.includes("?vue&type=script"));
  const importedBy = (id: string): readonly string[] => context.getModuleInfo(id)?.importedIds ?? [];
  // Vue may move a component's script, with its imports, into a module of its own.
  const scriptsOf = (id: string): string[] => parts.filter((part) => part.startsWith(`${id}?`));
  const textOf = (id: string): string => context.getModuleInfo(id)?.code ?? "";
  // A later plugin may throw a folded module's code away, as on the server's side of "use client". It then links nothing.
  const isDiscarded = (id: string): boolean =>
    claims.has(context.getModuleInfo(id)?.meta[NAME]) &&
    ![id, ...scriptsOf(id)].some((each) => textOf(each).includes(ANCHOR_MARK));
  return {
    linked(importer: string, _: string, id: string): string | undefined {
      if (!imported.has(importer))
        imported.set(importer, new Set([importer, ...scriptsOf(importer)].flatMap(importedBy)));
      return imported.get(importer)!.has(id) || isDiscarded(importer) ? id : undefined;
    },
    textOf,
  };
}

/** No module can be built again by now, so a fold that the graph doesn't bear out fails the build. */
function confirm(context: InEnvironment<PluginContext>, users: Iterable<string>): void {
  const doubtOf = doubtsIn(graphOf(context));
  for (const id of users) {
    const claim = claims.get(context.getModuleInfo(id)?.meta[NAME]);
    const doubt = claim && doubtOf(id, claim);
    if (doubt) context.error(refusal(id, doubt));
  }
}

/**
 * The CommonJS plugin loads each module that it resolves. If that module waits for ours, in a cycle of imports, the build
 * hangs. It resolves nothing that we follow, so this copy of it lets our own questions pass, and is the same for all others.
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

/** Plugins come in nested lists, with gaps. */
function mapPlugins(given: unknown, change: (plugin: Plugin) => Plugin): unknown {
  if (Array.isArray(given)) return given.map((each) => mapPlugins(each, change));
  return given && change(given as Plugin);
}

export function makePlugin(options: Options | undefined): Plugin {
  return pluginFor(settingsOf(options));
}

function pluginFor(settings: Settings): Plugin {
  /** One for each of Vite's environments, which resolve in ways of their own. */
  const projects = new Map<unknown, Project>();
  /** The modules that have had a claim in any build. */
  const users = new Set<string>();
  /** For a Vite that has no environments. */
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
    const { output, notes, claim } = await fold(code, id, projects.get(environment)!, host);
    settings.report(notes);
    if (!output) return undefined;
    const isMapUnused = environment?.mode === "build" && !environment.config.build.sourcemap;
    const result = { code: output.code, map: isMapUnused ? { mappings: "" as const } : output.makeMap() };
    if (!claim) return result;
    const key = {};
    claims.set(key, claim);
    users.add(id);
    return { ...result, meta: { [NAME]: key } };
  }

  const plugin = {
    name: NAME,
    options: {
      order: "post",
      handler(given: InputOptions): InputOptions | undefined {
        // Builds may share this object and run side by side, so each gets one of its own.
        const forThisBuild = (each: Plugin): Plugin => (each === plugin ? pluginFor(settings) : withoutLoading(each));
        return settings.acrossFiles
          ? ({ ...given, plugins: mapPlugins(given.plugins, forThisBuild) } as InputOptions)
          : undefined;
      },
    },
    buildStart(this: InEnvironment<PluginContext>): void {
      projects.delete(this.environment);
    },
    // The files behind a claim may have changed since the cache was made.
    shouldTransformCachedModule: ({ meta }: Pick<ModuleInfo, "meta">): true | null => NAME in meta || null,
    // Ahead of any compiler, so that a fault's line is the one that the user wrote.
    transform: { filter: { code: settings.acrossFiles ? IMPORTS : NAMES_AN_ENTRY }, handler: transform },
    buildEnd(this: InEnvironment<PluginContext>, error?: Error): void {
      if (!isDev(this) && !error && users.size) confirm(this, users);
    },
    // The rest is for Vite alone.
    enforce: "pre",
    configResolved: ({ command }: ResolvedConfig): void => void (isServing = command === "serve"),
  } as Plugin;
  return plugin;
}

/** Whether the module is imported as text or bytes. */
function isData(moduleType: string | undefined): boolean {
  return /^(text|base64|dataurl|binary|asset|copy|json|empty)$/.test(moduleType ?? "");
}

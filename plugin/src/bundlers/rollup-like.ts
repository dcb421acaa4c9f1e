// The plugin for Rollup, Rolldown and Vite.
import type { InputOptions, Plugin, TransformPluginContext, TransformResult } from "rollup";
import type { ResolvedConfig, ViteDevServer } from "vite";
import { fold } from "../fold.js";
import type { Host, Target } from "../following/host.js";
import { Project } from "../following/project.js";
import { Unknown } from "../values/unknown.js";
import { NAME, settingsOf, type Options } from "./options.js";

/** Vite's dev server has no final text to give, but can ask the plugins for a module. */
interface Context extends Omit<TransformPluginContext, "environment"> {
  readonly environment?: {
    mode: string;
    config: ResolvedConfig;
    pluginContainer: { load(id: string): Promise<unknown> };
  };
}

function hostOf(context: Context, server: ViteDevServer | undefined): Host {
  return {
    async resolve(specifier: string, importer: string): Promise<Target | Unknown> {
      const found = await context.resolve(specifier, importer, { skipSelf: true, custom: { [NAME]: true } });
      if (!found || found.external) return new Unknown(`'${specifier}' is external`);
      return found;
    },
    async finalText(target: Target): Promise<string | Unknown | undefined> {
      const { id } = target;
      if (!server) return (await context.load(target)).code ?? new Unknown(`${id} has no code`);
      const made = await (context.environment ?? server).pluginContainer.load(id);
      return made == null ? undefined : new Unknown(`another plugin loads ${id}`);
    },
  };
}

/**
 * The CommonJS plugin loads each module that it resolves. While that module waits for us, in a cycle of imports, the
 * build would hang. It resolves nothing that we follow, so our questions go past it.
 */
function withoutLoading(plugin: unknown): unknown {
  if (Array.isArray(plugin)) return plugin.map(withoutLoading);
  const inner = plugin as Plugin | null | undefined;
  if (!inner?.name?.startsWith("commonjs") || !inner.resolveId) return plugin;
  const { resolveId } = inner;
  const handler = (typeof resolveId === "function" ? resolveId : resolveId.handler) as (...given: unknown[]) => unknown;
  function pastOurs(this: unknown, ...given: [string, string | undefined, { custom?: object } | undefined]): unknown {
    return NAME in (given[2]?.custom ?? {}) ? null : handler.apply(this, given);
  }
  return { ...inner, resolveId: typeof resolveId === "function" ? pastOurs : { ...resolveId, handler: pastOurs } };
}

export function makePlugin(options: Options | undefined): Plugin {
  const settings = settingsOf(options);
  /** One for each of Vite's environments, which resolve in ways of their own. */
  const projects = new Map<unknown, Project>();
  /** For each file, the files that hold a value of it. */
  const users = new Map<string, Set<string>>();
  let server: ViteDevServer | undefined;
  let isUnderTest = false;

  async function transform(
    this: Context,
    code: string,
    id: string,
    meta?: { moduleType?: string },
  ): Promise<TransformResult> {
    if (!settings.takes(id) || !settings.mention.test(code) || isData(this, id, meta?.moduleType)) return undefined;
    if (!projects.has(this.environment)) projects.set(this.environment, new Project(settings));
    const host = isUnderTest ? undefined : hostOf(this, server);
    const { output, notes, needs } = await fold(code, id, projects.get(this.environment)!, host);
    settings.report(notes);
    for (const need of needs) {
      this.addWatchFile(need);
      if (server) users.set(need, (users.get(need) ?? new Set<string>()).add(id));
    }
    const isMapUnused = this.environment?.mode === "build" && !this.environment.config.build.sourcemap;
    return output && { code: output.code, map: isMapUnused ? { mappings: "" } : output.makeMap() };
  }

  return {
    name: NAME,
    options: {
      order: "post",
      handler: (given: InputOptions): InputOptions | undefined =>
        settings.acrossFiles
          ? { ...given, plugins: withoutLoading(given.plugins) as InputOptions["plugins"] }
          : undefined,
    },
    buildStart: (): void => projects.clear(),
    watchChange(id: string): void {
      projects.clear();
      // The dev server would keep an importer's code, and only renew its imports.
      for (const user of users.get(id) ?? []) {
        const module = server?.moduleGraph.getModuleById(user);
        if (module) server?.moduleGraph.invalidateModule(module);
      }
    },
    // Ahead of any compiler, so that a fault's line is the one that the user wrote.
    transform: { filter: { code: settings.mention }, handler: transform },
    // The rest is for Vite alone.
    enforce: "pre",
    configureServer: (started: ViteDevServer): void => void (server = started),
    // A test may mock the module that a definition comes from.
    configResolved: ({ plugins }: ResolvedConfig): void =>
      void (isUnderTest = plugins.some(({ name }: { name: string }): boolean => name.startsWith("vitest"))),
  } as Plugin;
}

/** Whether the module is imported as text or bytes. */
function isData(context: Context, id: string, moduleType: string | undefined): boolean {
  if (moduleType !== undefined && /^(text|base64|dataurl|binary|asset|copy|json|empty)$/.test(moduleType)) return true;
  return context.environment?.mode !== "dev" && !!context.getModuleInfo(id)?.attributes?.type;
}

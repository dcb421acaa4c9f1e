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
import { Unknown } from "../values/unknown.js";
import { NAME, settingsOf, type Options, type Settings } from "./options.js";
import { chained } from "./source-maps.js";
import { isExternal, isReplaced, ownLoaderOf, type Rule } from "./webpack-rules.js";

const LOADER = fileURLToPath(new URL("../loader.cjs", import.meta.url));

interface Compiler {
  readonly options?: { module?: { rules: Rule[] }; externals?: unknown; plugins?: unknown[] };
}

/** As much of a loader's context as we use. Turbopack's has none of the keys with an underscore. */
export interface LoaderContext {
  readonly resourcePath: string;
  readonly resourceQuery?: string;
  readonly sourceMap?: boolean;
  readonly loaders?: readonly { path: string }[];
  readonly _compiler?: Compiler;
  readonly _compilation?: object;
  readonly _module?: { type?: string };
  getOptions(): Options;
  getResolve(options: object): (folder: string, specifier: string) => Promise<string | false>;
  addDependency(path: string): void;
}

const rulesOf = ({ _compiler }: LoaderContext): Rule[] =>
  (_compiler?.options?.module?.rules ?? []).filter(
    (rule: Rule): boolean => (rule?.use as { loader?: string })?.loader !== LOADER,
  );

function hostOf(context: LoaderContext): Host {
  const { externals, plugins = [] } = context._compiler?.options ?? {};
  const getResolve = (options: object = {}): ReturnType<LoaderContext["getResolve"]> =>
    context.getResolve(context._module ? { dependencyType: "esm", ...options } : options);
  return {
    async resolve(request: string, issuer: string): Promise<Target | Unknown> {
      const asked = {
        request,
        context: dirname(issuer),
        contextInfo: { issuer },
        dependencyType: "esm",
        getResolve,
      } as const;
      const id =
        !request.includes("!") && !(await isExternal(externals, asked)) && (await getResolve()(asked.context, request));
      if (!id) return new Unknown(`'${request}' is external`);
      return isReplaced(plugins, request, id) ? new Unknown(`a plugin may replace '${request}'`) : { id };
    },
    async finalText({ id }: Target): Promise<Unknown | undefined> {
      const loader = ownLoaderOf(rulesOf(context), id);
      return loader === undefined ? undefined : new Unknown(`${id} has a loader of its own, ${loader}`);
    },
  };
}

/** Whether the file is taken as data, or by a loader that wants it as it is written. */
function isForOthers(context: LoaderContext): boolean {
  const { _module, loaders = [], resourcePath } = context;
  return (
    !(_module?.type ?? "javascript").startsWith("javascript") ||
    loaders.some(({ path }: { path: string }): boolean => /\b(raw|text|file|url)-loader\b/.test(path)) ||
    ownLoaderOf(rulesOf(context), resourcePath) !== undefined
  );
}

const settingsByOptions = new Map<string, Settings>();

/** Where the loader can't tell one build from the next, each file starts afresh. */
const projectsByBuild = new WeakMap<object, Map<Settings, Project>>();

function projectOf({ _compilation, _module }: LoaderContext, settings: Settings): Project {
  if (!_compilation || !_module) return new Project(settings);
  const projects = projectsByBuild.get(_compilation) ?? new Map<Settings, Project>();
  projectsByBuild.set(_compilation, projects);
  if (!projects.has(settings)) projects.set(settings, new Project(settings));
  return projects.get(settings)!;
}

export async function load(context: LoaderContext, code: string, map: unknown): Promise<[code: string, map: unknown]> {
  const options = context.getOptions();
  const key = inspect(options);
  if (!settingsByOptions.has(key)) settingsByOptions.set(key, settingsOf(options));
  const settings = settingsByOptions.get(key)!;
  const { resourcePath: path, resourceQuery = "" } = context;
  if (!settings.takes(path + resourceQuery) && !(settings.takes(path) && /^\?vue\b/.test(resourceQuery)))
    return [code, map];
  if (!settings.mention.test(code) || isForOthers(context)) return [code, map];
  const { output, notes, needs } = await fold(code, path, projectOf(context, settings), hostOf(context));
  settings.report(notes);
  for (const need of needs) context.addDependency(need);
  if (!output) return [code, map];
  // So that a persistent cache lets go of these results when either package is upgraded.
  for (const file of [libraryPathFor(path), LOADER]) context.addDependency(file);
  return [output.code, context.sourceMap === false ? undefined : chained(output, map as SourceMapInput)];
}

/** A plugin of webpack or Rspack. */
export interface WebpackPlugin {
  apply(compiler: object): void;
}

export function makePlugin(options: Options | undefined): WebpackPlugin {
  const { includes } = settingsOf(options);
  // The options are in the module's name, and so in the key of a persistent cache.
  const ident = `${NAME}-${createHash("sha256").update(inspect(options)).digest("hex").slice(0, 12)}`;
  const rule = { enforce: "pre", include: includes, use: { loader: LOADER, options: { ...options }, ident } };
  return { apply: (compiler: Compiler): void => void compiler.options!.module!.rules.push(rule) };
}

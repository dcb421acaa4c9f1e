// Under esbuild only one plugin may load a file. To displace none, we ask those after us first, and fold what they give.
import type { BuildOptions, OnLoadArgs, OnLoadOptions, OnLoadResult, Plugin, PluginBuild } from "esbuild";
import { NAME } from "./options.js";

type OnLoad = Parameters<PluginBuild["onLoad"]>[1];

interface Loading {
  readonly pluginName: string;
  readonly options: OnLoadOptions;
  readonly callback: OnLoad;
}

/** For each build that we take part in, what the plugins after us load. */
const loadingsByBuild = new WeakMap<BuildOptions, Loading[]>();
const observed = new WeakSet<Plugin>();

/** esbuild shows no plugin another's callbacks, so `setup` is wrapped. In a build without us it does as before. */
function observe(plugin: Plugin): boolean {
  if (observed.has(plugin)) return true;
  const { setup, name: pluginName } = plugin;
  function observedSetup(this: unknown, build: PluginBuild): ReturnType<Plugin["setup"]> {
    const loadings = loadingsByBuild.get(build.initialOptions);
    const onLoad = (options: OnLoadOptions, callback: OnLoad): void => {
      loadings!.push({ pluginName, options, callback });
      build.onLoad(options, callback);
    };
    return setup.call(this, loadings ? { ...build, onLoad } : build);
  }
  observedSetup.toString = (): string => String(setup);
  const isWritable = Reflect.set(plugin, "setup", observedSetup);
  if (isWritable) observed.add(plugin);
  return isWritable;
}

/** The plugins that tsup puts first. Each loads either no script or all of them. */
const OF_TSUP = /^(postcss|svelte|native-node-modules|swc)$/;

/**
 * Whether a plugin may load files. An earlier plugin's callbacks can't be seen, so this goes by the text of its
 * `setup`.
 */
function mayLoad({ name, setup }: Plugin): boolean {
  const text = String(setup);
  return !OF_TSUP.test(name) && (text.includes("onLoad") || !/onResolve|onStart|onEnd|initialOptions/.test(text));
}

export interface Neighbours {
  /** A plugin before us that may load a script. */
  readonly earlier: string | undefined;
  /** A plugin after us that we can't ask, and so must not go ahead of. */
  readonly closed: string | undefined;
  /** Loads a file through the plugins after this one. */
  readonly load: (args: OnLoadArgs) => Promise<OnLoadResult | undefined>;
}

/**
 * Finds the plugins around this one. Without `canObserve`, as under Bun, a later plugin that may load anything counts
 * as closed.
 */
export function neighboursIn(options: BuildOptions, canObserve: boolean): Neighbours {
  const plugins = options.plugins ?? [];
  const place = plugins.findIndex(({ name }) => name === NAME);
  const loadings: Loading[] = [];
  loadingsByBuild.set(options, loadings);
  const later = plugins.slice(place + 1).filter(({ name }) => name !== NAME);
  return {
    earlier: plugins.slice(0, Math.max(place, 0)).find(mayLoad)?.name,
    closed: later.find((plugin) => !(canObserve && observe(plugin)) && mayLoad(plugin))?.name,
    async load(args: OnLoadArgs): Promise<OnLoadResult | undefined> {
      for (const {
        pluginName,
        options: { filter, namespace },
        callback,
      } of loadings) {
        if ((namespace && namespace !== args.namespace) || args.path.search(filter) < 0) continue;
        const result = await callback(args);
        if (result?.contents !== undefined || result?.errors?.length) return { pluginName, ...result };
      }
      return undefined;
    },
  };
}

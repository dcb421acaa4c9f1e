// Bundles one file with one bundler and the plugin, into out/main.js: node build.js BUNDLER ENTRY
import { resolve } from "node:path";

const [bundler, name] = process.argv.slice(2);
const [entry, outDir] = [resolve(name), resolve("out")];
const plugins = [(await import(`unplugin-enumetic/${bundler === "tsup" ? "esbuild" : bundler}`)).default()];
const output = { file: `${outDir}/main.js`, format: "es", sourcemap: true };

async function likeRollup(start) {
  await (await start({ input: entry, plugins })).write(output);
}

async function likeWebpack(start) {
  const config = { mode: "production", target: "node", devtool: "source-map", entry, plugins };
  const written = { path: outDir, filename: "main.js", module: true, chunkFormat: "module" };
  const compiler = start({ ...config, output: written, experiments: { outputModule: true } });
  const stats = await new Promise((done, fail) => compiler.run((error, stats) => (error ? fail(error) : done(stats))));
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
}

const BUILDS = {
  vite: async () =>
    (await import("vite")).build({
      plugins,
      logLevel: "error",
      build: { outDir, sourcemap: true, lib: { entry, formats: ["es"], fileName: "main" } },
    }),
  rollup: async () => likeRollup((await import("rollup")).rollup),
  rolldown: async () => likeRollup((await import("rolldown")).rolldown),
  esbuild: async () =>
    (await import("esbuild")).build({
      entryPoints: [entry],
      outfile: output.file,
      bundle: true,
      format: "esm",
      sourcemap: true,
      plugins,
    }),
  tsup: async () =>
    (await import("tsup")).build({
      entry: { main: entry },
      outDir,
      format: "esm",
      sourcemap: true,
      silent: true,
      esbuildPlugins: plugins,
    }),
  webpack: async () => likeWebpack((await import("webpack")).default),
  rspack: async () => likeWebpack((await import("@rspack/core")).rspack),
};

await BUILDS[bundler]();

// A plugin for each bundler that records which modules end up in the output.

const likeRollup = (found) => ({
  name: "recorder",
  generateBundle(_, bundle) {
    for (const { modules = {} } of Object.values(bundle)) {
      for (const [id, { renderedLength }] of Object.entries(modules)) if (renderedLength) found(id);
    }
  },
});

const likeEsbuild = (found) => ({
  name: "recorder",
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      for (const { inputs } of Object.values(metafile?.outputs ?? {})) {
        for (const [id, { bytesInOutput }] of Object.entries(inputs)) if (bytesInOutput) found(id);
      }
    });
  },
});

const likeWebpack = (found) => ({
  apply: ({ hooks }) =>
    hooks.afterEmit.tap("recorder", ({ chunks, chunkGraph }) => {
      const modules = [...chunks].flatMap((chunk) => chunkGraph.getChunkModules(chunk));
      // A concatenated module has the modules that it was made of.
      for (const { resource } of modules.flatMap((module) => module.modules ?? module)) if (resource) found(resource);
    }),
});

/** The plugin calls `found` with the id of each module. */
export function recorder(bundler, found) {
  return (bundler === "esbuild" ? likeEsbuild : /pack$/.test(bundler) ? likeWebpack : likeRollup)(found);
}

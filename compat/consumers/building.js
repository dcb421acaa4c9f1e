// What the builds of linking.js and ordering.js share. A build takes its folder and a function that gives its plugins.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

export const VITE = {
  configFile: false,
  logLevel: "silent",
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false },
};

export function write(root, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(`${root}/${path}`), { recursive: true });
    writeFileSync(`${root}/${path}`, typeof text === "string" ? text : JSON.stringify(text));
  }
}

/** What a bundle prints, and whether the definitions have left it. */
export function shipped(file) {
  const printed = execFileSync(process.execPath, [file], { encoding: "utf8" }).trim();
  return readFileSync(file, "utf8").includes("Unmentioned") ? printed : `${printed}, folded`;
}

export const onWebpackLike =
  (tool, [files, configsOf]) =>
  async (root, plugins) => {
    const bundler = tool === "webpack" ? (await import("webpack")).default : (await import("@rspack/core")).rspack;
    write(root, { "package.json": {}, ...files });
    const output = { path: `${root}/out`, filename: "[name].cjs", chunkFilename: "[id].cjs" };
    for (const config of configsOf(bundler, root)) {
      const usual = { context: root, mode: "production", target: "node", entry: "./main.js", output };
      const compiler = bundler({ ...usual, ...config, plugins: [...(await plugins(tool)), ...(config.plugins ?? [])] });
      const stats = await new Promise((done, fail) =>
        compiler.run((error, made) => (error ? fail(error) : done(made))),
      );
      await new Promise((done) => compiler.close(done));
      if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
    }
    return shipped(`${root}/out/main.cjs`);
  };

export async function withRollup(tool, root, plugins, more) {
  const built = await (
    await import(tool)
  )[tool]({ input: `${root}/main.js`, external: ["enumetic"], plugins, onLog() {}, ...more });
  await built.write({ file: `${root}/out.mjs` });
  return built;
}

export async function withVite(root, plugins, entry) {
  await (
    await import("vite")
  ).build({
    ...VITE,
    root,
    plugins,
    build: { ssr: entry, rolldownOptions: { output: { entryFileNames: "out.mjs" } } },
  });
  return shipped(`${root}/dist/out.mjs`);
}

// The packed plugin under watch, behind a cache, beside other plugins, and in frameworks.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, inject, test } from "vitest";
import { buildAll, BUNDLERS, link, printedBy, workshop } from "../toolkit/bundling.js";
import { TOOLS, writeFiles } from "../toolkit/compilers.js";
import { install, output } from "./shell.js";

const WORKSHOP = inject("workshop");
link(WORKSHOP, ["vue", "vue-loader", "@vitejs/plugin-vue", "svelte", "@sveltejs/vite-plugin-svelte"]);

const permWith = (...names) =>
  `import { defineFlags } from "enumetic";\nexport const Perm = defineFlags(${JSON.stringify([...names, "Unmentioned"])});`;
const GONE = /Unmentioned|FaultError/;

const PROJECT = {
  "perm.ts": permWith("Read", "Write"),
  "other.ts": permWith("A", "B", "C", "Write"),
  "barrel.ts": 'export * from "./perm";',
  "main.ts": 'import { Perm } from "./barrel"; console.log(Perm.Write);',
};

/** Writes the files into a folder of the workshop, and runs `script` there. */
function run(name, files, script) {
  writeFiles(`${WORKSHOP}/${name}`, { ...files, "script.js": script });
  return output(`${WORKSHOP}/${name}`, process.execPath, "script.js");
}

const EDITS = `
  import { writeFileSync } from "node:fs";
  import { setTimeout } from "node:timers/promises";
  /** Edits a definition and then a barrel, and prints the value after each. The time-out only ends a hang. */
  async function editing(read) {
    const edits = [[2], [4, "perm.ts", ${JSON.stringify(permWith("Read", "Exec", "Write"))}], [8, "barrel.ts", 'export * from "./other";']];
    for (const [wanted, file, text] of edits) {
      await setTimeout(file ? 500 : 0);
      if (file) writeFileSync(file, text);
      for (let tries = 0; tries < 300 && (await read()) !== wanted; tries++) await setTimeout(100);
      console.log(await read());
    }
  }`;

test.each(BUNDLERS)("%s follows an edited definition and a retargeted barrel under watch", (bundler) => {
  const script = `${EDITS}
    import { existsSync, readFileSync } from "node:fs";
    import { start } from "../bundlers.js";
    const { out, stop } = await start("${bundler}", "watch", { folder: process.cwd(), entry: "main.ts" }, true);
    await editing(() => existsSync(out) && Number(/log\\((\\d+)\\)/.exec(readFileSync(out, "utf8"))?.[1]));
    await stop();`;
  expect(run(`watch-${bundler}`, PROJECT, script)).toBe("2\n4\n8");
});

test("Vite's dev server folds within a file, resolves no import, and says so under debug", () => {
  const script = `
    import { createServer } from "vite";
    import enumetic from "unplugin-enumetic/vite";
    console.warn = console.log;
    const server = await createServer({ plugins: [enumetic({ acrossFiles: true, debug: true })], logLevel: "silent", optimizeDeps: { noDiscovery: true }, server: { middlewareMode: true, ws: false } });
    for (const file of ["/main.ts", "/perm.ts"]) console.log((await server.transformRequest(file)).code);
    await server.close();`;
  expect(run("dev", PROJECT, script)).toMatch(
    /not followed, because this is a dev server[^]*log\(Perm\.Write\)[^]*Write: 2/,
  );
});

test("webpack's persistent cache follows an edit, and an upgrade of enumetic", () => {
  const folder = workshop(install(`${inject("outside")}/cached`, inject("tarball"), inject("pluginTarball")), true);
  const job = { folder, entry: "main.ts", cache: `${folder}/cache`, sides: ["folded"] };
  const printed = () => printedBy(buildAll(folder, "webpack", [job])[0].folded);
  writeFiles(folder, PROJECT);
  expect(printed()).toBe("2");
  writeFiles(folder, { "perm.ts": permWith("Read", "Exec", "Write") });
  expect(printed()).toBe("4");
  const library = `${folder}/node_modules/enumetic`;
  writeFiles(library, {
    "package.json": JSON.stringify({
      ...JSON.parse(readFileSync(`${library}/package.json`, "utf8")),
      version: "9.0.0",
    }),
    "dist/index.cjs": "exports.defineFlags = () => Object.freeze({ Write: 77 });",
  });
  expect(printed()).toBe("77");
});

const ESBUILD = `
  import { readFileSync } from "node:fs";
  import { build } from "esbuild";
  import enumetic from "unplugin-enumetic/esbuild";
  const built = async (options) => (await build({ entryPoints: ["main.ts"], bundle: true, minify: true, write: false, ...options })).outputFiles[0].text;
  const marker = { name: "marker", setup: (build) => build.onLoad({ filter: /main/ }, ({ path }) => ({ contents: readFileSync(path) + "console.log('marked')", loader: "ts" })) };`;

test("under esbuild a later plugin still loads its files, and debug names what an earlier one takes", () => {
  const main = 'import { add } from "enumetic"; console.log(add(1, 2));';
  expect(
    run(
      "later",
      { "main.ts": main },
      `${ESBUILD} console.log(await built({ plugins: [enumetic({ acrossFiles: true }), marker] }));`,
    ),
  ).toMatch(/^\(\(\)=>\{console.log\(3\);console.log\("marked"\)/);
  const earlier = `${ESBUILD} console.warn = console.log; await built({ plugins: [marker, enumetic({ acrossFiles: true, debug: true })] });`;
  expect(run("earlier", { "main.ts": main }, earlier)).toContain(
    "main.ts: left the file, because an earlier plugin loads it",
  );
});

test("under esbuild a file keeps the loader that the user set, and a prebuilt file its source map", () => {
  const files = {
    "perm.data.js": permWith("Read"),
    "main.ts": 'import text from "./perm.data.js"; console.log(text);',
  };
  const asText = `${ESBUILD} console.log(await built({ plugins: [enumetic({ acrossFiles: true })], loader: { ".data.js": "text" } }));`;
  expect(run("loader", files, asText)).toContain("defineFlags");

  const original = 'import { add } from "enumetic";\n\ntype Gap = 0;\n\nthrow new Error("why" + add(1, 2));';
  const mapped = `${ESBUILD}
    await build({ entryPoints: ["src/original.ts"], outfile: "lib/built.js", sourcemap: true });
    await build({ entryPoints: ["lib/built.js"], outfile: "out/main.js", bundle: true, sourcemap: true, plugins: [enumetic({ acrossFiles: true })] });`;
  run("mapped", { "src/original.ts": original }, mapped);
  const { stderr } = spawnSync(process.execPath, ["--enable-source-maps", `${WORKSHOP}/mapped/out/main.js`], {
    encoding: "utf8",
  });
  expect(stderr).toMatch(/why3\n.*mapped\/src\/original\.ts:5:/);
});

test("debug says why an import is left, and by default no import is followed", () => {
  const script = (options) =>
    `${ESBUILD} console.warn = console.log; console.log(await built({ plugins: [enumetic(${options})] }));`;
  const changing = { ...PROJECT, "perm.ts": PROJECT["perm.ts"].replace("const", "let") };
  expect(run("debug", changing, script("{ acrossFiles: true, debug: true }"))).toMatch(
    /main\.ts: left Perm, because 'Perm' of .*perm\.ts is not a const/,
  );
  expect(run("debug", PROJECT, script("{ acrossFiles: true, debug: true, exclude: /barrel/ }"))).toMatch(
    /left Perm, because .*barrel\.ts is excluded/,
  );
  expect(run("debug", PROJECT, script(""))).toMatch(/log\(\w+\.Write\)/);
});

test("Bun's bundler takes the esbuild entry", () => {
  const script = `import enumetic from "unplugin-enumetic/esbuild";
    console.log(await (await Bun.build({ entrypoints: ["main.ts"], minify: true, plugins: [enumetic({ acrossFiles: true })] })).outputs[0].text());`;
  writeFiles(`${WORKSHOP}/bun`, {
    "main.ts": `${permWith("Read", "Write").replace("export", "")} console.log(Perm.Write);`,
    "script.js": script,
  });
  expect(output(`${WORKSHOP}/bun`, `${TOOLS}/.bin/bun`, "script.js")).toBe("console.log(2);");
});

const SCRIPT = `
import { defineEnum, union } from "enumetic";
import { Perm } from "./perm";
const Size = defineEnum([
  "Small",
  "Unmentioned",
]);
const shown = union(Perm.Write, Size.Small) * 1000 + 345;`;

const BAD = (open, close) =>
  `${open}\nimport { defineEnum } from "enumetic";\nconst Color = defineEnum(["Red", "Red"]);\n${close}`;

const COMPONENTS = {
  "perm.ts": PROJECT["perm.ts"],
  "Plain.vue": `<template><p>{{ shown }}</p></template>\n<script setup>${SCRIPT}\n</script>`,
  "Typed.vue": `<script setup lang="ts">${SCRIPT.replace("shown", "shown: number")}\n</script>\n<template><p>{{ shown }}</p></template>`,
  "Bad.vue": BAD("<template><p /></template>\n\n<script setup>", "</script>"),
  "vue.js": `import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer";
    import Plain from "./Plain.vue"; import Typed from "./Typed.vue";
    for (const page of [Plain, Typed]) renderToString(createSSRApp(page)).then(console.log);`,
  "Page.svelte": `<script lang="ts">${SCRIPT}\n</script>\n<p>{shown}</p>`,
  "Bad.svelte": BAD("<p>text</p>\n\n<script>", "</script>"),
  "svelte.js":
    'import { render } from "svelte/server"; import Page from "./Page.svelte"; console.log(render(Page).body);',
};

test.each([
  ["vue", 'import framework from "@vitejs/plugin-vue";', "Plain.vue"],
  ["svelte", 'import { svelte as framework } from "@sveltejs/vite-plugin-svelte";', "Page.svelte"],
])("Vite folds a %s page, in a build and under the dev server, with a fault's real line", (name, imported, page) => {
  const script = `${imported}
    import { build, createServer } from "vite";
    import enumetic from "unplugin-enumetic/vite";
    const config = () => ({ configFile: false, logLevel: "silent", plugins: [enumetic({ acrossFiles: true }), framework()], optimizeDeps: { noDiscovery: true } });
    await build({ ...config(), build: { lib: { entry: "${name}.js", formats: ["es"], fileName: "client" }, rollupOptions: { external: /^${name}($|\\/)/ } } });
    await build({ ...config(), build: { ssr: "${name}.js", emptyOutDir: false } });
    const server = await createServer({ ...config(), server: { host: "127.0.0.1", port: 0 } });
    await server.listen();
    console.log(/defineEnum\\(\\[|Size\\.Small/.test((await server.transformRequest("/${page}")).code));
    await server.transformRequest("/Bad.${name}").catch((error) => console.log(error.message));
    await server.close();`;
  expect(run(name, COMPONENTS, script)).toMatch(new RegExp(`^false\\n.*Bad\\.${name}:5:15: duplicate`));
  expect(readFileSync(`${WORKSHOP}/${name}/dist/client.js`, "utf8")).not.toMatch(GONE);
  expect(printedBy({ out: `${WORKSHOP}/${name}/dist/${name}.js` })).toContain("<p>2345</p>");
});

test("vue-loader folds a page", () => {
  const script = `
    import { VueLoaderPlugin } from "vue-loader";
    import webpack from "webpack";
    import enumetic from "unplugin-enumetic/webpack";
    const swc = { test: /\\.ts$/, loader: "swc-loader", options: { jsc: { parser: { syntax: "typescript" }, target: "es2022" } } };
    webpack({
      mode: "production", target: "node", entry: "./vue.js", output: { filename: "main.cjs" }, externals: /^vue($|\\/)/, externalsType: "commonjs",
      resolve: { extensions: [".ts", ".js"] }, plugins: [enumetic({ acrossFiles: true }), new VueLoaderPlugin()],
      module: { rules: [{ test: /\\.vue$/, loader: "vue-loader" }, swc] },
    }, (error, stats) => console.log(error ?? stats.toString("errors-only")));`;
  expect(run("vue-loader", COMPONENTS, script)).toBe("");
  const out = `${WORKSHOP}/vue-loader/dist/main.cjs`;
  expect(readFileSync(out, "utf8")).not.toMatch(GONE);
  expect(printedBy({ out })).toBe("<p>2345</p>\n<p>2345</p>");
});

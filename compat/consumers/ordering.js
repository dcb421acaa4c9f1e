// Builds that are right only if the plugin folds a module after every other transform of it.
import { readFileSync } from "node:fs";
import { onWebpackLike, shipped, withRollup, withVite, write } from "./building.js";

const LEVEL = 'import { defineEnum } from "enumetic";\nexport const Level = defineEnum({ High: 7, Unmentioned: 0 });\n';
const READER = 'import { Level } from "./level.js";\nconsole.log(Level.High);\n';

/** The lines marked `server` are for the server alone. A framework removes them from the browser's copy. */
const PAGE = {
  "level.js": LEVEL,
  "secrets.js": `${LEVEL.replace("Level", "Secret")}console.log("connected");`,
  "main.js": `import { Secret } from "./secrets.js"; // server\nexport const load = () => Secret.High; // server\n${READER}`,
};
const forBrowser = (code) => code.replace(/^.*\/\/ server$/gm, "");

function guard(specifier) {
  if (specifier.includes("secrets")) throw new Error("that module is for the server");
}

/** Each has its files and the framework's plugin, which is listed after ours. */
const LIKE_ROLLUP = {
  "server code reads an enum": [PAGE, { transform: forBrowser }],
  "server code is removed by a plugin that asks to be last": [
    PAGE,
    { enforce: "post", transform: { order: "post", handler: forBrowser } },
  ],
  "server code may not be resolved": [PAGE, { enforce: "pre", transform: forBrowser, resolveId: guard }],
  "server code may not be resolved, with no enumetic": [
    { ...PAGE, "secrets.js": "export const Secret = {};", "level.js": "export const Level = { High: 7 };" },
    { enforce: "pre", transform: forBrowser, resolveId: guard },
  ],
  "server code in a barrel may not be loaded": [
    {
      ...PAGE,
      "barrel.js": 'export * from "./secrets.js"; // server\nexport * from "./level.js";',
      "main.js": READER.replace("level", "barrel"),
    },
    { enforce: "pre", transform: forBrowser, load: guard },
  ],
  "the resolver rejects our question": [
    { "level.js": LEVEL, "main.js": READER },
    {
      enforce: "pre",
      resolveId(_, __, { custom }) {
        if (custom?.["unplugin-enumetic"]) throw new Error("no questions");
      },
    },
  ],
  "const has become var": [
    { "level.js": LEVEL, "main.js": READER },
    { transform: (code) => code.replaceAll("const Level", "var Level") },
  ],
};

const onRollupLike =
  (tool, [files, framework]) =>
  async (root, plugins) => {
    write(root, files);
    const all = [...(await plugins(tool)), { name: "framework", ...framework }];
    if (tool === "vite") return withVite(root, all, "main.js");
    await withRollup(tool, root, all);
    return shipped(`${root}/out.mjs`);
  };

const STRIPPER = { ...PAGE, "stripper.cjs": `module.exports = ${forBrowser};` };

function underTsLoader(options, main) {
  const usual = { strict: true, target: "es2022", module: "esnext", moduleResolution: "bundler", types: [] };
  const files = { "tsconfig.json": { compilerOptions: { ...usual, skipLibCheck: true, ...options } } };
  const module = { rules: [{ test: /\.ts$/, loader: "ts-loader" }] };
  return [
    { ...files, "level.ts": LEVEL, "main.ts": main.replace(".js", "") },
    () => [{ entry: "./main.ts", resolve: { extensions: [".ts", ".js"] }, module }],
  ];
}

const LIKE_WEBPACK = {
  "server code reads an enum": [
    STRIPPER,
    (_, root) => [{ module: { rules: [{ test: /main/, loader: `${root}/stripper.cjs` }] } }],
  ],
  "server code is removed by a loader that asks to be last": [
    STRIPPER,
    (_, root) => {
      const rule = { enforce: "post", test: /main/, loader: `${root}/stripper.cjs` };
      return [{ plugins: [{ apply: ({ options }) => options.module.rules.unshift(rule) }] }];
    },
  ],
  "ts-loader checks a layout": underTsLoader(
    {},
    `import { defineLayout, getField } from "enumetic";
    const Byte = defineLayout([{ low: 4 }, { high: 4 }]); console.log(getField(Byte.high, Number("112")));`,
  ),
  "ts-loader checks for unused imports": underTsLoader({ noUnusedLocals: true }, READER),
  "ts-loader writes CommonJS": underTsLoader(
    { module: "commonjs" },
    `${LEVEL.replace("export ", "")}console.log(Level.High);`,
  ),
  "an unminified build": [{ "level.js": LEVEL, "main.js": READER }, () => [{ optimization: { minimize: false } }]],
};

/** The bundler compiles the TypeScript itself, after the plugin. The import must still load its module. */
async function withOwnTypeScript(tool, root, plugins) {
  write(root, { "level.ts": `${LEVEL}console.log(1);`, "main.ts": READER.replace(".js", "") });
  const [entry, outfile] = [`${root}/main.ts`, `${root}/out.mjs`];
  if (tool === "rolldown") await withRollup(tool, root, await plugins(tool), { input: entry, treeshake: false });
  else {
    const options = { entryPoints: [entry], outfile, bundle: true, treeShaking: false, format: "esm" };
    await (await import("esbuild")).build({ ...options, external: ["enumetic"], plugins: await plugins(tool) });
  }
  const printed = shipped(outfile).replace("\n", " ");
  return /Level\b(?! =)/.test(readFileSync(outfile, "utf8")) ? printed : `${printed}, folded`;
}

const onEach = (tools, builds, run) =>
  Object.entries(builds).flatMap(([name, build]) => tools.map((tool) => [`${tool}: ${name}`, run(tool, build)]));

export const CASES = Object.fromEntries([
  ...onEach(["rollup", "rolldown", "vite"], LIKE_ROLLUP, onRollupLike),
  ...onEach(["webpack", "rspack"], LIKE_WEBPACK, onWebpackLike),
  ...["rolldown", "esbuild"].map((tool) => [
    `${tool}: its own TypeScript, unshaken`,
    withOwnTypeScript.bind(null, tool),
  ]),
]);

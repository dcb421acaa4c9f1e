// Builds in which following an import could drop an effect, add one, or wait for a plugin that is waiting for us.
import { readdirSync, readFileSync } from "node:fs";
import { onWebpackLike, shipped, VITE, withRollup, withVite, write } from "./building.js";

const defining = (name, value) =>
  `import { defineEnum } from "enumetic";\nexport const ${name} = defineEnum({ Top: ${value}, Unmentioned: 0 });\n`;
const reading = (file) => `import { Gear } from "./${file}";\nconsole.log(Gear.Top + (globalThis.extra ?? 0));\n`;

async function withEsbuild(root, plugins) {
  const options = { entryPoints: [`${root}/main.js`], bundle: true, format: "esm", logLevel: "silent" };
  await (await import("esbuild")).build({ ...options, outfile: `${root}/out.mjs`, plugins });
}

/** One build for each of the tools. `others` are plugins that follow ours, and `settings` are Rollup's or Rolldown's. */
function builds(title, tools, files, { others = [], settings } = {}) {
  const buildOn = (tool) => async (root, pluginsFor) => {
    if (tool === "webpack" || tool === "rspack") return onWebpackLike(tool, [files, () => [{}]])(root, pluginsFor);
    write(root, { "package.json": { type: "module" }, ...files });
    const plugins = [...(await pluginsFor(tool)), ...others];
    if (tool === "vite") return withVite(root, plugins, "main.js");
    await (tool === "esbuild" ? withEsbuild(root, plugins) : withRollup(tool, root, plugins, settings));
    return shipped(`${root}/out.mjs`);
  };
  return Object.fromEntries(tools.map((tool) => [`${tool}: ${title}`, buildOn(tool)]));
}

/** The names of the files that Vite writes. */
async function writtenByVite(root, pluginsFor, files, build) {
  write(root, files);
  await (await import("vite")).build({ ...VITE, root, plugins: await pluginsFor("vite"), build });
  return readdirSync(`${root}/dist`, { recursive: true });
}

const ROLLUP_LIKE = ["rollup", "rolldown", "vite"];
const NO_EFFECTS = { "package.json": { type: "module", sideEffects: false } };

const LOADS_A_READER = {
  name: "loads-a-reader",
  async transform(_, id) {
    if (id.endsWith("/gear.js")) await this.load(await this.resolve("./dial.js", id));
  },
};

const LOADS_WHAT_IT_RESOLVES = {
  name: "loads-what-it-resolves",
  enforce: "pre",
  async resolveId(specifier, importer, options) {
    if (!importer || !specifier.startsWith(".")) return null;
    const target = await this.resolve(specifier, importer, options);
    await this.load(target);
    return target;
  },
};

const CYCLE = {
  "main.js": 'import "./gear.js";',
  "gear.js": `import { Dial, read } from "./dial.js";\n${defining("Gear", 5)}console.log(Dial.Top + read());`,
  "dial.js": `import { Gear } from "./gear.js";\n${defining("Dial", 30)}export const read = () => Gear.Top;`,
};

/** The manual names these as limits of `acrossFiles`. */
export const CASES_BY_DEFAULT = {
  "webpack: a loader runs a module whose import is replaced": onWebpackLike("webpack", [
    {
      "gear.js": defining("Gear", 5),
      "other-gear.js": defining("Gear", 6),
      "top.js": 'import { Gear } from "./gear.js";\nexport default Gear.Top;',
      "main.js": "",
      "run.cjs":
        'module.exports = async function () { return `console.log(${(await this.importModule("./top.js")).default})`; };',
    },
    (webpack, root) => [
      {
        module: { rules: [{ test: /main\.js$/, loader: `${root}/run.cjs` }] },
        plugins: [new webpack.NormalModuleReplacementPlugin(/\/gear\.js$/, "./other-gear.js")],
      },
    ],
  ]),
  ...builds(
    "a lazy barrel lists a module that can't be built",
    ["rolldown"],
    {
      ...NO_EFFECTS,
      "gear.js": defining("Gear", 5),
      "broken.js": 'export { motor } from "./absent.js";',
      "parts.js": 'export { motor } from "./broken.js";\nexport { Gear } from "./gear.js";',
      "main.js": reading("parts.js"),
    },
    { settings: { experimental: { lazyBarrel: true } } },
  ),
};

export const CASES = {
  ...CASES_BY_DEFAULT,
  ...builds("a module without effects imports one with them", ["rolldown", "vite", "esbuild", "webpack", "rspack"], {
    "package.json": { type: "module", sideEffects: ["./main.js", "./setup.js"] },
    "setup.js": "globalThis.extra = 100;",
    "gear.js": `import "./setup.js";\n${defining("Gear", 5)}`,
    "main.js": reading("gear.js"),
  }),
  ...builds("only an abstract member's key reads an enum", ["esbuild", "rolldown"], {
    "gear.ts": `${defining("Gear", 5)}globalThis.extra = 100;`,
    "box.ts": 'import { Gear } from "./gear";\nexport abstract class Box { abstract [Gear.Top](): void }',
    "main.js": 'import "./box.ts";\nconsole.log(globalThis.extra ?? 0);',
  }),
  ...builds("a transform loads a module that reads its enum", ROLLUP_LIKE, CYCLE, { others: [LOADS_A_READER] }),
  ...builds("a resolver loads each module of a cycle", ROLLUP_LIKE, CYCLE, { others: [LOADS_WHAT_IT_RESOLVES] }),
  ...builds("an enum is built on another that leaves the graph", ["rspack"], {
    ...NO_EFFECTS,
    "dial.js": defining("Dial", 30),
    "gear.js": `import { Dial } from "./dial.js";\n${defining("Gear", "Dial.Top")}`,
    "main.js": reading("gear.js"),
  }),
  "vite: a module without effects imports a style sheet": async (root, pluginsFor) => {
    const written = await writtenByVite(root, pluginsFor, {
      "package.json": { type: "module", sideEffects: ["*.css", "*.html", "./main.js"] },
      "index.html": '<script type="module" src="/main.js"></script>',
      "gear.css": "p { margin: 0 }",
      "gear.js": `import "./gear.css";\n${defining("Gear", 5)}`,
      "main.js": reading("gear.js"),
    });
    return String(written.filter((name) => name.endsWith(".css")).length);
  },
  "vite: the output options ask for source maps": async (root, pluginsFor) => {
    const files = { "gear.js": defining("Gear", 5), "main.js": reading("gear.js") };
    const build = { ssr: "main.js", rolldownOptions: { output: { sourcemap: true } } };
    const map = (await writtenByVite(root, pluginsFor, files, build)).find((name) => name.endsWith(".map"));
    const { sources } = JSON.parse(readFileSync(`${root}/dist/${map}`, "utf8"));
    return String(sources.filter((name) => name.endsWith("main.js")).length);
  },
};

// The packed plugin in Next.js and in Astro.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { expect, inject, test } from "vitest";
import { link } from "../toolkit/bundling.js";
import { TOOLS, writeFiles } from "../toolkit/compilers.js";
import { install, output } from "./shell.js";

const defining = (name, members) =>
  `import { defineEnum } from "enumetic";\nexport const ${name} = defineEnum(${JSON.stringify(members)});`;

const project = (name) => install(`${inject("outside")}/${name}`, inject("tarball"), inject("pluginTarball"));

function scriptsIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".js"));
  return names.map((name) => readFileSync(`${folder}/${name}`, "utf8")).join();
}

const NEXT_CONFIG = `
  import enumetic from "unplugin-enumetic/webpack";
  const rules = { "*.{js,jsx,ts,tsx}": { condition: { not: "foreign" }, loaders: ["unplugin-enumetic/loader"] } };
  export default {
    turbopack: { root: import.meta.dirname, rules },
    webpack: (config) => ({ ...config, plugins: [enumetic(), ...config.plugins] }),
  };`;

const NEXT_PAGES = {
  "next.config.js": NEXT_CONFIG,
  "package.json": JSON.stringify({
    type: "module",
    imports: { "#side": { "react-server": "./server.js", default: "./client.js" } },
  }),
  "server.js": defining("Side", { Own: 1111 }),
  "client.js": defining("Side", { Own: 2222, Unmentioned: 0 }),
  "side.js": 'import { Side } from "#side"; export const side = () => Side.Own;',
  "app/layout.jsx": "export default ({ children }) => <html><body>{children}</body></html>;",
  "app/part.jsx": '"use client"; import { side } from "../side.js"; export default () => <i>{side()}</i>;',
  "app/page.jsx": `import { side } from "../side.js"; import Part from "./part.jsx";
    export default () => <p><b>{side()}</b><Part /></p>;`,
};

test.each([
  ["webpack", /Unmentioned|FaultError/],
  ["turbopack", /FaultError/],
])("Next.js on %s gives each side its own definition, and the browser no enumetic", (bundler, gone) => {
  const folder = project(`next-${bundler}`);
  // Turbopack follows no link out of its root, so these are copies.
  const needs = Object.keys(JSON.parse(readFileSync(`${TOOLS}/next/package.json`, "utf8")).dependencies);
  const others = "next @next react react-dom scheduler client-only tslib picocolors nanoid source-map-js".split(" ");
  for (const name of new Set([...others, ...needs])) {
    cpSync(`${TOOLS}/${name}`, `${folder}/node_modules/${name}`, { recursive: true });
  }
  writeFiles(folder, NEXT_PAGES);
  output(folder, process.execPath, "node_modules/next/dist/bin/next", "build", `--${bundler}`);
  expect(readFileSync(`${folder}/.next/server/app/index.html`, "utf8")).toContain("<b>1111</b><i>2222</i>");
  const shipped = scriptsIn(`${folder}/.next/static`);
  expect([shipped.match(gone)?.[0], /\b2222\b/.test(shipped)]).toEqual([undefined, true]);
});

test("Astro folds a page's script across files", () => {
  const folder = project("astro");
  link(folder, ["astro"]);
  writeFiles(folder, {
    "astro.config.js": `import enumetic from "unplugin-enumetic/vite";
      export default { vite: { plugins: [enumetic()], build: { assetsInlineLimit: 0 } } };`,
    "src/size.ts": defining("Size", { Large: 4321, Unmentioned: 0 }),
    "src/large.ts": 'import { Size } from "./size"; export const large = () => Size.Large;',
    "src/pages/index.astro": `---\nimport { large } from "../large";\n---\n<p>{large()}</p>
      <script>import { large } from "../large"; console.log(large());</script>`,
  });
  // Astro needs a later Node than this project does.
  output(folder, `${TOOLS}/.bin/node`, `${TOOLS}/.bin/astro`, "build");
  expect(readFileSync(`${folder}/dist/index.html`, "utf8")).toContain("<p>4321</p>");
  expect(scriptsIn(`${folder}/dist`)).toMatch(/^(?![^]*Unmentioned)[^]*4321/);
});

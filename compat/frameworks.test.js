// The packed plugin in Next.js, React Router, SvelteKit, Astro, Qwik and TanStack Start.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, inject, test } from "vitest";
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
    webpack: (config) => ({ ...config, plugins: [enumetic({ acrossFiles: true }), ...config.plugins] }),
  };`;

function builtByNext(name, bundler, files) {
  const folder = project(name);
  // Turbopack follows no link out of its root, so these are copies.
  const needs = Object.keys(JSON.parse(readFileSync(`${TOOLS}/next/package.json`, "utf8")).dependencies);
  const others = "next @next react react-dom scheduler client-only tslib picocolors nanoid source-map-js".split(" ");
  for (const each of new Set([...others, ...needs])) {
    cpSync(`${TOOLS}/${each}`, `${folder}/node_modules/${each}`, { recursive: true });
  }
  writeFiles(folder, { "next.config.js": NEXT_CONFIG, ...files });
  output(folder, process.execPath, "node_modules/next/dist/bin/next", "build", `--${bundler}`);
  return folder;
}

const NEXT_APP = {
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
  const folder = builtByNext(`next-${bundler}`, bundler, NEXT_APP);
  expect(readFileSync(`${folder}/.next/server/app/index.html`, "utf8")).toContain("<b>1111</b><i>2222</i>");
  const shipped = scriptsIn(`${folder}/.next/static`);
  expect([shipped.match(gone)?.[0], /\b2222\b/.test(shipped)]).toEqual([undefined, true]);
});

test("Astro folds a page's script across files", () => {
  const folder = project("astro");
  link(folder, ["astro"]);
  writeFiles(folder, {
    "astro.config.js": `import enumetic from "unplugin-enumetic/vite";
      export default { vite: { plugins: [enumetic({ acrossFiles: true })], build: { assetsInlineLimit: 0 } } };`,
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

const SIZE = defining("Size", { Large: 4321, Unmentioned: 0 });
const DATABASE = `${defining("Role", { Admin: 1 })}\nglobalThis.connection = "the server's secret";`;

/** The browser's scripts have the folded member, and neither its definition nor the server's module. */
function expectOnlyClientCode(client, server) {
  const shipped = scriptsIn(client);
  expect([shipped.match(/server's secret|Unmentioned|FaultError/)?.[0], /\b4321\b/.test(shipped)]).toEqual([
    undefined,
    true,
  ]);
  expect(scriptsIn(server)).toContain("server's secret");
}

test("Next.js's pages on webpack keep what getServerSideProps reads on the server", () => {
  const folder = builtByNext("next-pages", "webpack", {
    "size.js": SIZE,
    "db.js": DATABASE,
    "pages/index.jsx": `import { Role } from "../db.js"; import { Size } from "../size.js";
      export const getServerSideProps = () => ({ props: { role: Role.Admin } });
      export default function Page({ role }) { return <p>{role}{Size.Large}</p>; }`,
  });
  expectOnlyClientCode(`${folder}/.next/static`, `${folder}/.next/server`);
});

test("React Router keeps a .server module, and what a loader reads, on the server", () => {
  const folder = project("react-router");
  link(folder, ["vite", "react", "react-dom", "react-router", "@react-router", "isbot"]);
  writeFiles(folder, {
    "package.json": JSON.stringify({ type: "module", dependencies: { "@react-router/node": "*", isbot: "*" } }),
    "vite.config.js": `import { reactRouter } from "@react-router/dev/vite"; import enumetic from "unplugin-enumetic/vite";
      export default { plugins: [enumetic({ acrossFiles: true }), reactRouter()] };`,
    "app/size.ts": SIZE,
    "app/db.ts": DATABASE,
    "app/users.server.ts": `export const users = { first: () => "the server's secret" };`,
    "app/routes.ts": 'export default [{ index: true, file: "home.tsx" }];',
    "app/root.tsx": 'import { Outlet } from "react-router"; export default function Root() { return <Outlet />; }',
    "app/home.tsx": `import { Role } from "./db"; import { Size } from "./size"; import { users } from "./users.server";
      export const loader = () => [Role.Admin, users.first()];
      export default function Home() { return <p>{Size.Large}</p>; }`,
  });
  output(folder, `${TOOLS}/.bin/node`, `${TOOLS}/.bin/react-router`, "build");
  expectOnlyClientCode(`${folder}/build/client`, `${folder}/build/server`);
});

test("SvelteKit keeps what a remote function reads on the server, and folds a template", () => {
  const folder = project("sveltekit");
  link(folder, ["vite", "svelte", "@sveltejs"]);
  writeFiles(folder, {
    "vite.config.js": `import { sveltekit } from "@sveltejs/kit/vite"; import enumetic from "unplugin-enumetic/vite";
      const options = { experimental: { remoteFunctions: true }, compilerOptions: { experimental: { async: true } } };
      export default { plugins: [enumetic({ acrossFiles: true }), sveltekit(options)] };`,
    "src/app.html": "<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>",
    "src/lib/size.ts": SIZE,
    "src/lib/server/db.ts": DATABASE,
    "src/routes/role.remote.ts": `import { query } from "$app/server"; import { Role } from "../lib/server/db";
      export const role = query(() => Role.Admin);`,
    "src/routes/+page.svelte": `<script lang="ts">import { Size } from "../lib/size"; import { role } from "./role.remote";</script>
      <p>{await role()} {Size.Large}</p>`,
  });
  output(folder, `${TOOLS}/.bin/node`, `${TOOLS}/.bin/vite`, "build");
  expectOnlyClientCode(`${folder}/.svelte-kit/output/client`, `${folder}/.svelte-kit/output/server`);
});

// Each of these has a transform that waits for other modules to load.
describe.each([false, true])("with acrossFiles: %s", (acrossFiles) => {
  function builtByVite(name, packages, files, config) {
    const folder = project(`${name}-${acrossFiles}`);
    link(folder, ["vite", ...packages]);
    const plugin = `import plugin from "unplugin-enumetic/vite"; const enumetic = plugin({ acrossFiles: ${acrossFiles} });`;
    writeFiles(folder, { ...files, "vite.config.js": plugin + config });
    output(folder, `${TOOLS}/.bin/node`, `${TOOLS}/.bin/vite`, "build");
    return folder;
  }

  test("Qwik builds a handler that reads its module's enum", () => {
    const root = `import { component$ } from "@builder.io/qwik"; ${SIZE}
      export default component$(() => <button onClick$={() => console.log(Size.Large)} />);`;
    const config = `import { qwikVite } from "@builder.io/qwik/optimizer";
      export default { plugins: [enumetic, qwikVite()] };`;
    const folder = builtByVite("qwik", ["@builder.io"], { "src/root.tsx": root }, config);
    expect(scriptsIn(`${folder}/dist`)).toMatch(/^(?![^]*FaultError)[^]*\b4321\b/);
  });

  test("TanStack Start keeps what a server function reads on the server", () => {
    const files = {
      "src/size.ts": SIZE,
      "src/db.ts": DATABASE,
      "src/functions.ts": `import { createServerFn } from "@tanstack/react-start"; import { Size } from "./size";
        export const base = createServerFn({ method: Size.Large ? "GET" : "POST" });`,
      "src/router.tsx": `import { createRouter } from "@tanstack/react-router"; import { routeTree } from "./routeTree.gen";
        export const getRouter = () => createRouter({ routeTree });`,
      "src/routes/__root.tsx": `import { createRootRoute } from "@tanstack/react-router";
        export const Route = createRootRoute({});`,
      "src/routes/index.tsx": `import { createFileRoute } from "@tanstack/react-router"; import { Role } from "../db";
        import { base } from "../functions"; import { Size } from "../size";
        const role = base.handler(() => Role.Admin);
        export const Route = createFileRoute("/")({ loader: () => role(), component: () => <p>{Size.Large}</p> });`,
    };
    const config = `import { tanstackStart } from "@tanstack/react-start/plugin/vite"; import react from "@vitejs/plugin-react";
      export default { plugins: [enumetic, tanstackStart(), react()] };`;
    const folder = builtByVite("tanstack", ["@tanstack", "@vitejs", "react", "react-dom"], files, config);
    expect(scriptsIn(`${folder}/dist/client`)).toMatch(/^(?![^]*(FaultError|server's secret))[^]*\b4321\b/);
    expect(scriptsIn(`${folder}/dist/server`)).toContain("server's secret");
  });
});

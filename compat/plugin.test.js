// The packed plugin in real bundlers.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { ROOT } from "../toolkit/compiler.js";
import { runCompiler, TOOLS, writeFiles } from "../toolkit/compilers.js";
import { consumer, install, output } from "./shell.js";

const folder = `${inject("outside")}/bundled`;
const node = (...args) => output(folder, process.execPath, ...args);

/** The throw is on line 9, below a definition that folds into one line. */
const program = (type) => `import { defineFlags, fibonacciNumbers, union } from "enumetic";
const Perm = defineFlags([
  "Read",
  "Write",
  "Edit = Read | Write",
]);
const Unused = defineFlags(["NeverRead"]);
export function crash(why${type})${type} {
  throw new Error(why);
}
console.log(JSON.stringify([Perm, union(Perm.Read, 4), fibonacciNumbers(5), Object.isFrozen(Perm)]));
Object.assign(globalThis, { crash });
if (process.argv[2]) globalThis.crash(process.argv[2]);`;

const PRINTED = '[{"Read":1,"Write":2,"Edit":3},5,[0,1,1,2,3],true]';
const BAD = 'import { defineEnum } from "enumetic";\n\nexport const Color = defineEnum(["Red", "Red"]);';

beforeAll(() => {
  install(folder, inject("tarball"), inject("pluginTarball"));
  const links = ["vite", "rollup", "rolldown", "esbuild", "tsup", "webpack", "@rspack/core"].map((name) => [
    name,
    TOOLS,
  ]);
  for (const [name, from] of [...links, ["typescript", `${ROOT}node_modules`]]) {
    mkdirSync(dirname(`${folder}/node_modules/${name}`), { recursive: true });
    symlinkSync(`${from}/${name}`, `${folder}/node_modules/${name}`);
  }
  writeFiles(folder, { "build.js": consumer("build.js"), "bad.ts": BAD, "bad.js": BAD });
  writeFiles(folder, { "main.ts": program(": string"), "main.js": program("") });
});

// Rollup, webpack and Rspack read TypeScript only through another plugin.
const EXTENSIONS = { vite: "ts", rollup: "js", rolldown: "ts", esbuild: "ts", tsup: "ts", webpack: "js", rspack: "js" };

describe.each(Object.entries(EXTENSIONS))("%s", (bundler, extension) => {
  test("ships the constants alone, and maps a stack trace back", () => {
    rmSync(`${folder}/out`, { recursive: true, force: true });
    node("build.js", bundler, `main.${extension}`);
    expect(readFileSync(`${folder}/out/main.js`, "utf8")).not.toMatch(/FaultError|defineFlags|NeverRead|["']enumetic/);
    expect(node("out/main.js")).toBe(PRINTED);
    // webpack's minifier maps this function to the wrong line with no plugin too.
    if (bundler === "webpack") node("build.js", bundler, `main.${extension}`, "unminified");
    expect(() => node("--enable-source-maps", "out/main.js", "why")).toThrow(
      new RegExp(`Error: why\\n +at .*main\\.${extension}:9:`),
    );
  });

  test("fails on a bad definition, with its place and our message", () => {
    expect(() => node("build.js", bundler, `bad.${extension}`)).toThrow(
      `bad.${extension}:3:22: duplicate: 'Red' is declared twice; rename or remove one`,
    );
  });
});

test("Vite's dev server folds, maps a stack trace back, and reports a bad definition", () => {
  writeFiles(folder, {
    "serve.js": `
      import { createServer } from "vite";
      import enumetic from "unplugin-enumetic/vite";
      const server = await createServer({
        plugins: [enumetic()],
        logLevel: "silent",
        optimizeDeps: { noDiscovery: true },
        server: { host: "127.0.0.1", port: 0 },
      });
      await server.listen();
      const served = await (await fetch(server.resolvedUrls.local[0] + "main.ts")).text();
      console.log(served.split("//# source")[0].includes("enumetic"), served.includes("Edit: 3"));
      try {
        (await server.ssrLoadModule("/main.ts")).crash("why");
      } catch (error) {
        server.ssrFixStacktrace(error);
        console.log(error.stack.split("\\n")[1]);
      }
      await server.transformRequest("/bad.ts").catch((error) => console.log(error.message));
      await server.close();`,
  });
  expect(node("serve.js").split("\n")).toEqual([
    "false true",
    PRINTED,
    expect.stringContaining("main.ts:9:"),
    expect.stringContaining("bad.ts:3:22: duplicate: 'Red' is declared twice"),
  ]);
});

test("include, exclude and debug", () => {
  writeFiles(folder, {
    "partly.js": 'import { add } from "enumetic";\nexport const three = add(1, 2), next = (value) => add(value, 1);',
    "options.cjs": `
      const enumetic = require("unplugin-enumetic/esbuild").default;
      const build = (options) =>
        require("esbuild").build({ entryPoints: ["partly.js"], write: false, plugins: [enumetic(options)] });
      Promise.all([{ debug: true }, { include: "**/other.js" }, { exclude: /partly/ }].map(build)).then((results) =>
        console.log(results.map(({ outputFiles }) => outputFiles[0].text.includes("three = 3")).join()),
      );`,
  });
  const { stdout, stderr } = spawnSync(process.execPath, ["options.cjs"], { cwd: folder, encoding: "utf8" });
  expect(stdout).toBe("true,false,false\n");
  expect(stderr).toContain("partly.js:2:51: left add, because 'value' is not a const");
});

test("a library built by tsup installs, type-checks and runs where enumetic is absent", () => {
  const library = `${folder}/library`;
  const exports = { types: "./dist/index.d.ts", default: "./dist/index.js" };
  const manifest = { name: "tables", version: "1.0.0", type: "module", files: ["dist"], exports };
  writeFiles(library, {
    "package.json": JSON.stringify({ ...manifest, devDependencies: { enumetic: "*" } }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: { strict: true, module: "nodenext", ignoreDeprecations: "6.0" },
    }),
    "tsup.config.js": `
      import enumetic from "unplugin-enumetic/esbuild";
      export default { entry: ["index.ts"], format: "esm", dts: true, esbuildPlugins: [enumetic()] };`,
    "index.ts": `
      import { defineEnum, defineFlags, fibonacciNumbers } from "enumetic";
      export const Status = defineEnum(["Ok = 200", "Created"]);
      export const Perm = defineFlags(["Read", "Write", "Edit = Read | Write"]);
      export const FIBONACCI = fibonacciNumbers(20);`,
  });
  output(library, process.execPath, `${TOOLS}/tsup/dist/cli-default.js`);
  for (const file of ["index.js", "index.d.ts"]) {
    expect(readFileSync(`${library}/dist/${file}`, "utf8")).not.toMatch(/enumetic|FaultError/);
  }
  const user = install(`${inject("outside")}/library-user`, `${library}/${output(library, "npm", "pack", "--silent")}`);
  const use = `
    import { FIBONACCI, Perm, Status } from "tables";
    export const found: [201, 3, 4181] = [Status.Created, Perm.Edit, FIBONACCI[19]];`;
  expect(runCompiler("6.0", user, { "use.ts": use }, { skipLibCheck: false, noEmit: false }).errors).toEqual([]);
  expect(
    output(user, process.execPath, "-e", 'import("./use.js").then(({ found }) => console.log(found.join()))'),
  ).toBe("201,3,4181");
  expect(() => output(user, process.execPath, "-e", 'require("enumetic")')).toThrow("Cannot find module");
});

test("publint is clean", () => {
  expect(output(ROOT, `${TOOLS}/.bin/publint`, "run", inject("pluginTarball"), "--strict")).toContain("All good");
});

// After the packed command, a project's own tests, formatter, server and templates do as before.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { expect, inject, test } from "vitest";
import { link } from "../toolkit/bundling.js";
import { ROOT } from "../toolkit/compiler.js";
import { COMPILERS, TOOLS, writeFiles } from "../toolkit/compilers.js";
import { consumer, install, output } from "./shell.js";

const USUAL = { strict: true, target: "es2022", module: "node16", skipLibCheck: true, outDir: "out", rootDir: "src" };

function project(name, files, compilerOptions, others) {
  const folder = install(`${inject("outside")}/${name}`, inject("tarball"));
  const config = { compilerOptions: { ...USUAL, ...compilerOptions }, include: ["src"], ...others };
  writeFiles(folder, { "tsconfig.json": JSON.stringify(config), ...files });
  return {
    folder,
    node: (...args) => output(folder, process.execPath, ...args),
    move: () => output(folder, inject("migrate"), "--force"),
  };
}

test("css-what passes its own tests, its build and Biome", () => {
  const biome = JSON.stringify({ formatter: { indentStyle: "space", indentWidth: 4 }, linter: { enabled: false } });
  const config = JSON.stringify({
    compilerOptions: { ...USUAL, module: "nodenext", declaration: true, isolatedDeclarations: true, types: [] },
    include: ["src"],
    // The package has no copy of the cases that this one reads.
    exclude: ["**/*.spec.ts"],
  });
  const { folder, node, move } = project("css-what", { "biome.json": biome, "tsconfig.json": config });
  cpSync(`${TOOLS}/css-what/src`, `${folder}/src`, { recursive: true, filter: (path) => !path.includes("wpt") });
  link(folder, ["@biomejs/biome"]);
  link(folder, ["vitest"], `${ROOT}node_modules`);
  const checks = () => [
    node(...COMPILERS["5.9"]),
    node(`${TOOLS}/@biomejs/biome/bin/biome`, "check", "src/types.ts", "src/parse.ts", "src/stringify.ts").includes(
      "Checked 3",
    ),
    /Tests +(\d+) passed/.exec(node(`${ROOT}node_modules/vitest/vitest.mjs`, "run", "--dir", "src"))[1],
  ];
  const before = checks();
  expect(move()).toMatch(/^Moved 3 of 3/);
  expect(checks()).toEqual(before);
});

test("a Nest app with class-validator, class-transformer, Swagger and TypeORM answers the same", () => {
  const files = {
    "package.json": "{}",
    "src/enums.ts": `export enum Status { Open = "open", Done = "done" }
      export enum Level { Low, High }
      export enum Order { Up = "ASC", Down = "DESC" }`,
    "src/main.ts": consumer("nest-app.txt"),
  };
  const options = {
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    useDefineForClassFields: false,
    types: ["node"],
  };
  const { folder, node, move } = project("nest", files, options);
  link(folder, ["@nestjs", "class-validator", "class-transformer", "typeorm", "reflect-metadata"]);
  link(folder, ["@types/node"], `${ROOT}node_modules`);
  const answers = () => node(...COMPILERS["5.9"]) + node("out/main.js");
  const before = answers();
  expect(before.match(/^\d+/gm).join(" ")).toBe("201 201 400 400 200 200 400 200 400");
  expect(move()).toMatch(/^Moved 3 of 3/);
  expect(answers()).toBe(before);
});

test("a library's declarations can name reverse keys, though the command is installed elsewhere", () => {
  const files = {
    "src/size.ts": "export enum Size { Small, Large }",
    "src/all.ts": 'import { Size } from "./size.js";\nexport const all = { Size };',
  };
  const { folder, node, move } = project("declaring", files, { declaration: true, types: [] });
  expect(move()).toMatch(/^Moved 1 of 1/);
  node(...COMPILERS["5.9"]);
  expect(readFileSync(`${folder}/out/all.d.ts`, "utf8")).toContain('import("enumetic/mini").WithReverseKeys');
});

const COMPONENT = `
  import { Component, signal } from "@angular/core";
  export enum Side { Left = "left", Right = "right" }
  export enum Step { First, Second }
  @Component({
    selector: "app-panel",
    template: \`<p (click)="side = Side.Right; state.step = Step.Second; step.set(Step.Second)">
      {{ side === Side.Right }} {{ usual() === Side.Right }} {{ Step[state.step] }}</p>\`,
  })
  export class Panel {
    protected readonly Side = Side;
    protected readonly Step = Step;
    side = Side.Left;
    state = { step: Step.First };
    readonly step = signal(Step.First);
    usual() { return Side.Left; }
  }`;

test("an Angular component with strict templates still compiles", () => {
  const angularCompilerOptions = { strictTemplates: true, disableTypeScriptVersionCheck: true };
  const options = { module: "preserve", experimentalDecorators: true, declaration: true, types: [] };
  const { folder, node, move } = project("angular", { "src/panel.ts": COMPONENT }, options, { angularCompilerOptions });
  link(folder, ["@angular", "rxjs"]);
  const compile = () => node(`${TOOLS}/.bin/ngc`, "-p", ".");
  compile();
  expect(move()).toMatch(/^Moved 2 of 2/);
  compile();
  expect(readdirSync(`${folder}/out`)).toContain("panel.d.ts");
  writeFiles(folder, {
    "src/panel.ts": readFileSync(`${folder}/src/panel.ts`, "utf8").replace("side: Side =", "side ="),
  });
  expect(compile).toThrow(/TS2322/);
});

test("a UMD bundle from Rollup loads once the summary's lines are added", () => {
  const config = (lines = []) => `${lines[0] ?? ""}
    export default { input: "out/size.js", output: { file: "size.cjs", format: "umd", name: "size" }, ${lines[1]?.replace(", …", "") ?? ""} };`;
  const files = { "src/size.ts": "export enum Size { Small, Large }", "rollup.config.js": config() };
  const { folder, node, move } = project("umd", files, { types: [] });
  writeFiles(folder, { "rollup.config.js": config(move().match(/(import|plugins:) .*/g)) });
  node(...COMPILERS["5.9"]);
  node(`${TOOLS}/.bin/rollup`, "--config");
  expect(node("-p", 'vm.runInNewContext(fs.readFileSync("size.cjs", "utf8") + "size.Size.Large")')).toBe("1");
});

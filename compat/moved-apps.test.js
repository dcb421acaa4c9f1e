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
    move: () => output(folder, inject("migrate"), "--force", "--new-files"),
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

test("Biome's sorting would put the new import below a cycle, so that file is not formatted", () => {
  const files = {
    "biome.json": JSON.stringify({ formatter: { indentStyle: "space" } }),
    "src/wheel.ts": `import { spare } from "./store.js";\n\nconst enum Size {\n  Large = 7,\n}\nexport function make() {\n  return Size.Large;\n}\nexport const get = () => spare;\n`,
    "src/store.ts": 'import { make } from "./wheel.js";\n\nexport const spare = make();\n',
  };
  const { folder, node, move } = project("sorted", files, { types: [] });
  writeFiles(folder, { "package.json": "{}" });
  link(folder, ["@biomejs/biome"]);
  expect(move()).toMatch(/^Moved 1 of 1[^]*has to stay above '.\/store.js'/);
  node(...COMPILERS["5.9"]);
  expect(node("-p", 'require("./out/wheel.js").get()')).toBe("7");
});

test("tsoa and ts-json-schema-generator follow the types that the command writes, and ValueOf", () => {
  const model = `import { defineEnum, type ValueOf } from "enumetic";
    export enum Door { Open = "open", Shut = "shut" }
    export enum Perm { Read = 1 << 0, Write = 1 << 1 }
    export const Floor = defineEnum({ Low: 4, High: 8 });
    export type Floor = ValueOf<typeof Floor>;
    export interface Room { door: Door; perm: Perm; floor: Floor }`;
  const files = {
    "src/model.ts": model,
    "src/rooms.ts": `import { Get, Route } from "tsoa"; import type { Room } from "./model.js";
      @Route("rooms") export class Rooms { @Get() first(): Room { return null!; } }`,
    "tsoa.json": JSON.stringify({
      entryFile: "src/rooms.ts",
      spec: { outputDirectory: "out", specVersion: 3 },
      routes: {},
    }),
  };
  const { folder, node, move } = project("schemas", files, { types: [], experimentalDecorators: true });
  link(folder, ["tsoa"]);
  expect(move()).toMatch(/^Moved 2 of 2/);
  node(`${TOOLS}/.bin/tsoa`, "spec");
  const generated = node(
    `${TOOLS}/.bin/ts-json-schema-generator`,
    "-f",
    "tsconfig.json",
    "-p",
    "src/model.ts",
    "-t",
    "Room",
  );
  for (const schema of [readFileSync(`${folder}/out/swagger.json`, "utf8"), generated]) {
    expect(schema.replace(/\s/g, "")).toMatch(
      /^(?=.*"Perm":\{"type":"number")(?=.*"enum":\["open","shut"\])(?=.*"enum":\[4,8\])/,
    );
  }
});

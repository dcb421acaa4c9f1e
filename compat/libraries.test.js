// Real libraries as consumers of our values and schemas.
import { rmSync, symlinkSync } from "node:fs";
import { defineFlags, defineStringEnum, enumSchema, flagsSchema } from "enumetic";
import { Hono } from "hono";
import { describeRoute, generateSpecs, resolver, validator } from "hono-openapi";
import { expect, test } from "vitest";
import { ROOT } from "../toolkit/compiler.js";
import { runCompiler, TOOLS, writeFiles } from "../toolkit/compilers.js";
import { consumer, output } from "./shell.js";

test("Drizzle stores a string enum, and masks with their top bits set, in PGlite", () => {
  const folder = `${ROOT}.work/database`;
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, { "print.mjs": 'console.log((await import("./main.mjs")).readBack.join("; "));' });
  symlinkSync(TOOLS, `${folder}/node_modules`);
  expect(
    runCompiler("6.0", folder, { "main.mts": consumer("database.ts") }, { noEmit: false, rootDir: "." }).errors,
  ).toEqual([]);
  expect(output(folder, process.execPath, "print.mjs")).toBe(
    "InProgress; -2147483647; Low | Top; -9223372036854775807; Low | Top",
  );
});

test("hono-openapi writes a document from our schemas", async () => {
  const status = resolver(enumSchema(defineStringEnum(["Draft", "Sent"], { case: "lowercase" })));
  const responses = { 200: { description: "The status", content: { "application/json": { schema: status } } } };
  const body = validator("json", flagsSchema(defineFlags(["Read", "Write"])));
  const app = new Hono().put("/", describeRoute({ responses }), body, (context) => context.json("sent"));
  const { put } = (await generateSpecs(app)).paths["/"];
  expect(put.requestBody.content["application/json"].schema.anyOf).toContainEqual({
    type: "array",
    items: { type: "string", enum: ["Read", "Write"] },
  });
  expect(put.responses[200].content["application/json"].schema.enum).toEqual(expect.arrayContaining(["draft", "sent"]));
});

// The public names and signatures. After a change that is meant, `vitest run api --update` rewrites api.txt.
import { readdirSync, readFileSync } from "node:fs";
import * as enumetic from "enumetic";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../toolkit/compiler.js";
import { publicExports } from "../toolkit/exports.js";

const printer = ts.createPrinter({ removeComments: true });

/** How a computed type works is no part of the API, so only its parameters are listed. */
function signatureOf(node) {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  const isComputed = ts.isTypeAliasDeclaration(node) && node.typeParameters;
  const signature = isComputed
    ? `type ${node.name.text}<${node.typeParameters.map((part) => part.getText()).join(", ")}>`
    : text;
  return signature.replace(/^declare /, "").replace(/\s+/g, " ");
}

test("the API is the committed one", async () => {
  const lines = publicExports().flatMap(({ declarations }) => declarations.map(signatureOf));
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("fixtures/api.txt");
});

test("each is declared under its own name, which is what a hover shows", () => {
  expect(
    publicExports()
      .filter(({ name, declarations }) => declarations[0].name.text !== name)
      .map(({ name }) => name),
  ).toEqual([]);
});

test("the runtime exports what the declarations say", () => {
  const isValue = ({ declarations: [node] }) => ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node);
  expect(Object.keys(enumetic).sort()).toEqual(
    publicExports()
      .filter(isValue)
      .map(({ name }) => name),
  );
});

test("each function has its own name, which is what a stack trace shows", () => {
  expect(Object.entries(enumetic).filter(([name, value]) => value.name !== name)).toEqual([]);
});

test("no type name is declared twice, since the build would ship one of the two as Name$1", () => {
  const declarations = readFileSync(`${ROOT}dist/core.d.ts`, "utf8");
  expect(declarations.match(/^(type|interface) \w+\$\d+/gm)).toBeNull();
  const names = readdirSync(`${ROOT}src`, { recursive: true })
    .filter((path) => path.endsWith(".ts"))
    .flatMap(
      (path) => readFileSync(`${ROOT}src/${path}`, "utf8").match(/(?<=^(export )?(type|interface) )\w+/gm) ?? [],
    );
  expect(names.length).toBeGreaterThan(500);
  expect(names.filter((name, place) => names.indexOf(name) < place)).toEqual([]);
});

// Every example is compiled and run, and the results that it claims are checked. See toolkit/claims.js.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { compile, ROOT } from "../toolkit/compiler.js";
import { publicExports } from "../toolkit/exports.js";
import { holds } from "./holds.js";

const PAGES = [
  "README.md",
  "CHANGELOG.md",
  "CONTRIBUTING.md",
  ...readdirSync(`${ROOT}docs`)
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

describe.each(PAGES)("%s", (page) => {
  const text = readFileSync(ROOT + page, "utf8");

  for (const { 1: example, index } of text.matchAll(/^```ts\n(.*?)^```$/gms)) {
    holds(`the example on line ${text.slice(0, index).split("\n").length}`, example);
  }

  test("links only to files that exist", () => {
    const links = [...text.matchAll(/\]\((?!https:)([^)#]+)/g)].map(
      (link) => new URL(link[1], pathToFileURL(ROOT + page)),
    );
    expect(links.filter((link) => !existsSync(link))).toEqual([]);
  });
});

test("each example of the README imports all that it uses", () => {
  const examples = Array.from(
    readFileSync(`${ROOT}README.md`, "utf8").matchAll(/^```ts\n(.*?)^```$/gms),
    ([, text]) => text,
  );
  const unknownNames = examples.flatMap((text) =>
    compile(text).errors.filter(({ code }) => [2304, 2552].includes(code)),
  );
  expect([examples.length > 0, unknownNames]).toEqual([true, []]);
});

describe("doc comments", () => {
  for (const { name, example } of publicExports()) holds(name, example);

  test("say what each name is", () => {
    expect(publicExports().filter(({ summary }) => !summary)).toEqual([]);
  });
});

// The compiler places an error by patterns in its message. Each pattern must match the message of a mistake whose
// place `editor.test.ts` checks, so a reworded message can't lose its place in silence.
import { readFileSync } from "node:fs";
import * as enumetic from "enumetic";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../toolkit/compiler.js";
import { BAD_DEFINITIONS } from "./fixtures/mistakes.js";

function messageOf(marked) {
  try {
    new Function(...Object.keys(enumetic), marked.replace(/[«»]/g, ""))(...Object.values(enumetic));
  } catch (error) {
    return error.message;
  }
}

const escaped = (text) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** A regular expression's source for each way to fill in a template's unions. */
function spellings({ head, templateSpans }) {
  return templateSpans.reduce(
    (starts, { type, literal }) => {
      const choices = (type.typeParameter?.constraint ?? type).types?.map((each) => escaped(each.literal.text));
      return starts.flatMap((start) => (choices ?? [".*"]).map((choice) => start + choice + escaped(literal.text)));
    },
    [escaped(head.text)],
  );
}

function patternsIn(node) {
  const isTest = ts.isConditionalTypeNode(node) && node.checkType.getText() === "Message";
  const own = isTest && ts.isTemplateLiteralTypeNode(node.extendsType) ? spellings(node.extendsType) : [];
  return [...own, ...node.getChildren().flatMap(patternsIn)];
}

test.each(["base", "definitions", "ranges"])("each pattern of %s/blame.ts matches a real message", (folder) => {
  const text = readFileSync(`${ROOT}src/${folder}/blame.ts`, "utf8");
  const patterns = patternsIn(ts.createSourceFile("blame.ts", text, ts.ScriptTarget.Latest, true));
  const messages = BAD_DEFINITIONS.map(messageOf);
  expect(patterns.length).toBeGreaterThan(2);
  expect(patterns.filter((pattern) => !messages.some((message) => new RegExp(`^${pattern}$`).test(message)))).toEqual(
    [],
  );
});

// Checks the claims in a piece of TypeScript, in the real compiler and by running it. A claim is a comment after a
// statement:
//
//   // is VALUE       the type is exactly this literal, and so is the value
//   // gives VALUE    this is the value, and it belongs to the type
//   // typed A | B    it runs, this is its type, and the value belongs to it
//   // throws CODE    it compiles and throws; if its type is a Fault, the message is the same
//   // faults CODE    as `throws`, and its type must be a Fault
//   // barred CODE    one compile error, which shows the very message that it throws
//   // rejected       a compile error other than a slip in the test itself; it is not run
//
// The manual writes `compile error: CODE` for `barred`, and `compile error` for `rejected`.
//
// Any other compile error or throw is a problem too. Every export of the package is in scope.
import { createRequire } from "node:module";
import { inspect, isDeepStrictEqual } from "node:util";
import { runInThisContext } from "node:vm";
import * as esModule from "enumetic";
import * as mini from "enumetic/mini";
import ts from "typescript";
import { compile, MAIN } from "./compiler.js";
import { publicNames } from "./exports.js";
import { admits, literalOf, typeText } from "./types.js";

/**
 * @typedef {object} Claim
 * @property {ts.Statement} node
 * @property {string} verb
 * @property {string} expected
 * @property {import("./compiler.js").CompileError[]} errors
 * @property {{ value?: unknown, error?: any }} [outcome]
 */

const requireFile = createRequire(MAIN);
/**
 * Examples get the very modules that the tests import, which may be the source or the ES build.
 * @param {string} name
 */
const require = (name) => ({ enumetic: esModule, "enumetic/mini": mini })[name] ?? requireFile(name);
const { FaultError } = esModule;
const CLAIM = /^\/\/ (is|gives|typed|throws|faults|barred|rejected)(?: (.*))?$/;
/** @param {string} comment */
const inShort = (comment) =>
  comment.replace(/^\/\/ compile error:/, "// barred").replace(/^\/\/ compile error$/, "// rejected");
const GAVE_UP = [2589, 2590, 2799];
/** Syntax errors, and names that nothing declares.
 * @param {{ code: number }} error */
const isSlip = ({ code }) => (code < 2000 && code !== 1360) || [2304, 2503, 2552, 2694].includes(code);
/** @param {unknown} value */
const show = (value) => inspect(value, { breakLength: Infinity, depth: 4 }).slice(0, 300);

/** @param {string} text */
export function withImports(text) {
  const imported = [...text.matchAll(/^import {([^}]*)} from "enumetic"/gm)].flatMap((found) => found[1].match(/\w+/g));
  const names = publicNames().filter((name) => !imported.includes(name));
  return `import { ${names.join(", ")} } from "enumetic";\n${text}\n`;
}

/** @param {ts.SourceFile} source */
function findClaims(source) {
  /** @type {Claim[]} */
  const claims = [];
  /** @param {ts.Node} node */
  const visit = (node) => {
    if (ts.isStatement(node) && !ts.isBlock(node)) {
      const comment = ts.getTrailingCommentRanges(source.text, node.end)?.[0];
      const parts = comment && CLAIM.exec(inShort(source.text.slice(comment.pos, comment.end)));
      if (parts) return void claims.push({ node, verb: parts[1], expected: parts[2], errors: [] });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return claims;
}

/** @type {(node: ts.Statement) => ts.Node} */
function subjectOf(node) {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations[0].name;
  return ts.isTypeAliasDeclaration(node) ? node.name : /** @type {ts.ExpressionStatement} */ (node).expression;
}

/** @type {(source: ts.SourceFile, claims: Claim[]) => void} */
function runClaims(source, claims) {
  let script = "";
  let position = 0;
  claims.forEach(({ node, verb }, index) => {
    const record = `recordOutcome(${index}, () => (${subjectOf(node)?.getText()}));`;
    script += source.text.slice(position, node.getStart());
    if (verb === "rejected" || ts.isTypeAliasDeclaration(node)) script += ";";
    else script += ts.isVariableStatement(node) ? node.getText() + record : record;
    position = node.end;
  });
  const options = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  const code = ts.transpile(script + source.text.slice(position), options);
  /** @type {(index: number, evaluate: () => unknown) => void} */
  const recordOutcome = (index, evaluate) => {
    try {
      claims[index].outcome = { value: evaluate() };
    } catch (error) {
      claims[index].outcome = { error };
    }
  };
  runInThisContext(`(function (require, exports, recordOutcome) {${code}\n})`)(require, {}, recordOutcome);
}

/** @type {(claim: Claim, literal: any) => string | undefined} */
function faultProblem({ verb, expected, errors, outcome }, literal) {
  const error = outcome?.error;
  if (outcome && !(error instanceof FaultError && error.code === expected))
    return `at run time: ${error ?? show(outcome.value)}`;
  const message = error?.message ?? literal?.fault;
  if (!message?.startsWith(`${expected}: `) || message.length > 160) return `its message is ${message}`;
  if (verb === "barred") {
    const isShown = errors.length === 1 && errors[0].message.includes(JSON.stringify(message));
    return isShown ? undefined : `it throws "${message}", but the compiler says ${show(errors)}`;
  }
  const agrees = literal?.fault === undefined ? verb === "throws" : literal.fault === message;
  return agrees ? undefined : `it throws "${message}", but its type is ${show(literal)}`;
}

/** @type {(claim: Claim, checker: ts.TypeChecker) => string | undefined} */
function problemOf(claim, checker) {
  const { node, verb, expected, errors, outcome } = claim;
  if (errors.some((error) => GAVE_UP.includes(error.code))) return "the compiler gave up";
  if (errors.some(isSlip)) return errors.find(isSlip)?.message;
  if (verb === "rejected") return errors.length ? undefined : "it compiles";
  if (errors.length && verb !== "barred") return errors[0].message;
  if (!outcome && !ts.isTypeAliasDeclaration(node)) return "it never ran";
  const type = checker.getTypeAtLocation(subjectOf(node));
  const hasFault = type.getProperty("fault");
  if (["throws", "faults", "barred"].includes(verb)) return faultProblem(claim, hasFault && literalOf(checker, type));
  if (outcome?.error) return `it throws ${outcome.error}`;
  const wrongType = () => `its type is ${typeText(checker, type).slice(0, 300)}`;
  /** @param {string} text */
  const members = (text) => text.split(" | ").sort();
  if (verb === "typed") {
    if (!isDeepStrictEqual(members(typeText(checker, type)), members(expected))) return wrongType();
    return !outcome || admits(checker, type, outcome.value) ? undefined : `its value is ${show(outcome.value)}`;
  }
  const wanted = runInThisContext(`(${expected})`);
  if (outcome && !isDeepStrictEqual(outcome.value, wanted)) return `its value is ${show(outcome.value)}`;
  if (verb === "is") return isDeepStrictEqual(literalOf(checker, type), wanted) ? undefined : wrongType();
  const isVague = type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never | ts.TypeFlags.Unknown);
  return isVague || hasFault || !admits(checker, type, wanted) ? wrongType() : undefined;
}

/**
 * What is wrong with the claims in `text`: an empty list if all hold.
 * @param {string} text
 */
export function problemsIn(text) {
  return problemsOf(compile(withImports(text)));
}

/** @param {import("./compiler.js").Compiled} compiled */
export function problemsOf({ checker, source, errors }) {
  const claims = findClaims(source);
  const problems = claims.length ? [] : ["there is no claim"];
  for (const error of errors) {
    const claim = claims.find(({ node }) => node.getStart() <= error.start && error.start < node.end);
    if (claim) claim.errors.push(error);
    else problems.push(`${source.text.split("\n")[error.line].trim().slice(0, 200)} => ${error.message.slice(0, 400)}`);
  }
  runClaims(source, claims);
  for (const claim of claims) {
    const problem = problemOf(claim, checker);
    const claimed = `${claim.node.getText().slice(0, 300)} ${claim.verb} ${claim.expected?.slice(0, 100) ?? ""}`;
    if (problem) problems.push(`${claimed} => ${problem.slice(0, 500)}`);
  }
  return problems;
}

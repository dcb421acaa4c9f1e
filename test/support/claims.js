// Checks the claims in a piece of TypeScript, in the real compiler and by running it. A claim is a comment after a
// statement:
//
//   // is VALUE       the type is exactly this literal, and so is the value
//   // gives VALUE    it compiles, and this is the value
//   // typed A | B    it runs, and this is its type
//   // throws CODE    it compiles and throws; if its type is a Fault, the message is the same
//   // faults CODE    as `throws`, and its type must be a Fault
//   // barred CODE    one compile error, which shows the very message that it throws
//   // rejected       a compile error; it is not run
//
// Any other compile error or throw is a problem too. Every export of the package is in scope.
import { createRequire } from "node:module";
import { inspect, isDeepStrictEqual } from "node:util";
import { runInThisContext } from "node:vm";
import ts from "typescript";
import { compile, literalOf, MAIN, typeText, WIDE } from "../../scripts/compiler.js";
import { publicNames } from "./exports.js";

const require = createRequire(MAIN);
const { FaultError } = require("enumetic");
const CLAIM = /^\/\/ (is|gives|typed|throws|faults|barred|rejected)(?: (.*))?$/;
const GAVE_UP = [2589, 2590, 2799];
const show = (value) => inspect(value, { breakLength: Infinity, depth: 4 }).slice(0, 300);

export function withImports(text) {
  const imported = [...text.matchAll(/^import {([^}]*)} from "enumetic"/gm)].flatMap((found) => found[1].match(/\w+/g));
  const names = publicNames().filter((name) => !imported.includes(name));
  return `import { ${names.join(", ")} } from "enumetic";\n${text}\n`;
}

function findClaims(source) {
  const claims = [];
  const visit = (node) => {
    if (ts.isStatement(node) && !ts.isBlock(node)) {
      const comment = ts.getTrailingCommentRanges(source.text, node.end)?.[0];
      const parts = comment && CLAIM.exec(source.text.slice(comment.pos, comment.end));
      if (parts) return void claims.push({ node, verb: parts[1], expected: parts[2], errors: [] });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return claims;
}

function subjectOf(node) {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations[0].name;
  return ts.isTypeAliasDeclaration(node) ? node.name : node.expression;
}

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
  runInThisContext(`(function (require, exports, recordOutcome) {${code}\n})`)(require, {}, (index, evaluate) => {
    try {
      claims[index].outcome = { value: evaluate() };
    } catch (error) {
      claims[index].outcome = { error };
    }
  });
}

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

function problemOf(claim, checker) {
  const { node, verb, expected, errors, outcome } = claim;
  if (errors.some((error) => GAVE_UP.includes(error.code))) return "the compiler gave up";
  if (verb === "rejected") return errors.length ? undefined : "it compiles";
  if (errors.length && verb !== "barred") return errors[0].message;
  if (!outcome && !ts.isTypeAliasDeclaration(node)) return "it never ran";
  const type = checker.getTypeAtLocation(subjectOf(node));
  const hasFault = type.getProperty("fault");
  if (["throws", "faults", "barred"].includes(verb)) return faultProblem(claim, hasFault && literalOf(checker, type));
  if (outcome?.error) return `it throws ${outcome.error}`;
  const wrongType = () => `its type is ${typeText(checker, type).slice(0, 300)}`;
  const members = (text) => text.split(" | ").sort();
  if (verb === "typed")
    return isDeepStrictEqual(members(typeText(checker, type)), members(expected)) ? undefined : wrongType();
  const wanted = runInThisContext(`(${expected})`);
  if (outcome && !isDeepStrictEqual(outcome.value, wanted)) return `its value is ${show(outcome.value)}`;
  if (verb === "is") return isDeepStrictEqual(literalOf(checker, type), wanted) ? undefined : wrongType();
  const isVague = type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never | ts.TypeFlags.Unknown);
  return isVague || hasFault || !admits(checker, type, wanted) ? wrongType() : undefined;
}

/** A wide type must still hold the value. Only primitives are checked. */
function admits(checker, type, value) {
  if (type.isUnion()) return type.types.some((part) => admits(checker, part, value));
  if (Object(value) === value) return true;
  if (type.flags & ts.TypeFlags.Void) return value === undefined;
  const literal = literalOf(checker, type);
  if (literal !== WIDE) return literal === value;
  const primitive = type.isIntersection() ? type.types[0] : type;
  return checker.typeToString(primitive) === typeof value;
}

/** What is wrong with the claims in `text`: an empty list if all hold. */
export function problemsIn(text, compilerOptions) {
  const { checker, source, errors } = compile(withImports(text), compilerOptions);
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

// Writes docs/api.md from the doc comments of the built package. With --check it fails if the page is stale.
import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import ts from "typescript";
import { ROOT } from "../toolkit/compiler.js";
import { publicExports } from "../toolkit/exports.js";

/**
 * The functions that the entry takes from one folder, in its order.
 * @param {string} folder
 */
function functionsFrom(folder) {
  const lists = readFileSync(`${ROOT}src/index.ts`, "utf8").matchAll(/export {([^}]*)} from "\.\/(\w+)/g);
  return [...lists].flatMap(([, names, from]) => (from === folder && names.match(/\b(?!type )[a-z]\w*/g)) || []);
}

/** Each export but the types of functions, which stand beside their functions. */
const GROUPS = {
  "Every day":
    "defineEnum defineStringEnum defineFlags ValueOf Mask union hasAll hasAny setFlag nameOf isValue enumValues",
  Enums:
    "pickMembers omitMembers assertUnique enumRecord enumNames enumEntries enumCount nameTuple valueTuple sortedValues sortedNames isName nextValue previousValue match withReverseKeys AnyEnum",
  Flags:
    "intersection difference toggle allFlags complement unknownBits isFlags singleFlags flagNames formatFlags Brand AnyFlags",
  Parsing: "parseEnum parseFlags tryParseEnum tryParseFlags enumSchema flagsSchema Schema",
  Layouts: `defineLayout getField setField setFields pack unpack byteLength readField writeField writeFields unpackBytes packBytes
    formatLayout Field AnyLayout`,
  Ranges: "defineRanges defineThresholds defineWeights lookup pick RangeTable WeightTable Between isBetween bounded",
  Faults: "FaultError FaultCode Fault staticAssert Requires",
  Options: `EnumOptions StringEnumOptions FlagsOptions LayoutOptions ParseEnumOptions ParseFlagsOptions NeighbourOptions
    EnumSchemaOptions FlagsSchemaOptions ThresholdsOptions SequenceOptions`,
  Sequences: "sequence intRange powers fibonacciNumbers primes pascalRow charCode charCodes",
  Arithmetic: ["calc", ...functionsFrom("integers")].join(" "),
};

const unlisted = new Map(publicExports().map((each) => [each.name, each]));

/** @param {string} name */
function take(name) {
  const found = unlisted.get(name);
  unlisted.delete(name);
  return found;
}

/** @param {ts.ParameterDeclaration} node */
function parameterText({ name, dotDotDotToken, questionToken, type }) {
  const isOptional = questionToken || /\| void$/.test(type?.getText() ?? "");
  return `${dotDotDotToken ? "..." : ""}${name.getText()}${isOptional ? "?" : ""}`;
}

/** @param {ReturnType<typeof publicExports>[number]} exported */
function signatureOf({ name, declarations: [node] }) {
  if (ts.isFunctionDeclaration(node)) return `\`${name}(${node.parameters.map(parameterText).join(", ")})\``;
  const parameters = /** @type {ts.TypeAliasDeclaration} */ (node).typeParameters;
  const names = parameters?.map((each) => each.name.text + (each.default ? "?" : "")).join(", ");
  return `\`${name}${names ? `<${names}>` : ""}\``;
}

/** @param {string} name */
function rowOf(name) {
  const exported = take(name);
  if (!exported) throw new Error(`${name} is not exported, or is listed twice`);
  const stem = name.replace(/^define/, "");
  const type = /^[a-z]/.test(name) ? take(stem[0].toUpperCase() + stem.slice(1)) : undefined;
  const summary = exported.summary.replace(/\{@link (\w+) ?\}/g, "`$1`").replace(/\s+/g, " ");
  const cells = [signatureOf(exported), /^.*?\.(?= |$)/.exec(summary)?.[0] ?? summary, type ? signatureOf(type) : ""];
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}

const sections = Object.entries(GROUPS).map(([title, names]) =>
  [
    `## ${title}\n`,
    "| Export | Meaning | Its result as a type |",
    "| - | - | - |",
    ...names.split(/\s+/).map(rowOf),
  ].join("\n"),
);
if (unlisted.size) throw new Error(`Add to a group in scripts/generate-api.js: ${[...unlisted.keys()].join(", ")}`);

const INTRODUCTION = `# API

Every export, the everyday ones first. Your editor shows each with its parameters and an example. \`npm run generate:api\`
writes this page from the doc comments.`;

const page = await format([INTRODUCTION, ...sections].join("\n\n"), { parser: "markdown" });
const path = `${ROOT}docs/api.md`;
if (!process.argv.includes("--check")) writeFileSync(path, page);
else if (readFileSync(path, "utf8") !== page) throw new Error("docs/api.md is stale: run npm run generate:api");

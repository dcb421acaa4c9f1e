// Reads the enums that published packages ship as TypeScript, so that they can be declared again with this library.
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { ROOT } from "./compiler.js";
import { TOOLS } from "./compilers.js";
import { sourceOf } from "./source.js";

/** @type {Record<string, [folder: string, files: RegExp]>} */
const SOURCES = {
  "@xterm/xterm": [`${TOOLS}/@xterm/xterm/src`, /\.ts$/],
  "hls.js": [`${TOOLS}/hls.js/src`, /\.ts$/],
  "matrix-js-sdk": [`${TOOLS}/matrix-js-sdk/src`, /\.ts$/],
  "discord-api-types": [`${ROOT}node_modules/discord-api-types`, /^(?!.*\bv[689]\b).*\.d\.ts$/],
};

/**
 * @typedef {object} RealEnum
 * @property {string} name
 * @property {string} where
 * @property {Record<string, string | number | undefined>} values The compiler's own.
 * @property {"strings" | "object" | "list"} form
 * @property {string} source The same enum as a call of ours.
 */

/** @type {(node: ts.Node) => ts.Node[]} */
const descendants = (node) => [node, ...childrenOf(node).flatMap(descendants)];

/** @param {ts.Node} node */
function childrenOf(node) {
  /** @type {ts.Node[]} */
  const children = [];
  ts.forEachChild(node, (child) => void children.push(child));
  return children;
}

/** @param {ts.EnumMember} member */
const nameOf = (member) => /** @type {ts.Identifier} */ (member.name).text;

/**
 * Adds to `scope` what an initializer reads from outside its enum.
 * @type {(checker: ts.TypeChecker, member: ts.EnumMember, scope: Record<string, any>) => void}
 */
function gatherScope(checker, member, scope) {
  const own = member.parent.members.map(nameOf);
  for (const node of member.initializer ? descendants(member.initializer) : []) {
    if (ts.isPropertyAccessExpression(node)) {
      const declaration = /** @type {ts.EnumMember} */ (checker.getSymbolAtLocation(node)?.valueDeclaration);
      (scope[node.expression.getText()] ??= {})[node.name.text] = checker.getConstantValue(declaration);
    } else if (ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node.parent) && !own.includes(node.text)) {
      scope[node.text] = /** @type {ts.LiteralType} */ (checker.getTypeAtLocation(node)).value;
    }
  }
}

/**
 * In the form that a user would pick: an object where every member has a value, else a list.
 * @type {(checker: ts.TypeChecker, declaration: ts.EnumDeclaration) => RealEnum}
 */
function translate(checker, declaration) {
  const { members } = declaration;
  const values = Object.fromEntries(members.map((member) => [nameOf(member), checker.getConstantValue(member)]));
  const about = { name: declaration.name.text, where: declaration.getSourceFile().fileName, values };
  if (Object.values(values).some((value) => typeof value === "string")) {
    return { ...about, form: "strings", source: `defineStringEnum(${sourceOf(values)})` };
  }
  const scope = {};
  for (const member of members) gatherScope(checker, member, scope);
  const options = Object.keys(scope).length ? `, ${sourceOf({ scope })}` : "";
  /** @param {ts.EnumMember} member */
  const written = ({ initializer }) => initializer?.getText().replaceAll(`${about.name}.`, "") ?? "";
  if (members.some((member) => !member.initializer)) {
    const entries = members.map((member) => nameOf(member) + (member.initializer ? ` = ${written(member)}` : ""));
    return { ...about, form: "list", source: `defineEnum(${sourceOf(entries)}${options})` };
  }
  const fields = members.map((member) => {
    const text = written(member);
    return `${sourceOf(nameOf(member))}: ${/^-?\d\w*$/.test(text) ? text : sourceOf(text)}`;
  });
  return { ...about, form: "object", source: `defineEnum({ ${fields.join(", ")} }${options})` };
}

/** @type {(packageName: string) => RealEnum[]} */
export function realEnums(packageName) {
  const [folder, wanted] = SOURCES[packageName];
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => wanted.test(name))
    .map((name) => `${folder}/${name}`)
    .filter((path) => /\benum\s/.test(readFileSync(path, "utf8")))
    .sort();
  const program = ts.createProgram(files, { noLib: true, types: [], paths: { "*": [`${folder}/*`] } });
  const checker = program.getTypeChecker();
  return files
    .flatMap((path) => descendants(/** @type {ts.SourceFile} */ (program.getSourceFile(path))))
    .filter(ts.isEnumDeclaration)
    .map((declaration) => translate(checker, declaration));
}

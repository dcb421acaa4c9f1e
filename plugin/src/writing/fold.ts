// Folds one file: each constant call of enumetic becomes its result, and each read of such a result its literal.
import MagicString, { type SourceMap } from "magic-string";
import type { CallExpression, MemberExpression, Node } from "oxc-parser";
import { constantsOf, isObject, Unknown, type Constants } from "./constants.js";
import { calleesOf, importsIn, trimmedImport, type Resolved } from "./imports.js";
import { isDeclaration, type Library } from "./library.js";
import { ancestorsOf, mentionsOf, parseModule } from "./module.js";
import { scopesOf, unresolvable } from "./scopes.js";
import { sourceOf } from "./source.js";
import { isOnlyRead, runsAtLoad } from "./uses.js";

export interface Folded {
  /** `undefined` if nothing changed. */
  readonly output: { readonly code: string; readonly map: SourceMap } | undefined;
  /** What was left for run time, and why. */
  readonly notes: readonly string[];
}

/** A result may take this many characters, and `GROWTH` more for each character of its arguments. */
const ALLOWANCE = 16_384;
const GROWTH = 8;

const PURE = /\/\* ?[@#]__PURE__ ?\*\/ *$/;

function callText({ findScope }: Resolved, constants: Constants, call: CallExpression): string {
  const result = constants.valueOf(call);
  if (isObject(result) && findScope("Object", call)) throw new Unknown("'Object' means something else here");
  const nameOf = (value: object): string | undefined => {
    const owner = constants.ownerOf(value);
    if (!owner || (owner.isWhole && findScope(owner.name, call)?.type === "Program")) return owner?.name;
    // A part of this very result is known by the result's name.
    if (owner.name === constants.ownerOf(result as object)?.name) return undefined;
    throw new Unknown(`its result shares an object with '${owner.name}'`);
  };
  const given = call.arguments.reduce((length: number, node: Node): number => length + sizeOf(constants, node), 0);
  return sourceOf(result, ALLOWANCE + GROWTH * given, nameOf);
}

/** The length of an argument as it is written, or of the list or the object that it names. */
function sizeOf(constants: Constants, node: Node): number {
  const value = node.type === "Identifier" ? constants.valueOf(node) : undefined;
  return isObject(value) ? Object.keys(value).length * 32 : node.end - node.start;
}

function memberText(constants: Constants, read: MemberExpression): string | undefined {
  if (!isOnlyRead(read) || !constants.isDefined(constants.valueOf(read.object))) return undefined;
  const value = constants.valueOf(read);
  // A long string or bigint is better read from the one copy.
  return isObject(value) ? undefined : sourceOf(value, 128, (): undefined => undefined);
}

/** The text, with what keeps it from running into the code around it. */
function fitted(code: string, node: Node, text: string): string {
  const parent = node.parent!;
  const isTight = /^(Member|Call|New|TaggedTemplate|Unary|Binary|Chain|TSNonNull)Expression$/.test(parent.type);
  const isArgument = (parent as { arguments?: Node[] }).arguments?.includes(node);
  const needsParentheses = text.startsWith("{") || (isTight && !isArgument && /^(-|\d|void)/.test(text));
  const wrapped = needsParentheses ? `(${text})` : text;
  const startsStatement = ancestorsOf(node).some(
    ({ type, start }: Node): boolean => type === "ExpressionStatement" && start === node.start,
  );
  // With no semicolon above, a bracket or a minus would go on from the line before. A string would be a directive.
  const before = startsStatement ? "0, " : /[\w$/]/.test(code[node.start - 1] ?? "") ? " " : "";
  return before + wrapped + (/[\w$]/.test(code[node.end] ?? "") ? " " : "");
}

/** Finds the lines once, since a file may have thousands of calls that are left. */
function locatorFor(code: string): (node: Node) => { line: number; column: number } {
  const ends = code.matchAll(/\r\n?|[\n\u2028\u2029]/g);
  const starts = [0, ...Array.from(ends, (end: RegExpExecArray): number => end.index + end[0].length)];
  return ({ start }: Node): { line: number; column: number } => {
    const index = starts.findLastIndex((lineStart: number): boolean => lineStart <= start);
    return { line: index + 1, column: start - starts[index] };
  };
}

/** Throws for a bad definition or assertion that is sure to run when the file loads. */
export function fold(code: string, id: string, library: Library): Folded {
  const module = parseModule(code, id);
  const obstacle = module ? unresolvable(module) : "it doesn't parse";
  if (!module || obstacle) return { output: undefined, notes: [`${id}: left the file, as ${obstacle}`] };
  const findScope = scopesOf(module);
  const file: Resolved = { module, findScope, findCallee: calleesOf(module, findScope) };
  const constants = constantsOf(file, library);
  const edited = new MagicString(code);
  const notes: string[] = [];
  const locate = locatorFor(code);

  function leave(call: Node, name: string, { reason, fault }: Unknown): void {
    const { line, column } = locate(call);
    const place = `${id}:${line}:${column + 1}`;
    if (fault?.call === call && isDeclaration(name) && runsAtLoad(call)) {
      throw Object.assign(new Error(`${place}: ${fault.message}`), { id, loc: { file: id, line, column } });
    }
    notes.push(`${place}: left ${name}, as ${reason}`);
  }

  function replace(node: Node): boolean {
    const name = file.findCallee(node);
    try {
      let text: string | undefined;
      if (name !== undefined) text = callText(file, constants, node as CallExpression);
      else if (node.type === "MemberExpression") text = memberText(constants, node);
      if (text === undefined) return false;
      // Rollup warns of an annotation that is left with no call.
      const annotation = PURE.exec(code.slice(Math.max(0, node.start - 64), node.start));
      if (annotation) edited.overwrite(node.start - annotation[0].length, node.start, " ");
      const parent = node.parent!;
      if (parent.type === "ExpressionStatement") edited.overwrite(parent.start, parent.end, ";");
      else edited.overwrite(node.start, node.end, fitted(code, node, text));
      return true;
    } catch (error) {
      // Constants may be nested deeper than the call stack.
      const unknown = error instanceof RangeError ? new Unknown("it is nested too deeply") : error;
      if (!(unknown instanceof Unknown)) throw error;
      if (name !== undefined) leave(node, name, unknown);
      return false;
    }
  }

  const replaced = new Set<Node>();
  const isGone = (node: Node): boolean => ancestorsOf(node).some((above: Node): boolean => replaced.has(above));
  for (const node of module.candidates)
    if (constants.mayBeConstant(node) && !isGone(node) && replace(node)) replaced.add(node);
  if (!replaced.size) return { output: undefined, notes };
  const isStillRead = (name: string): boolean =>
    mentionsOf(module, name).some((use: Node): boolean => findScope(name, use) === module.program && !isGone(use));
  for (const declaration of importsIn(module)) {
    edited.overwrite(
      declaration.start,
      declaration.end,
      trimmedImport(code, declaration, isStillRead, module.typeNames),
    );
  }
  const map = edited.generateMap({ source: id, includeContent: true, hires: "boundary" });
  return { output: { code: edited.toString(), map }, notes };
}

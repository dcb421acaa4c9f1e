// Folds one script: each constant call of enumetic becomes its result, and each read of such a result its literal.
import type MagicString from "magic-string";
import type { CallExpression, MemberExpression, Node, VariableDeclarator } from "oxc-parser";
import { isInMacro } from "../reading/macros.js";
import { ancestorsOf, pathOf, rootOf, type Name } from "../reading/nodes.js";
import { mentionsIn, type Script } from "../reading/scopes.js";
import { isOnlyRead } from "../reading/uses.js";
import { isWatched } from "../reading/watched.js";
import type { Constants } from "../values/constants.js";
import { isEntry } from "../values/library.js";
import { isDefined } from "../values/results.js";
import { isObject, outcomeOf, unknown, Unknown } from "../values/unknown.js";
import { accessorText, GLOBALS, hasAccessor, LOCALS } from "./accessors.js";
import { anchorText } from "./anchor.js";
import { annotationBefore, fitted, gapBefore, isExponent } from "./fitting.js";
import { trimmedImport } from "./imports.js";
import { sourceOf } from "./source.js";

/** A result may take this many characters, and `GROWTH` more for each character of its arguments. */
const ALLOWANCE = 16_384;
const GROWTH = 8;

/** Hears of each call of enumetic that is left, and of each read that is left for the sake of a tool. */
export type OnLeft = (node: Node, what: string, why: Unknown) => void;

export class Folder {
  readonly #script: Script;
  readonly #replaced = new Set<Node>();
  /** The names that the new text reads. */
  readonly #written = new Set<string>();
  /** Each accessor's name, by its text. */
  readonly #accessors = new Map<string, string>();

  constructor(
    private readonly code: string,
    private readonly constants: Constants,
    private readonly edited: MagicString,
    private readonly onLeft: OnLeft,
  ) {
    this.#script = constants.script;
  }

  /** Folds one call or read. If that has to wait for the bundler, it has changed nothing yet. */
  fold(node: Node): void {
    if (!this.constants.mayBeConstant(node) || this.#isGone(node)) return;
    const name = this.constants.findCallee(node);
    const text = outcomeOf(() =>
      name === undefined ? this.#memberText(node as MemberExpression) : this.#callText(node as CallExpression),
    );
    if (text instanceof Unknown) {
      if (name === undefined) return;
      const isSpecial =
        hasAccessor(name) && !(outcomeOf(() => this.#specialise(node as CallExpression, name)) instanceof Unknown);
      if (!isSpecial) this.onLeft(node, name, text);
    } else if (text === undefined) return;
    else if (text.startsWith("-") && isExponent(node))
      this.onLeft(node, name ?? "a member", new Unknown("a minifier may round a negative power differently"));
    else if (text.startsWith("/*") || !isWatched(this.#script, node)) this.#replace(node, text);
    else this.onLeft(node, name ?? "a member", new Unknown("a tool would act on a literal there"));
  }

  #isGone(node: Node): boolean {
    return this.#replaced.has(node) || ancestorsOf(node).some((above) => this.#replaced.has(above));
  }

  #memberText(read: MemberExpression): string | undefined {
    if (!isOnlyRead(read) || !isDefined(this.constants.valueOf(read.object))) return undefined;
    const value = this.constants.valueOf(read);
    // A long string or bigint is better read from the one copy.
    return isObject(value) ? undefined : sourceOf(value, 128, () => undefined);
  }

  #callText(call: CallExpression): string {
    const { constants } = this;
    const { findScope } = this.#script;
    const result = constants.valueOf(call);
    if (isObject(result) && findScope("Object", call)) unknown("'Object' means something else here");
    const nameOf = (value: object): string | undefined => {
      const owner = constants.ownerOf(value);
      // A part of this very result is known by the result's name.
      if (!owner || (!owner.isWhole && owner.text === constants.ownerOf(result as object)?.text)) return undefined;
      if (!constants.isInReach(owner, call)) unknown(`its result shares an object with '${owner.text}'`);
      this.#written.add(owner.root);
      return owner.text;
    };
    const given = call.arguments.reduce((length, node) => length + this.#sizeOf(node), 0);
    return sourceOf(result, ALLOWANCE + GROWTH * given, nameOf);
  }

  /** The length of an argument as it is written, or of the list or the object that it names. */
  #sizeOf(node: Node): number {
    const value = pathOf(node) === undefined ? undefined : this.constants.valueOf(node);
    return isObject(value) ? Object.keys(value).length * 32 : node.end - node.start;
  }

  #replace(node: Node, text: string): void {
    // Rollup warns of an annotation that is left with no call.
    const annotation = annotationBefore(this.code, node);
    if (annotation) this.edited.overwrite(node.start - annotation, node.start, " ");
    const parent = node.parent!;
    if (parent.type === "ExpressionStatement") this.#overwrite(parent, ";");
    else this.edited.overwrite(node.start, node.end, fitted(this.code, node, text, !!this.#script.outside));
    this.#replaced.add(node);
  }

  /** In a component, the lines below stay where they are. */
  #overwrite({ start, end }: Node, text: string): void {
    this.edited.overwrite(
      start,
      end,
      text + (this.#script.outside && this.code.slice(start, end).replace(/[^\n]/g, "")),
    );
  }

  /** Has a call on a constant field or layout go to a function of its own, at the end of the file. */
  #specialise(call: CallExpression, name: string): void {
    const { findScope, module } = this.#script;
    const [first, second] = call.arguments;
    const [callee, path] = [pathOf(call.callee), second && pathOf(first)];
    if (!callee || !path || !isDefined(this.constants.valueOf(first))) unknown("its first argument is not a name");
    const roots = [call.callee, first].map(rootOf) as Name[];
    const isInReach = (root: Name): boolean => findScope(root.name, root) === module.program && !LOCALS.test(root.name);
    const isInline = isInMacro(call);
    const place = isInline ? call : module.program.body[0];
    if (!roots.every(isInReach) || GLOBALS.some((global) => findScope(global, place))) {
      unknown("a name means something else at the top level");
    }
    const text = accessorText(name, callee, this.constants.valueOf(first) as object, path);
    if (!isInline && !this.#accessors.has(text)) this.#accessors.set(text, this.#freeName(name));
    const accessor = isInline ? `(function ${text})` : this.#accessors.get(text);
    const lineEnds = this.code.slice(call.start, second.start).replace(/[^\n]/g, "");
    const gap = gapBefore(this.code, call, isInline);
    this.edited.overwrite(call.start, second.start, `${gap}${accessor}(${lineEnds}`);
    this.#replaced.add(call.callee).add(first);
    for (const root of roots) this.#written.add(root.name);
  }

  #freeName(stem: string): string {
    let name = `${stem}_${this.code.length}_${this.#accessors.size}`;
    while (this.code.includes(name) || this.#script.outside.includes(name)) name += "_";
    return name;
  }

  /** Whether a node is the value of a function's own `const` that nothing reads any more. esbuild would keep that. */
  #isUnreadLocal(node: Node): boolean {
    const { id, parent } = node.parent as VariableDeclarator;
    if (node.parent!.type !== "VariableDeclarator" || id.type !== "Identifier" || this.#written.has(id.name))
      return false;
    const scope = this.#script.findScope(id.name, id)!;
    if (scope.type === "Program" || parent!.parent!.type === "ExportNamedDeclaration") return false;
    return mentionsIn(this.#script, id.name, scope).every((use) => use === id || this.#isGone(use));
  }

  /** Mends the imports, and adds the accessors and an anchor for `importsRead`. */
  finish(importsRead: ReadonlySet<string>, keepsUnusedArrows: boolean): void {
    if (!this.#replaced.size) return;
    const { module, outside } = this.#script;
    const uses = (name: string): Name[] => mentionsIn(this.#script, name, module.program);
    const isStillRead = (name: string): boolean =>
      this.#written.has(name) || outside.includes(name) || !uses(name).every((use) => this.#isGone(use));
    for (const node of module.program.body) {
      if (node.type === "ImportDeclaration" && node.importKind !== "type" && isEntry(node.source.value))
        this.#overwrite(node, trimmedImport(this.code, this.#script, node, isStillRead));
    }
    for (const node of this.#replaced) if (this.#isUnreadLocal(node)) this.#overwrite(node, "void 0");
    const functions = Array.from(this.#accessors, ([text, name]) => `function ${name}${text}`);
    if (importsRead.size)
      functions.push(anchorText(importsRead, keepsUnusedArrows ? this.#freeName("linked") : undefined));
    // A component's script may end in a line comment, and its closing tag has to stay on its line.
    if (outside && functions.length) this.edited.prependRight(module.program.body[0].start, `${functions.join(" ")} `);
    else if (functions.length) this.edited.append(`\n${functions.join("\n")}\n`);
  }
}

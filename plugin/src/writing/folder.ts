// Folds one script: each constant call of enumetic becomes its result, and each read of such a result its literal.
import type MagicString from "magic-string";
import type { CallExpression, MemberExpression, Node, VariableDeclarator } from "oxc-parser";
import { requirementsIn } from "../reading/commonjs.js";
import { ancestorsOf, pathOf, rootOf, unwrap, type Name } from "../reading/nodes.js";
import { mentionsIn, type Script } from "../reading/scopes.js";
import { isOnlyRead } from "../reading/uses.js";
import { isWatched } from "../reading/watched.js";
import type { Constants } from "../values/constants.js";
import { isEntry } from "../entries.js";
import { returnsItsArgument } from "../values/library.js";
import { isDefined } from "../values/results.js";
import { isObject, outcomeOf, unknown, Unknown } from "../unknown.js";
import { accessorText, GLOBALS, hasAccessor, LOCALS } from "./accessors.js";
import { annotationBefore, fitted, gapBefore, isExponent } from "./fitting.js";
import { trimmedImport } from "./imports.js";
import { sourceOf } from "./source.js";

/** A result may take this many characters, and `GROWTH` more for each character of its arguments. */
const ALLOWANCE = 16_384;
const GROWTH = 8;

/** A function that is told of each call of enumetic that is left, and of each read that is left for the sake of a tool. */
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
    else
      this.onLeft(
        node,
        name ?? "a member",
        new Unknown("a bundler or a compiler would treat a literal there differently"),
      );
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
    if (returnsItsArgument(constants.findCallee(call))) {
      const argument = unwrap(call.arguments[0]);
      if (constants.findCallee(argument)) return this.#callText(argument as CallExpression);
      if (!/^(Object|Call)Expression$/.test(argument.type)) return this.#pathText(argument);
    }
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

  #pathText(node: Node): string {
    const path = pathOf(node) ?? unknown("its argument is not a name");
    this.#written.add((rootOf(node) as Name).name);
    return path;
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
    else this.edited.overwrite(node.start, node.end, fitted(this.code, node, text));
    this.#replaced.add(node);
  }

  #overwrite({ start, end }: Node, text: string): void {
    this.edited.overwrite(start, end, text);
  }

  /** Redirects a call on a constant field or layout to a specialised function, which is added at the end of the file. */
  #specialise(call: CallExpression, name: string): void {
    const { findScope, module } = this.#script;
    const [first, second] = call.arguments;
    const [callee, path] = [pathOf(call.callee), second && pathOf(first)];
    if (!callee || !path || !isDefined(this.constants.valueOf(first))) unknown("its first argument is not a name");
    const roots = [call.callee, first].map(rootOf) as Name[];
    const isInReach = (root: Name): boolean => findScope(root.name, root) === module.program && !LOCALS.test(root.name);
    if (!roots.every(isInReach) || GLOBALS.some((global) => findScope(global, module.program.body[0]))) {
      unknown("a name means something else at the top level");
    }
    const text = accessorText(name, callee, this.constants.valueOf(first) as object, path);
    if (!this.#accessors.has(text)) this.#accessors.set(text, this.#freeName(name));
    this.edited.overwrite(
      call.start,
      second.start,
      `${gapBefore(this.code, call, false)}${this.#accessors.get(text)}(`,
    );
    this.#replaced.add(call.callee).add(first);
    for (const root of roots) this.#written.add(root.name);
  }

  #freeName(stem: string): string {
    let name = `${stem}_${this.code.length}_${this.#accessors.size}`;
    while (this.code.includes(name)) name += "_";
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

  #isStillRead(name: string, declaration?: Node): boolean {
    const uses = mentionsIn(this.#script, name, this.#script.module.program);
    return this.#written.has(name) || !uses.every((use) => use.parent === declaration || this.#isGone(use));
  }

  /** Removes the imports of enumetic that are no longer read, and adds the accessors. */
  finish(): void {
    const script = this.#script;
    for (const node of script.module.program.body) {
      if (node.type !== "ImportDeclaration" || node.importKind === "type" || !isEntry(node.source.value)) continue;
      this.#overwrite(
        node,
        trimmedImport(this.code, script, node, (name) => this.#isStillRead(name)),
      );
    }
    for (const { name, specifier, call } of requirementsIn(script.module)) {
      if (isEntry(specifier) && !this.#isStillRead(name, call.parent!)) this.#overwrite(call, "void 0");
    }
    for (const node of this.#replaced) if (this.#isUnreadLocal(node)) this.#overwrite(node, "void 0");
    for (const [text, name] of this.#accessors) this.edited.append(`\nfunction ${name}${text}\n`);
  }
}

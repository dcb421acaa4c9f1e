// The values of a script's expressions that are constant. Nothing runs here but enumetic's own functions.
import type { CallExpression, Node, VariableDeclarator } from "oxc-parser";
import { keyOf, pathOf, unwrap, type Name } from "../reading/nodes.js";
import { orderOf, type RunsAfter } from "../reading/order.js";
import { constsIn, type Script } from "../reading/scopes.js";
import { isUntouched } from "./changes.js";
import { isFoldable, TABLES, type Library } from "./library.js";
import { computedKey, listOf, literalValue } from "./literals.js";
import { isSealed, noteResult, objectsIn } from "./results.js";
import { isObject, known, outcomeOf, unknown, Unknown } from "../unknown.js";

/** A function of enumetic, and the entry that it comes from. */
interface Callee {
  readonly name: string;
  readonly entry: string;
}

/** What an imported name stands for. Each of these may throw `Unknown` or `Waiting`. */
export type Imported =
  | ({ readonly kind: "function"; readonly confirm: () => void } & Callee)
  | { readonly kind: "module"; readonly member: (name: string) => Imported }
  | { readonly kind: "variable"; readonly mayBeDefinition: () => boolean; readonly value: () => unknown };

/** What a top-level name imports; `undefined` if it is no import. */
export type FindImport = (name: string) => Imported | undefined;

/** The variable by which a script can name an object, or the object that holds it. */
export interface Owner {
  /** The path that names the object, such as `Perm` or `flags.Perm`. */
  readonly text: string;
  readonly root: string;
  readonly scope: Node;
  readonly isWhole: boolean;
}

export class Constants {
  readonly #outcomes = new Map<Node, unknown>();
  readonly #consts = new Map<Node, Map<string, VariableDeclarator>>();
  readonly #owners = new WeakMap<object, Owner>();
  readonly #unchanged = new Map<Node, boolean>();
  readonly #runsAfter: RunsAfter;

  constructor(
    readonly script: Script,
    private readonly library: (entry: string) => Library,
    private readonly findImport: FindImport,
  ) {
    this.#runsAfter = orderOf(script);
  }

  /** The constant value of an expression. It throws `Unknown` if there is none. */
  readonly valueOf = (node: Node): unknown => {
    if (!this.#outcomes.has(node))
      this.#outcomes.set(
        node,
        outcomeOf(() => this.#compute(unwrap(node))),
      );
    return known(this.#outcomes.get(node));
  };

  /** The name of the enumetic function that a node calls. */
  readonly findCallee = (node: Node): string | undefined => this.#calleeOf(node)?.name;

  #calleeOf(node: Node): Callee | undefined {
    if (node.type !== "CallExpression") return undefined;
    const found = outcomeOf(() => {
      const callee = this.#importedBy(node.callee);
      if (callee?.kind !== "function") return undefined;
      callee.confirm();
      return callee;
    });
    return found instanceof Unknown ? undefined : found;
  }

  ownerOf(value: object): Owner | undefined {
    return this.#owners.get(value);
  }

  /** Whether code at this place can read the object by that name. A later alias of it is not yet set. */
  isInReach({ root, scope, isWhole }: Owner, place: Node): boolean {
    if (!isWhole || this.script.findScope(root, place) !== scope) return false;
    const declarator = this.declaratorOf(root, scope);
    return !declarator || this.#runsAfter(place, declarator, scope);
  }

  /** A quick test that rules out most reads of members. */
  mayBeConstant(node: Node): boolean {
    const inner = unwrap(node);
    if (inner.type === "CallExpression") return this.findCallee(inner) !== undefined;
    const imported = outcomeOf(() => this.#importedBy(inner));
    if (imported instanceof Unknown) return false;
    if (imported) return imported.kind === "variable" && imported.mayBeDefinition();
    if (inner.type === "MemberExpression") return this.mayBeConstant(inner.object);
    return inner.type === "Identifier" && !!this.declaratorOf(inner.name, this.script.findScope(inner.name, inner));
  }

  declaratorOf(name: string, scope: Node | undefined): VariableDeclarator | undefined {
    if (scope && !this.#consts.has(scope)) this.#consts.set(scope, constsIn(this.script, scope));
    return scope && this.#consts.get(scope)!.get(name);
  }

  /** What a name, or a member of a module's name, imports. */
  #importedBy(node: Node): Imported | undefined {
    const inner = unwrap(node);
    if (inner.type === "Identifier") {
      const isTopLevel = this.script.findScope(inner.name, inner)?.type === "Program";
      return isTopLevel ? this.findImport(inner.name) : undefined;
    }
    if (inner.type !== "MemberExpression") return undefined;
    const [holder, key] = [this.#importedBy(inner.object), keyOf(inner.property, inner.computed)];
    return holder?.kind === "module" && key !== undefined ? holder.member(key) : undefined;
  }

  #compute(node: Node): unknown {
    if (node.type === "CallExpression") return this.#resultOf(node);
    if (node.type !== "Identifier" && node.type !== "MemberExpression") return literalValue(node, this.valueOf);
    const imported = this.#importedBy(node);
    if (imported) {
      const value = imported.kind === "variable" ? imported.value() : unknown("an argument is not constant");
      this.#noteOwner(value, pathOf(node)!, this.script.module.program);
      return value;
    }
    if (node.type === "Identifier") return this.#variable(node);
    const [holder, key] = [this.valueOf(node.object), computedKey(node.property, node.computed, this.valueOf)];
    return isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : unknown(`'${key}' is not a member`);
  }

  #noteOwner(value: unknown, text: string, scope: Node): void {
    if (!isObject(value) || this.#owners.get(value)?.isWhole) return;
    const root = /^[^.[]+/.exec(text)![0];
    this.#owners.set(value, { text, root, scope, isWhole: true });
    for (const part of objectsIn(value))
      if (!this.#owners.has(part)) this.#owners.set(part, { text, root, scope, isWhole: false });
  }

  #variable(use: Name): unknown {
    const { name } = use;
    const scope = this.script.findScope(name, use);
    if (name === "undefined" && !scope) return undefined;
    const declarator = this.declaratorOf(name, scope) ?? unknown(`'${name}' is not a const`);
    // This test also ends a cycle of definitions.
    if (!this.#runsAfter(use, declarator, scope!)) unknown(`'${name}' may be read before it is set`);
    const value = this.valueOf(declarator.init!);
    if (!isObject(value)) return value;
    if (!this.#unchanged.has(declarator)) {
      this.#noteOwner(value, name, scope!);
      this.#unchanged.set(declarator, isSealed(value) || isUntouched(this.script, declarator, value, this.findCallee));
    }
    return this.#unchanged.get(declarator) ? value : unknown(`'${name}' may have been changed`);
  }

  /**
   * The value of `Object.freeze` on a literal. On anything else the call would change an object that other code can
   * see.
   */
  #frozenLiteral({ callee, arguments: [argument, ...more] }: CallExpression): unknown {
    const isFreeze = pathOf(callee) === "Object.freeze" && !this.script.findScope("Object", callee);
    const isLiteral = argument && !more.length && /^(Array|Object)Expression$/.test(unwrap(argument).type);
    return isFreeze && isLiteral
      ? Object.freeze(this.valueOf(argument))
      : unknown("it needs another function's result");
  }

  #resultOf(call: CallExpression): unknown {
    const callee = this.#calleeOf(call);
    if (!callee) return this.#frozenLiteral(call);
    const { name, entry } = callee;
    const run = this.library(entry)[name];
    if (typeof run !== "function") unknown("the installed enumetic has no such function");
    if (!isFoldable(name) && !TABLES.has(name)) unknown(`the result of ${name} can't be written as a constant`);
    const values = listOf(call.arguments, this.valueOf);
    let result: unknown;
    try {
      result = run(...values);
    } catch (error) {
      const { name: kind, message } = error as Error;
      throw new Unknown(`it throws ${message}`, kind === "FaultError" ? { call, message } : undefined);
    }
    if (TABLES.has(name)) unknown("a range table can't be written as plain data");
    noteResult(result);
    return result;
  }
}

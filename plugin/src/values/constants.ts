// The values of expressions that are constant. Nothing runs here but enumetic's own functions.
import type { CallExpression, Node, ObjectExpression, TemplateLiteral, VariableDeclarator } from "oxc-parser";
import { isUntouched } from "./changes.js";
import type { Resolved } from "./imports.js";
import { FOLDABLE, TABLES, type Library } from "./library.js";
import { unwrap, type Module, type Name } from "./module.js";
import { operate } from "./operators.js";
import { orderOf } from "./uses.js";

/** Why an expression is left to run time. It is thrown, but is no `Error`, whose stack trace takes time. */
export class Unknown {
  constructor(
    readonly reason: string,
    /** The call that threw one of enumetic's faults, and the fault. */
    readonly fault?: { readonly call: Node; readonly message: string },
  ) {}
}

export interface Constants {
  /** A quick test that rules out most reads of members. */
  readonly mayBeConstant: (node: Node) => boolean;
  /** Throws `Unknown`. */
  readonly valueOf: (node: Node) => unknown;
  /** The top-level `const` that an object is, or lies inside. */
  readonly ownerOf: (value: object) => { readonly name: string; readonly isWhole: boolean } | undefined;
  /** Whether an object is the frozen result of a call, or frozen inside one. */
  readonly isDefined: (value: unknown) => boolean;
}

export const isObject = (value: unknown): value is Record<string, unknown> => Object(value) === value;

/** The objects in a value, itself included. */
function objectsIn(value: unknown, found: Set<object> = new Set()): Set<object> {
  if (!isObject(value) || found.has(value)) return found;
  found.add(value);
  for (const part of Object.values(value)) objectsIn(part, found);
  return found;
}

function topLevelConsts({ program }: Module): Map<string, VariableDeclarator> {
  const consts = new Map<string, VariableDeclarator>();
  for (const statement of program.body) {
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (declaration?.type !== "VariableDeclaration" || declaration.kind !== "const") continue;
    for (const each of declaration.declarations)
      if (each.id.type === "Identifier" && each.init) consts.set(each.id.name, each);
  }
  return consts;
}

export function constantsOf(file: Resolved, library: Library): Constants {
  const { module, findScope, findCallee } = file;
  const consts = topLevelConsts(module);
  const runsAfter = orderOf(module);
  const outcomes = new Map<Node, unknown>();
  const owners = new WeakMap<object, { name: string; isWhole: boolean }>();
  const defined = new WeakSet<object>();
  const unchanged = new Map<string, boolean>();

  function unknown(reason: string): never {
    throw new Unknown(reason);
  }

  function valueOf(node: Node): unknown {
    if (!outcomes.has(node)) {
      try {
        outcomes.set(node, compute(node));
      } catch (error) {
        if (!(error instanceof Unknown)) throw error;
        outcomes.set(node, error);
      }
    }
    const outcome = outcomes.get(node);
    if (outcome instanceof Unknown) throw outcome;
    return outcome;
  }

  function compute(node: Node): unknown {
    if (unwrap(node) !== node) return valueOf(unwrap(node));
    switch (node.type) {
      case "Literal":
        return "regex" in node ? unknown("a regular expression is no constant") : node.value;
      case "TemplateLiteral":
        return textOf(node);
      case "Identifier":
        return variable(node);
      case "ArrayExpression":
        return listOf(node.elements);
      case "ObjectExpression":
        return objectOf(node);
      case "MemberExpression":
        return member(valueOf(node.object), keyOf(node.property, node.computed));
      case "CallExpression":
        return resultOf(node);
      case "UnaryExpression":
      case "BinaryExpression": {
        const operands = node.type === "UnaryExpression" ? [node.argument] : [node.left, node.right];
        return operate(node.operator, operands.map(valueOf)) ?? unknown(`'${node.operator}' is not computed here`);
      }
      default:
        return unknown("an argument is not constant");
    }
  }

  function primitiveOf(node: Node): unknown {
    return isObject(valueOf(node)) ? unknown("an object is used as text") : valueOf(node);
  }

  function textOf({ quasis, expressions }: TemplateLiteral): string {
    const raw = quasis.map(({ value }: TemplateLiteral["quasis"][0]): string => value.cooked!);
    const text = String.raw({ raw }, ...expressions.map(primitiveOf));
    return text.length > 65_536 ? unknown("a template is too long") : text;
  }

  function keyOf(key: Node, isComputed: boolean): string {
    return key.type === "Identifier" && !isComputed ? key.name : String(primitiveOf(key));
  }

  function member(holder: unknown, key: string): unknown {
    return isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : unknown(`'${key}' is not a member`);
  }

  function listOf(elements: readonly (Node | null)[]): unknown[] {
    const list = elements.flatMap((element: Node | null): unknown[] => {
      if (element?.type !== "SpreadElement") return element ? [valueOf(element)] : unknown("a list has a hole");
      const spread = valueOf(element.argument);
      return Array.isArray(spread) ? spread : unknown("what is spread is no list");
    });
    return list.length > 1_000_000 ? unknown("a list is too long") : list;
  }

  function objectOf({ properties }: ObjectExpression): object {
    return Object.fromEntries(
      properties.flatMap((property: ObjectExpression["properties"][0]): [string, unknown][] => {
        if (property.type === "SpreadElement") return Object.entries(valueOf(property.argument) ?? {});
        const key = keyOf(property.key, property.computed);
        if (key === "__proto__" && !property.computed && !property.shorthand) unknown("an object sets its prototype");
        return [[key, valueOf(property.value)]];
      }),
    );
  }

  /** `Object.freeze` of a literal. On anything else it would change an object that other code can see. */
  function frozenLiteral({ callee, arguments: [argument, ...more] }: CallExpression): unknown {
    const isFreeze =
      callee.type === "MemberExpression" &&
      callee.object.type === "Identifier" &&
      callee.object.name === "Object" &&
      !findScope("Object", callee) &&
      keyOf(callee.property, callee.computed) === "freeze";
    const isLiteral = argument && !more.length && /^(Array|Object)Expression$/.test(unwrap(argument).type);
    return isFreeze && isLiteral ? Object.freeze(valueOf(argument)) : unknown("it needs another function's result");
  }

  function resultOf(call: CallExpression): unknown {
    const name = findCallee(call);
    if (name === undefined) return frozenLiteral(call);
    const run = library[name];
    if (typeof run !== "function") unknown("the installed enumetic has no such function");
    if (!FOLDABLE.has(name) && !TABLES.has(name)) unknown(`the result of ${name} is not plain data of its own`);
    const values = listOf(call.arguments);
    let result: unknown;
    try {
      result = run(...values);
    } catch (error) {
      const { name: kind, message } = error as Error;
      throw new Unknown(`it throws ${message}`, kind === "FaultError" ? { call, message } : undefined);
    }
    if (TABLES.has(name)) unknown("a table has a hidden index");
    if (Object.isFrozen(result)) for (const part of objectsIn(result)) if (Object.isFrozen(part)) defined.add(part);
    return result;
  }

  function variable(use: Name): unknown {
    const { name } = use;
    const scope = findScope(name, use);
    if (name === "undefined" && !scope) return undefined;
    const declarator = scope === module.program ? consts.get(name) : undefined;
    if (!declarator) return unknown(`'${name}' is not a top-level const of this file`);
    // This test also ends a cycle of definitions.
    if (!runsAfter(use, declarator)) unknown(`'${name}' may be read before it is set`);
    const value = valueOf(declarator.init!);
    if (!isObject(value)) return value;
    if (!unchanged.has(name)) {
      for (const part of objectsIn(value)) if (!owners.has(part)) owners.set(part, { name, isWhole: part === value });
      unchanged.set(name, isSealed(value) || isUntouched(file, declarator, value, isSealed));
    }
    return unchanged.get(name) ? value : unknown(`'${name}' may have been changed`);
  }

  function isSealed(value: unknown): boolean {
    return !isObject(value) || defined.has(value) || (Object.isFrozen(value) && Object.values(value).every(isSealed));
  }

  function mayBeConstant(node: Node): boolean {
    const inner = unwrap(node);
    if (inner.type === "MemberExpression") return mayBeConstant(inner.object);
    return inner.type === "Identifier" ? consts.has(inner.name) : findCallee(inner) !== undefined;
  }

  return {
    mayBeConstant,
    valueOf,
    ownerOf: (value: object): ReturnType<Constants["ownerOf"]> => owners.get(value),
    isDefined: (value: unknown): boolean => isObject(value) && defined.has(value),
  };
}

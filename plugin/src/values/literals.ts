// The values of lists, objects, templates and operators, given a way to find the values of their parts.
import type { Node, ObjectExpression, TemplateLiteral } from "oxc-parser";
import { operate } from "./operators.js";
import { isObject, unknown } from "../unknown.js";

export type ValueOf = (node: Node) => unknown;

function primitiveOf(node: Node, valueOf: ValueOf): unknown {
  return isObject(valueOf(node)) ? unknown("an object is used as text") : valueOf(node);
}

export function computedKey(key: Node, isComputed: boolean, valueOf: ValueOf): string {
  return key.type === "Identifier" && !isComputed ? key.name : String(primitiveOf(key, valueOf));
}

function textOf({ quasis, expressions }: TemplateLiteral, valueOf: ValueOf): string {
  const raw = quasis.map(({ value }) => value.cooked!);
  const text = String.raw({ raw }, ...expressions.map((part) => primitiveOf(part, valueOf)));
  return text.length > 65_536 ? unknown("a template is too long") : text;
}

export function listOf(elements: readonly (Node | null)[], valueOf: ValueOf): unknown[] {
  const list = elements.flatMap((element) => {
    if (element?.type !== "SpreadElement") return element ? [valueOf(element)] : unknown("a list has a hole");
    const spread = valueOf(element.argument);
    return Array.isArray(spread) ? spread : unknown("what is spread is no list");
  });
  return list.length > 1_000_000 ? unknown("a list is too long") : list;
}

function objectOf({ properties }: ObjectExpression, valueOf: ValueOf): object {
  return Object.fromEntries(
    properties.flatMap((property): [string, unknown][] => {
      if (property.type === "SpreadElement") return Object.entries(valueOf(property.argument) ?? {});
      const key = computedKey(property.key, property.computed, valueOf);
      if (key === "__proto__" && !property.computed && !property.shorthand) unknown("an object sets its prototype");
      return [[key, valueOf(property.value)]];
    }),
  );
}

export function literalValue(node: Node, valueOf: ValueOf): unknown {
  switch (node.type) {
    case "Literal":
      return "regex" in node ? unknown("a regular expression is no constant") : node.value;
    case "TemplateLiteral":
      return textOf(node, valueOf);
    case "ArrayExpression":
      return listOf(node.elements, valueOf);
    case "ObjectExpression":
      return objectOf(node, valueOf);
    case "UnaryExpression":
    case "BinaryExpression": {
      const operands = node.type === "UnaryExpression" ? [node.argument] : [node.left, node.right];
      return operate(node.operator, operands.map(valueOf)) ?? unknown(`'${node.operator}' is not computed here`);
    }
    default:
      return unknown("an argument is not constant");
  }
}

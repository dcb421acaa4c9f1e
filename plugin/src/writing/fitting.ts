// Puts a value's text where an expression stood, so that it can't run into the code around it.
import type { Node } from "oxc-parser";
import { ancestorsOf, placeOf } from "../reading/nodes.js";

/** The kinds of node in which any expression but a sequence can stand without parentheses. */
const ROOMY = new Set(
  `VariableDeclarator ArrayExpression Property PropertyDefinition SpreadElement ReturnStatement SwitchCase
  TemplateLiteral JSXExpressionContainer ParenthesizedExpression AssignmentExpression AssignmentPattern
  ConditionalExpression SequenceExpression ArrowFunctionExpression ExportDefaultDeclaration`.split(/\s+/),
);

const LISTS = /^(Program|BlockStatement|StaticBlock|TSModuleBlock|SwitchCase)$/;

/** A pure annotation marks a whole chain of calls, so a call that has one is closed off like the rest. */
function needsParentheses(node: Node, text: string): boolean {
  const parent = node.parent! as Node & { arguments?: Node[]; property?: Node };
  if (text.startsWith("{")) return true;
  if (ROOMY.has(parent.type) || parent.arguments?.includes(node) || parent.property === node) return false;
  const isOperand = parent.type === "BinaryExpression" || parent.type === "LogicalExpression";
  return !/^("|true|false)/.test(text) && !(isOperand && /^\d/.test(text));
}

/** The text to put in place of `node`, with the parentheses and gaps that it needs there. */
export function fitted(code: string, node: Node, source: string): string {
  // An annotation helps nothing inside an operand, and after a `/` Rolldown prints it as the start of a line comment.
  const text = /^(Binary|Member)Expression$/.test(placeOf(node)[1].type) ? source.replace(/^\/\*.*?\*\/ /, "") : source;
  const wrapped = needsParentheses(node, text) ? `(${text})` : text;
  return gapBefore(code, node, true) + wrapped + (/[\w$]/.test(code[node.end] ?? "") ? " " : "");
}

/**
 * The semicolon or space that keeps new text apart from the code before it. `mayGoOn` is for text that may not start
 * with a name.
 */
export function gapBefore(code: string, node: Node, mayGoOn: boolean): string {
  const startsStatement = ancestorsOf(node).some(
    ({ type, start, parent }) => type === "ExpressionStatement" && start === node.start && LISTS.test(parent!.type),
  );
  // With no semicolon above, a bracket or a minus would go on from the line before. A string would be a directive.
  return mayGoOn && startsStatement ? ";" : /[\w$/]/.test(code[node.start - 1] ?? "") ? " " : "";
}

export function isExponent(node: Node): boolean {
  const [outer, parent] = placeOf(node) as [Node, Node & { operator?: string; right?: Node }];
  return parent.right === outer && !!parent.operator?.startsWith("**");
}

const PURE = /\/\* ?[@#]__PURE__ ?\*\/ *$/;

/** The length of the user's own pure annotation before a call, unless that is meant for a call chained on it. */
export function annotationBefore(code: string, node: Node): number {
  const isChained = ancestorsOf(node).some(({ type, start }) => type === "CallExpression" && start === node.start);
  return isChained ? 0 : (PURE.exec(code.slice(Math.max(0, node.start - 64), node.start))?.[0].length ?? 0);
}

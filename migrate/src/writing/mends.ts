// The edits that a use needs: a member as a type, a reverse look-up, and a type that relied on widening.
import ts from "typescript";
import type { Enum } from "../reading/enums.js";
import type { Source } from "../reading/project.js";
import type { Use, Uses } from "../reading/uses.js";
import { hasModifier, isTypeScript, type Access } from "../syntax.js";
import { insert, type Edit } from "./edits.js";

/** Edits that stand as long as one of their enums moves. */
export interface Mend {
  readonly source: Source;
  /** No two mends of a file have the same. */
  readonly key: string;
  readonly of: readonly Enum[];
  readonly edits: (nameFor: (name: string) => string) => Edit[];
}

export function mendAt(source: Source, node: ts.Node, kind: string, of: readonly Enum[], edits: Mend["edits"]): Mend {
  return { source, key: `${source.file.fileName}:${node.pos}:${node.end}:${kind}`, of, edits };
}

/** Whether `expression as Type` can stand here with no parentheses. */
function hasRoom(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
  if (ts.isBinaryExpression(parent))
    return parent.right === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return [
    ts.isVariableDeclaration,
    ts.isPropertyAssignment,
    ts.isPropertyDeclaration,
    ts.isArrayLiteralExpression,
    ts.isReturnStatement,
    ts.isArrowFunction,
    ts.isParenthesizedExpression,
    ts.isBindingElement,
    ts.isJsxExpression,
  ].some((is: (node: ts.Node) => boolean): boolean => is(parent));
}

export function castEdits(node: ts.Node, type: string): Edit[] {
  const isLoose = ts.isBinaryExpression(node) || ts.isConditionalExpression(node) || ts.isYieldExpression(node);
  const [open, close] = hasRoom(node) ? ["", ""] : ["(", ")"];
  // With no semicolon above, a parenthesis would go on from the line before.
  const statement = ts.findAncestor(node, ts.isExpressionStatement);
  const guard =
    open &&
    statement?.getStart() === node.getStart() &&
    !statement.getText().endsWith(";") &&
    "statements" in statement.parent
      ? ";"
      : "";
  return [
    insert(node.getStart(), guard + open + (isLoose ? "(" : "")),
    insert(node.end, `${isLoose ? ")" : ""} as ${type}${close}`),
  ];
}

/** Whether any text, or `undefined`, does as well here as `string` did. */
function takesAnything(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isTemplateSpan(parent) || ts.isTypeOfExpression(parent) || ts.isExpressionStatement(parent)) return true;
  if (ts.isPropertyAccessExpression(parent)) return !!parent.questionDotToken;
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    return (
      [parent.left, parent.right].some(
        (side: ts.Node): boolean => ts.isStringLiteralLike(side) || ts.isTemplateExpression(side),
      ) ||
      (parent.right === node && ts.isBinaryExpression(parent.left) && takesAnything(parent.left.right))
    );
  }
  return ts.isCallExpression(parent) && parent.expression.getText().startsWith("console.");
}

function reverseLookUp({ of, node, source }: Use<ts.ElementAccessExpression>): Mend {
  const key = node.argumentExpression;
  const isSequence = ts.isBinaryExpression(key) && key.operatorToken.kind === ts.SyntaxKind.CommaToken;
  const bracket = source.file.text.lastIndexOf("[", key.pos);
  return mendAt(source, node, "nameOf", [of], (nameFor: (name: string) => string): Edit[] => {
    // The enum's look-up was typed `string`, though it may give `undefined`.
    const [before, after] = takesAnything(node) ? [] : castEdits(node, "string");
    return [
      insert(node.getStart(), `${before?.text ?? ""}${nameFor("nameOf")}(`),
      {
        start: node.questionDotToken?.getStart() ?? bracket,
        end: bracket + 1,
        text: `,${/\s/.test(source.file.text[key.pos]) ? "" : " "}${isSequence ? "(" : ""}`,
      },
      { start: node.end - 1, end: node.end, text: `${isSequence ? ")" : ""})${after?.text ?? ""}` },
    ];
  });
}

export type Annotatable = ts.VariableDeclaration | ts.PropertyDeclaration | ts.ParameterDeclaration;

export const isAnnotatable = (node: ts.Node): node is Annotatable =>
  (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isParameter(node)) &&
  !node.type &&
  !!node.initializer;

/** The type as its declaration's file can write it, if that is short and names no single member. */
export function typeText({ checker }: Source, type: ts.Type, at: ts.Node): string | undefined {
  const flags =
    ts.TypeFormatFlags.NoTruncation |
    ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
    ts.TypeFormatFlags.UseFullyQualifiedType;
  const parts = type.isUnion() && !(type.flags & ts.TypeFlags.EnumLiteral) ? type.types : [type];
  const text = checker.typeToString(type, at, flags);
  const isMember = ({ symbol }: ts.Type): boolean =>
    !!symbol && (symbol.flags & ts.SymbolFlags.EnumMember) !== 0 && text.includes(`.${symbol.name}`);
  return text.length > 80 || /[{(]|\bany\b/.test(text) || parts.some(isMember) ? undefined : text;
}

/** Writes the type that the compiler gave a declaration before the move. */
export function annotation(source: Source, node: Annotatable, of: readonly Enum[]): Mend | undefined {
  const { name } = node;
  if (!isTypeScript(source.file) || ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name)) return undefined;
  const text = typeText(source, source.checker.getTypeAtLocation(name), node);
  const end = (node as ts.PropertyDeclaration).questionToken?.end ?? name.end;
  return text === undefined
    ? undefined
    : mendAt(source, node, "annotation", of, (): Edit[] => [insert(end, `: ${text}`)]);
}

/** The expression with the choices around it that may have its value. */
export function withChoices(node: ts.Node): ts.Node {
  const { parent } = node;
  const isChoice = ts.isConditionalExpression(parent)
    ? parent.condition !== node
    : ts.isBinaryExpression(parent) && /^(\|\||&&|\?\?)$/.test(parent.operatorToken.getText());
  return isChoice || ts.isParenthesizedExpression(parent) ? withChoices(parent) : node;
}

/** `let color = Color.Red` had the type of the whole enum, and would now have that of one member. */
function lostWidening({ of, node, source }: Use<Access>): Mend | undefined {
  const value = withChoices(node);
  const { parent } = value;
  if (!isAnnotatable(parent) || parent.initializer !== value) return undefined;
  const isFixed =
    ts.getCombinedNodeFlags(parent) & ts.NodeFlags.Constant ||
    (ts.isPropertyDeclaration(parent) && hasModifier(parent, ts.ModifierFlags.Readonly));
  const isFromContext =
    ts.isParameter(parent) &&
    ts.isExpression(parent.parent as ts.Node) &&
    source.checker.getContextualType(parent.parent as ts.Expression);
  return isFixed || isFromContext ? undefined : annotation(source, parent, [of]);
}

/** `as const` is only for literals and the members of an enum. */
function constAssertion({ of, node, source }: Use<Access>): Mend | undefined {
  const assertion = ts.findAncestor(
    node.parent,
    (above: ts.Node): boolean | "quit" =>
      ts.isAssertionExpression(above) || (!ts.isParenthesizedExpression(above) && "quit"),
  );
  if (!assertion || !ts.isAssertionExpression(assertion) || !ts.isConstTypeReference(assertion.type)) return undefined;
  const { expression } = assertion;
  const [start, end] = ts.isAsExpression(assertion)
    ? [expression.end, assertion.end]
    : [assertion.getStart(), expression.getStart()];
  return mendAt(source, assertion, "const", [of], (): Edit[] => [{ start, end, text: "" }]);
}

/** The mends that are needed whatever the checker will say. */
export function firstMends({ memberTypes, reverse, reads }: Uses): Mend[] {
  const outsideEnums = reads.filter(({ node }: Use): boolean => !ts.findAncestor(node, ts.isEnumMember));
  return [
    ...memberTypes.map(({ of, node, source }: Use): Mend =>
      mendAt(source, node, "typeof", [of], (): Edit[] => [insert(node.getStart(), "typeof ")]),
    ),
    ...reverse.map(reverseLookUp),
    ...outsideEnums.flatMap((read: Use<Access>): Mend | [] => constAssertion(read) ?? lostWidening(read) ?? []),
  ];
}

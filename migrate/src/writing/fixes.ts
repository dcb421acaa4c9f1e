// The edits that a use of an enum needs: `typeof` for a member as a type, and a written type where code relied on
// widening.
import ts from "typescript";
import type { Enum } from "../reading/enums.js";
import { projectWith, type Source } from "../reading/workspace.js";
import type { Use, Uses } from "../reading/uses.js";
import { hasModifier, isTypeScript, withChoices, type Access } from "../syntax.js";
import { insert, type Edit } from "./edits.js";

/** Edits that stand as long as one of their enums moves. */
export interface Fix {
  readonly source: Source;
  readonly node: ts.Node;
  readonly kind: "annotation" | "cast" | "typeof" | "const" | "definite";
  /** The fix's identity. No two fixes have the same key. */
  readonly key: string;
  readonly of: readonly Enum[];
  readonly edits: readonly Edit[];
}

export function fixAt(
  source: Source,
  node: ts.Node,
  kind: Fix["kind"],
  of: readonly Enum[],
  edits: readonly Edit[],
): Fix {
  return { source, node, kind, key: `${source.file.fileName}:${node.pos}:${node.end}:${kind}`, of, edits };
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
    ts.isParameter,
    ts.isArrayLiteralExpression,
    ts.isReturnStatement,
    ts.isArrowFunction,
    ts.isParenthesizedExpression,
    ts.isBindingElement,
    ts.isJsxExpression,
  ].some((is) => is(parent));
}

function castEdits(node: ts.Node, type: string): Edit[] {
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

export type Annotatable = ts.VariableDeclaration | ts.PropertyDeclaration | ts.ParameterDeclaration;

export const isAnnotatable = (node: ts.Node): node is Annotatable =>
  (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isParameter(node)) &&
  !node.type &&
  !!node.initializer;

/** The type as it can be written at a place, if that is short, names no single member, and has only names in scope. */
export function typeText({ checker }: Source, type: ts.Type, at: ts.Node): string | undefined {
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType;
  const parts = type.isUnion() && !(type.flags & ts.TypeFlags.EnumLiteral) ? type.types : [type];
  const text = checker.typeToString(type, at, flags);
  const isMember = ({ symbol }: ts.Type): boolean =>
    !!symbol && (symbol.flags & ts.SymbolFlags.EnumMember) !== 0 && text.includes(`.${symbol.name}`);
  if (text.length > 80 || /[{(]|\bany\b/.test(text) || parts.some(isMember)) return undefined;
  const isInScope = (name: string): boolean =>
    !!checker.resolveName(name, at, ts.SymbolFlags.Type | ts.SymbolFlags.Namespace, false);
  return (text.replace(/"[^"]*"/g, "").match(/(?<![\w$.])[A-Z][\w$]*/g) ?? []).every(isInScope) ? text : undefined;
}

/** Writes the type that the compiler gave a declaration before the move. */
export function annotation(source: Source, node: Annotatable, of: readonly Enum[]): Fix | undefined {
  const { name } = node;
  if (!isTypeScript(source.file) || ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name)) return undefined;
  const text = typeText(source, source.checker.getTypeAtLocation(name), node);
  const end = (node as ts.PropertyDeclaration).questionToken?.end ?? name.end;
  return text === undefined ? undefined : fixAt(source, node, "annotation", of, [insert(end, `: ${text}`)]);
}

/** Writes the return type that the compiler gave a function before the move. */
export function returnAnnotation(source: Source, node: ts.Node, of: readonly Enum[]): Fix | undefined {
  const own = isAnnotatable(node) ? node.initializer! : node;
  if (
    !isTypeScript(source.file) ||
    !ts.isFunctionLike(own) ||
    own.type ||
    ts.isConstructorDeclaration(own) ||
    ts.isSetAccessor(own)
  )
    return undefined;
  const closing = own.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
  const type = source.checker.getSignatureFromDeclaration(own)?.getReturnType();
  const text = closing && type && typeText(source, type, own);
  return text ? fixAt(source, own, "annotation", of, [insert(closing.end, `: ${text}`)]) : undefined;
}

export function cast(source: Source, node: ts.Node, type: string, of: readonly Enum[]): Fix {
  return fixAt(source, node, "cast", of, castEdits(node, type));
}

/** Leaves out each cast of a value whose declaration gets its type written anyway. */
export function withoutNeedlessCasts(fixes: readonly Fix[]): Fix[] {
  const annotated = new Set(
    fixes.flatMap<ts.Node>(({ kind, node }) => (kind === "annotation" && isAnnotatable(node) ? node : [])),
  );
  return fixes.filter(({ kind, node }) => kind !== "cast" || !annotated.has(withChoices(node).parent));
}

function isTypedByContext({ checker }: Source, node: ts.Node): boolean {
  const holder: ts.Node = node.parent;
  return ts.isParameter(node) && ts.isExpression(holder) && !!checker.getContextualType(holder);
}

/**
 * The fix for a declaration such as `let color = Color.Red`, which had the whole enum's type and would now have one
 * member's.
 */
function lostWidening({ of, node, source }: Use<Access>): Fix | undefined {
  const value = withChoices(node);
  const { parent } = value;
  if ((parent as ts.VariableDeclaration).initializer !== value) return undefined;
  if (ts.isBindingElement(parent)) {
    // A parameter with no type gets one from the defaults in its pattern.
    const whole = ts.walkUpBindingElementsAndPatterns(parent);
    const isUntyped = ts.isParameter(whole) && !whole.type && !isTypedByContext(source, whole);
    return isUntyped && isTypeScript(source.file) ? cast(source, node, node.expression.getText(), [of]) : undefined;
  }
  if (!isAnnotatable(parent)) return undefined;
  const isFixed =
    ts.getCombinedNodeFlags(parent) & ts.NodeFlags.Constant ||
    (ts.isPropertyDeclaration(parent) && hasModifier(parent, ts.ModifierFlags.Readonly));
  return isFixed || isTypedByContext(source, parent) ? undefined : annotation(source, parent, [of]);
}

/** Removes `as const` after a member, since it is only allowed on literals and the members of a native enum. */
function constAssertion({ of, node, source }: Use<Access>): Fix | undefined {
  const assertion = ts.findAncestor(
    node.parent,
    (above) => ts.isAssertionExpression(above) || (!ts.isParenthesizedExpression(above) && "quit"),
  );
  if (!assertion || !ts.isAssertionExpression(assertion) || !ts.isConstTypeReference(assertion.type)) return undefined;
  const { expression } = assertion;
  const [start, end] = ts.isAsExpression(assertion)
    ? [expression.end, assertion.end]
    : [assertion.getStart(), expression.getStart()];
  return fixAt(source, assertion, "const", [of], [{ start, end, text: "" }]);
}

/**
 * Adds `!` to a look-up. Under `noUncheckedIndexedAccess`, only a native enum is known to have a name for each of its
 * own values.
 */
function sureLookUp({ of, node, source }: Use<ts.ElementAccessExpression>): Fix | [] {
  const { checker, file } = source;
  const isChecked = !!projectWith("noUncheckedIndexedAccess", source);
  const wasSure = isChecked && checker.getTypeAtLocation(node).flags & ts.TypeFlags.String;
  const isNeeded =
    wasSure && isTypeScript(file) && !ts.isNonNullExpression(node.parent) && !ts.isTemplateSpan(node.parent);
  return isNeeded ? fixAt(source, node, "definite", [of], [insert(node.end, "!")]) : [];
}

/** The fixes that are needed whatever the checker will say. */
export function firstFixes({ memberTypes, lookUps, reads }: Uses): Fix[] {
  const outsideEnums = reads.filter(({ node }) => !ts.findAncestor(node, ts.isEnumMember));
  return [
    ...memberTypes.map(({ of, node, source }) =>
      fixAt(source, node, "typeof", [of], [insert(node.getStart(), "typeof ")]),
    ),
    ...lookUps.flatMap(sureLookUp),
    ...outsideEnums.flatMap((read) => constAssertion(read) ?? lostWidening(read) ?? []),
  ];
}

// What each member's value is written as. An expression is kept only where enumetic computes what the compiler did.
import { calc } from "enumetic";
import ts from "typescript";
import type { Enum, Enums, Member } from "../reading/enums.js";
import { isAccess, isName, keyOf, unwrapped, targetOf } from "../syntax.js";

export type Value =
  | { readonly kind: "automatic" }
  /** Source text that stays as it is: a literal, or a name from outside. */
  | { readonly kind: "code"; readonly text: string }
  /** An expression of enumetic's, and the names in it that come from outside. */
  | { readonly kind: "expression"; readonly text: string; readonly outside: readonly Outside[] }
  /** The compiler's value, and perhaps the source that it stands for. */
  | { readonly kind: "constant"; readonly was: string | undefined };

/** A name of the scope, or with `key` a member of an object there. `text` is how the file names the former. */
export interface Outside {
  readonly name: string;
  readonly key: string | undefined;
  readonly text: string;
  readonly value: unknown;
  readonly of: Enum | undefined;
}

const inExpression = (name: string): string => (isName(name) ? name : `'${name}'`);

/** The value of a name: a member's, or that of a `const` which the compiler knows. */
function constantOf(checker: ts.TypeChecker, node: ts.Expression, symbol: ts.Symbol | undefined): unknown {
  const declaration = symbol?.valueDeclaration;
  if (declaration && ts.isEnumMember(declaration)) return checker.getConstantValue(declaration);
  const type = checker.getTypeAtLocation(node);
  return type.isLiteral() ? type.value : undefined;
}

export function scopeOf(outside: readonly Outside[]): Record<string, unknown> {
  const scope: Record<string, unknown> = {};
  for (const { name, key, value } of outside)
    scope[name] = key === undefined ? value : { ...(scope[name] as object), [key]: value };
  return scope;
}

/** An initialiser as enumetic's text. It notes in `outside` each name that is no member of this enum. */
function translated(found: Enum, enums: Enums, node: ts.Expression, outside: Outside[]): string {
  const { checker } = found.source;
  const part = (inner: ts.Expression): string => translated(found, enums, inner, outside);
  if (ts.isParenthesizedExpression(node)) return `(${part(node.expression)})`;
  if (ts.isPrefixUnaryExpression(node)) return ts.tokenToString(node.operator) + part(node.operand);
  if (ts.isBinaryExpression(node)) return `${part(node.left)} ${node.operatorToken.getText()} ${part(node.right)}`;
  if (!ts.isIdentifier(node) && !isAccess(node)) return node.getText();
  const symbol = targetOf(checker, ts.isElementAccessExpression(node) ? node.argumentExpression : node);
  const [of, value] = [enums.of(symbol), constantOf(checker, node, symbol)];
  const key = ts.isIdentifier(node) ? node.text : keyOf(node)!;
  if (of === found) return inExpression(key);
  if (ts.isIdentifier(node) || !(symbol && symbol.flags & ts.SymbolFlags.EnumMember)) {
    outside.push({ name: key, key: undefined, text: node.getText(), value, of: undefined });
    return key;
  }
  const name = isAccess(node.expression) ? keyOf(node.expression)! : node.expression.getText();
  outside.push({ name, key, text: node.expression.getText(), value, of });
  return `${name}.${inExpression(key)}`;
}

function gives(text: string, scope: object, value: unknown): boolean {
  try {
    return calc(text, scope as Record<string, number>) === value;
  } catch {
    return false;
  }
}

function isLiteral(node: ts.Expression): boolean {
  const isNegated = ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken;
  return ts.isLiteralExpression(isNegated ? node.operand : node);
}

/** The members' values for an `as const` object, in which only a literal has a literal's type. */
export function literalValuesOf({ members }: Enum): Value[] {
  return members.map(({ node: { initializer } }) =>
    initializer && isLiteral(initializer)
      ? { kind: "code", text: initializer.getText() }
      : { kind: "constant", was: initializer?.getText() },
  );
}

/** `canName` says whether a name from outside is in scope where the enum is defined. If not, the value is written out. */
export function valuesOf(found: Enum, enums: Enums, canName: (outside: Outside) => boolean): Value[] {
  const earlier: Record<string, unknown> = Object.create(null);
  const used = new Set<unknown>();
  function valueOf({ node: { initializer }, value }: Member): Value {
    // enumetic refuses an automatic value that repeats an earlier one.
    if (!initializer) return used.has(value) ? { kind: "constant", was: undefined } : { kind: "automatic" };
    if (isLiteral(initializer)) return { kind: "code", text: initializer.getText() };
    const outside: Outside[] = [];
    const text = translated(found, enums, initializer, outside);
    if (!outside.every(canName)) return { kind: "constant", was: initializer.getText() };
    const isOneName =
      outside.length === 1 && (ts.isIdentifier(unwrapped(initializer)) || isAccess(unwrapped(initializer)));
    if (isOneName && outside[0].value === value) return { kind: "code", text: initializer.getText() };
    const scope = outside.length ? { ...scopeOf(outside), ...earlier } : earlier;
    const isSame = found.isNumeric && gives(text, scope, value);
    return isSame ? { kind: "expression", text, outside } : { kind: "constant", was: initializer.getText() };
  }
  return found.members.map((member) => {
    const written = valueOf(member);
    earlier[member.name] = member.value;
    used.add(member.value);
    return written;
  });
}

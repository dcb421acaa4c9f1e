// Whether a statement may do anything when its module loads. Only the forms listed here are harmless, and no call is
// followed. So any call, `new`, property read or iteration is an effect, and so is reading an import or a global.
import ts from "typescript";
import { hasModifier, isAccess, isLink, isWritten, nodesIn, targetOf, unwrapped } from "../syntax.js";
import { moves, type Enums } from "./enums.js";
import type { Source } from "./workspace.js";

const PRIMITIVE: ts.TypeFlags =
  ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike | ts.TypeFlags.BooleanLike;

const KEYWORD_VALUE: RegExp = /^(true|false|null|undefined|NaN|Infinity)$/;

/** The operands of an operator or a template, unless that writes to one. */
function operandsOf(node: ts.Expression): readonly ts.Expression[] | undefined {
  if (ts.isTemplateExpression(node)) return node.templateSpans.map(({ expression }) => expression);
  if (ts.isBinaryExpression(node) && !isWritten(node.left)) return [node.left, node.right];
  return ts.isPrefixUnaryExpression(node) && !isWritten(node.operand) ? [node.operand] : undefined;
}

export function hasEffect({ checker, file }: Source, enums: Enums, statement: ts.Statement): boolean {
  function isOwnVariable(name: ts.Identifier): boolean {
    const declaration = targetOf(checker, name)?.valueDeclaration;
    return declaration?.getSourceFile() === file && !hasModifier(declaration, ts.ModifierFlags.Ambient);
  }

  /** The one harmless property read: a member of an enum that can't change, and that is not declared further down. */
  function isFixedMember(read: ts.Node): boolean {
    const symbol = targetOf(checker, ts.isElementAccessExpression(read) ? read.argumentExpression : read);
    const found = symbol && symbol.flags & ts.SymbolFlags.EnumMember ? enums.of(symbol) : undefined;
    return !!found && (found.isConst || moves(found)) && (found.source.file !== file || found.node.end <= read.pos);
  }

  /** An operator or a computed key would call the `toString` or `valueOf` of an object. */
  function isPlainPrimitive(node: ts.Expression): boolean {
    return isPlain(node) && (checker.getTypeAtLocation(unwrapped(node)).flags & PRIMITIVE) !== 0;
  }

  function isPlainMember(member: ts.ObjectLiteralElementLike | ts.ClassElement): boolean {
    const { name } = member;
    if (name && ts.isComputedPropertyName(name) && !isPlainPrimitive(name.expression)) return false;
    if (ts.isShorthandPropertyAssignment(member)) return isOwnVariable(member.name);
    if (ts.isPropertyAssignment(member)) return isPlain(member.initializer);
    if (ts.isPropertyDeclaration(member) && hasModifier(member, ts.ModifierFlags.Static))
      return !member.initializer || isPlain(member.initializer);
    return !ts.isSpreadAssignment(member) && !ts.isClassStaticBlockDeclaration(member);
  }

  function isPlainClass(node: ts.ClassLikeDeclaration): boolean {
    const hasBase = node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    return !hasBase && !nodesIn(node, ts.isDecorator).length && node.members.every(isPlainMember);
  }

  function isPlain(expression: ts.Expression): boolean {
    const node = unwrapped(expression);
    if (ts.isLiteralExpression(node) || ts.isFunctionLike(node)) return true;
    if (ts.isArrayLiteralExpression(node)) return node.elements.every(isPlain);
    if (ts.isObjectLiteralExpression(node)) return node.properties.every(isPlainMember);
    if (ts.isClassExpression(node)) return isPlainClass(node);
    if (isAccess(node)) return isFixedMember(node);
    const operands = operandsOf(node);
    if (operands) return operands.every(isPlainPrimitive);
    return KEYWORD_VALUE.test(node.getText()) || (ts.isIdentifier(node) && isOwnVariable(node));
  }

  function onlyDeclares(node: ts.Node): boolean {
    if (hasModifier(node, ts.ModifierFlags.Ambient)) return true;
    if (ts.isVariableStatement(node)) {
      return node.declarationList.declarations.every(
        ({ name, initializer }) => ts.isIdentifier(name) && (!initializer || isPlain(initializer)),
      );
    }
    if (ts.isClassDeclaration(node)) return isPlainClass(node);
    if (ts.isEnumDeclaration(node)) return node.members.every((each) => checker.getConstantValue(each) !== undefined);
    if (ts.isExportAssignment(node) || ts.isExpressionStatement(node)) return isPlain(node.expression);
    // What an import loads is judged in `graph.ts`.
    return [isLink, ts.isFunctionDeclaration, ts.isInterfaceDeclaration, ts.isTypeAliasDeclaration].some((is) =>
      is(node),
    );
  }

  return !onlyDeclares(statement);
}

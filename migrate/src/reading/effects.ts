// Whether loading a module may do anything that code outside it could notice. What can't be shown to be harmless counts.
import ts from "typescript";
import {
  callsEnumetic,
  hasModifier,
  isAccess,
  isLink,
  isWritten,
  rootOf,
  shortCircuits,
  targetOf,
  unwrapped,
} from "../syntax.js";
import type { Source } from "./workspace.js";

/** The language's own library, as `lib.es2015.core.d.ts` is. It has no input or output. */
const isBuiltIn = (node: ts.Node | undefined): boolean =>
  /\/lib\.es[^/]*\.d\.ts$/.test(node?.getSourceFile().fileName ?? "");

/** The few built-ins that run other code, or run it later. */
const RUNS_MORE = /^(eval|Function|Promise|Reflect|Atomics)\b|\.(call|apply|then)$/;

const isAmbient = (node: ts.Node): boolean =>
  node.getSourceFile().isDeclarationFile || hasModifier(node, ts.ModifierFlags.Ambient);

/** Whether a node runs only under some condition, as a read does after `typeof window !== "undefined"`. */
function isGuarded(node: ts.Node): boolean {
  return !!ts.findAncestor(node, (above) => {
    const { parent } = above;
    if (!parent || ts.isTypeOfExpression(parent) || ts.isTryStatement(parent)) return !!parent;
    if (ts.isBinaryExpression(parent)) return parent.right === above && shortCircuits(parent);
    return ts.isIfStatement(parent)
      ? parent.expression !== above
      : ts.isConditionalExpression(parent) && parent.condition !== above;
  });
}

class Loading {
  /** The code that may run. It grows by each function that is called. */
  readonly #running: Set<ts.Node>;
  readonly #checker: ts.TypeChecker;

  constructor(private readonly source: Source) {
    this.#checker = source.checker;
    this.#running = new Set(source.file.statements);
  }

  /** Whether an expression is, or is part of, an object that other modules hold. */
  #isShared(expression: ts.Expression): boolean {
    const root = rootOf(expression);
    if (!ts.isIdentifier(root) || root.text === "undefined") return false;
    const declaration = targetOf(this.#checker, root)?.valueDeclaration;
    if (!declaration) return true;
    const isLocal = !!ts.findAncestor(declaration.parent, ts.isFunctionLike);
    return isAmbient(declaration) || (!isLocal && declaration.getSourceFile() !== this.source.file);
  }

  /** The same, unless it is a primitive or a member of a built-in such as `Math`. */
  #mayBeChanged(expression: ts.Expression): boolean {
    const { flags } = this.#checker.getBaseTypeOfLiteralType(this.#checker.getTypeAtLocation(expression));
    const isPrimitive =
      flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike | ts.TypeFlags.EnumLike);
    const inner = unwrapped(expression);
    const isNamespace = ts.isIdentifier(inner) && isBuiltIn(targetOf(this.#checker, inner)?.valueDeclaration);
    return !isPrimitive && !isNamespace && this.#isShared(expression);
  }

  /** Notes that a function's code runs. It is false if there is no code to read. */
  #enter(declaration: ts.Node | undefined): boolean {
    const { body, parameters } = (declaration ?? {}) as Partial<ts.FunctionDeclaration>;
    for (const part of body ? [...parameters!, body] : []) this.#running.add(part);
    return !!body;
  }

  /** The fields and the constructors of a class, and of those that it extends. */
  #construct(type: ts.Type): boolean {
    const declaration = type.symbol?.valueDeclaration;
    if (isBuiltIn(declaration)) return true;
    if (!declaration || !ts.isClassLike(declaration) || isAmbient(declaration)) return false;
    for (const member of declaration.members) {
      if (ts.isPropertyDeclaration(member) && member.initializer) this.#running.add(member.initializer);
      else if (ts.isConstructorDeclaration(member)) this.#enter(member);
    }
    const bases = this.#checker.getDeclaredTypeOfSymbol(type.symbol).getBaseTypes() ?? [];
    return bases.every((base) => this.#construct(base));
  }

  #isHarmlessCall(call: ts.CallExpression | ts.NewExpression): boolean {
    const checker = this.#checker;
    const callee = unwrapped(call.expression);
    if (callee.kind === ts.SyntaxKind.SuperKeyword || callsEnumetic(checker, call)) return true;
    const given = [...(call.arguments ?? [])];
    const declaration = checker.getResolvedSignature(call)?.declaration;
    const isModule = isAccess(callee) && (targetOf(checker, callee.expression)?.flags ?? 0) & ts.SymbolFlags.Module;
    const receivers = isAccess(callee) && !isModule ? [callee.expression] : [];
    if ([...receivers, ...given].some((each) => this.#mayBeChanged(each))) return false;
    if (!isBuiltIn(declaration)) {
      return ts.isNewExpression(call) ? this.#construct(checker.getTypeAtLocation(callee)) : this.#enter(declaration);
    }
    // A built-in may call each function that it is given.
    const callbacks = given.flatMap((each) => checker.getTypeAtLocation(each).getCallSignatures());
    return (
      !RUNS_MORE.test(callee.getText()) &&
      callbacks.every(({ declaration }) => isBuiltIn(declaration) || this.#enter(declaration))
    );
  }

  #isEffect(node: ts.Node): boolean {
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return !this.#isHarmlessCall(node);
    if (ts.isDecorator(node) || ts.isTaggedTemplateExpression(node) || ts.isAwaitExpression(node)) return true;
    if (ts.isJsxOpeningLikeElement(node)) return true;
    if (ts.isThrowStatement(node)) return !ts.findAncestor(node, ts.isFunctionLike);
    if (!ts.isIdentifier(node) && !isAccess(node)) return false;
    const declaration = targetOf(this.#checker, node)?.valueDeclaration;
    if (isWritten(node) && this.#isShared(node)) return true;
    if (declaration && ts.isAccessor(declaration) && isAccess(node)) this.#enter(declaration);
    // A global of the host, such as `window`, may not be there.
    const isGlobal =
      ts.isIdentifier(node) && declaration && ts.isVariableDeclaration(declaration) && isAmbient(declaration);
    return !!isGlobal && !isBuiltIn(declaration) && !isGuarded(node);
  }

  /** The first effect in what runs when `node` does. A function or a field that is only declared doesn't. */
  #search(node: ts.Node): ts.Node | undefined {
    const isHeritage = ts.isExpressionWithTypeArguments(node);
    if ((ts.isTypeNode(node) && !isHeritage) || isLink(node)) return undefined;
    if (ts.isInterfaceDeclaration(node) || hasModifier(node, ts.ModifierFlags.Ambient)) return undefined;
    if (this.#isEffect(node)) return node;
    const waits =
      ts.isFunctionLike(node) || (ts.isPropertyDeclaration(node) && !hasModifier(node, ts.ModifierFlags.Static));
    const runsNow = (child: ts.Node): boolean => !waits || ts.isDecorator(child) || ts.isComputedPropertyName(child);
    return ts.forEachChild(node, (child) => (runsNow(child) ? this.#search(child) : undefined));
  }

  firstEffect(): ts.Node | undefined {
    for (const node of this.#running) {
      const effect = this.#search(node);
      if (effect) return effect;
    }
    return undefined;
  }
}

/** The first thing in a module's own code that may be an effect. Its imports are not looked at. */
export const effectIn = (source: Source): ts.Node | undefined => new Loading(source).firstEffect();

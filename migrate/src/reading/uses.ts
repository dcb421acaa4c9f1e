// Each place that names an enum, and what that asks of the enum's object and of its type.
import ts from "typescript";
import { addTo } from "../groups.js";
import {
  callsEnumetic,
  isAccess,
  isInert,
  isWritten,
  keyOf,
  nodesIn,
  symbolsUnder,
  targetOf,
  withWrappers,
  type Access,
} from "../syntax.js";
import type { Enum, Enums } from "./enums.js";
import { obstacleIn, projectWith, type Source, type Workspace } from "./workspace.js";

export interface Use<Node extends ts.Node = ts.Node> {
  readonly of: Enum;
  readonly node: Node;
  readonly source: Source;
}

export interface Uses {
  /** Each expression whose value is the enum's object. */
  readonly objects: Use[];
  /** The reads of a member as a value: `Color.Red`. */
  readonly reads: Use<Access>[];
  /** The uses of a member as a type: `Color.Red`. */
  readonly memberTypes: Use[];
  /** The look-ups by a computed key: `Color[value]`. */
  readonly lookUps: Use<ts.ElementAccessExpression>[];
  /** The enums whose type decorator metadata records in the enum's own file. */
  readonly inOwnMetadata: Set<Enum>;
  /** The files that name an enum in any way. */
  readonly sources: Set<Source>;
  /** Each name that an enum goes by. */
  readonly names: Map<Enum, Set<string>>;
}

/** The name that a renaming starts from, for an identifier that is its new name. Any name may stand for a default. */
function renamedFrom(name: ts.Identifier): string | undefined {
  const { parent } = name;
  if ((parent as ts.NamedDeclaration).name !== name) return undefined;
  if (ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent) || ts.isBindingElement(parent)) {
    return (parent.propertyName as ts.Identifier | undefined)?.text;
  }
  const isWhole = ts.isImportClause(parent) || ts.isImportEqualsDeclaration(parent) || ts.isNamespaceImport(parent);
  return isWhole || ts.isNamespaceExport(parent) || ts.isModuleDeclaration(parent) ? "default" : undefined;
}

/** The names that may stand for an enum or for a module that has one. Only those are worth asking the checker about. */
function suspectNames(enums: Enums, identifiers: readonly ts.Identifier[]): Set<string> {
  const renamings = new Map<string, string[]>();
  for (const name of identifiers) {
    const from = renamedFrom(name);
    if (from !== undefined) addTo(renamings, from, name.text);
  }
  const names = new Set(["default", ...enums.all.map(({ name }) => name)]);
  for (const name of names) for (const other of renamings.get(name) ?? []) names.add(other);
  return names;
}

/** Whether a pattern takes members by name, and nothing else. */
function takesMembers(pattern: ts.BindingName): boolean {
  const isByName = ({ dotDotDotToken, propertyName }: ts.BindingElement): boolean =>
    !dotDotDotToken && (!propertyName || ts.isIdentifier(propertyName));
  return ts.isObjectBindingPattern(pattern) && pattern.elements.every(isByName);
}

const BIT_OPERATOR = /^[|&^]=?$/;

/** A helper of enumetic's that works on masks has a parameter named `mask` or `masks`. */
function takesMasks(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  return !!checker.getResolvedSignature(call)?.parameters.some(({ name }) => name === "mask" || name === "masks");
}

/** A helper of enumetic's sees only an enum's members. But one that returns its argument passes the object on. */
function isReadByHelper(checker: ts.TypeChecker, object: ts.Node): boolean {
  const { parent } = object;
  if (!callsEnumetic(checker, parent) || parent.arguments[0] !== object) return false;
  const isResultUsed = !ts.isExpressionStatement(parent.parent);
  return !isResultUsed || checker.getTypeAtLocation(parent) !== checker.getTypeAtLocation(object);
}

function isCombined({ checker }: Source, read: ts.Node): boolean {
  const { parent } = withWrappers(read);
  if (ts.isBinaryExpression(parent)) return BIT_OPERATOR.test(parent.operatorToken.getText());
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.TildeToken;
  return callsEnumetic(checker, parent) && takesMasks(checker, parent);
}

/** Records a use whose value is the enum's object, and notes whether it may need the reverse keys. */
function checkObject(use: Use, uses: Uses, enums: Enums): void {
  const { of, source } = use;
  const outer = withWrappers(use.node);
  const { parent } = outer;
  uses.objects.push(use);
  const holder = ts.findAncestor(parent, ts.isEnumDeclaration);
  if (holder) of.dependents.add(enums.of(source.checker.getSymbolAtLocation(holder.name))!);

  const access = isAccess(parent) && parent.expression === outer ? parent : undefined;
  const key = access && keyOf(access);
  if (access && !isWritten(access) && of.members.some(({ name }) => name === key)) {
    uses.reads.push({ ...use, node: access });
    of.isCombined ||= isCombined(source, access);
    return;
  }
  if (access && ts.isElementAccessExpression(access)) uses.lookUps.push({ ...use, node: access });
  // Each of these uses only sees the members. A default export is checked where it is imported.
  const isHarmless =
    ts.isExportAssignment(parent) ||
    (ts.isVariableDeclaration(parent) && takesMembers(parent.name)) ||
    isReadByHelper(source.checker, outer);
  if (!isHarmless) of.needsReverseKeys(use.node);
}

/** Whether the object of a `const enum` is there at run time today. */
const isEmitted = ({
  isConst,
  source: {
    project: { options },
  },
}: Enum): boolean =>
  !isConst || !!(options.preserveConstEnums || options.isolatedModules || options.verbatimModuleSyntax);

/** Whether only named parts are taken from a module. */
function isOpened(module: ts.Node): boolean {
  const outer = withWrappers(module);
  const { parent } = outer;
  if (isAccess(parent)) return parent.expression === outer && keyOf(parent) !== undefined;
  return ts.isExportAssignment(parent) || (ts.isVariableDeclaration(parent) && takesMembers(parent.name));
}

/** The enums that a module or a namespace exports, however deep. */
function enumsUnder(checker: ts.TypeChecker, symbol: ts.Symbol, enums: Enums): Enum[] {
  return symbolsUnder(checker, symbol).flatMap((each) => enums.of(each) ?? []);
}

/** The enums that a file exports. A file that is no source, or no module, has none. */
export function enumsExportedBy(source: Source | undefined, enums: Enums): Enum[] {
  const module = source?.checker.getSymbolAtLocation(source.file);
  return source && module ? enumsUnder(source.checker, module, enums) : [];
}

/** Notes what a module or a namespace needs of the enums in it, when it is used as a whole object. */
function checkModule(symbol: ts.Symbol, node: ts.Node, { checker }: Source, enums: Enums): void {
  for (const found of isOpened(node) ? [] : enumsUnder(checker, symbol, enums)) {
    if (isEmitted(found)) found.needsReverseKeys(node);
    else
      found.leave(
        "its module is used as a whole object, and would gain an export; import the module's parts by name",
        node,
      );
  }
}

/**
 * Notes what `import(…)` asks of a module's enums. A module that is not awaited and opened on the spot counts as passed
 * on.
 */
function checkImportCall(call: ts.CallExpression, source: Source, enums: Enums): void {
  const module = call.arguments[0] && source.checker.getSymbolAtLocation(call.arguments[0]);
  if (!module || !(module.flags & ts.SymbolFlags.Module)) return;
  const awaited = ts.isAwaitExpression(call.parent) ? call.parent : undefined;
  if (ts.isExpressionStatement((awaited ?? call).parent)) return;
  const isOpenedAtOnce = awaited && isOpened(awaited);
  for (const found of isOpenedAtOnce ? [] : enumsUnder(source.checker, module, enums))
    if (isEmitted(found)) found.needsReverseKeys(call);
}

/** Whether a type's name stands in the signature of something that is decorated. */
function isInMetadata(source: Source, name: ts.Node): boolean {
  if (!projectWith("emitDecoratorMetadata", source)) return false;
  const holder = ts.findAncestor(name, (above) => (ts.isBlock(above) ? "quit" : ts.isClassElement(above)));
  return !!holder && nodesIn(ts.isConstructorDeclaration(holder) ? holder.parent : holder, ts.isDecorator).length > 0;
}

function checkType(use: Use, uses: Uses): void {
  const { of, node, source } = use;
  const isMember = ts.isQualifiedName(node.parent) && node.parent.left === node;
  const holder = (isMember ? node.parent : node).parent;
  if (ts.isTypeQueryNode(holder) || (ts.isImportTypeNode(holder) && holder.isTypeOf)) return;
  if (!isMember) of.isUsedAsType = true;
  else if (ts.isTypeReferenceNode(holder) || ts.isImportTypeNode(holder)) {
    uses.memberTypes.push({ ...use, node: holder });
    const obstacle = obstacleIn(source);
    if (obstacle) of.leave(`a member is used as a type where ${obstacle}`, node);
  }
  // What `tsc` records is compared later. swc sees one file at a time, and would record `Object` for a type alias in it.
  const isWholeType =
    ts.isTypeReferenceNode(holder) && !ts.isArrayTypeNode(holder.parent) && !ts.isTypeReferenceNode(holder.parent);
  if (source.file === of.source.file && isWholeType && isInMetadata(source, node)) uses.inOwnMetadata.add(of);
}

/** A name with what qualifies it: `Color`, or all of `module.Color`. */
function wholeName(name: ts.Node): ts.Node {
  const { parent } = name;
  const isLast = ts.isQualifiedName(parent) ? parent.right === name : isAccess(parent) && parent.expression !== name;
  return isLast ? parent : name;
}

function isDeclared(name: ts.Node): boolean {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent) || ts.isPropertyAccessExpression(parent)) return false;
  return (parent as ts.NamedDeclaration).name === name || (parent as ts.BindingElement).propertyName === name;
}

function checkName(name: ts.Identifier | ts.StringLiteralLike, source: Source, enums: Enums, uses: Uses): void {
  const { checker } = source;
  const symbol = targetOf(checker, name);
  // `const { Color } = await import(…)` makes a variable that is the enum.
  const isUnpacked = symbol?.valueDeclaration && ts.isBindingElement(symbol.valueDeclaration);
  const named = isUnpacked ? checker.getTypeOfSymbol(symbol) : undefined;
  const meant = named ? (named.flags & ts.TypeFlags.Object ? named.symbol : undefined) : symbol;
  const of = meant && meant.flags & ts.SymbolFlags.Enum ? enums.of(meant) : undefined;
  if (of && name.text !== "default") uses.names.set(of, (uses.names.get(of) ?? new Set<string>()).add(name.text));
  if (of) uses.sources.add(source);
  if (!meant || isDeclared(name)) return;
  const node = wholeName(name);
  const isType = isInert(node) || !!ts.findAncestor(node, ts.isImportEqualsDeclaration);
  if (of && isType) checkType({ of, node, source }, uses);
  else if (of) checkObject({ of, node, source }, uses, enums);
  else if (meant.flags & ts.SymbolFlags.Module && !isType) checkModule(meant, node, source, enums);
}

const isImportCall = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;

/** Finds every use of the enums, and notes on each enum what its uses ask of it. */
export function findUses({ sources }: Workspace, enums: Enums): Uses {
  const uses: Uses = {
    objects: [],
    reads: [],
    memberTypes: [],
    lookUps: [],
    inOwnMetadata: new Set(),
    sources: new Set(),
    names: new Map(),
  };
  const isWord = (node: ts.Node): node is ts.Identifier | ts.StringLiteralLike =>
    ts.isIdentifier(node) || (ts.isStringLiteralLike(node) && ts.isElementAccessExpression(node.parent));
  const words = Array.from(sources.values(), (source) => nodesIn(source.file, isWord));
  const suspects = suspectNames(enums, words.flat().filter(ts.isIdentifier));
  [...sources.values()].forEach((source, place) => {
    for (const word of words[place]) if (suspects.has(word.text)) checkName(word, source, enums, uses);
    const calls = /\bimport\s*\(/.test(source.file.text) ? nodesIn(source.file, isImportCall) : [];
    for (const call of calls) checkImportCall(call, source, enums);
  });
  return uses;
}

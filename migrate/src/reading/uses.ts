// Each place that names an enum, and whether a frozen object with no reverse keys would do there.
import ts from "typescript";
import {
  isAccess,
  isInert,
  isTypeScript,
  isWritten,
  keyOf,
  nodesIn,
  unwrapped,
  withWrappers,
  type Access,
} from "../syntax.js";
import { checkWritable, type Enum, type Enums, type Member } from "./enums.js";
import { isUtf8, type Source, type Workspace } from "./project.js";

export interface Use<Node extends ts.Node = ts.Node> {
  readonly of: Enum;
  readonly node: Node;
  readonly source: Source;
}

export interface Uses {
  /** Each expression whose value is the enum's object. */
  readonly objects: Use[];
  /** `Color.Red` as a value. */
  readonly reads: Use<Access>[];
  /** `Color.Red` as a type. */
  readonly memberTypes: Use[];
  /** `Color[value]`. */
  readonly reverse: Use<ts.ElementAccessExpression>[];
  /** Each name that an enum goes by. */
  readonly names: Map<Enum, Set<string>>;
}

export function targetOf(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const { parent } = node;
  const symbol = ts.isShorthandPropertyAssignment(parent)
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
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
    if (from !== undefined && !renamings.get(from)?.push(name.text)) renamings.set(from, [name.text]);
  }
  const names = new Set(["default", ...enums.all.map(({ name }: Enum): string => name)]);
  for (const name of names) for (const other of renamings.get(name) ?? []) names.add(other);
  return names;
}

const MUTATORS =
  /^(Object\.(assign|definePropert(y|ies)|setPrototypeOf)|Reflect\.(set|defineProperty|deleteProperty))$/;

function everyPart(type: ts.Type, holds: (part: ts.Type) => boolean): boolean {
  return type.isUnion() ? type.types.every(holds) : type.isIntersection() ? type.types.some(holds) : holds(type);
}

function checkLookUp(use: Use<ts.ElementAccessExpression>, uses: Uses): void {
  const { of, node, source } = use;
  const { checker, file } = source;
  // An assertion proves nothing of what the key is at run time.
  const given = checker.getTypeAtLocation(unwrapped(node.argumentExpression));
  const key = checker.getBaseConstraintOfType(given) ?? given;
  const isMissing = (part: ts.Type): boolean => (part.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null)) !== 0;
  if (
    everyPart(
      key,
      (part: ts.Type): boolean => isMissing(part) || (part.isStringLiteral() && Number.isNaN(Number(part.value))),
    )
  )
    return;
  if (!everyPart(key, (part: ts.Type): boolean => isMissing(part) || (part.flags & ts.TypeFlags.NumberLike) !== 0)) {
    return of.leave("it is indexed by a key that may be a name or a number's text", node);
  }
  if (new Set(of.members.map(({ value }: Member): unknown => value)).size < of.members.length) {
    of.leave("a reverse look-up meets an alias: an enum gives the last name, and nameOf the first", node);
  }
  if (!isTypeScript(file)) of.leave("a JavaScript file looks it up in reverse", node);
  checkWritable(of, file, node);
  uses.reverse.push(use);
}

/** Whether a pattern takes members by name, and nothing else. */
function takesMembers(pattern: ts.BindingName): boolean {
  const isByName = ({ dotDotDotToken, propertyName }: ts.BindingElement): boolean =>
    !dotDotDotToken && (!propertyName || ts.isIdentifier(propertyName));
  return ts.isObjectBindingPattern(pattern) && pattern.elements.every(isByName);
}

/** enumetic's own helpers pass over the reverse keys. */
function isGivenToHelper({ checker }: Source, node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== node) return false;
  const imported = ts.findAncestor(
    checker.getSymbolAtLocation(parent.expression)?.declarations?.[0],
    ts.isImportDeclaration,
  );
  return (imported?.moduleSpecifier as ts.StringLiteral | undefined)?.text === "enumetic";
}

/** `node` has the enum's object as its value. */
function checkObject(use: Use, uses: Uses, enums: Enums): void {
  const { of, source } = use;
  const outer = withWrappers(use.node);
  const { parent } = outer;
  uses.objects.push(use);
  const holder = ts.findAncestor(parent, ts.isEnumDeclaration);
  if (holder) of.builtOn.add(enums.of(source.checker.getSymbolAtLocation(holder.name))!);

  if (isAccess(parent) && parent.expression === outer) {
    const key = keyOf(parent);
    if (isWritten(parent)) of.leave("its object is written to, and a definition is frozen", parent);
    else if (of.members.some(({ name }: Member): boolean => name === key)) uses.reads.push({ ...use, node: parent });
    else if (of.isNumeric && ts.isElementAccessExpression(parent)) checkLookUp({ ...use, node: parent }, uses);
    else if (of.isNumeric) of.leave(`'${key}' is called on its object, and may need the reverse keys`, parent);
  } else if (
    ts.isCallExpression(parent) &&
    parent.arguments[0] === outer &&
    MUTATORS.test(parent.expression.getText())
  ) {
    of.leave("its object is written to, and a definition is frozen", parent);
  } else if (
    of.isNumeric &&
    !isGivenToHelper(source, outer) &&
    !ts.isExportAssignment(parent) &&
    !(ts.isVariableDeclaration(parent) && takesMembers(parent.name))
  ) {
    of.leave("its object is passed on or iterated, and may need the reverse keys", use.node);
  }
}

/** A module or a namespace that is passed on takes its enums along. */
function checkModule(symbol: ts.Symbol, node: ts.Node, { checker }: Source, enums: Enums): void {
  const outer = withWrappers(node);
  const { parent } = outer;
  const isOpened = isAccess(parent)
    ? parent.expression === outer && keyOf(parent) !== undefined
    : ts.isVariableDeclaration(parent) && takesMembers(parent.name);
  if (isOpened || ts.isExportAssignment(parent)) return;
  for (const exported of checker.getExportsOfModule(symbol)) {
    const found = enums.of(exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported);
    if (found?.isConst) found.leave("its module is passed on or iterated, and would gain an export", node);
    else if (found?.isNumeric) found.leave("its module is passed on or iterated, and may need the reverse keys", node);
  }
}

function checkType(use: Use, uses: Uses): void {
  const { of, node, source } = use;
  const isMember = ts.isQualifiedName(node.parent) && node.parent.left === node;
  const holder = (isMember ? node.parent : node).parent;
  if (isMember && (ts.isTypeReferenceNode(holder) || (ts.isImportTypeNode(holder) && !holder.isTypeOf))) {
    uses.memberTypes.push({ ...use, node: holder });
    if (!isUtf8(source.file)) of.leave("the file is not UTF-8", node);
  }
  const element = ts.findAncestor(node, ts.isClassElement);
  const isInBody = ts.findAncestor(node, (above: ts.Node): boolean | "quit" =>
    above === element ? "quit" : ts.isBlock(above),
  );
  if (source.project.options.emitDecoratorMetadata && element && !isInBody) {
    const decorated = ts.isConstructorDeclaration(element) ? element.parent : element;
    if (nodesIn(decorated, ts.isDecorator).length) of.leave("decorator metadata records its type", node);
  }
}

/** `Color`, or all of `module.Color`. */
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
  if (of) uses.names.set(of, (uses.names.get(of) ?? new Set<string>()).add(name.text));
  if (!meant || isDeclared(name)) return;
  const node = wholeName(name);
  const isType = isInert(node) || !!ts.findAncestor(node, ts.isImportEqualsDeclaration);
  if (of && isType) checkType({ of, node, source }, uses);
  else if (of) checkObject({ of, node, source }, uses, enums);
  else if (meant.flags & ts.SymbolFlags.Module && !isType) checkModule(meant, node, source, enums);
}

/** Gives each enum that a use keeps from moving its reason. */
export function findUses({ sources }: Workspace, enums: Enums): Uses {
  const uses: Uses = { objects: [], reads: [], memberTypes: [], reverse: [], names: new Map() };
  const isWord = (node: ts.Node): node is ts.Identifier | ts.StringLiteralLike =>
    ts.isIdentifier(node) || (ts.isStringLiteralLike(node) && ts.isElementAccessExpression(node.parent));
  const words = Array.from(sources.values(), (source: Source): (ts.Identifier | ts.StringLiteralLike)[] =>
    nodesIn(source.file, isWord),
  );
  const suspects = suspectNames(enums, words.flat().filter(ts.isIdentifier));
  [...sources.values()].forEach((source: Source, place: number): void => {
    for (const word of words[place]) if (suspects.has(word.text)) checkName(word, source, enums, uses);
  });
  return uses;
}

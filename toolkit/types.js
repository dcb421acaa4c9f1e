// Reads the types that the compiler inferred.
import ts from "typescript";

/**
 * The type of each top-level variable and alias, by name.
 * @param {import("./compiler.js").Compiled} compiled
 */
export function declaredTypes({ checker, source }) {
  const names = source.statements.flatMap((statement) => {
    if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.map(({ name }) => name);
    return ts.isTypeAliasDeclaration(statement) ? [statement.name] : [];
  });
  return new Map(names.map((name) => [name.getText(), checker.getTypeAtLocation(name)]));
}

/** @type {(checker: ts.TypeChecker, type: ts.Type) => string} */
export function typeText(checker, type) {
  return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias);
}

export const WIDE = Symbol("wide");

/** @type {(checker: ts.TypeChecker, type: ts.Type) => readonly ts.Type[]} */
const elementsOf = (checker, type) => checker.getTypeArguments(/** @type {ts.TypeReference} */ (type));

/**
 * The one value that a type stands for, with `WIDE` wherever it stands for several.
 * @type {(checker: ts.TypeChecker, type: ts.Type) => any}
 */
export function literalOf(checker, type) {
  if (type.isIntersection()) return literalOf(checker, type.types.find((part) => part.isLiteral()) ?? type.types[0]);
  if (type.isLiteral()) return typeof type.value === "object" ? BigInt(bigintText(type.value)) : type.value;
  if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === "true";
  if (type.flags & ts.TypeFlags.Undefined) return undefined;
  if (type.flags & ts.TypeFlags.Null) return null;
  if (checker.isTupleType(type)) return elementsOf(checker, type).map((part) => literalOf(checker, part));
  if (!(type.flags & ts.TypeFlags.Object) || checker.isArrayType(type)) return WIDE;
  return Object.fromEntries(
    type.getProperties().map((key) => [key.name, literalOf(checker, checker.getTypeOfSymbol(key))]),
  );
}

/** @param {ts.PseudoBigInt} value */
const bigintText = ({ negative, base10Value }) => (negative ? "-" : "") + base10Value;

/**
 * Whether a value belongs to a type, all the way down. A brand is no obstacle, since it exists only in types.
 * @type {(checker: ts.TypeChecker, type: ts.Type, value: any) => boolean}
 */
export function admits(checker, type, value) {
  if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return true;
  if (type.isUnion()) return type.types.some((part) => admits(checker, part, value));
  if (type.isIntersection()) {
    const primitive = type.types.find((part) => !(part.flags & ts.TypeFlags.Object));
    return primitive ? admits(checker, primitive, value) : type.types.every((part) => admits(checker, part, value));
  }
  if (type.flags & ts.TypeFlags.Object) return Object(value) === value && admitsObject(checker, type, value);
  if (type.flags & ts.TypeFlags.NonPrimitive) return Object(value) === value;
  if (type.flags & ts.TypeFlags.Void) return value === undefined;
  const literal = literalOf(checker, type);
  return literal === WIDE ? checker.typeToString(type) === typeof value : literal === value;
}

/** @type {(checker: ts.TypeChecker, type: ts.Type, value: any) => boolean} */
function admitsObject(checker, type, value) {
  if (type.getCallSignatures().length) return typeof value === "function";
  const isList = checker.isArrayType(type) || checker.isTupleType(type);
  if (isList && !Array.isArray(value)) return false;
  const properties = type.getProperties().filter(({ name }) => !isList || /^(\d+|length)$/.test(name));
  const indexed = isList ? type.getNumberIndexType() : type.getStringIndexType();
  return (
    properties.every((key) => admits(checker, checker.getTypeOfSymbol(key), value[key.name])) &&
    (!indexed || Object.values(value).every((item) => admits(checker, indexed, item)))
  );
}

// Finds where a plain number goes into an enum's type. A native enum allows that, and a union of literals doesn't.
import ts from "typescript";
import { moves, type Enum, type Enums } from "../reading/enums.js";
import type { Source } from "../reading/workspace.js";

/** Three levels reach the member in `() => { kind: Kind }[]`. Each further level multiplies the types to compare. */
const DEEPEST_LEVEL: number = 3;

type Flow = readonly [given: ts.Type, wanted: ts.Type];

const choicesOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);

/** The pairs of types one level inside a pair of objects: their type arguments, properties, or results and parameters. */
function innerFlows(checker: ts.TypeChecker, [given, wanted]: Flow): Flow[] {
  const typeOf = (symbol: ts.Symbol): ts.Type => checker.getTypeOfSymbol(symbol);
  const paired = (from: readonly ts.Type[], to: readonly ts.Type[]): Flow[] =>
    from.slice(0, to.length).map((type, place) => [type, to[place]]);
  const argumentsOf = (type: ts.Type): readonly ts.Type[] =>
    (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference
      ? checker.getTypeArguments(type as ts.TypeReference)
      : [];
  if (!(given.flags & wanted.flags & ts.TypeFlags.Object) || given === wanted) return [];
  if (argumentsOf(given).length && argumentsOf(wanted).length) return paired(argumentsOf(given), argumentsOf(wanted));
  const [[givenCall], [wantedCall]] = [given.getCallSignatures(), wanted.getCallSignatures()];
  if (givenCall && wantedCall) {
    // Arguments go the other way: from the caller of the wanted function into the given one.
    const parameters = paired(wantedCall.parameters.map(typeOf), givenCall.parameters.map(typeOf));
    return [[givenCall.getReturnType(), wantedCall.getReturnType()], ...parameters];
  }
  return given.getProperties().flatMap((property): Flow[] => {
    const target = wanted.getProperty(property.name);
    const type = target ? typeOf(target) : wanted.getStringIndexType();
    return type ? [[typeOf(property), type]] : [];
  });
}

/** The moving enums whose types get a plain number from `value`, or from a part of it. */
export function enumsTakingNumbers(enums: Enums, { checker }: Source, value: ts.Expression): Enum[] {
  function takers([given, wanted]: Flow, level: number): Enum[] {
    const flows = choicesOf(given).flatMap((from) => choicesOf(wanted).map((to): Flow => [from, to]));
    return flows.flatMap(([from, to]) => {
      const isNumber = from.flags & ts.TypeFlags.NumberLike && !(from.flags & ts.TypeFlags.EnumLike);
      if (isNumber) return enums.of(to.symbol) ?? [];
      return level < DEEPEST_LEVEL ? innerFlows(checker, [from, to]).flatMap((flow) => takers(flow, level + 1)) : [];
    });
  }
  const wanted = checker.getContextualType(value);
  const found = wanted ? takers([checker.getTypeAtLocation(value), wanted], 0) : [];
  return [...new Set(found)].filter((each) => moves(each) && each.isNumeric);
}

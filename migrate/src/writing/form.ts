// Which definition an enum becomes. Each is run, and taken only if every value equals the compiler's.
import { isDeepStrictEqual } from "node:util";
import * as main from "enumetic";
import * as mini from "enumetic/mini";
import type { Enum, Enums } from "../reading/enums.js";
import { hasInnerComments } from "./comments.js";
import { literalValuesOf, scopeOf, valuesOf, type Outside, type Value } from "./values.js";

export interface Form {
  /** The function that defines the enum, or `undefined` for an `as const` object. */
  readonly definer: "defineEnum" | "defineFlags" | "defineStringEnum" | undefined;
  readonly isList: boolean;
  readonly values: readonly Value[];
  /** Whether its members are combined, so that its type has to take any number. */
  readonly isFlags: boolean;
}

export const outsideOf = ({ values }: Form): Outside[] =>
  values.flatMap((value) => (value.kind === "expression" ? value.outside : []));

/** Why a form doesn't give the enum's members, in their order; `undefined` if it does. */
function flawOf({ members }: Enum, form: Form, entry: typeof main | typeof mini = main): string | undefined {
  const entries = members.map(({ name, value }, place): [string, unknown] => {
    const written = form.values[place];
    return [name, written.kind === "automatic" ? null : written.kind === "expression" ? written.text : value];
  });
  const given = form.isList ? entries.map((entry) => Object.fromEntries([entry])) : Object.fromEntries(entries);
  const options = outsideOf(form).length ? { scope: scopeOf(outsideOf(form)) } : {};
  const define = entry[form.definer!] as (members: unknown, options: object) => object;
  try {
    const wanted = members.map(({ name, value }) => [name, value]);
    return isDeepStrictEqual(Object.entries(define(given, options)), wanted) ? undefined : "a value would differ";
  } catch (error) {
    return (error as Error).message;
  }
}

export const fitsMini = (found: Enum, form: Form): boolean => !form.definer || !flawOf(found, form, mini);

/** Whether the members are written as bits, or are single bits that code combines. */
function looksLikeFlags({ members, isCombined }: Enum, values: readonly Value[]): boolean {
  if (values.some((value) => value.kind === "expression" && /<<|\||\b2 \*\*/.test(value.text))) return true;
  const bits = members.map(({ value }) => value as number).filter(Boolean);
  return isCombined && bits.length > 1 && bits.every((bit) => Number.isInteger(Math.log2(bit)));
}

/** A list has no place for a member's comment. And a minifier that renames `_name` or `name_` would miss it in a string. */
function suitsList({ node, members }: Enum): boolean {
  return !hasInnerComments(node) && !members.some(({ name }) => /^_|_$/.test(name));
}

/** The forms to try for a numeric enum, the best first. */
function numberForms(found: Enum, values: readonly Value[]): Form[] {
  const stated = values.map((value): Value =>
    value.kind === "automatic" ? { kind: "constant", was: undefined } : value,
  );
  const isList = values.some(({ kind }) => kind === "automatic") && suitsList(found);
  const usual = isList ? values : stated;
  // A list starts at 0 by itself.
  const counted =
    isList && values[0].kind === "code" && values[0].text === "0" ? values.with(0, { kind: "automatic" }) : usual;
  return [
    ...(looksLikeFlags(found, values)
      ? [{ definer: "defineFlags", isList, values: usual, isFlags: true } as const]
      : []),
    { definer: "defineEnum", isList, values: counted, isFlags: false },
    { definer: "defineEnum", isList: false, values: stated, isFlags: false },
  ];
}

/** Leaves an enum with values that only an `as const` object can hold. */
function checkIntegers(found: Enum): void {
  for (const { node, name, value } of found.isNumeric ? found.members : []) {
    if (typeof value === "string") found.leave("it mixes strings and numbers, which only --as-const takes", node);
    else if (!Number.isSafeInteger(value)) {
      found.leave(
        `the value of ${name} is ${Number.isInteger(value) || !Number.isFinite(value) ? "not a safe integer" : "a fraction"}, which only --as-const takes`,
        node,
      );
    }
  }
}

/** The first form that is right. If there is none, the enum stays. */
export function definitionOf(found: Enum, enums: Enums, canName: (outside: Outside) => boolean): Form | undefined {
  checkIntegers(found);
  if (found.reason) return undefined;
  const values = valuesOf(found, enums, canName);
  // A string stays written beside its name, so that renaming a member changes no stored value.
  const forms: Form[] = found.isNumeric
    ? numberForms(found, values)
    : [{ definer: "defineStringEnum", isList: false, values, isFlags: false }];
  const form = forms.find((each) => !flawOf(found, each));
  if (!form) found.leave(`enumetic can't define it: ${flawOf(found, forms.at(-1)!)}`);
  return form;
}

export function asConstOf(found: Enum, enums: Enums): Form {
  const isFlags =
    found.isNumeric &&
    looksLikeFlags(
      found,
      valuesOf(found, enums, () => true),
    );
  return { definer: undefined, isList: false, values: literalValuesOf(found), isFlags };
}

// Which definition an enum becomes. Each is run, and taken only if every value equals the compiler's.
import { isDeepStrictEqual } from "node:util";
import * as main from "enumetic";
import * as mini from "enumetic/mini";
import ts from "typescript";
import type { Enum, Enums } from "../reading/enums.js";
import { literalValuesOf, scopeOf, valuesOf, type Outside, type Value } from "./values.js";

export interface Form {
  /** With none, it is an `as const` object. */
  readonly definer: "defineEnum" | "defineFlags" | "defineStringEnum" | undefined;
  readonly isList: boolean;
  readonly values: readonly Value[];
  /** Whether its members are joined, so that its type has to take any number. */
  readonly isFlags: boolean;
}

/** The doc comment that stands right before a member or an enum. */
export function docOf({ node }: { readonly node: ts.Node }): ts.CommentRange | undefined {
  const { text } = node.getSourceFile();
  const last = ts.getLeadingCommentRanges(text, node.pos)?.at(-1);
  return last && text.startsWith("/**", last.pos) && last.end - last.pos > 4 ? last : undefined;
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

/** Whether the members are written as bits, or are single bits that code joins or masks. */
function looksLikeFlags({ members, isCombined }: Enum, values: readonly Value[]): boolean {
  if (values.some((value) => value.kind === "expression" && /<<|\||\b2 \*\*/.test(value.text))) return true;
  const bits = members.map(({ value }) => value as number).filter(Boolean);
  return isCombined && bits.length > 1 && bits.every((bit) => Number.isInteger(Math.log2(bit)));
}

function numberForms(found: Enum, values: readonly Value[]): Form[] {
  const isList = values.some(({ kind }) => kind === "automatic");
  const stated = values.map((value): Value =>
    value.kind === "automatic" ? { kind: "constant", was: undefined } : value,
  );
  return [
    ...(looksLikeFlags(found, values) ? [{ definer: "defineFlags", isList, values, isFlags: true } as const] : []),
    { definer: "defineEnum", isList, values, isFlags: false },
    { definer: "defineEnum", isList: false, values: stated, isFlags: false },
  ];
}

/** What only an `as const` object can hold. */
function checkIntegers(found: Enum): void {
  for (const { node, name, value } of found.isNumeric ? found.members : []) {
    if (typeof value === "string") found.leave("it mixes strings and numbers", node);
    else if (!Number.isSafeInteger(value)) {
      found.leave(
        `the value of ${name} is ${Number.isInteger(value) || !Number.isFinite(value) ? "not a safe integer" : "a fraction"}`,
        node,
      );
    }
  }
}

/** The first form that is right. If there is none, the enum stays. */
export function definitionOf(found: Enum, enums: Enums): Form | undefined {
  checkIntegers(found);
  if (found.reason) return undefined;
  const values = valuesOf(found, enums);
  // A string stays written beside its name, so that renaming a member changes no stored value.
  const forms: Form[] = found.isNumeric
    ? numberForms(found, values)
    : [{ definer: "defineStringEnum", isList: false, values, isFlags: false }];
  const form = forms.find((each) => !flawOf(found, each));
  if (!form) found.leave(`enumetic can't define it: ${flawOf(found, forms.at(-1)!)}`);
  return form;
}

export function asConstOf(found: Enum, enums: Enums): Form {
  const isFlags = found.isNumeric && looksLikeFlags(found, valuesOf(found, enums));
  return { definer: undefined, isList: false, values: literalValuesOf(found), isFlags };
}

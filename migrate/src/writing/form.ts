// Which definition an enum becomes. Each is run, and taken only if every value equals the compiler's.
import { isDeepStrictEqual } from "node:util";
import { defineEnum, defineFlags, defineStringEnum } from "enumetic";
import ts from "typescript";
import type { Enum, Enums, Member } from "../reading/enums.js";
import { scopeOf, valuesOf, type Outside, type Value } from "./values.js";

const DEFINERS = { defineEnum, defineFlags, defineStringEnum } as unknown as Record<
  Form["definer"],
  (members: unknown, options: object) => object
>;

const CASES = ["lowercase", "UPPERCASE", "snake_case", "SCREAMING_SNAKE_CASE", "kebab-case", "camelCase", "PascalCase"];

export interface Form {
  readonly definer: "defineEnum" | "defineFlags" | "defineStringEnum";
  readonly isList: boolean;
  readonly values: readonly Value[];
  readonly letterCase?: string | undefined;
}

/** The doc comment that stands right before a member. */
export function docOf({ node }: Member): ts.CommentRange | undefined {
  const { text } = node.getSourceFile();
  const last = ts.getLeadingCommentRanges(text, node.pos)?.at(-1);
  return last && text.startsWith("/**", last.pos) && last.end - last.pos > 4 ? last : undefined;
}

export const outsideOf = ({ values }: Form): Outside[] =>
  values.flatMap((value: Value): readonly Outside[] => (value.kind === "expression" ? value.outside : []));

/** Why a form doesn't give the enum's members, in their order; `undefined` if it does. */
function flawOf({ members }: Enum, form: Form): string | undefined {
  const entries = members.map(({ name, value }: Member, place: number): [string, unknown] => {
    const written = form.values[place];
    return [name, written.kind === "automatic" ? null : written.kind === "expression" ? written.text : value];
  });
  const given = form.isList
    ? entries.map((entry: [string, unknown]): object => Object.fromEntries([entry]))
    : Object.fromEntries(entries);
  const options = form.definer === "defineStringEnum" ? { case: form.letterCase } : { scope: scopeOf(outsideOf(form)) };
  try {
    const wanted = members.map(({ name, value }: Member): unknown[] => [name, value]);
    return isDeepStrictEqual(Object.entries(DEFINERS[form.definer](given, options)), wanted)
      ? undefined
      : "a value would differ";
  } catch (error) {
    return (error as Error).message;
  }
}

function stringForms(found: Enum, values: readonly Value[]): Form[] {
  const definer = "defineStringEnum";
  const hasDocs = found.members.some(docOf);
  const automatic = values.map((): Value => ({ kind: "automatic" }));
  // The checker changes the case of ASCII only. A value that names another is kept as a name.
  const isPlain = found.members.every(
    ({ name, node }: Member): boolean => /^[!-~]{1,160}$/.test(name) && ts.isStringLiteral(node.initializer!),
  );
  const cases = !isPlain ? [] : [undefined, ...CASES];
  const derived = cases.map((letterCase: string | undefined): Form => ({
    definer,
    isList: !hasDocs,
    values: automatic,
    letterCase,
  }));
  return [...derived, { definer, isList: false, values }];
}

/** Whether the members are written as bits, or are the first three or more powers of two. */
function looksLikeFlags({ members }: Enum, values: readonly Value[]): boolean {
  if (values.some((value: Value): boolean => value.kind === "expression" && /<<|\||\b2 \*\*/.test(value.text)))
    return true;
  const bits = members.map(({ value }: Member): number => value as number).filter(Boolean);
  return bits.length > 2 && bits.every((bit: number, place: number): boolean => bit === 2 ** place);
}

function numberForms(found: Enum, values: readonly Value[]): Form[] {
  const isList = values.some(({ kind }: Value): boolean => kind === "automatic");
  const stated = values.map((value: Value): Value =>
    value.kind === "automatic" ? { kind: "constant", was: undefined } : value,
  );
  return [
    ...(looksLikeFlags(found, values) ? [{ definer: "defineFlags", isList, values } as const] : []),
    { definer: "defineEnum", isList, values },
    { definer: "defineEnum", isList: false, values: stated },
  ];
}

/** The first form that is right. If there is none, the enum stays. */
export function formOf(found: Enum, enums: Enums): Form | undefined {
  const forms = (found.isNumeric ? numberForms : stringForms)(found, valuesOf(found, enums));
  const form = forms.find((each: Form): boolean => !flawOf(found, each));
  if (!form) found.leave(`enumetic can't define it: ${flawOf(found, forms.at(-1)!)}`);
  return form;
}

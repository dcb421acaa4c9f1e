// What the options of webpack or Rspack say of a module. A loader's resolver knows nothing of these.
import { dirname, extname, join } from "node:path";

type Condition =
  | string
  | RegExp
  | ((value: string) => boolean)
  | Condition[]
  | { and?: Condition[]; or?: Condition[]; not?: Condition };

type Use = string | { loader?: string } | ((module: object) => Use) | Use[] | false | null | undefined;

export interface Rule {
  readonly test?: Condition;
  readonly include?: Condition;
  readonly exclude?: Condition;
  readonly resource?: Condition;
  readonly resourceQuery?: Condition;
  readonly type?: string;
  readonly loader?: string;
  readonly use?: Use;
  readonly rules?: readonly Rule[];
  readonly oneOf?: readonly Rule[];
}

function holds(condition: Condition | undefined, value: string): boolean {
  if (condition === undefined) return true;
  if (typeof condition === "string") return value.startsWith(condition);
  if (typeof condition === "function") return condition(value);
  if (condition instanceof RegExp) return value.search(condition) >= 0;
  if (Array.isArray(condition)) return condition.some((each: Condition): boolean => holds(each, value));
  const { and = [], or, not } = condition;
  return and.every((each: Condition): boolean => holds(each, value)) && holds(or, value) && !(not && holds(not, value));
}

function loadersOf(use: Use, resource: string): string[] {
  if (typeof use === "function")
    return loadersOf(use({ resource, realResource: resource, resourceQuery: "", issuer: "" }), resource);
  if (Array.isArray(use)) return use.flatMap((each: Use): string[] => loadersOf(each, resource));
  return use ? [typeof use === "string" ? use : (use.loader ?? "")] : [];
}

/** The loaders and the types of data that the rules may give a file. */
function treatmentOf(rules: readonly Rule[], path: string): string[] {
  return rules.flatMap((rule: Rule): string[] => {
    if (!rule || typeof rule !== "object" || "with" in rule || "assert" in rule || "mimetype" in rule) return [];
    const { test, include, exclude, resource, resourceQuery, type, loader, use, rules: inner = [], oneOf = [] } = rule;
    const applies = [test, include, resource].every((each: Condition | undefined): boolean => holds(each, path));
    if (!applies || !holds(resourceQuery, "") || (exclude && holds(exclude, path))) return [];
    const dataType = type && !type.startsWith("javascript") ? [`type ${type}`] : [];
    return [...dataType, ...loadersOf(loader ?? use, path), ...treatmentOf([...inner, ...oneOf], path)];
  });
}

const COMPILER = /(swc|babel|ts|esbuild|source-map|thread|refresh)-loader/;

/** A loader that is set for this file and not for others like it. Such a one may make anything of its text. */
export function ownLoaderOf(rules: readonly Rule[], path: string): string | undefined {
  const general = treatmentOf(rules, join(dirname(path), `any-other-name${extname(path)}`));
  return treatmentOf(rules, path).find(
    (loader: string): boolean => !general.includes(loader) && !COMPILER.test(loader),
  );
}

export interface Request {
  readonly request: string;
  readonly context: string;
  readonly contextInfo: { readonly issuer: string };
  readonly dependencyType: "esm";
  readonly getResolve: unknown;
}

export async function isExternal(externals: unknown, asked: Request): Promise<boolean> {
  if (!externals) return false;
  if (typeof externals === "string") return externals === asked.request;
  if (externals instanceof RegExp) return asked.request.search(externals) >= 0;
  if (Array.isArray(externals)) {
    return (await Promise.all(externals.map((each: unknown): Promise<boolean> => isExternal(each, asked)))).includes(
      true,
    );
  }
  if (typeof externals !== "function")
    return !!(externals as Record<string, unknown>)[asked.request] || "byLayer" in (externals as object);
  return !!(await new Promise((answer: (result: unknown) => void): void => {
    const done = (error: unknown, result: unknown): void => answer(error ?? result);
    const returned = externals.length > 2 ? externals(asked.context, asked.request, done) : externals(asked, done);
    if (externals.length < 2 || returned?.then) answer(returned);
  }));
}

/** Whether a plugin may put another module in the place of one of these. Rspack keeps its arguments in `_args`. */
export function isReplaced(plugins: readonly unknown[], ...names: string[]): boolean {
  return plugins.some((plugin: unknown): boolean => {
    const { constructor, resourceRegExp, _args } = Object(plugin) as {
      constructor: { name: string };
      resourceRegExp?: RegExp;
      _args?: unknown[];
    };
    const pattern = resourceRegExp ?? _args?.[0];
    const mayMatch = (name: string): boolean => !(pattern instanceof RegExp) || name.search(pattern) >= 0;
    return /NormalModuleReplacement/.test(constructor.name) && names.some(mayMatch);
  });
}

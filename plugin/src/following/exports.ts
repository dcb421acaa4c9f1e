// From an imported name to what it stands for, through renames, barrels and `export *`.
import { isDeepStrictEqual } from "node:util";
import { DEFAULT, type Link } from "../reading/links.js";
import type { FindImport, Imported } from "../values/constants.js";
import { known, outcomeOf, unknown, Unknown, Waiting } from "../values/unknown.js";
import type { File } from "./file.js";
import type { Project } from "./project.js";

export const LIBRARY = "enumetic";

/** Where a name ends: a variable of a file, or all of it for `*`. With no file it is enumetic's. */
interface Origin {
  readonly file: File | undefined;
  readonly name: string;
  /** Each file on the way, with the name that it was asked for. */
  readonly way: readonly Step[];
}

type Step = readonly [file: File, name: string];

/** What the `export *` of one file bring, however deep. */
interface Stars {
  /** For each name, the ways to the files that export it. */
  readonly ways: Map<string, (readonly File[])[]>;
  /** The way to a file that has `export * from "enumetic"`. */
  library?: readonly File[];
}

const starsByFile = new WeakMap<File, Stars | Waiting>();

/** Reads each file below a barrel once, so that a look-up takes the same time however many there are. */
function starsOf(project: Project, barrel: File): Stars {
  const found = starsByFile.get(barrel);
  if (found instanceof Waiting) throw found;
  try {
    return found ?? (starsByFile.set(barrel, findStars(project, barrel)).get(barrel) as Stars);
  } catch (error) {
    // Every reader of a barrel shares one wait, or each would go through all its files.
    if (error instanceof Waiting)
      starsByFile.set(barrel, new Waiting(error.answer.then((): unknown => starsByFile.delete(barrel))));
    throw starsByFile.get(barrel) ?? error;
  }
}

function findStars(project: Project, barrel: File): Stars {
  const stars: Stars = { ways: new Map() };
  const seen = new Set([barrel]);
  for (let level: (readonly File[])[] = [[barrel]]; level.length;) {
    const lasts = level.map((way: readonly File[]): File => way.at(-1)!);
    project.resolveAll(lasts.flatMap((file: File): [File, string][] => starRequests(file)));
    level = level.flatMap((way: readonly File[], place: number): File[][] =>
      lasts[place].links.stars.flatMap((specifier: string): File[][] => {
        if (specifier === LIBRARY) stars.library ??= way;
        // A name that a module which can't be read has too is an error, or else not exported.
        const file =
          specifier === LIBRARY ? undefined : outcomeOf((): File => readable(project.fileOf(lasts[place], specifier)));
        if (!file || file instanceof Unknown || seen.has(file)) return [];
        seen.add(file);
        const longer = [...way, file];
        for (const name of file.links.exports.keys()) {
          const isHidden = name === DEFAULT || way.some(({ links }: File): boolean => links.exports.has(name));
          if (!isHidden && !stars.ways.get(name)?.push(longer)) stars.ways.set(name, [longer]);
        }
        return [longer];
      }),
    );
  }
  return stars;
}

function starRequests(file: File): [File, string][] {
  return file.links.stars.flatMap((specifier: string): [File, string][] =>
    specifier === LIBRARY ? [] : [[file, specifier]],
  );
}

function readable(file: File): File {
  return file.links.isModule ? file : unknown(`${file.source.id} is not an ES module`);
}

function follow(project: Project, from: File, { specifier, name }: Link, way: readonly Step[]): Origin {
  if (specifier === LIBRARY) return { file: undefined, name, way };
  const file = project.fileOf(from, specifier);
  return name === "*" ? { file, name, way } : exported(project, file, name, way);
}

function exported(project: Project, file: File, name: string, way: readonly Step[]): Origin {
  const where = `'${name}' of ${file.source.id}`;
  if (way.some((step: Step): boolean => step[0] === file && step[1] === name)) unknown(`${where} leads back to itself`);
  const own = file.links.exports.get(name);
  if (typeof own === "string") return { file, name: own, way: [...way, [file, name]] };
  if (own) return follow(project, file, own, [...way, [file, name]]);

  const { ways, library } = starsOf(project, file);
  const through = (files: readonly File[]): Step[] => [...way, ...files.map((each: File): Step => [each, name])];
  const origins = (ways.get(name) ?? []).map((files: readonly File[]): Origin =>
    exported(project, files.at(-1)!, name, through(files.slice(0, -1))),
  );
  if (library && name in file.library()) origins.push({ file: undefined, name, way: through(library) });
  const [first = unknown(`${where} is not exported as a value`)] = origins;
  const isSame = (other: Origin): boolean => other.file === first.file && other.name === first.name;
  return origins.every(isSame) ? first : unknown(`${where} comes from more than one 'export *'`);
}

function rewritten(file: File): never {
  return unknown(`another plugin rewrites ${file.source.id}`);
}

const hasSameStars = new WeakMap<File, boolean>();

/** Makes sure that the bundler sees each file on the way as we did, and notes that `user` rests on them. */
function confirmWay(project: Project, user: File, { way }: Origin): void {
  for (const [file, name] of way) {
    user.needs.add(file);
    const final = project.finalOf(file);
    if (final === file) continue;
    if (!hasSameStars.has(final)) hasSameStars.set(final, isDeepStrictEqual(final.links.stars, file.links.stars));
    const own = file.links.exports.get(name);
    if (!isDeepStrictEqual(final.links.exports.get(name), own) || (!own && !hasSameStars.get(final))) rewritten(file);
  }
}

function confirmedValue(project: Project, user: File, origin: Origin, file: File): unknown {
  const value = file.sharedValue(origin.name);
  confirmWay(project, user, origin);
  const final = project.finalOf(file);
  if (
    final !== file &&
    !isDeepStrictEqual(
      outcomeOf((): unknown => final.firstValue(origin.name)),
      value,
    )
  )
    rewritten(file);
  return value;
}

/** `work` of each key once. A wait is no answer, so it is not kept. */
function remembering<Value>(work: (key: string) => Value): (key: string) => Value {
  const outcomes = new Map<string, Value | Unknown>();
  return (key: string): Value => {
    if (!outcomes.has(key))
      outcomes.set(
        key,
        outcomeOf((): Value => work(key)),
      );
    return known(outcomes.get(key)!);
  };
}

function asImported(project: Project, user: File, origin: Origin): Imported {
  const { file, name, way } = origin;
  if (name === "*") {
    const originOf = (key: string): Origin => (file ? exported(project, file, key, way) : { file, name: key, way });
    return { kind: "module", member: remembering((key: string): Imported => asImported(project, user, originOf(key))) };
  }
  if (!file) return { kind: "function", name, confirm: (): void => confirmWay(project, user, origin) };
  const value = remembering((): unknown => confirmedValue(project, user, origin, file));
  return { kind: "variable", mayBeDefinition: (): boolean => file.mayDefine(name), value: (): unknown => value(name) };
}

export function importsOf(project: Project, file: File): FindImport {
  return remembering((name: string): Imported | undefined => {
    const link = file.links.imports.get(name);
    return link && asImported(project, file, follow(project, file, link, []));
  });
}

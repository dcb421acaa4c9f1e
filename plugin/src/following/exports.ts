// Follows an imported name to what it stands for, through renames, barrels and `export *`.
import { addTo } from "../lists.js";
import { DEFAULT, type Link } from "../reading/links.js";
import type { FindImport, Imported } from "../values/constants.js";
import { isEntry } from "../entries.js";
import { known, outcomeOf, unknown, Unknown, Waiting } from "../unknown.js";
import { agreesOn } from "./agreement.js";
import type { File } from "./file.js";

/** How to get from one file to the files that it imports. Each method may throw `Unknown` or `Waiting`. */
export interface Files {
  fileOf(importer: File, specifier: string): File;
  /** Resolves many specifiers side by side. */
  resolveAll(requests: readonly [importer: File, specifier: string][]): void;
  /** The file as the bundler has it in the end, as far as that is known by now. */
  finalOf(file: File): File;
  /** Whether a file is marked as free of side effects, or with a specifier, the module that it imports. */
  isPure(file: File, specifier?: string): boolean;
}

/** Where a name ends: a variable of a file or a function of an entry of enumetic, or all of it for `*`. */
interface Origin {
  readonly file: File | string;
  readonly name: string;
  /** Each file on the way, with the name that it was asked for. */
  readonly way: readonly Step[];
}

type Step = readonly [file: File, name: string];

/** The names that a file's `export *` statements bring, however deep. */
interface Stars {
  /** For each name, the ways to the files that export it. */
  readonly ways: Map<string, (readonly File[])[]>;
  /** For each entry of enumetic, the way to a file that has `export *` from it. */
  readonly entries: Map<string, readonly File[]>;
}

const starsByFile = new WeakMap<File, Stars | Waiting>();

/** Reads each file below a barrel once, so that a look-up takes the same time however many there are. */
function starsOf(project: Files, barrel: File): Stars {
  const found = starsByFile.get(barrel);
  if (found instanceof Waiting) throw found;
  if (found) return found;
  try {
    const stars = findStars(project, barrel);
    starsByFile.set(barrel, stars);
    return stars;
  } catch (error) {
    if (!(error instanceof Waiting)) throw error;
    // Every reader of a barrel shares one wait, or each would go through all its files.
    const shared = new Waiting(error.answer.then(() => starsByFile.delete(barrel)));
    starsByFile.set(barrel, shared);
    throw shared;
  }
}

function findStars(project: Files, barrel: File): Stars {
  const stars: Stars = { ways: new Map(), entries: new Map() };
  const seen = new Set([barrel]);
  for (let level: (readonly File[])[] = [[barrel]]; level.length;) {
    const lasts = level.map((way) => way.at(-1)!);
    project.resolveAll(lasts.flatMap((file): [File, string][] => starRequests(file)));
    level = level.flatMap((way, place) =>
      lasts[place].links.stars.flatMap((specifier) => {
        if (isEntry(specifier) && !stars.entries.has(specifier)) stars.entries.set(specifier, way);
        // A module that can't be read is skipped. If it exported one of these names too, that name would be an error or
        // not exported.
        const file = isEntry(specifier)
          ? undefined
          : outcomeOf(() => readable(project.fileOf(lasts[place], specifier)));
        if (!file || file instanceof Unknown || seen.has(file)) return [];
        seen.add(file);
        const longer = [...way, file];
        for (const name of file.links.exports.keys()) {
          const isHidden = name === DEFAULT || way.some(({ links }) => links.exports.has(name));
          if (!isHidden) addTo(stars.ways, name, longer);
        }
        return [longer];
      }),
    );
  }
  return stars;
}

function starRequests(file: File): [File, string][] {
  return file.links.stars.flatMap((specifier): [File, string][] => (isEntry(specifier) ? [] : [[file, specifier]]));
}

function readable(file: File): File {
  return file.links.isModule ? file : unknown(`${file.source.id} is not an ES module`);
}

function follow(project: Files, from: File, { specifier, name }: Link, way: readonly Step[]): Origin {
  if (isEntry(specifier)) return { file: specifier, name, way };
  const file = project.fileOf(from, specifier);
  return name === "*" ? { file, name, way } : exported(project, file, name, way);
}

function exported(project: Files, file: File, name: string, way: readonly Step[]): Origin {
  const where = `'${name}' of ${file.source.id}`;
  if (way.some((step) => step[0] === file && step[1] === name)) unknown(`${where} leads back to itself`);
  const own = file.links.exports.get(name);
  if (typeof own === "string") return { file, name: own, way: [...way, [file, name]] };
  if (own) return follow(project, file, own, [...way, [file, name]]);

  const { ways, entries } = starsOf(project, file);
  const through = (files: readonly File[]): Step[] => [...way, ...files.map((each): Step => [each, name])];
  const origins = (ways.get(name) ?? []).map((files) =>
    exported(project, files.at(-1)!, name, through(files.slice(0, -1))),
  );
  for (const [entry, files] of entries)
    if (name in file.library(entry)) origins.push({ file: entry, name, way: through(files) });
  const [first = unknown(`${where} is not exported as a value`)] = origins;
  const isSame = (other: Origin): boolean => other.file === first.file && other.name === first.name;
  return origins.every(isSame) ? first : unknown(`${where} comes from more than one 'export *'`);
}

/** The file that uses a value, and the specifier by which it imports it. */
interface Use {
  readonly user: File;
  readonly specifier: string;
}

/** Notes where a specifier leads, unless that is enumetic, or a sibling of an `export *` that can't be read. */
function noteStep(project: Files, importer: File, specifier: string): void {
  const file = isEntry(specifier) ? undefined : outcomeOf(() => project.fileOf(importer, specifier));
  if (file && !(file instanceof Unknown)) importer.steps.set(specifier, file);
}

/**
 * The barrels whose `export *` statements are already noted. Which file brings a name depends on all of them, so all
 * are noted, once.
 */
const hasStarsNoted = new WeakSet<File>();

/** The files that may leave a bundle and take no side effect with them. */
const safeToSkip = new WeakSet<File>();

/**
 * A bundler skips a module that is marked as free of side effects once nothing reads it, and with it each module that it
 * would have loaded. So all of those have to be marked too. A re-export loads its module only for that module's effects.
 */
function checkSkippable(project: Files, first: File): void {
  if (safeToSkip.has(first) || !project.isPure(first)) return;
  const reached = new Set([first]);
  for (const file of reached) {
    const { loads, stars, exports } = project.finalOf(file).links;
    const passedOn = [...exports.values()].flatMap((link) => (typeof link === "string" ? [] : link.specifier));
    const specifiers = [...loads, ...stars, ...passedOn].filter((specifier) => !isEntry(specifier));
    project.resolveAll(specifiers.map((specifier) => [file, specifier]));
    for (const specifier of specifiers) {
      if (!project.isPure(file, specifier))
        unknown(`the bundler would then skip '${specifier}', which has side effects`);
      if (file !== first || loads.includes(specifier)) reached.add(project.fileOf(file, specifier));
    }
  }
  safeToSkip.add(first);
}

/** Notes each step of the way, to be confirmed later. It throws if a file is already known to be rewritten. */
function relyOn(project: Files, { user, specifier }: Use, { way }: Origin): void {
  for (const [file, name] of way) {
    if (!agreesOn(name, file, project.finalOf(file))) unknown(`another plugin rewrites ${file.source.id}`);
    checkSkippable(project, file);
  }
  noteStep(project, user, specifier);
  for (const [file, name] of way) {
    file.exportsRead.add(name);
    const own = file.links.exports.get(name);
    if (typeof own === "object") noteStep(project, file, own.specifier);
    if (own || hasStarsNoted.has(file)) continue;
    for (const star of file.links.stars) noteStep(project, file, star);
    hasStarsNoted.add(file);
  }
}

/** Makes a function that runs `work` once for each key. A `Waiting` is no answer, so it is not remembered. */
function remembering<Value>(work: (key: string) => Value): (key: string) => Value {
  const outcomes = new Map<string, Value | Unknown>();
  return (key: string): Value => {
    if (!outcomes.has(key))
      outcomes.set(
        key,
        outcomeOf(() => work(key)),
      );
    return known(outcomes.get(key)!);
  };
}

function asImported(project: Files, use: Use, origin: Origin): Imported {
  const { file, name, way } = origin;
  if (name === "*") {
    const member = (key: string): Imported =>
      asImported(project, use, typeof file === "string" ? { file, name: key, way } : exported(project, file, key, way));
    return { kind: "module", member: remembering(member) };
  }
  if (typeof file === "string")
    return { kind: "function", name, entry: file, confirm: (): void => relyOn(project, use, origin) };
  const value = remembering(() => {
    const shared = file.sharedValue(name);
    relyOn(project, use, origin);
    return shared;
  });
  return { kind: "variable", mayBeDefinition: (): boolean => file.mayDefine(name), value: (): unknown => value(name) };
}

export function importsOf(project: Files, user: File): FindImport {
  return remembering((name) => {
    const link = user.links.imports.get(name);
    return link && asImported(project, { user, specifier: link.specifier }, follow(project, user, link, []));
  });
}

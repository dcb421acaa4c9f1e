// What the command can't fix, and so has to tell. Advice that may not apply to a project is in docs/migrating.md.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { Result } from "./checking/result.js";
import type { Plan } from "./plan.js";
import { moves } from "./reading/enums.js";
import { installed, manifestsAbove, nearest, readManifest } from "./reading/packages.js";
import { resolveLoosely } from "./reading/project.js";
import { enumsExportedBy } from "./reading/uses.js";
import type { Source } from "./reading/workspace.js";
import type { Rendering } from "./render.js";

export interface Advice {
  readonly file: string;
  readonly lines: readonly string[];
}

/** The package.json of each package that has one of these files. */
export function packagesOf(files: Iterable<string>): string[] {
  return [...new Set([...files].flatMap((file) => nearest(file, "package.json") ?? []))];
}

/** Whether a package still has to get this enumetic. */
export function needsInstall(manifest: string): boolean {
  const copy = installed(manifest, "enumetic");
  const { dependencies, devDependencies } = readManifest(manifest);
  return !(dependencies?.enumetic ?? devDependencies?.enumetic) || !copy || !existsSync(join(dirname(copy), "mini"));
}

/** The first of the packages, or of the monorepos around them, that depends on a tool. */
function aboutTool(tool: RegExp, packages: readonly string[], lines: readonly string[]): Advice[] {
  const file = packages.flatMap(manifestsAbove).find((manifest) => {
    const { dependencies, devDependencies } = readManifest(manifest);
    return Object.keys({ ...dependencies, ...devDependencies }).some((name) => tool.test(name));
  });
  return file ? [{ file, lines }] : [];
}

function aboutSchemas({ enums }: Plan, packages: readonly string[]): Advice[] {
  const reversed = enums.all.filter((found) => moves(found) && found.isExported && found.reverseUse);
  const names = reversed.map(({ name }) => name).join(", ");
  const line = `A schema generator may misread an enum that keeps its reverse keys, so check the schemas that use ${names}.`;
  return names ? aboutTool(/^@?tsoa\b|^ts-json-schema-generator$/, packages, [line]) : [];
}

/** Names the first file whose published declarations import enumetic. */
function aboutDeclarations({ workspace }: Plan, rendering: Rendering): Advice[] {
  const result = new Result(rendering);
  function importsEnumetic(source: Source, path: string): boolean {
    const { declaration, composite } = source.project.options;
    if (!(declaration || composite) || readManifest(nearest(path, "package.json")).private) return false;
    const program = result.programOf(source.project);
    let declarations = "";
    program.emit(program.getSourceFile(path), (_, text) => (declarations += text), undefined, true);
    return /["']enumetic(\/mini)?["']/.test(declarations);
  }
  const file = [...workspace.sources.values()]
    .flatMap((source) => result.pathsOf(source).map((path) => ({ source, path })))
    .find(({ source, path }) => rendering.importers.has(path) && importsEnumetic(source, path))?.path;
  const line = "The declarations that you publish now import enumetic, so it can't be a dev dependency alone.";
  return file ? [{ file, lines: [line] }] : [];
}

function aboutFirstDependency(file: string): Advice | [] {
  const { dependencies, devDependencies } = readManifest(file);
  const line =
    "This package had no dependency, and now needs enumetic. To keep it so, bundle enumetic, or start again with --as-const.";
  return Object.keys(dependencies ?? {}).length || devDependencies?.enumetic ? [] : { file, lines: [line] };
}

function aboutTarget({ enums }: Plan): Advice[] {
  const { target = ts.ScriptTarget.Latest, configFilePath } = enums.all.find(moves)!.source.project.options;
  const line =
    "The target is below ES2020. enumetic uses bigint, so it needs a runtime and a bundler's target of ES2020 or later.";
  return target < ts.ScriptTarget.ES2020 ? [{ file: String(configFilePath), lines: [line] }] : [];
}

const BUILD_SCRIPTS: readonly string[] = [
  "*.config.*",
  "rollup*",
  "webpack*",
  "build.*",
  "scripts/*",
  "build/*",
  "config/*",
];

/** A project's own script is in no list of dependencies, so this one piece of advice goes by its text. */
function aboutEnumSearches(folder: string): Advice[] {
  const line = "This script looks for enum in your source, and won't find those that moved.";
  return ts.sys
    .readDirectory(folder, [".js", ".mjs", ".cjs", ".ts", ".mts"], undefined, BUILD_SCRIPTS)
    .filter(
      (file) => !file.includes("eslint") && /TSEnumDeclaration|["'`/]export enum\b/.test(readFileSync(file, "utf8")),
    )
    .map((file) => ({ file, lines: [line] }));
}

const MOCK: RegExp = /\b(?:jest|vi)\s*\.(?:mock|doMock|unstable_mockModule)\(\s*["'`]([^"'`]+)/g;

/** A `const enum` was never read from its module, so a mock of that module has had no need to give it. */
function aboutMocks({ workspace: { sources, outside }, enums }: Plan): Advice[] {
  const [{ project }] = sources.values();
  const texts = new Map<string, { text: string }>([
    ...outside,
    ...Array.from(sources, ([path, { file }]) => [path, file] as const),
  ]);
  return [...texts].flatMap(([file, { text }]) =>
    [...text.matchAll(MOCK)].flatMap(([, specifier]) => {
      const mocked = sources.get(
        resolveLoosely(specifier, file, (sources.get(file)?.project ?? project).options) ?? "",
      );
      const moved = enumsExportedBy(mocked, enums).filter((each) => each.isConst && moves(each));
      const names = moved.map(({ name }) => name).join(", ");
      const line = `The const enum ${names} may now be read from '${specifier}', so this mock has to give it, as with jest.requireActual.`;
      return names ? { file, lines: [line] } : [];
    }),
  );
}

export function adviceFor(plan: Plan, rendering: Rendering): Advice[] {
  const { rewritten, importers } = rendering;
  if (!rewritten.size) return [];
  const { config, folder } = plan.workspace;
  const packages = packagesOf([config, ...rewritten.keys()]);
  const aboutLibrary = (): Advice[] => [
    ...packagesOf(importers).flatMap(aboutFirstDependency),
    ...aboutTarget(plan),
    ...aboutDeclarations(plan, rendering),
    ...aboutTool(/^ng-packagr$/, packages, [
      'ng-packagr refuses a new dependency. Add "enumetic" to "allowedNonPeerDependencies".',
    ]),
  ];
  return [
    ...(importers.size ? aboutLibrary() : []),
    ...aboutTool(/api-extractor$/, packages, [
      "api-extractor's report now has a const and a type for each enum. Update it with `api-extractor run --local`.",
      "A link to such a name is ambiguous: write {@link (Name:type)}. A link to a member has to become plain code.",
    ]),
    ...aboutSchemas(plan, packages),
    ...[...new Set([folder, ...packages.map(dirname)])].flatMap(aboutEnumSearches),
    ...aboutMocks(plan),
  ];
}

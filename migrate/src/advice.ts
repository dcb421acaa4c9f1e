// What the command can't check, and so has to tell. The tools that a package depends on decide which advice it gets.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import type { Plan } from "./plan.js";
import { moves } from "./reading/enums.js";
import { installed, nearest, readManifest } from "./reading/packages.js";
import { resolveLoosely } from "./reading/project.js";
import { toolsOf, type Tools } from "./reading/tools.js";
import { enumsExportedBy } from "./reading/uses.js";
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

/** Advice for the users of some tools. `tools` matches the name of a dependency or of a settings file. */
interface ToolAdvice {
  readonly tools: RegExp;
  readonly lines: (tool: string) => readonly string[];
}

const IF_ENUMETIC_IS_IMPORTED: readonly ToolAdvice[] = [
  {
    tools:
      /^(rollup|rolldown|vite|esbuild|webpack|rspack|rsbuild|rslib|parcel|tsup|tsdown|unbuild|microbundle|tsdx|dts-cli|bunchee|pkgroll|preconstruct)$/,
    lines: (tool) => [
      `${tool} may leave enumetic external in a library's build. A bundle that has to load on its own must include it.`,
      "Such a bundle needs a target of ES2020 or later, since enumetic uses bigint. For an older one, use --as-const.",
    ],
  },
  {
    tools: /^tsup$/,
    lines: () => ["To bundle enumetic with tsup, add to its settings:", '  noExternal: ["enumetic"]'],
  },
  {
    tools: /^rollup$/,
    lines: () => [
      "To bundle enumetic with Rollup, keep it out of `external`. Unless nodeResolve() runs for that bundle, also add:",
      '  import { fileURLToPath } from "node:url";',
      '  plugins: [{ name: "enumetic", resolveId: (id) => (/^enumetic($|\\/)/.test(id) ? fileURLToPath(import.meta.resolve(id)) : null) }, …]',
    ],
  },
  {
    tools: /^(ng-packagr|ng-package)$/,
    lines: () => ['ng-packagr refuses a new dependency. Add "enumetic" to "allowedNonPeerDependencies".'],
  },
  {
    tools: /^(jest|ts-jest|react-scripts)$/,
    lines: () => [
      "If Jest's automock is on, it replaces enumetic's functions too. Then add to Jest's settings:",
      '  unmockedModulePathPatterns: ["enumetic"]',
    ],
  },
];

const IF_ANY_ENUM_MOVES: readonly ToolAdvice[] = [
  {
    tools: /eslint|^(xo|gts|ts-standard)$/,
    lines: () => [
      "ESLint's rule no-redeclare objects to a const and a type of one name. Turn it off; the compiler finds real repeats.",
      "Rules such as typedef, naming-convention and import/order may object too. No rule now finds repeated values.",
    ],
  },
  {
    tools: /api-extractor/,
    lines: () => [
      "api-extractor's report now has a const and a type for each enum. Update it with `api-extractor run --local`.",
      "A link to such a name is ambiguous: write {@link (Name:type)}. A link to a member has to become plain code.",
    ],
  },
];

function aboutTools(all: readonly ToolAdvice[], found: Tools): Advice[] {
  return all.flatMap(({ tools, lines }) => {
    const [tool, file] = [...found].find(([name]) => tools.test(name)) ?? [];
    return tool && file ? { file, lines: lines(tool) } : [];
  });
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

function aboutNewFile(file: string, { workspace }: Plan): Advice | [] {
  const folder = /\/(pages|routes|api|__tests__|migrations)\//.exec(file.slice(workspace.folder.length))?.[1];
  const line = `If a tool takes every file under ${folder} as a route, a test or a script, move this new file elsewhere.`;
  return folder ? { file, lines: [line] } : [];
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

export function adviceFor(plan: Plan, { rewritten, importers, newFiles }: Rendering): Advice[] {
  if (!rewritten.size) return [];
  const { config, folder } = plan.workspace;
  const packages = packagesOf([config, ...rewritten.keys()]);
  const tools = toolsOf(packages);
  const aboutLibrary = (): Advice[] => [
    ...packagesOf(importers).flatMap(aboutFirstDependency),
    ...aboutTarget(plan),
    ...aboutTools(IF_ENUMETIC_IS_IMPORTED, tools),
  ];
  return [
    ...(importers.size ? aboutLibrary() : []),
    ...aboutTools(IF_ANY_ENUM_MOVES, tools),
    ...[...new Set([folder, ...packages.map(dirname)])].flatMap(aboutEnumSearches),
    ...aboutMocks(plan),
    ...[...newFiles.values()].flatMap((file) => aboutNewFile(file, plan)),
  ];
}

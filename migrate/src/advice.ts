// What the command can't check, and so has to tell. Each piece of advice is given only where a file shows a need for it.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import type { Plan } from "./plan.js";
import { moves } from "./reading/enums.js";
import { installed, nearest, readManifest } from "./reading/packages.js";
import type { Unseen } from "./reading/unseen.js";
import { enumsUnder } from "./reading/uses.js";
import type { Source } from "./reading/workspace.js";

export interface Advice {
  readonly file: string;
  readonly lines: readonly string[];
}

/** The package.json of each package that now imports enumetic. */
export function packagesOf({ importers }: Plan): string[] {
  return [...new Set([...importers].flatMap((file) => nearest(file, "package.json") ?? []))];
}

/** Whether a package still has to get this enumetic. */
export function needsInstall(manifest: string): boolean {
  const copy = installed(manifest, "enumetic");
  const { dependencies, devDependencies } = readManifest(manifest);
  return !(dependencies?.enumetic ?? devDependencies?.enumetic) || !copy || !existsSync(join(dirname(copy), "mini"));
}

function aboutPackage(file: string): Advice[] {
  const { dependencies, devDependencies } = readManifest(file);
  const advice: Advice[] = [];
  if (!Object.keys(dependencies ?? {}).length && !devDependencies?.enumetic) {
    advice.push({
      file,
      lines: [
        "This package had no dependency, and now needs enumetic. To keep it so, bundle enumetic, or start again with --as-const.",
      ],
    });
  }
  const angular = join(dirname(file), "ng-package.json");
  if (existsSync(angular))
    advice.push({
      file: angular,
      lines: ['ng-packagr refuses a new dependency. Add "enumetic" to "allowedNonPeerDependencies".'],
    });
  return advice;
}

function aboutTarget({ workspace: { sources }, importers }: Plan): Advice[] {
  const { target = ts.ScriptTarget.Latest, configFilePath } = sources.get([...importers][0])!.project.options;
  const line =
    "The target is below ES2020. enumetic uses bigint, so it needs a runtime and a bundler's target of ES2020 or later.";
  return target < ts.ScriptTarget.ES2020 ? [{ file: String(configFilePath), lines: [line] }] : [];
}

const ROLLUP_CONFIG = /rollup\.config[^/]*$/;
const CALLS_ROLLUP = /\brollup\(\s*[{\w]/;
/** A bundle for a script tag, which can import nothing. */
const STANDS_ALONE = /["'](umd|iife)["']/;

function aboutBundler(file: string, text: string): Advice | [] {
  const isRollup = ROLLUP_CONFIG.test(file) || CALLS_ROLLUP.test(text);
  const hasExternals = /\bexternals?\b/.test(text) && /dependencies|packages|nodeExternals/.test(text);
  if (text.includes("enumetic")) return [];
  if (isRollup && (!/node-?resolve/i.test(text) || (STANDS_ALONE.test(text) && hasExternals))) {
    const lines = [
      "Rollup may leave enumetic external, and a bundle for browsers would then fail to load. Keep it out of `external`.",
      "Unless nodeResolve() runs for that bundle, also add:",
      '  import { fileURLToPath } from "node:url";',
      '  plugins: [{ name: "enumetic", resolveId: (id) => (/^enumetic($|\\/)/.test(id) ? fileURLToPath(import.meta.resolve(id)) : null) }, …]',
    ];
    return { file, lines };
  }
  if (!STANDS_ALONE.test(text) || !hasExternals) return [];
  const lines = [
    "This may leave enumetic external, and a bundle for browsers would then fail to load. Keep it out of the list:",
    '  external: Object.keys(dependencies).filter((name) => name !== "enumetic")',
  ];
  return { file, lines };
}

function aboutEnumSearch(file: string, text: string): Advice | [] {
  const looks = !file.includes("eslint") && /TSEnumDeclaration|["'`/]export enum\b/.test(text);
  return looks ? { file, lines: ["This script looks for enum in your source, and won't find those that moved."] } : [];
}

function aboutLint(file: string, text: string): Advice | [] {
  // ESLint's recommended rules have it, and those of typescript-eslint turn it off again.
  const isRecommended =
    /(eslint:|\b(js|eslint)\.configs\.)recommended/.test(text) &&
    !/plugin:@typescript-eslint|\b(ts|typescript)\w*\.configs?\b/i.test(text);
  const setting = /no-redeclare["']\s*:\s*\[?\s*["']?(\w+)/.exec(text)?.[1];
  const isOn = file.includes("eslint") && (setting ? !["off", "0"].includes(setting) : isRecommended);
  return isOn
    ? {
        file,
        lines: [
          "The rule no-redeclare objects to a const and a type of one name. Turn it off; the compiler finds real repeats.",
        ],
      }
    : [];
}

function aboutAutomock(file: string, text: string): Advice | [] {
  if (!/\bautomock["']?\s*:\s*true|\benableAutomock\(/.test(text)) return [];
  return {
    file,
    lines: [
      "Jest's automock would replace enumetic's functions too. Add to Jest's settings:",
      '  unmockedModulePathPatterns: ["enumetic"]',
    ],
  };
}

const MOCK = /\b(?:jest|vi)\s*\.(?:mock|doMock|unstable_mockModule)\(\s*["'`]([^"'`]+)/g;

/** A `const enum` was never read from its module, so a mock of that module has had no need to give it. */
function aboutMocks({ workspace: { sources }, enums }: Plan, file: string, text: string): Advice[] {
  const { options } = (sources.get(file) ?? (sources.values().next().value as Source)).project;
  return [...text.matchAll(MOCK)].flatMap(([, specifier]) => {
    const mocked = sources.get(
      ts.resolveModuleName(specifier, file, options, ts.sys).resolvedModule?.resolvedFileName ?? "",
    );
    const module = mocked?.checker.getSymbolAtLocation(mocked.file);
    const moved = module
      ? enumsUnder(mocked!.checker, module, enums).filter(({ isConst, reason }) => isConst && !reason)
      : [];
    const names = moved.map(({ name }) => name).join(", ");
    return names
      ? {
          file,
          lines: [
            `The const enum ${names} is now read from '${specifier}', so this mock has to give it, as with jest.requireActual.`,
          ],
        }
      : [];
  });
}

const SETTINGS = [
  "*.config.*",
  "rollup*",
  "webpack*",
  "build.*",
  "jest*",
  ".eslintrc*",
  "package.json",
  "scripts/*",
  "build/*",
  "config/*",
];

export function adviceFor(plan: Plan, packages: readonly string[], unseen: Unseen): Advice[] {
  const { config, folder, sources } = plan.workspace;
  const folders = new Set([folder, ...packages.map(dirname), dirname(nearest(config, "package.json") ?? config)]);
  const settings = [...folders].flatMap((each) =>
    ts.sys.readDirectory(each, [".js", ".mjs", ".cjs", ".ts", ".mts", ".json"], undefined, SETTINGS),
  );
  const textOf = (file: string): string =>
    sources.get(file)?.file.text ?? unseen.get(file) ?? readFileSync(file, "utf8");
  const code = [...sources.keys(), ...unseen.keys()];
  const each = (files: readonly string[], about: (file: string, text: string) => Advice | Advice[]): Advice[] =>
    [...new Set(files)].flatMap((file) => about(file, textOf(file)));
  const aboutItsMocks = (file: string, text: string): Advice[] => aboutMocks(plan, file, text);
  const scripts = settings.filter((file) => !file.endsWith(".json"));
  const inAnyForm = plan.enums.all.some(moves)
    ? [...each(scripts, aboutEnumSearch), ...each(settings, aboutLint), ...each(code, aboutItsMocks)]
    : [];
  if (!plan.importers.size) return inAnyForm;
  return [
    ...packages.flatMap(aboutPackage),
    ...aboutTarget(plan),
    ...each(scripts, aboutBundler),
    ...each([...settings, ...code], aboutAutomock),
    ...inAnyForm,
  ];
}

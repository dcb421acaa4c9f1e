import js from "@eslint/js";
import typescript from "typescript-eslint";

/** Each folder of `src`, with the folders that it may import from. Every one may import `fault.ts`. */
const LAYERS = {
  base: [],
  digits: ["base"],
  integers: ["base", "digits"],
  guards: ["base", "digits", "integers"],
  expressions: ["base", "digits", "integers"],
  sequences: ["base", "digits", "integers", "expressions"],
  definitions: ["base", "digits", "integers", "expressions", "sequences"],
  enums: ["base", "digits", "integers", "expressions", "sequences", "definitions", "guards"],
  flags: ["base", "digits", "integers", "expressions", "sequences", "definitions", "guards", "enums"],
  layouts: ["base", "digits", "integers", "expressions", "sequences", "definitions", "guards", "enums", "flags"],
  mini: ["base", "expressions", "definitions", "enums", "flags"],
  ranges: ["base", "digits", "integers", "guards"],
};

function importsOnly(files, allowed) {
  const barred = Object.keys(LAYERS).filter((layer) => !allowed.includes(layer));
  const patterns = [
    {
      regex: `/(${barred.join("|")})/|/(index|core|assert)\\.js$`,
      message: "Imports run one way: see docs/architecture.md.",
    },
    { regex: "^[^.]", message: "The library has no dependency and uses no Node API." },
  ];
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

/** The folders and top-level files of the plugin and of the command, from the lowest up. Each imports only earlier ones. */
const TOOL_LAYERS = {
  plugin: "entries lists unknown reading values following writing fold bundlers",
  migrate: "groups refusal syntax disk reading writing plan render checking advice report migrate cli",
};

function toolLayers([tool, names]) {
  const layers = names.split(" ");
  return layers.slice(0, -1).map((layer, place) => {
    const above = layers.slice(place + 1).join("|");
    const importsAbove = (up) => ({
      patterns: [{ regex: `^${up}(${above})(/|\\.js$)`, message: "Imports run one way: see docs/architecture.md." }],
    });
    return [
      { files: [`${tool}/src/${layer}.ts`], rules: { "no-restricted-imports": ["error", importsAbove("\\./")] } },
      { files: [`${tool}/src/${layer}/**`], rules: { "no-restricted-imports": ["error", importsAbove("\\.\\./")] } },
    ];
  });
}

const GLOBALS = ["console", "process", "performance", "URL", "document", "setTimeout", "fetch"];

export default [
  { ignores: ["**/dist", ".work", "**/node_modules"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: Object.fromEntries(GLOBALS.map((name) => [name, "readonly"])) } },
  {
    files: ["**/*.cjs"],
    languageOptions: { sourceType: "commonjs" },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["src/**", "plugin/src/**", "migrate/src/**"],
    rules: {
      "no-eval": "error",
      "no-new-func": "error",
      // A named function states its types, and an inline callback infers them.
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-restricted-syntax": [
        "error",
        {
          selector: ":matches(CallExpression, NewExpression) > ArrowFunctionExpression > .params[typeAnnotation]",
          message: "An inline callback infers the types of its parameters.",
        },
      ],
    },
  },
  {
    files: ["src/**"],
    rules: { "no-restricted-properties": ["error", { property: "at", message: "Older Hermes lacks it." }] },
  },
  importsOnly(["src/fault.ts"], []),
  importsOnly(["src/assert.ts"], ["base"]),
  ...Object.entries(LAYERS).map(([layer, below]) => importsOnly([`src/${layer}/**`], [layer, ...below])),
  ...Object.entries(TOOL_LAYERS).flatMap(toolLayers).flat(),
];

// Bytes after esbuild's minifier and gzip.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { ROOT } from "../toolkit/compiler.js";
import { printTable } from "./report.js";

/** Each row's imports, and its entry. */
const IMPORTS = {
  "mini: defineEnum": ["{ defineEnum }", "mini"],
  "mini: defineStringEnum": ["{ defineStringEnum }", "mini"],
  "mini: defineFlags, union and hasAll": ["{ defineFlags, union, hasAll }", "mini"],
  hasAll: ["{ hasAll }"],
  defineEnum: ["{ defineEnum }"],
  "defineFlags, union and hasAll": ["{ defineFlags, union, hasAll }"],
  defineStringEnum: ["{ defineStringEnum }"],
  "defineLayout, getField and setField": ["{ defineLayout, getField, setField }"],
  everything: ["*"],
};

export function bundleSizes() {
  return Object.entries(IMPORTS).map(([name, [imported, entry = "index"]]) => {
    const stdin = { contents: `export ${imported} from "./dist/${entry}.js";`, resolveDir: ROOT };
    const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
    return [name, gzipSync(outputFiles[0].contents, { level: 9 }).length];
  });
}

export function report() {
  printTable("Bundle size", ["Imports", "Bytes"], bundleSizes());
}

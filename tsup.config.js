import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/core.ts"],
  format: ["esm", "cjs"],
  target: "es2022",
  clean: true,
  sourcemap: true,
  // tsup itself sets `baseUrl`, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: "6.0" } },
});

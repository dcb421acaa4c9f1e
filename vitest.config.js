import { defineConfig } from "vitest/config";

const LIMITS = "test/limits/*.test.ts";

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === "limits" ? [LIMITS] : ["test/**/*.test.ts", "{plugin,migrate}/test/*.test.ts"],
    exclude: mode === "limits" ? [] : [LIMITS],
    // Most tests run the compiler. A worker keeps it loaded and warm from one file to the next.
    isolate: false,
    maxWorkers: "100%",
    // The time-out only ends a hang: no test judges speed.
    testTimeout: 600_000,
    coverage: {
      include: ["dist/core.js", "src/**", "plugin/dist/**/*.js"],
      reporter: ["text"],
      reportsDirectory: ".work/coverage",
    },
  },
}));

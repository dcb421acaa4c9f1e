import { defineConfig } from "vitest/config";

/** These take most of the time, so `npm run test:limits` runs them, and `npm test` stays under three minutes. */
const SLOW = ["test/limits/*.test.ts", "test/{editor,fuzz,shapes/shapes}.test.ts", "migrate/test/behaviour.test.ts"];

export default defineConfig(({ mode }) => ({
  test: {
    include:
      mode === "limits"
        ? [...SLOW, "test/agreement.test.ts"]
        : ["test/**/*.test.ts", "{plugin,migrate}/test/*.test.ts"],
    exclude: mode === "limits" ? [] : SLOW,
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

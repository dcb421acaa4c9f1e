import { defineConfig } from "vitest/config";

export default defineConfig({
  // The time-outs only end a hang: no test judges speed.
  test: {
    include: ["compat/*.test.js"],
    globalSetup: "compat/setup.js",
    testTimeout: 900_000,
    hookTimeout: 900_000,
    maxWorkers: 2,
  },
});

import { defineConfig } from "vitest/config";

export default defineConfig({
  // Most tests run the compiler. The time-out only ends a hang: no test judges speed.
  test: { include: ["test/**/*.test.ts"], testTimeout: 600_000 },
});

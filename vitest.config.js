import { defineConfig } from "vitest/config";
import { SOURCE_ENTRIES } from "./toolkit/entries.js";

/** These take most of the time, so `npm run test:limits` runs them, and `npm test` stays under three minutes. */
const SLOW = ["test/limits/*.test.ts", "test/{editor,fuzz,shapes/shapes}.test.ts", "migrate/test/behaviour.test.ts"];

/** These test what the build writes, or start a process that imports it. */
const OF_THE_BUILD = [
  "test/{api,declarations,example,generated,enums/cache}.test.ts",
  "{plugin,migrate}/test/*.test.ts",
];

const LIBRARY = { include: ["test/**/*.test.ts"], exclude: [...SLOW, ...OF_THE_BUILD] };

const onBuild = (files) => ({ extends: true, test: { name: "built", ...files } });

/** The alias gives the tests their values, and the variable makes `toolkit/compiler.js` read the same files for types. */
const onSource = (files) => ({
  extends: true,
  resolve: {
    alias: Object.entries(SOURCE_ENTRIES).map(([name, file]) => ({ find: RegExp(`^${name}$`), replacement: file })),
  },
  test: { name: "source", env: { ENUMETIC_SOURCE: "1" }, ...files },
});

/** What each `--mode` runs. */
const PROJECTS = {
  test: [onSource(LIBRARY), onBuild({ include: OF_THE_BUILD, exclude: SLOW })],
  built: [onBuild(LIBRARY)],
  limits: [onBuild({ include: [...SLOW, "test/agreement.test.ts"] })],
};

export default defineConfig(({ mode }) => ({
  test: {
    projects: PROJECTS[mode],
    // Most tests run the compiler. A worker keeps it loaded and warm from one file to the next.
    isolate: false,
    maxWorkers: "100%",
    // The time-out only ends a hang: no test judges speed.
    testTimeout: 600_000,
    // An edit to a type changes no module that a test imports, so any edit of the source runs the watched tests again.
    forceRerunTriggers: ["**/src/**", "**/vitest.config.js"],
    coverage: {
      include: ["src/**", "plugin/dist/**/*.js"],
      reporter: ["text"],
      reportsDirectory: ".work/coverage",
    },
  },
}));

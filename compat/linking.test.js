// Builds that could go wrong with the plugin print the same as without it, and ship no more modules.
import { describe, expect, inject, test } from "vitest";
import { addedModules, link } from "../toolkit/bundling.js";
import { writeFiles } from "../toolkit/compilers.js";
import { CASES as EFFECTS, CASES_BY_DEFAULT } from "./consumers/effects.js";
import { CASES as LINKING } from "./consumers/linking.js";
import { CASES as ORDERING } from "./consumers/ordering.js";
import { consumer, output } from "./shell.js";

const WORKSHOP = inject("workshop");
link(WORKSHOP, ["thread-loader", "ts-loader", "vue", "@vitejs/plugin-vue", "svelte", "@sveltejs/vite-plugin-svelte"]);
for (const name of ["building.js", "compare.js", "effects.js", "linking.js", "ordering.js"]) {
  writeFiles(WORKSHOP, { [name]: consumer(name) });
}

const withoutMark = ({ printed }) => printed.replaceAll(", folded", "");

function compared(file, name, options = { acrossFiles: true, debug: true }) {
  const command = ["compare.js", file, name, JSON.stringify(options)];
  const report = JSON.parse(
    output(WORKSHOP, process.execPath, ...command)
      .split("\n")
      .at(-1),
  );
  expect(withoutMark(report.plain)).toMatch(/^\d+( (then |and )?\d+)?$/);
  expect(addedModules(report)).toEqual([]);
  return report;
}

describe("a value from another file ships only if the bundler's graph confirms it", () => {
  const STILL_FOLDS =
    /free of side effects|not concatenated|webpack: one file in two layers|side by side|rollup: a cache|after a dev server|changes a specifier/;

  test.each(Object.keys(LINKING))("%s", (name) => {
    const { plain, folded } = compared("linking.js", name);
    if (name.includes("minds what a loader passed on")) {
      expect(folded.printed).toMatch(
        /main\.js holds a value from another file, but the bundler doesn't link '.\/rank.js'.*acrossFiles: false/,
      );
    } else expect(withoutMark(folded)).toBe(withoutMark(plain));
    if (STILL_FOLDS.test(name)) expect(folded.printed).toMatch(/, folded$/);
    if (/development|thread-loader/.test(name)) expect(folded.printed).not.toMatch(/folded/);
  });
});

describe("the plugin runs last", () => {
  test.each(Object.keys(ORDERING))("%s", (name) => {
    const { plain, folded, notes } = compared("ordering.js", name);
    expect(withoutMark(folded)).toBe(withoutMark(plain));
    if (name.includes("rejects our question")) expect(notes.join()).toMatch(/left Level, because the bundler refused/);
    else if (!name.includes("in a barrel")) expect(folded.printed).toMatch(/, folded$/);
  });
});

describe.each([{}, { acrossFiles: true }])("with the options %j, a build keeps its effects and ends", (options) => {
  test.each(Object.keys(EFFECTS).filter((name) => !options.acrossFiles || !(name in CASES_BY_DEFAULT)))(
    "%s",
    (name) => {
      const { plain, folded } = compared("effects.js", name, options);
      expect(withoutMark(folded)).toBe(withoutMark(plain));
    },
  );
});

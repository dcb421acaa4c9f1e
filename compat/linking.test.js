// A value from another file ships only if the bundler's own graph bears it out.
import { expect, inject, test } from "vitest";
import { CASES } from "../test/fixtures/consumers/linking.js";
import { link } from "../toolkit/bundling.js";
import { writeFiles } from "../toolkit/compilers.js";
import { consumer, output } from "./shell.js";

const WORKSHOP = inject("workshop");
link(WORKSHOP, ["thread-loader", "vue", "@vitejs/plugin-vue", "svelte", "@sveltejs/vite-plugin-svelte"]);
writeFiles(WORKSHOP, { "linking.js": consumer("linking.js") });

const STILL_FOLDS =
  /free of side effects|not concatenated|webpack: one file in two layers|side by side|rollup: a cache|after a dev server/;
const HAS_NO_WAY_BACK = /later plugin that changes a specifier|minds what a loader passed on/;

test.each(Object.keys(CASES))("%s", (name) => {
  const [plain, folded] = output(WORKSHOP, process.execPath, "linking.js", name).split("\n").slice(-2);
  const printed = (text) => text.replaceAll(", folded", "");
  expect(printed(plain)).toMatch(/^\d+( (then |and )?\d+)?$/);
  if (HAS_NO_WAY_BACK.test(name)) {
    expect(folded).toMatch(
      /main\.js holds a value from another file, but the bundler doesn't link '.\/rank.js'.*acrossFiles: false/,
    );
  } else expect(printed(folded)).toBe(printed(plain));
  if (STILL_FOLDS.test(name)) expect(folded).toMatch(/, folded$/);
  if (/development|thread-loader/.test(name)) expect(folded).not.toMatch(/folded/);
});

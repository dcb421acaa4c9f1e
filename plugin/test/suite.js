// Programs print the same with and without the plugin, bundled and minified. `npm test` runs a sample of this on two
// bundlers, and `test:compat` all of it on six.
import { readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { addedModules, buildAll, printedBy } from "../../toolkit/bundling.js";
import { writeFiles } from "../../toolkit/compilers.js";
import { seeded, times } from "../../toolkit/random.js";
import { POSITIONS, programOf } from "./positions.js";
import { PROGRAMS, randomProject } from "./programs.js";

function jobOf(folder, { files, alias, job }) {
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, { ...files, "package.json": "{}" });
  const entry = Object.keys(files).find((name) => name.startsWith("main."));
  const paths = Object.entries(alias ?? {}).map(([name, path]) => [name, resolve(folder, path)]);
  return { folder, entry, ...(alias && { alias: Object.fromEntries(paths) }), ...job };
}

export function sameBehaviour(folder, bundlers, { positions, projects, without }) {
  describe.each(bundlers)("%s", (bundler) => {
    const random = seeded(17);
    const bodies = random.shuffle(POSITIONS).slice(0, positions);
    const programs = [
      ...Object.entries(PROGRAMS).filter(([name, { only }]) => name !== without && (!only || only.includes(bundler))),
      ...times(projects, (index) => [`seeded project ${index}`, randomProject(random)]),
    ];
    let built;
    beforeAll(() => {
      const all = [...programs.map(([, program]) => program), { files: programOf(bodies) }];
      built = buildAll(
        folder,
        bundler,
        all.map((program, index) => jobOf(`${folder}/${bundler}/${index}`, program)),
      );
    }, 900_000);

    test.each(programs.map(([name], index) => [name, index]))("%s", (_, index) => {
      const [{ prints, lacks }, { plain, folded }] = [programs[index][1], built[index]];
      const printed = printedBy(plain);
      expect(printed).not.toMatch(/^the build failed|it threw/);
      expect([printedBy(folded), printed]).toEqual([printed, prints ?? printed]);
      expect([plain.modules.length > 0, addedModules(built[index])]).toEqual([true, []]);
      if (lacks) expect(readFileSync(folded.out, "utf8")).not.toMatch(lacks);
    });

    test("each kind of result in each position", () => {
      const [plain, folded] = [built.at(-1).plain, built.at(-1).folded].map((side) => printedBy(side).split("\n"));
      expect(plain.length, plain.slice(-5).join("\n")).toBe(bodies.length);
      expect(folded.length, folded.slice(-5).join("\n")).toBe(bodies.length);
      expect(addedModules(built.at(-1))).toEqual([]);
      // A minifier drops an operator on literals if its result is not used, even one that would throw.
      const isSame = (body, line) =>
        plain[line] === folded[line] || (!/see\(/.test(body) && plain[line].includes("TypeError"));
      expect(
        bodies.flatMap((body, line) => (isSame(body, line) ? [] : [`${body}: ${folded[line]}, not ${plain[line]}`])),
      ).toEqual([]);
    });
  });
}

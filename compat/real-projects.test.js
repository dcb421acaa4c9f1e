// Real projects, moved by the packed command: no new type error, the same behaviour, and with the plugin no more bytes.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { projects } from "../migrate/test/project.js";
import { checkSeeded } from "../migrate/test/seeded.js";
import { addedModules, buildAll, BUNDLERS } from "../toolkit/bundling.js";
import { COMPILERS } from "../toolkit/compilers.js";
import { seeded } from "../toolkit/random.js";
import { copyProject, PROJECTS } from "../toolkit/real-projects.js";
import { output } from "./shell.js";

const WORKSHOP = inject("workshop");
const project = projects(inject("migrate"));
const jobs = {};
const MOVED_BY_DEFAULT = { "@xterm/xterm": 46, "hls.js": 14 };

/** Each error's file and code. Its line may have moved. */
function errorsIn({ folder }, version) {
  const { stdout } = spawnSync(process.execPath, [...COMPILERS[version], "-p", "."], { cwd: folder, encoding: "utf8" });
  return [...stdout.matchAll(/^(\S*?)(?:\(\d+,\d+\): )?error (TS\d+)/gm)].map(([, file, code]) => `${file} ${code}`);
}

beforeAll(() => {
  for (const name of Object.keys(PROJECTS)) {
    const [before, after, usual] = ["before", "after", "usual"].map((side) =>
      copyProject(name, `${WORKSHOP}/${name.replace(/\W/g, "")}-${side}`),
    );
    jobs[name] = { before, after, printed: output(after.folder, inject("migrate"), "--force", "--new-files") };
    if (name in MOVED_BY_DEFAULT)
      Object.assign(jobs[name], { usual, usuallyPrinted: output(usual.folder, inject("migrate"), "--force") });
  }
});

describe.each([
  ["@xterm/xterm", /^Moved 50 of 50 enums/],
  ["hls.js", /^Moved 19 of 19 enums/],
  ["@grpc/grpc-js", /^Moved 9 of 9 enums/],
])("%s", (name, summary) => {
  test("moves", () => expect(jobs[name].printed).toMatch(summary));

  test("has no new error on TypeScript 5.9 and 7.1", () => {
    const errors = errorsIn(jobs[name].before, "7.1");
    expect([errorsIn(jobs[name].after, "5.9"), errorsIn(jobs[name].after, "7.1")]).toEqual([errors, errors]);
  });
});

test("a grpc-js client and server behave as before", () => {
  for (const { folder, entry } of [jobs["@grpc/grpc-js"].before, jobs["@grpc/grpc-js"].after]) {
    buildSync({
      entryPoints: [`${folder}/${entry}`],
      outfile: `${folder}/build/src/calls.cjs`,
      bundle: true,
      platform: "node",
      logLevel: "error",
    });
    expect(output(folder, process.execPath, "build/src/calls.cjs")).toBe("hello\n5 NOT_FOUND: no such thing");
  }
});

test("xterm's parser fills the same buffer, with and without the plugin", () => {
  const { before, after } = jobs["@xterm/xterm"];
  const [original, moved] = buildAll(
    WORKSHOP,
    "esbuild",
    [before, after].map((job) => ({ ...job, entry: "parser.ts" })),
  );
  const hashOf = ({ out }) =>
    output(WORKSHOP, process.execPath, "-e", `import("${out}").then(({ parse }) => console.log(parse()))`);
  expect(addedModules(moved)).toEqual([]);
  expect(hashOf(original.plain)).toMatch(/^-?\d{4,}$/);
  expect([hashOf(moved.plain), hashOf(moved.folded)]).toEqual([hashOf(original.plain), hashOf(original.plain)]);
});

test.each(Object.entries(MOVED_BY_DEFAULT))(
  "by default %s moves %i enums, and ships no definition's code",
  (name, count) => {
    const { usual, usuallyPrinted } = jobs[name];
    expect(usuallyPrinted).toMatch(RegExp(`^Moved ${count} of(?![^]*New files)`));
    const [{ plain, folded }] = buildAll(WORKSHOP, "esbuild", [{ ...usual, options: { acrossFiles: false } }]);
    expect([plain, folded].map(({ out }) => readFileSync(out, "utf8").includes("FaultError"))).toEqual([true, false]);
  },
);

describe.each(BUNDLERS)("%s", (bundler) => {
  test.each(["@xterm/xterm", "hls.js"])("ships the moved %s in no more bytes", (name) => {
    const { before, after } = jobs[name];
    const [{ plain }, { folded }] = buildAll(WORKSHOP, bundler, [
      { ...before, sides: ["plain"] },
      { ...after, sides: ["folded"] },
    ]);
    expect([plain.error, folded.error]).toEqual([undefined, undefined]);
    const [original, moved] = [plain, folded].map(({ out }) => gzipSync(readFileSync(out)).length);
    const isSmaller = name === "@xterm/xterm" && ["vite", "webpack", "rollup"].includes(bundler);
    expect(moved / original).toBeLessThan(isSmaller ? 1 : 1.003);
  });
});

test.each([1, 2])("seeded enums and uses print the same before and after: seed %i", (seed) =>
  checkSeeded(project, seeded(seed), 150),
);

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../toolkit/compiler.js";
import { writeFiles } from "../toolkit/compilers.js";

const FILES = ["package.json", "plugin/package.json", "migrate/package.json", "package-lock.json"];
const read = (folder, name) => readFileSync(`${folder}/${name}`, "utf8");
const release = (cwd, ...args) =>
  spawnSync(process.execPath, [`${ROOT}scripts/release.js`, ...args], { cwd, encoding: "utf8" });

function copyWith(changelog) {
  const folder = mkdtempSync(`${tmpdir()}/release-`);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFiles(folder, {
    ...Object.fromEntries(FILES.map((name) => [name, read(ROOT, name)])),
    "CHANGELOG.md": changelog,
  });
  return folder;
}

test("the packages, the lockfile and the changelog agree", () => {
  expect(release(ROOT, "--check", JSON.parse(read(ROOT, "package.json")).version)).toMatchObject({
    status: 0,
    stderr: "",
  });
});

test("one command sets the versions and the ranges", () => {
  const folder = copyWith("## 0.10.2\n\n- News.\n\n## 0.9.0\n");
  expect(release(folder, "--check", "v0.10.2").stderr).toContain("is not set for 0.10.2");
  expect(release(folder, "0.10.2").status).toBe(0);
  const [library, plugin, command, lock] = FILES.map((name) => JSON.parse(read(folder, name)));
  expect([library, plugin, command, lock, lock.packages.plugin].map(({ version }) => version)).toEqual(
    Array(5).fill("0.10.2"),
  );
  expect([plugin, command].map(({ peerDependencies }) => peerDependencies.enumetic)).toEqual([
    ">=0.1.0 <0.11.0",
    ">=0.10.2 <0.11.0",
  ]);
  expect(release(folder, "--check", "v0.10.2").status).toBe(0);
});

test.each([
  ["9.0", "## 9.0\n- News.", "give one version"],
  ["9.0.0", "## 8.0.0\n- News.", "write one for 9.0.0"],
  ["9.0.0", "## 9.0.0\n\n## 8.0.0\n- News.", "is empty"],
  ["9.0.0", "## 9.0.0\n- News.\n## 9.0.0\n- More.", "two entries"],
  ["9.0.0", "## 9.0.0\n- News.\n## 10.0.0\n- News.", "is below 10.0.0"],
])("%s with the changelog %j is refused", (version, changelog, why) => {
  const folder = copyWith(changelog);
  expect(release(folder, version)).toMatchObject({ status: 1, stderr: expect.stringContaining(why) });
  expect(read(folder, "package.json")).toBe(read(ROOT, "package.json"));
});

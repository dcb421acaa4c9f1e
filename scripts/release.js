// `npm run release -- 1.2.3` sets the version of the three packages, with their ranges and the lockfile.
// With `--check` it changes nothing, and fails unless all of that is so already. Either way the changelog has to be ready.
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";

/** @type {(why: string) => never} */
function refuse(why) {
  console.error(`release: ${why}`);
  process.exit(1);
}

const { values, positionals } = parseArgs({ options: { check: { type: "boolean" } }, allowPositionals: true });
const [, version, major, minor] = /^v?((0|[1-9]\d*)\.(0|[1-9]\d*)\.(?:0|[1-9]\d*))$/.exec(positionals.join(" ")) ?? [];
if (!version) refuse("give one version, as in: npm run release -- 1.2.3");

const [, ...entries] = readFileSync("CHANGELOG.md", "utf8").split(/^## /m);
const titles = entries.map((entry) => entry.split(/\r?\n/)[0]);
if (titles[0] !== version) refuse(`the first entry of CHANGELOG.md is ${titles[0]}; write one for ${version}`);
if (titles.lastIndexOf(version) > 0) refuse(`CHANGELOG.md has two entries for ${version}; join them`);
if (entries[0].trim() === version) refuse(`the entry for ${version} in CHANGELOG.md is empty`);
if (titles[1]?.localeCompare(version, "en", { numeric: true }) > 0) refuse(`${version} is below ${titles[1]}`);

/** Before 1.0, a minor version may bring a kind of field that the plugin has not met. */
const below = major === "0" ? `<0.${Number(minor) + 1}.0` : `<${Number(major) + 1}.0.0`;

/**
 * By folder, the versions of enumetic that each package takes. The plugin runs whichever a project has, and the command
 * writes code for its own.
 * @type {Record<string, string | undefined>}
 */
const RANGES = { "": undefined, plugin: `>=0.1.0 ${below}`, migrate: `>=${version} ${below}` };

/** @type {(manifest: any, folder: string) => void} */
function update(manifest, folder) {
  manifest.version = version;
  if (RANGES[folder]) manifest.peerDependencies.enumetic = RANGES[folder];
}

/** @type {(path: string, change: (content: any) => void) => void} */
function edit(path, change) {
  const content = JSON.parse(readFileSync(path, "utf8"));
  const before = JSON.stringify(content);
  change(content);
  if (JSON.stringify(content) === before) return;
  if (values.check) refuse(`${path} is not set for ${version}; run: npm run release -- ${version}`);
  writeFileSync(path, `${JSON.stringify(content, null, 2)}\n`);
}

for (const folder of Object.keys(RANGES)) edit(`${folder || "."}/package.json`, (manifest) => update(manifest, folder));
edit("package-lock.json", (lock) => {
  lock.version = version;
  for (const folder of Object.keys(RANGES)) update(lock.packages[folder], folder);
});
console.log(`The three packages are at ${version}.`);

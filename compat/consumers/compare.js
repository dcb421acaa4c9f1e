// `node compare.js FILE NAME OPTIONS` runs one build of FILE without the plugin and with it. The options and its last
// line, the report, are JSON.
import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { recorder } from "./recorder.js";

const [file, name, options] = process.argv.slice(2);
const { CASES } = await import(`./${file}`);
const report = { notes: [] };
console.warn = (note) => report.notes.push(note);

for (const side of ["plain", "folded"]) {
  const root = resolve("compared", `${name.replace(/\W+/g, "-")}-${side}`);
  rmSync(root, { recursive: true, force: true });
  const modules = [];
  const plugins = async (tool) => [
    ...(side === "plain" ? [] : [(await import(`unplugin-enumetic/${tool}`)).default(JSON.parse(options))]),
    recorder(tool, (id) => modules.push(id.replace(`-${side}/`, "/"))),
  ];
  const printed = await CASES[name](root, plugins).catch((error) => error.message.replace(/\s+/g, " "));
  report[side] = { printed, modules };
}
console.log(JSON.stringify(report));
process.exit();

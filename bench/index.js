// Prints the tables of docs/performance.md. Name some parts to run only those: npm run bench -- counts bundle
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";

const PARTS = [
  "real",
  "growth",
  "enums",
  "layouts",
  "counts",
  "tables",
  "times",
  "project",
  "masks",
  "fields",
  "runtime",
  "scale",
  "bundle",
  "plugin",
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS;

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
for (const part of chosen) {
  if (!PARTS.includes(part)) throw new Error(`${part} is not one of ${PARTS.join(", ")}`);
  // A process for each part, so that none warms up or fills the heap for the next.
  const script = `await (await import(${JSON.stringify(new URL(`${part}.js`, import.meta.url))})).report();`;
  execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "-e", script], { stdio: "inherit" });
}
